import type { Plane } from "three"
import type { InstanceMatrices } from "./buffers/instance-matrices.js"

/** A node with no more instances than this is not split. */
const LEAF_SIZE = 24
/** A new tree costs about as much as this many tests of every instance. */
const REBUILD_COST = 8

/** A run of points, and the box around them as a centre and half its size. */
interface Node {
  readonly from: number
  readonly to: number
  readonly x: number
  readonly y: number
  readonly z: number
  readonly halfX: number
  readonly halfY: number
  readonly halfZ: number
  /** The largest scale of its instances. */
  readonly size: number
  halves: readonly [Node, Node] | undefined
}

/**
 * Finds the instances that touch a convex volume: a camera's frustum, or the planes around a ray.
 * It is a k-d tree whose nodes are split only once a search cuts through them, so a new one is cheap.
 * Movement makes searches wider, and when that has cost as much as a new tree, it starts again.
 */
export class InstanceTree {
  /** The slots that the last search found come first. */
  readonly found: Int32Array
  readonly #matrices: InstanceMatrices
  /** For each point: its position and scale when the tree was built, and its slot. */
  readonly #points: Float32Array
  readonly #slots: Int32Array
  #root: Node | undefined
  /** The slots from this one on are newer than the tree. */
  #built = 0
  /** How many tests movement has caused since the tree was built. */
  #waste = 0

  // The search under way. Each plane is four numbers.
  readonly #planes = new Float64Array(24)
  #count = 0
  #reach = 0
  #length = 0

  constructor(matrices: InstanceMatrices) {
    this.#matrices = matrices
    this.found = new Int32Array(matrices.capacity)
    this.#points = new Float32Array(4 * matrices.capacity)
    this.#slots = new Int32Array(matrices.capacity)
  }

