// The half of a restore that changes the world. Whatever throws now, it goes on to the end (K6).
import type { Data } from "../values/properties.js"
import { attempt, rethrow } from "../support/failures.js"
import { admit } from "../prefabs/spawn.js"
import { CASCADE_MARK } from "../relations/disabling.js"
import type { SavedEntity } from "./format.js"
import type { Settings } from "./options.js"

/** How often to remove what listeners spawn in answer to removals. One that respawns never stops. */
const SWEEPS = 8

export function swap(
  settings: Settings,
  old: readonly Data[],
  saved: SavedEntity[],
  entities: Data[],
): void {
  const { world } = settings.registry
  const errors: unknown[] = []
  const run = (): void => {
    attempt(errors, () => removeOld(settings, old))
    if (!settings.filter) world.queue.clear()

    saved.forEach(({ outside, disabled = false, disabledComponents }, i) => {
      if (outside) return
      const entity = entities[i]!
      try {
        if (!disabled && !disabledComponents) world.add(entity)
        else admit(world, { entity, disabled, disabledNames: disabledComponents ?? [] })
      } catch (error) {
        errors.push(error)
      }
    })
    // The game had enabled it under a disabled parent, whose cascade has just disabled it again.
    saved.forEach(({ disabled }, i) => {
      if (!disabled && entities[i]![CASCADE_MARK] !== undefined) world.enable(entities[i]!)
    })
  }
  attempt(errors, () => world.batch(run))
  rethrow(errors)
}

/** The debris that a listener spawns for each removed ship is no part of the saved game. */
function removeOld({ registry: { world }, filter }: Settings, old: readonly Data[]): void {
  const spawned: Data[] = []
  const stop = world.onEntityAdded.subscribe((entity) => spawned.push(entity))
  try {
    for (let sweep = 0; sweep < SWEEPS && old.length > 0; sweep++) {
      world.removeAll(old)
      old = spawned.splice(0).filter((entity) => !filter || filter(entity))
    }
  } finally {
    stop()
  }
}
