// Which loaded entity takes the place of which old one, for those who stay and refer to it (D5).
import { ensure, recordOf, type World } from "../kernel/index.js"
import { labelOf, Owners, type Ownership } from "../owners/owners.js"
import type { Data } from "../values/properties.js"

/** What an entity is known by across restores. */
export interface Identity extends Ownership {
  readonly entity: Data
  /** Its id before any restore replaced it, and its id now. A parked entity has neither. */
  readonly ids: readonly number[]
}

/** The identities of those of `entities` that are in the world or parked. Read them before they leave. */
export function identify(world: World, entities: readonly Data[]): Identity[] {
  const { firstIds, parked } = Owners.of(world)
  return entities.flatMap((entity) => {
    const record = recordOf(world, entity)
    const ownership = record ?? parked.get(entity)
    if (!ownership) return []
    const ids = record ? [firstIds.get(entity) ?? record.id, record.id] : []
    return { entity, ids, owner: ownership.owner, ownerKey: ownership.ownerKey }
  })
}

/** Pairs those whose owner and key name one entity on each side. */
export function pairByKey(old: Identity[], incoming: Identity[]): Map<Data, Data> {
  const byLabel = (list: Identity[]): Map<string, Identity[]> =>
    groupBy(
      list.filter(({ ownerKey }) => ownerKey !== undefined),
      labelOf,
    )
  const incomingByLabel = byLabel(incoming)
  const pairs = new Map<Data, Data>()
  for (const [label, [one, rival]] of byLabel(old)) {
    const [next, nextRival] = incomingByLabel.get(label) ?? []
    if (next && !rival && !nextRival) pairs.set(one!.entity, next.entity)
  }
  return pairs
}

/** Pairs by key, and the rest by the first id. That suits only entities that have been here before. */
export function pairReplacements(old: Identity[], incoming: Identity[]): Map<Data, Data> {
  const pairs = pairByKey(old, incoming)
  const byId = groupBy(incoming, ({ ids }) => ids[0])
  for (const one of old) {
    if (pairs.has(one.entity)) continue
    const next = one.ids
      .flatMap((id) => byId.get(id) ?? [])
      .find(({ entity }) => isSameKind(one.entity, entity))
    if (next) pairs.set(one.entity, next.entity)
  }
  return pairs
}

/** A save from another run of the game may have a stranger under the same id. */
function isSameKind(a: Data, b: Data): boolean {
  const namesOf = (entity: Data) => Object.keys(entity).filter((key) => entity[key] !== undefined)
  const first = namesOf(a)
  const second = namesOf(b)
  const common = first.filter((name) => second.includes(name)).length
  const all = first.length + second.length - common
  return common === Math.min(first.length, second.length) || common >= (2 / 3) * all
}

function groupBy<Item, Key>(list: Item[], keyOf: (one: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const one of list) ensure(groups, keyOf(one), () => []).push(one)
  return groups
}
