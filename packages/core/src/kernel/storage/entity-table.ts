// The world's entities in the order in which they were added (K1). Buckets only mark slots of it.
import type { Data, Key } from "../base/properties.js"
import type { Shape } from "./shapes.js"
import type { Signal } from "../events/signal.js"

/** What the world knows of an entity, from one `add` to the `remove` that follows. */
export interface EntityRecord {
  readonly entity: Data
  readonly id: number
  /** Its place in the entity table. */
  slot: number
  /** The components that it has. */
  shape: Shape
  /** Rises with each change that goes through the world, so a tool can tell without listening. */
  revision: number
  /** Whom it belongs to (D3): at first, the table's `owner` when it was added. */
  owner?: string | undefined
  // Most records lack the rest, which keeps them small. To write one, `widen` the record.
  /** See `visibleOf`. Only a record that has been widened has it. */
  readonly visible?: Shape | undefined
  /** The bits of its disabled components, if there are any. */
  readonly disabledMask?: bigint | undefined
  /** The components whose removal is being told, and whose values are still there (K4). */
  readonly removing?: Key[] | undefined
  readonly watchers?: Signal<[Data]> | undefined
  /** A class's accessors can make a write to one name add or remove another. */
  readonly inherits?: boolean | undefined
  /** What its owner knows it by, in a save too. */
  readonly ownerKey?: string | undefined
}

type WideRecord = { -readonly [Field in keyof EntityRecord]: EntityRecord[Field] }

/** Gives a record all its optional fields, in one order, so that records have three hidden classes. */
export function widen(record: WideRecord): WideRecord {
  if (record.visible === undefined) {
    record.owner ??= undefined
    record.visible = record.shape
    record.disabledMask = record.removing = record.watchers = undefined
    record.inherits = record.ownerKey = undefined
  }
  return record
}

/** The components that queries see: its shape, less what is disabled. */
export function visibleOf(record: EntityRecord): Shape {
  return record.visible ?? record.shape
}

/** Whether the entity itself is enabled. While its removal is being told, the answer means nothing. */
export function isEnabled(record: EntityRecord): boolean {
  return record.visible?.mask !== 0n
}

export class EntityTable {
  records = new Map<object, EntityRecord>()
  /** By slot. A removed entity leaves a gap in `entities`, and its id stays. */
  entities: (Data | undefined)[] = []
  ids: number[] = []
  nextId = 1
  /** The owner of the code that is running, such as a level, and so of what that code adds. */
  owner: string | undefined
  /** The ids that `reinsert` has yet to put back. */
  reserved = new Set<number>()

  /** The first slot with this id or a higher one. */
  find(id: number): number {
    return search(this.ids, 1, id)
  }

  get(id: number): Data | undefined {
    const slot = this.find(id)
    return this.ids[slot] === id ? this.entities[slot] : undefined
  }

  /**
   * Closes the gaps, and opens one for each `reserved` id. It makes fresh arrays, since an iterator
   * may be reading. Returns each old slot's new one.
   */
  compact(): number[] {
    // An old Map makes its new tables in the old heap, and those that it has outgrown keep removed
    // entities from dying young. That was a third of the cost of spawning in a small world.
    if (this.records.size < 1024) this.records = new Map(this.records)
    const { entities, ids } = this
    const gaps = [...this.reserved].filter((id) => !this.get(id))
    this.ids = ids.filter((_, slot) => entities[slot])
    if (gaps.length > 0) this.ids = [...this.ids, ...gaps].sort((a, b) => a - b)
    const moved = ids.slice()
    this.entities = []
    let old = 0
    for (const id of this.ids) {
      while (ids[old]! < id) old++
      const entity = ids[old] === id ? entities[old] : undefined
      if (entity) moved[old] = this.entities.length
      this.entities.push(entity)
    }
    for (const record of this.records.values()) record.slot = moved[record.slot]!
    return moved
  }
}

/** The index of the first of every `stride` numbers that is at least `value`. */
export function search(sorted: number[], stride: number, value: number): number {
  let low = 0
  for (let count = (sorted.length / stride) | 0; count > 0; count >>= 1) {
    // Halving without a branch, which the processor would mispredict half the time.
    low += ((count + 1) >> 1) * +(sorted[(low + ((count - 1) >> 1)) * stride]! < value)
  }
  return low * stride
}
