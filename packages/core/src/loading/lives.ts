import { type Data, disabledNamesOf, isEnabled, recordOf, type World } from "../kernel/index.js"
import { Owners, type Ownership, setOwner } from "../owners/owners.js"
import { type DisabledState, disabledOption } from "./disabled.js"

/** An entity's place in the world. */
export interface Life extends Ownership, DisabledState {
  readonly entity: Data
  readonly id: number
}

/** An entity's life, until the end of its removal. */
export function lifeOf(world: World, entity: Data): Life | undefined {
  const record = recordOf(world, entity)
  if (!record) return undefined
  const { id, owner, ownerKey, disabledMask } = record
  const disabledNames = disabledNamesOf(world, disabledMask)
  return { entity, id, owner, ownerKey, disabled: !isEnabled(record), disabledNames }
}

/** Puts entities that have left back in their places. If a listener throws, all are back even so. */
export function bringBack(world: World, lives: readonly Life[]): void {
  const { claims } = Owners.of(world)
  world.batch(() => {
    world.reinsert(lives.map((life) => ({ ...life, ...disabledOption(life) })))
    for (const life of lives) {
      setOwner(world, life.entity, claims.get(life.entity) ?? life)
      if (life.disabled)
        for (const key of life.disabledNames) world.disableComponent(life.entity, key)
    }
  })
}
