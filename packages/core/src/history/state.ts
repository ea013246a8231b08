// What a checkpoint holds: one state for each entity, and one for each object in an entity's data.
// A state never changes, and is shared by all the checkpoints in which its object was the same (T4).
import type { Data, EntityRecord, Key } from "../kernel/index.js"
import type { Contents } from "../values/backup.js"
import type { Access } from "../values/contents.js"
import type { LoggedView, TableLog } from "../loops/column-log.js"

export interface State extends Contents {
  readonly tracker: Tracker
  /**
   * -1 if `for…in` gives exactly `keys`, which is the quick way to compare. Otherwise, with getters,
   * symbols or a class, the number of its `Object.keys`.
   */
  readonly keyCount: number
  /** Those of `values` that are data themselves. */
  readonly parts: readonly Tracker[]
  /** For an entity, all that its fields do not say. */
  readonly entity: EntityFacts | undefined
}

export interface EntityFacts {
  readonly id: number
  readonly enabled: boolean
  readonly owner: string | undefined
  readonly ownerKey: string | undefined
  readonly disabledMask: bigint | undefined
  /** Its components in columns, whose numbers the checkpoint holds in bulk. */
  readonly views: readonly LoggedView[]
  /** The row that all of `views` are in, and the columns that it is a row of, if there is just one. */
  readonly row: number
  readonly table: TableLog | undefined
  /** What `encode` gave for its components that can only be reached that way. */
  readonly encoded: ReadonlyMap<Key, unknown> | undefined
}

export { NONE, sameItems } from "../values/contents.js"

/** Follows one object from checkpoint to checkpoint, so that finding its last state needs no lookup. */
export class Tracker {
  readonly object: Data
  readonly access: Access
  /** Whether a chunk of a checkpoint's list ends with it. */
  readonly endsChunk: boolean
  /** Its state at the latest checkpoint or rewind. */
  state: State | undefined = undefined
  /** The number of the latest capture that reached it. */
  reachedAt = 0
  /** Whether a capture has ever reached it by two paths. */
  isShared = false
  /** Whether it is an entity or a column view, and so is data only while it is out of the world. */
  isBorrowed = false
  /** For an entity: its record, and the record's revision when `state` was last known to fit it. */
  record: EntityRecord | undefined = undefined
  revision = -1

  constructor(object: object, access: Access, serial: number) {
    this.object = object as Data
    this.access = access
    this.endsChunk = endsChunk(serial, 4)
  }
}

/** True of one number in `2 ** bits`, scattered so that no rhythm in the data makes a chunk very long. */
export function endsChunk(serial: number, bits: number): boolean {
  return Math.imul(serial, 0x9e3779b1) >>> (32 - bits) === 0
}
