import type { ReadonlySignal, World } from "../kernel/index.js"
import type { Schedule } from "../schedule/types.js"
import type { Schema } from "../schema/schema.js"

/** Options of `createHistory`. */
export interface HistoryOptions<E extends object = any> {
  /** The schema to go by, in place of the world's own, or `false` for none. */
  schema?: Schema<E> | false | undefined
  /** The schedule whose clock and timers go back, in place of the world's own, or `false` for none. */
  schedule?: Schedule<E, any> | false | undefined
  /** Picks the entities to rewind. The others are not touched. All, by default. */
  filter?: ((entity: E) => unknown) | undefined
  /** The most steps that can be undone. 100 by default. */
  limit?: number | undefined
}

declare const CHECKPOINT: unique symbol

/** A moment of a world, for `history.rewind`. It lasts for as long as you keep it. */
export interface Checkpoint {
  /** Only a history makes one. */
  readonly [CHECKPOINT]: true
}

/** Checkpoints, undo and redo for one world, from `createHistory`. */
export interface History<E extends object = any> {
  /** The world that it rewinds. */
  readonly world: World<E>
  /** Records this moment. It shares all that has not changed with the checkpoint before it. */
  readonly checkpoint: () => Checkpoint
  /** Makes the world as it was at any checkpoint, with the same objects. The undo steps stay. */
  readonly rewind: (checkpoint: Checkpoint) => void
  /** Ends an undo step, and drops the steps that were undone. If nothing has changed, it adds none. */
  readonly commit: (label?: string) => void
  /** Goes back to the commit before the latest. Changes since the latest are lost. */
  readonly undo: () => void
  /** Goes forward to the commit that was last undone. */
  readonly redo: () => void
  /** Forgets the undo steps, as for a new game. The world as it is now is the first step. */
  readonly clear: () => void
  /** Whether `undo` has a step to go back to. */
  readonly canUndo: boolean
  /** Whether `redo` has a step to go forward to. */
  readonly canRedo: boolean
  /** The label of the step that `undo` would take back. */
  readonly undoLabel: string | undefined
  /** The label of the step that `redo` would make again. */
  readonly redoLabel: string | undefined
  /** Fires after each `commit`, `undo`, `redo` or `clear` that did something. */
  readonly onChanged: ReadonlySignal
}