  /**
   * Fills `found` with those of the first `count` slots that may be inside six planes, and returns
   * their number. `reach` is how far the model extends from its origin.
   */
  search(planes: readonly Plane[], count: number, reach: number): number {
    this.#begin(planes, count, reach)
    const { movement } = this.#matrices
    movement.watch()
    const isWorn = movement.drift === Infinity || this.#waste > REBUILD_COST * count
    if (!this.#root || isWorn) this.#build()
    this.#visit(this.#root!)

    const built = this.#built
    const { loose, looseCount } = movement
    for (let i = 0; i < looseCount; i++)
      if (loose[i]! < Math.min(built, count)) this.#test(loose[i]!)
    for (let slot = built; slot < count; slot++) this.#test(slot)
    this.#waste += looseCount + Math.abs(count - built)
    return this.#length
  }

  /** Estimates the share of the slots that `search` would find, from a few of them. */
  estimate(planes: readonly Plane[], count: number, reach: number): number {
    this.#begin(planes, count, reach)
    const samples = Math.min(count, 64)
    // Steps of the golden ratio fall in with no rows that a crowd may stand in.
    for (let i = 0; i < samples; i++) this.#test(Math.floor(((i * 0.618034) % 1) * count))
    return this.#length / samples
  }

  #begin(planes: readonly Plane[], count: number, reach: number): void {
    for (let i = 0; i < 6; i++) {
      planes[i]!.normal.toArray(this.#planes, 4 * i)
      this.#planes[4 * i + 3] = planes[i]!.constant
    }
    this.#count = count
    this.#reach = reach
    this.#length = 0
  }

  #build(): void {
    const { values, sizes, movement } = this.#matrices
    const points = this.#points
    let length = 0
    for (let slot = 0; slot < this.#count; slot++) {
      const x = (points[4 * length] = values[16 * slot + 12]!)
      const y = (points[4 * length + 1] = values[16 * slot + 13]!)
      const z = (points[4 * length + 2] = values[16 * slot + 14]!)
      const size = (points[4 * length + 3] = Math.abs(sizes[slot]!))
      // An instance that is nowhere becomes loose when it is given a place.
      if (Number.isFinite(x + y + z + size)) this.#slots[length++] = slot
    }
    const root = (this.#root = this.#createNode(0, length))
    this.#built = this.#count
    this.#waste = 0
    movement.reset(Math.max(this.#reach, Math.max(root.halfX, root.halfY, root.halfZ) / 256))
  }

  #visit(node: Node): void {
    const planes = this.#planes
    const { drift, isLoose } = this.#matrices.movement
    const radius = this.#reach * node.size
    let isInside = true
    for (let at = 0; at < 24; at += 4) {
      const x = planes[at]!
      const y = planes[at + 1]!
      const z = planes[at + 2]!
      const distance = x * node.x + y * node.y + z * node.z + planes[at + 3]!
      const spread =
        Math.abs(x) * node.halfX + Math.abs(y) * node.halfY + Math.abs(z) * node.halfZ + drift
      if (distance + spread + radius < 0) return
      if (distance < spread) isInside = false
    }

    const halves = isInside ? undefined : (node.halves ?? this.#split(node))
    if (halves) {
      this.#visit(halves[0])
      this.#visit(halves[1])
      return
    }
    const slots = this.#slots
    for (let i = node.from; i < node.to; i++) {
      const slot = slots[i]!
      if (slot >= this.#count || isLoose[slot]) continue
      if (isInside) this.found[this.#length++] = slot
      else this.#test(slot)
    }
    if (!isInside && drift > 0) this.#waste += node.to - node.from
  }

  #test(slot: number): void {
    const { values, sizes } = this.#matrices
    const planes = this.#planes
    const x = values[16 * slot + 12]!
    const y = values[16 * slot + 13]!
    const z = values[16 * slot + 14]!
    const least = -this.#reach * Math.abs(sizes[slot]!)
    for (let at = 0; at < 24; at += 4) {
      if (planes[at]! * x + planes[at + 1]! * y + planes[at + 2]! * z + planes[at + 3]! < least)
        return
    }
    this.found[this.#length++] = slot
  }

  /** Cuts a node through the middle of its longest side, if it is worth cutting. */
  #split(node: Node): Node["halves"] {
    const { from, to, halfX, halfY, halfZ } = node
    const longest = Math.max(halfX, halfY, halfZ)
    if (to - from <= LEAF_SIZE || longest === 0) return undefined
    const axis = [halfX, halfY, halfZ].indexOf(longest)
    const middle = [node.x, node.y, node.z][axis]!
    const points = this.#points
    let low = from
    let high = to - 1
    while (true) {
      while (points[4 * low + axis]! < middle) low++
      while (points[4 * high + axis]! >= middle) high--
      if (low > high) break
      this.#swap(low, high)
    }
    return (node.halves = [this.#createNode(from, low), this.#createNode(low, to)])
  }

  #swap(a: number, b: number): void {
    const points = this.#points
    const slots = this.#slots
    for (let i = 0; i < 4; i++) {
      const value = points[4 * a + i]!
      points[4 * a + i] = points[4 * b + i]!
      points[4 * b + i] = value
    }
    const slot = slots[a]!
    slots[a] = slots[b]!
    slots[b] = slot
  }

  #createNode(from: number, to: number): Node {
    const points = this.#points
    let minX = from < to ? points[4 * from]! : 0
    let minY = from < to ? points[4 * from + 1]! : 0
    let minZ = from < to ? points[4 * from + 2]! : 0
    let maxX = minX
    let maxY = minY
    let maxZ = minZ
    let size = 0
    for (let at = 4 * from; at < 4 * to; at += 4) {
      if (points[at]! < minX) minX = points[at]!
      if (points[at]! > maxX) maxX = points[at]!
      if (points[at + 1]! < minY) minY = points[at + 1]!
      if (points[at + 1]! > maxY) maxY = points[at + 1]!
      if (points[at + 2]! < minZ) minZ = points[at + 2]!
      if (points[at + 2]! > maxZ) maxZ = points[at + 2]!
      if (points[at + 3]! > size) size = points[at + 3]!
    }
    return {
      from,
      to,
      x: (minX + maxX) / 2,
      y: (minY + maxY) / 2,
      z: (minZ + maxZ) / 2,
      halfX: (maxX - minX) / 2,
      halfY: (maxY - minY) / 2,
      halfZ: (maxZ - minZ) / 2,
      size,
      halves: undefined,
    }
  }
}
