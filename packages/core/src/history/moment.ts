import type { Unclaimed } from "../loading/unclaimed.js"
import type { ColumnsImage } from "../loops/internal.js"
import type { KeyMoves } from "../owners/key-moves.js"
import type { ScheduleState } from "../schedule/timeline.js"
import type { Chunks } from "./chunks.js"
import type { QueueState } from "./queue-state.js"
import type { Recorder } from "./recorder.js"
import type { StateReader } from "./state-reader.js"
import type { State, Tracker } from "./state.js"

/** What users hold as a `Checkpoint`. */
export class Moment {
  constructor(
    readonly recorder: Recorder,
    /** Only the reader that made these states may build on them. */
    public reader: StateReader,
    /** Whether it was taken before the world had a schema, and has not been read by one yet. */
    public awaitsSchema: boolean,
    public states: Chunks<State>,
    /** The ids that the filter left out, in rising order. */
    readonly excluded: Chunks<number>,
    readonly columns: ColumnsImage,
    /** As in `Walk`. */
    readonly lent: readonly Tracker[],
    /** What waited for an owner outside the world. `states` begins with their data. */
    readonly waiting: readonly Unclaimed[],
    /** The entities with this id or a later one have joined since. */
    readonly nextId: number,
    readonly heirCount: number,
    readonly keyMoves: KeyMoves,
    readonly queue: QueueState,
    readonly clock: ScheduleState | undefined,
  ) {}

  /** Whether the filter leaves an entity out, or did at this moment. */
  leavesOut(entity: object): boolean {
    const { world, filter } = this.recorder
    if (!filter) return false
    if (!filter(entity)) return true
    const id = world.id(entity)!
    return !!this.excluded.find((ids) => ids.at(-1)! >= id)?.includes(id)
  }
}
