// A checkpoint's lists, cut up so that the next checkpoint can share most of each (T4).
import { sameItems } from "../values/contents.js"

export type Chunks<Item> = readonly (readonly Item[])[]

/** True of one number in `2 ** bits`, scattered so that no rhythm in the data makes a chunk very long. */
export function endsChunk(serial: number, bits: number): boolean {
  return Math.imul(serial, 0x9e3779b1) >>> (32 - bits) === 0
}

/** Builds a list. Its chunks end at fixed items, so a spawn or a removal changes only its own chunk. */
export class ChunkWriter<Item> {
  readonly #chunks: (readonly Item[])[] = []
  readonly #open: Item[] = []
  #size = 0
  readonly #previous: Chunks<Item>
  readonly #keyOf: (item: Item) => unknown
  /** The chunk of `#previous` that most likely comes next. */
  #next = 0
  #byLast: Map<unknown, number> | undefined

  /** `keyOf` gives what an item is known by from one checkpoint to the next. */
  constructor(previous: Chunks<Item>, keyOf: (item: Item) => unknown) {
    this.#previous = previous
    this.#keyOf = keyOf
  }

  push(item: Item, isLast: boolean): void {
    this.#open[this.#size++] = item
    if (isLast) this.#close()
  }

  finish(): Chunks<Item> {
    if (this.#size > 0) this.#close()
    return sameItems(this.#chunks, this.#previous) ? this.#previous : this.#chunks.slice()
  }

  #close(): void {
    const open = this.#open
    const size = this.#size
    const old = this.#find(this.#keyOf(open[size - 1]!))
    let same = old?.length === size
    for (let i = 0; same && i < size; i++) same = old![i] === open[i]
    this.#chunks.push(same ? old! : open.slice(0, size))
    this.#size = 0
  }

  #find(last: unknown): readonly Item[] | undefined {
    const previous = this.#previous
    const likely = previous[this.#next]
    if (!likely || this.#keyOf(likely.at(-1)!) !== last) {
      this.#byLast ??= new Map(previous.map((chunk, i) => [this.#keyOf(chunk.at(-1)!), i]))
      const found = this.#byLast.get(last)
      if (found === undefined) return undefined
      this.#next = found
    }
    return previous[this.#next++]
  }
}
