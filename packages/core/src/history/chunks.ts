// A checkpoint's list of states, cut up so that the next checkpoint can share most of the list too.
import { sameItems, type State, type Tracker } from "./state.js"

export type Chunks = readonly (readonly State[])[]

/** Builds a list. Its chunks end at fixed objects, so a spawn or a removal changes only its own chunk. */
export class ChunkWriter {
  readonly #chunks: (readonly State[])[] = []
  readonly #open: State[] = []
  #size = 0
  readonly #previous: Chunks
  /** The chunk of `#previous` that most likely comes next. */
  #next = 0
  #byLast: Map<Tracker, number> | undefined

  constructor(previous: Chunks) {
    this.#previous = previous
  }

  push(state: State): void {
    this.#open[this.#size++] = state
    if (state.tracker.endsChunk) this.#close()
  }

  finish(): Chunks {
    if (this.#size > 0) this.#close()
    return sameItems(this.#chunks, this.#previous) ? this.#previous : this.#chunks.slice()
  }

  #close(): void {
    const open = this.#open
    const size = this.#size
    const old = this.#find(open[size - 1]!.tracker)
    let same = old?.length === size
    for (let i = 0; same && i < size; i++) same = old![i] === open[i]
    this.#chunks.push(same ? old! : open.slice(0, size))
    this.#size = 0
  }

  #find(last: Tracker): readonly State[] | undefined {
    const previous = this.#previous
    if (previous[this.#next]?.at(-1)!.tracker !== last) {
      this.#byLast ??= new Map(previous.map((chunk, i) => [chunk.at(-1)!.tracker, i]))
      const found = this.#byLast.get(last)
      if (found === undefined) return undefined
      this.#next = found
    }
    return previous[this.#next++]
  }
}
