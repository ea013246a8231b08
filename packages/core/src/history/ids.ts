// A checkpoint's rising list of ids, cut up so that the next checkpoint can share most of it (T4).
import { endsChunk } from "./state.js"

export type Ids = readonly (readonly number[])[]

export class IdWriter {
  readonly #chunks: (readonly number[])[] = []
  readonly #open: number[] = []
  #size = 0
  readonly #previous: Ids
  #next = 0

  constructor(previous: Ids) {
    this.#previous = previous
  }

  push(id: number): void {
    this.#open[this.#size++] = id
    // Ids are so small that the list of chunks would outweigh shorter ones.
    if (endsChunk(id, 8)) this.#close()
  }

  finish(): Ids {
    if (this.#size > 0) this.#close()
    return this.#chunks.slice()
  }

  #close(): void {
    const [open, size, previous] = [this.#open, this.#size, this.#previous]
    while (this.#next < previous.length && previous[this.#next]![0]! < open[0]!) this.#next++
    const old = previous[this.#next]
    let same = old?.length === size
    for (let i = 0; same && i < size; i++) same = old![i] === open[i]
    this.#chunks.push(same ? old! : open.slice(0, size))
    this.#size = 0
  }
}

/** Returns a test of whether the list has an id. It must be asked in rising order. */
export function readIds(ids: Ids): (id: number) => boolean {
  let [chunk, at] = [0, 0]
  return (id) => {
    for (; chunk < ids.length; chunk++, at = 0) {
      const list = ids[chunk]!
      while (at < list.length && list[at]! < id) at++
      if (at < list.length) return list[at] === id
    }
    return false
  }
}
