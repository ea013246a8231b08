// Which loaded entity takes the place of which old one, for those who stay and refer to it (D5).
import { ensure, recordOf, type World } from "../kernel/index.js"
import { labelOf, Owners, type Ownership } from "../owners/owners.js"
import type { Data } from "../values/properties.js"

/** What an entity is known by across restores. */
export interface Identity extends Ownership {
  readonly entity: Data
  readonly id: number
  /** Its id before any restore replaced it. */
  readonly firstId: number
}

/** The identities of those of `entities` that are in the world. Read them before they leave. */
export function identify(world: World, entities: readonly Data[]): Identity[] {
  const { firstIds } = Owners.of(world)
  return entities.flatMap((entity) => {
    const record = recordOf(world, entity)
    if (!record) return []
    const { id, owner, ownerKey } = record
    return { entity, id, owner, ownerKey, firstId: firstIds.get(entity) ?? id }
  })
}

/** By an owner's key where that names one entity, and otherwise by the first id. */
export function pairReplacements(old: Identity[], incoming: Identity[]): Map<Data, Data> {
  const keyed = (list: Identity[]): Identity[] => list.filter((one) => one.ownerKey !== undefined)
  const [oldByKey, newByKey] = [groupBy(keyed(old), labelOf), groupBy(keyed(incoming), labelOf)]
  const byId = groupBy(incoming, ({ firstId }) => firstId)
  const pairs = new Map<Data, Data>()
  for (const one of old) {
    const label = labelOf(one)
    const namesakes = oldByKey.get(label)?.length === 1 ? newByKey.get(label) : undefined
    const next =
      namesakes?.length === 1
        ? namesakes[0]
        : [one.firstId, one.id]
            .flatMap((id) => byId.get(id) ?? [])
            .find(({ entity }) => isSameKind(one.entity, entity))
    if (next && next.entity !== one.entity) pairs.set(one.entity, next.entity)
  }
  return pairs
}

/** A save from another run of the game may have a stranger under the same id. */
function isSameKind(a: Data, b: Data): boolean {
  const namesOf = (entity: Data) => Object.keys(entity).filter((key) => entity[key] !== undefined)
  const [first, second] = [namesOf(a), namesOf(b)]
  const common = first.filter((name) => second.includes(name)).length
  const all = first.length + second.length - common
  return common === Math.min(first.length, second.length) || common >= (2 / 3) * all
}

function groupBy<Key>(list: Identity[], keyOf: (one: Identity) => Key): Map<Key, Identity[]> {
  const groups = new Map<Key, Identity[]>()
  for (const one of list) ensure(groups, keyOf(one), () => []).push(one)
  return groups
}
