import { expectFunction, isObject, wrong } from "../support/arguments.js"
import type { Bucket } from "../kernel/index.js"
import { Grid, type Point } from "./grid.js"

/** A grid, kept in step with the members of a bucket between rebuilds. */
export class LiveGrid<E extends object> {
  readonly #bucket: Bucket<E>
  readonly #positionOf: (entity: E) => Point
  readonly #cellSize: number
  readonly #grid: Grid<E>
  /** Those that joined since the rebuild, with their point, or -1. One may have an older point too. */
  readonly #joined = new Map<E, number>()
  /** Those whose position is yet to be read: a spawner often sets it just after the `add`. */
  readonly #unplaced = new Set<E>()
  /** How many more may join before a rebuild costs less than scanning them. */
  #allowance = 0
  /** The bucket's version at the rebuild. */
  #version = -1
  /** Absent while a rebuild is due, so that the bucket lets go of an index that is not used. */
  #unsubscribe: (() => void) | undefined

  constructor(bucket: Bucket<E>, positionOf: (entity: E) => Point, cellSize: number) {
    this.#bucket = bucket
    this.#positionOf = positionOf
    this.#cellSize = cellSize
    this.#grid = new Grid(cellSize)
  }

  rebuild(): void {
    const [bucket, grid] = [this.#bucket, this.#grid]
    this.#rest()
    this.#allowance = 16 + 2 * Math.ceil(Math.sqrt(bucket.size))
    grid.clear(bucket.size + this.#allowance)
    for (const entity of bucket) this.#place(entity)
    grid.build()
    this.#version = bucket.version
    this.#unsubscribe = bucket.onEntityAdded.subscribe(this.#join)
  }

  near(point: Point, radius: number, out: E[]): E[] {
    if (!Array.isArray(out)) throw wrong("the array to fill", out, "an array")
    const found = this.#aim(point, radius) ? this.#search() : 0
    const { hits, items } = this.#grid
    for (let i = 0; i < found; i++) out[i] = items[hits[i]!]!
    // Setting `length` would give up the array's memory, and the next call would allocate it again.
    while (out.length > found) out.pop()
    return out
  }

  /** Searches in ever larger spheres, until one holds a match. */
  nearest(point: Point, radius: number, accept?: (entity: E) => unknown): E | undefined {
    if (accept !== undefined) expectFunction(accept, "the test of nearest")
    const grid = this.#grid
    const { world } = this.#bucket
    for (let reach = this.#cellSize; this.#aim(point, radius);) {
      if (reach < radius) grid.sphere[3] = reach
      // Copied out first, since `accept` may use this index too.
      const entities: E[] = []
      const distances: number[] = []
      for (let i = 0, found = this.#search(); i < found; i++) {
        entities.push(grid.items[grid.hits[i]!]!)
        distances.push(grid.distanceTo(grid.hits[i]!))
      }
      const next = grid.scannedAll ? Infinity : 2 * reach

      let best: E | undefined
      let least = Infinity
      for (let i = 0; i < entities.length; i++) {
        const entity = entities[i]!
        if (distances[i]! > least) continue
        if (best && distances[i] === least && world.id(entity)! > world.id(best)!) continue
        if (accept && !accept(entity)) continue
        best = entity
        least = distances[i]!
      }
      if (best || reach >= radius) return best
      reach = next
    }
    return undefined
  }

  /** Gets the grid ready for a search, and says whether the point is anywhere. */
  #aim(point: Point, radius: number): boolean {
    expectPoint(point, "the point")
    if (typeof radius !== "number" || !(radius >= 0)) {
      throw wrong("the radius", radius, "a number, 0 or more")
    }
    if (!this.#unsubscribe) this.rebuild()
    if (this.#unplaced.size > 0) this.#admit()
    const { sphere } = this.#grid
    const { x, y, z = 0 } = point
    sphere[0] = x
    sphere[1] = y
    sphere[2] = z
    sphere[3] = radius
    return Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z)
  }

  #search(): number {
    const found = this.#grid.search()
    if (this.#bucket.version === this.#version) return found
    const { hits } = this.#grid
    let live = 0
    for (let i = 0; i < found; i++) {
      const index = hits[i]!
      const entity = this.#grid.items[index]!
      if (this.#bucket.has(entity) && (this.#joined.get(entity) ?? index) === index) {
        hits[live++] = index
      }
    }
    return live
  }

  #place(entity: E): number {
    const position = this.#positionOf(entity)
    expectPoint(position, "the position of an entity")
    return this.#grid.push(entity, position)
  }

  #admit(): void {
    for (const entity of this.#unplaced) {
      this.#joined.set(entity, this.#bucket.has(entity) ? this.#place(entity) : -1)
      this.#unplaced.delete(entity)
    }
  }

  readonly #join = (entity: E): void => {
    if (this.#allowance-- > 0) this.#unplaced.add(entity)
    else this.#rest()
  }

  #rest(): void {
    this.#unsubscribe?.()
    this.#unsubscribe = undefined
    this.#unplaced.clear()
    this.#joined.clear()
  }
}

function expectPoint(point: Point, role: string): void {
  if (isObject(point) && typeof point.x === "number" && typeof point.y === "number") {
    if (point.z === undefined || typeof point.z === "number") return
  }
  throw wrong(role, point, "an object with the numbers x and y, and z if need be")
}
