/** One search for the closest item, which the grid and the tree both feed. */
export class Nearest<Item> {
  best: Item | undefined
  readonly #x: number
  readonly #y: number
  readonly #z: number
  readonly #radius: number
  readonly #idOf: (item: Item) => number
  readonly #accept: ((item: Item) => unknown) | undefined
  #least = Infinity

  /** `sphere` is x, y, z and the radius. Of two items that are equally close, the lower id wins. */
  constructor(
    sphere: Float64Array,
    idOf: (item: Item) => number,
    accept?: (item: Item) => unknown,
  ) {
    this.#x = sphere[0]!
    this.#y = sphere[1]!
    this.#z = sphere[2]!
    this.#radius = sphere[3]!
    this.#idOf = idOf
    this.#accept = accept
  }

  /**
   * The distance to the box from `low` to `high`, which are offsets in `numbers`, or NaN if the box
   * is out of range. A point is a box whose corners are the same.
   */
  distanceTo(numbers: Float64Array, low: number, high = low): number {
    const dx = Math.max(numbers[low]! - this.#x, this.#x - numbers[high]!, 0)
    const dy = Math.max(numbers[low + 1]! - this.#y, this.#y - numbers[high + 1]!, 0)
    const dz = Math.max(numbers[low + 2]! - this.#z, this.#z - numbers[high + 2]!, 0)
    const squared = dx * dx + dy * dy + dz * dz
    const radius = this.#radius
    if (squared < Infinity) return squared <= radius * radius ? Math.sqrt(squared) : NaN
    const distance = Math.hypot(dx, dy, dz)
    return distance <= radius ? distance : NaN
  }

  /** Whether something at this distance could still win. */
  wants(distance: number): boolean {
    return distance <= this.#least
  }

  offer(item: Item, distance: number): void {
    const { best } = this
    const accept = this.#accept
    if (!this.wants(distance)) return
    if (best && distance === this.#least && this.#idOf(item) > this.#idOf(best)) return
    if (accept && !accept(item)) return
    this.best = item
    this.#least = distance
  }
}
