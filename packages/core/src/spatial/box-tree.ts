import type { Nearest } from "./nearest.js"

/** A box with no more points than this is not split. */
const LEAF_SIZE = 16

/** The points from `from` up to `to`, or once it is split, its two halves. */
interface Box {
  readonly from: number
  to: number
  /** The lowest x, y and z, and then the highest. A box that has lost all its points is inside out. */
  readonly bounds: Float64Array
  halves: [Box, Box] | undefined
}

/**
 * A k-d tree that splits a box when a search first enters it. It finds the closest point where a
 * grid would have to look at all of them: from far away, or in a dense crowd.
 */
export class BoxTree<Item> {
  readonly #items: Item[]
  readonly #points: Float64Array
  readonly #isLive: (item: Item) => boolean
  readonly #root: Box
  /** How many searches are under way, since one may start another. */
  #searches = 0

  /** It takes over both arrays. An item that fails `isLive` is dropped for good. */
  constructor(items: Item[], points: Float64Array, isLive: (item: Item) => boolean) {
    this.#items = items
    this.#points = points
    this.#isLive = isLive
    this.#root = this.#box(0, items.length)
  }

  search(nearest: Nearest<Item>): void {
    this.#searches++
    try {
      this.#visit(this.#root, nearest.distanceTo(this.#root.bounds, 0, 3), nearest)
    } finally {
      this.#searches--
    }
  }

  /** Returns whether the box has lost points. Each level halves a box, which bounds the recursion. */
  #visit(box: Box, distance: number, nearest: Nearest<Item>): boolean {
    const { bounds } = box
    if (!nearest.wants(distance) || bounds[0]! > bounds[3]!) return false
    const halves = box.halves ?? this.#split(box)
    if (!halves) return this.#visitLeaf(box, nearest)

    const [low, high] = halves
    const toLow = nearest.distanceTo(low.bounds, 0, 3)
    const toHigh = nearest.distanceTo(high.bounds, 0, 3)
    // The closer half goes first, since what it finds may rule out the other.
    const isHighFirst = toHigh < toLow
    let hasShrunk = isHighFirst && this.#visit(high, toHigh, nearest)
    if (this.#visit(low, toLow, nearest)) hasShrunk = true
    if (!isHighFirst && this.#visit(high, toHigh, nearest)) hasShrunk = true
    if (!hasShrunk) return false
    for (let axis = 0; axis < 3; axis++) {
      bounds[axis] = Math.min(low.bounds[axis]!, high.bounds[axis]!)
      bounds[axis + 3] = Math.max(low.bounds[axis + 3]!, high.bounds[axis + 3]!)
    }
    return true
  }

  #visitLeaf(box: Box, nearest: Nearest<Item>): boolean {
    const { from, to } = box
    for (let i = to - 1; i >= from; i--) {
      const distance = nearest.distanceTo(this.#points, 3 * i)
      if (!nearest.wants(distance)) continue
      if (this.#isLive(this.#items[i]!)) nearest.offer(this.#items[i]!, distance)
      // An outer search may be half way through this box.
      else if (this.#searches === 1) this.#swap(i, --box.to)
    }
    if (box.to === to) return false
    this.#fit(box)
    return true
  }

  /** Cuts the longest side in the middle. A box that is small, or is one place, stays whole. */
  #split(box: Box): [Box, Box] | undefined {
    const { from, to, bounds } = box
    if (to - from <= LEAF_SIZE) return undefined
    const side = (axis: number): number => bounds[axis + 3]! - bounds[axis]!
    const axis = [0, 1, 2].reduce((a, b) => (side(a) >= side(b) ? a : b))
    if (side(axis) === 0) return undefined
    const low = bounds[axis]!
    const high = bounds[axis + 3]!
    // Between two neighbouring numbers, the middle may round to either.
    const middle = low / 2 + high / 2 > low ? low / 2 + high / 2 : high
    let cut = from
    for (let i = from; i < to; i++) if (this.#points[3 * i + axis]! < middle) this.#swap(i, cut++)
    box.halves = [this.#box(from, cut), this.#box(cut, to)]
    return box.halves
  }

  #box(from: number, to: number): Box {
    const box = { from, to, bounds: new Float64Array(6), halves: undefined }
    this.#fit(box)
    return box
  }

  #fit({ from, to, bounds }: Box): void {
    const points = this.#points
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity
      let high = -Infinity
      for (let i = from; i < to; i++) {
        const value = points[3 * i + axis]!
        if (value < low) low = value
        if (value > high) high = value
      }
      bounds[axis] = low
      bounds[axis + 3] = high
    }
  }

  #swap(a: number, b: number): void {
    const items = this.#items
    const points = this.#points
    const item = items[a]!
    items[a] = items[b]!
    items[b] = item
    for (let axis = 0; axis < 3; axis++) {
      const value = points[3 * a + axis]!
      points[3 * a + axis] = points[3 * b + axis]!
      points[3 * b + axis] = value
    }
  }
}
