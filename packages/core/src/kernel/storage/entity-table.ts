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
  /** The components that queries see: `shape`, less what is disabled. */
  visible: Shape
  enabled: boolean
  /** The bits of its disabled components, if there are any. */
  disabledMask: bigint | undefined
  /** The components whose removal is being told, and whose values are still there (K4). */
  removing: Key[] | undefined
  watchers: Signal<[Data]> | undefined
  /** A class's accessors can make a write to one name add or remove another. */
  readonly inherits: boolean
}

export class EntityTable {
  records = new Map<object, EntityRecord>()
  /** By slot. A removed entity leaves a gap in `entities`, and its id stays. */
  entities: (Data | undefined)[] = []
  ids: number[] = []
  nextId = 1

  /** The first slot with this id or a higher one. */
  find(id: number): number {
    return search(this.ids, 1, id)
  }

  /** Closes the gaps, in fresh arrays since a loop may be reading. Returns each old slot's new one. */
  compact(): number[] {
    // An old Map makes its new tables in the old heap, and those that it has outgrown keep removed
    // entities from dying young. That was a third of the cost of spawning in a small world.
    if (this.records.size < 1024) this.records = new Map(this.records)
    const moved = this.ids.slice()
    this.entities = []
    this.ids = []
    for (const record of this.records.values()) {
      record.slot = moved[record.slot] = this.ids.push(record.id) - 1
      this.entities.push(record.entity)
    }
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
