import type { Data } from "../kernel/index.js"
import { type Chunks, ChunkWriter, endsChunk } from "./chunks.js"
import type { StateReader } from "./state-reader.js"
import type { Header, State, Tracker } from "./state.js"

/** Makes a checkpoint's list: each entity, followed by the objects that are first reached from it. */
export class Walk {
  static #count = 0
  /** The live views that data holds. They are rewound with their columns, and have no state. */
  readonly lent: Tracker[] = []
  readonly states: ChunkWriter<State>
  readonly #number = ++Walk.#count
  readonly #reader: StateReader
  readonly #pending: Tracker[] = []

  /** It begins with the `roots`, which are data that no entity need hold. */
  constructor(reader: StateReader, previous: Chunks<State>, roots: readonly object[]) {
    this.#reader = reader
    this.states = new ChunkWriter(previous, (state) => state[0].object)
    for (const root of roots) this.add(reader.rootState(root as Data))
  }

  add(first: State): void {
    const reader = this.#reader
    const pending = this.#pending
    for (let state: State | undefined = first; state;) {
      const header: Header = state[0]
      this.states.push(state, endsChunk(header.facts ? header.id : header.tracker.serial, 4))
      for (let i = 0; i < header.parts.length; i++) {
        const part = header.parts[i]!
        if (part.reachedAt === this.#number) part.isShared = true
        else if (!reader.isInWorld(part)) pending.push(part)
        else {
          part.state = undefined
          if (part.isView) this.lent.push(part)
        }
        part.reachedAt = this.#number
      }
      state = pending.length > 0 ? reader.objectState(pending.pop()!) : undefined
    }
  }
}
