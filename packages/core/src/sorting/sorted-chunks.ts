/** A chunk splits when it grows past this, so that no insertion has to move many items. */
const CHUNK_LIMIT = 512

/** Items in the order of `compare`, under which no two may be equal. */
export class SortedChunks<Item> {
  /** None is empty. */
  #chunks: Item[][] = []
  readonly #compare: (a: Item, b: Item) => number

  constructor(compare: (a: Item, b: Item) => number) {
    this.#compare = compare
  }

  get first(): Item | undefined {
    return this.#chunks[0]?.[0]
  }

  /** Returns the item that it now follows. */
  insert(item: Item): Item | undefined {
    const chunks = this.#chunks
    if (chunks.length === 0) chunks.push([])
    const at = this.#chunkOf(item)
    const chunk = chunks[at]!
    const index = this.#placeIn(chunk, item)
    const previous = this.#before(at, index)
    chunk.splice(index, 0, item)
    if (chunk.length > CHUNK_LIMIT) chunks.splice(at + 1, 0, chunk.splice(CHUNK_LIMIT / 2))
    return previous
  }

  /** Takes out an item that is here. Returns the item that it followed. */
  delete(item: Item): Item | undefined {
    const at = this.#chunkOf(item)
    const chunk = this.#chunks[at]!
    const index = this.#placeIn(chunk, item)
    const previous = this.#before(at, index)
    chunk.splice(index, 1)
    if (chunk.length === 0) this.#chunks.splice(at, 1)
    return previous
  }

  /** Restores the order after items were changed in place. Returns whether any of them moved. */
  sort(): boolean {
    const items = this.map((item) => item)
    if (items.every((item, i) => i === 0 || this.#compare(items[i - 1]!, item) < 0)) return false
    items.sort(this.#compare)
    this.#chunks = []
    for (let start = 0; start < items.length; start += CHUNK_LIMIT / 2) {
      this.#chunks.push(items.slice(start, start + CHUNK_LIMIT / 2))
    }
    return true
  }

  clear(): void {
    this.#chunks = []
  }

  map<Result>(read: (item: Item) => Result): Result[] {
    const results: Result[] = []
    for (const chunk of this.#chunks) for (const item of chunk) results.push(read(item))
    return results
  }

  #before(at: number, index: number): Item | undefined {
    return index > 0 ? this.#chunks[at]![index - 1] : this.#chunks[at - 1]?.at(-1)
  }

  /** The first chunk that does not end before `item`, or else the last. */
  #chunkOf(item: Item): number {
    const chunks = this.#chunks
    return countWhile(chunks.length - 1, (i) => this.#compare(chunks[i]!.at(-1)!, item) < 0)
  }

  #placeIn(chunk: Item[], item: Item): number {
    return countWhile(chunk.length, (i) => this.#compare(chunk[i]!, item) < 0)
  }
}

/** How many of the indices below `length` pass a test that holds up to some point, and not after. */
function countWhile(length: number, holds: (index: number) => boolean): number {
  let low = 0
  for (let high = length; low < high;) {
    const middle = (low + high) >> 1
    if (holds(middle)) low = middle + 1
    else high = middle
  }
  return low
}
