import { Axis } from "./axis.js"

/**
 * Points, sorted by cell into one flat array, so that the cells of a row are one run of memory.
 * Numbers come and go in typed arrays: V8 allocates for a fraction that is passed to a function.
 */
export class Grid<Item> {
  /** What `search` looks for: x, y, z, radius. */
  readonly sphere = new Float64Array(4)
  /** What `search` found, as indices of `items`. */
  hits = new Int32Array(0)
  readonly items: Item[] = []
  /** The x, y and z of each item. */
  points = new Float64Array(0)
  /** For each slot, its first item. */
  #starts = new Int32Array(0)
  /** The number of items. The arrays may be longer. */
  size = 0
  /** The items up to here are sorted into cells. The few that were pushed later are just scanned. */
  built = 0
  /** How many points the last search looked at. */
  scanned = 0
  readonly cellSize: number
  readonly #x: Axis
  readonly #y: Axis
  readonly #z: Axis

  constructor(cellSize: number) {
    this.cellSize = cellSize
    this.#x = new Axis(0, cellSize)
    this.#y = new Axis(1, cellSize)
    this.#z = new Axis(2, cellSize)
  }

  /** Adds an item outside the cells, and returns its index. `build` must have left room for it. */
  push(item: Item, point: Float64Array): number {
    const index = this.size++
    this.items[index] = item
    this.points.set(point, 3 * index)
    return index
  }

  /** Starts again with these items, which it sorts into their cells by counting, and `room` for more. */
  build(items: readonly Item[], points: Float64Array, room: number): void {
    const size = items.length
    this.#reserve(size + room)
    const x = this.#x
    const y = this.#y
    const z = this.#z
    for (const axis of [x, y, z]) axis.fit(points, size)
    while (x.slots * y.slots * z.slots > Math.max(1, 4 * size)) {
      const longest = [x, y, z].reduce((a, b) => (a.slots > b.slots ? a : b))
      longest.slots /= 2
    }

    // No search is under way, so its array is free.
    const slotOf = this.hits
    const starts = this.#starts
    const sorted = this.points
    const sortedItems = this.items
    const { cellSize } = this
    const width = x.slots
    const height = y.slots
    const depth = z.slots
    const slots = width * height * depth
    starts.fill(0, 0, slots + 1)
    for (let i = 0; i < size; i++) {
      const column = Math.floor(points[3 * i]! / cellSize) & (width - 1)
      const row = Math.floor(points[3 * i + 1]! / cellSize) & (height - 1)
      const layer = Math.floor(points[3 * i + 2]! / cellSize) & (depth - 1)
      const slot = (layer * height + row) * width + column
      slotOf[i] = slot
      starts[slot]!++
    }
    for (let slot = 0; slot < slots; slot++) starts[slot + 1]! += starts[slot]!
    // Filled in order first, since writing far past its end would turn an array into a dictionary.
    while (sortedItems.length < size) sortedItems.push(items[0]!)
    for (let i = size - 1; i >= 0; i--) {
      const at = --starts[slotOf[i]!]!
      sortedItems[at] = items[i]!
      sorted[3 * at] = points[3 * i]!
      sorted[3 * at + 1] = points[3 * i + 1]!
      sorted[3 * at + 2] = points[3 * i + 2]!
    }
    sortedItems.length = size
    this.size = size
    this.built = size
  }

  /** Puts the points within `sphere` into `hits`, and returns their number. */
  search(): number {
    const x = this.#x
    const y = this.#y
    const z = this.#z
    x.cover(this.sphere)
    y.cover(this.sphere)
    z.cover(this.sphere)
    this.scanned = 0
    if (x.count === x.slots && y.count === y.slots && z.count === z.slots) {
      return this.#scan(0, this.size, 0)
    }

    const starts = this.#starts
    const end = Math.min(x.start + x.count, x.slots)
    const wrapped = x.start + x.count - end
    let found = 0
    for (let k = 0; k < z.count; k++) {
      const layer = ((z.start + k) & (z.slots - 1)) * y.slots
      for (let j = 0; j < y.count; j++) {
        const row = (layer + ((y.start + j) & (y.slots - 1))) * x.slots
        found = this.#scan(starts[row + x.start]!, starts[row + end]!, found)
        if (wrapped > 0) found = this.#scan(starts[row]!, starts[row + wrapped]!, found)
      }
    }
    return this.built < this.size ? this.#scan(this.built, this.size, found) : found
  }

  #reserve(size: number): void {
    if (size <= this.hits.length && size >= this.hits.length / 8) return
    const capacity = Math.ceil(1.25 * size)
    this.points = new Float64Array(3 * capacity)
    this.hits = new Int32Array(capacity)
    this.#starts = new Int32Array(4 * capacity + 2)
  }

  #scan(from: number, to: number, found: number): number {
    const { sphere, hits } = this
    const sorted = this.points
    const x = sphere[0]!
    const y = sphere[1]!
    const z = sphere[2]!
    const limit = sphere[3]! * sphere[3]!
    this.scanned += to - from
    for (let at = from; at < to; at++) {
      const dx = sorted[3 * at]! - x
      const dy = sorted[3 * at + 1]! - y
      const dz = sorted[3 * at + 2]! - z
      const squared = dx * dx + dy * dy + dz * dz
      // Written always and kept by counting, since a branch here is a coin toss.
      hits[found] = at
      found += +(squared < Infinity ? squared <= limit : Math.hypot(dx, dy, dz) <= sphere[3]!)
    }
    return found
  }
}
