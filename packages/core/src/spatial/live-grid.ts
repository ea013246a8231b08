import { type Bucket, expectFunction, wrong } from "../kernel/index.js"
import { BoxTree } from "./box-tree.js"
import { Grid } from "./grid.js"
import { Nearest } from "./nearest.js"
import { type Point, readPoint } from "./point.js"
import type { Positions } from "./positions.js"

/** How many cells away `nearest` looks in the grid, and at how many points, before the tree is quicker. */
const GRID_REACH = 4
const GRID_POINTS = 256

/** A grid, kept in step with the members of a bucket between rebuilds. */
export class LiveGrid<E extends object> {
  readonly #bucket: Bucket<E>
  readonly #positions: Positions<E>
  readonly #cellSize: number
  readonly #grid: Grid<E>
  /** Of the points at the rebuild. It is made when `nearest` first needs it. */
  #tree: BoxTree<E> | undefined
  /** Whether the cells have proved too full for `nearest`. */
  #crowded = false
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

  constructor(positions: Positions<E>, cellSize: number) {
    this.#bucket = positions.bucket
    this.#positions = positions
    this.#cellSize = cellSize
    this.#grid = new Grid(cellSize)
  }

  rebuild(): void {
    const [bucket, grid] = [this.#bucket, this.#grid]
    this.#rest()
    this.#allowance = 16 + 2 * Math.ceil(Math.sqrt(bucket.size))
    grid.clear(bucket.size + this.#allowance)
    this.#positions.pushAll(grid)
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

  /** Searches a few ever larger spheres in the grid, and if none holds a match, the tree. */
  nearest(point: Point, radius: number, accept?: (entity: E) => unknown): E | undefined {
    if (accept !== undefined) expectFunction(accept, "the test of nearest")
    if (!this.#aim(point, radius)) return undefined
    const grid = this.#grid
    const nearest = new Nearest(grid.sphere, this.#idOf, accept)
    for (let cells = 1; cells <= GRID_REACH && !this.#crowded; cells *= 2) {
      const reach = (grid.sphere[3] = Math.min(cells * this.#cellSize, radius))
      const found = this.#search()
      this.#crowded = grid.scanned > GRID_POINTS + this.#joined.size
      this.#offerHits(nearest, found)
      if (nearest.best || reach === radius) return nearest.best
      this.#aim(point, radius)
    }

    const tree = (this.#tree ??= new BoxTree(
      grid.items.slice(0, grid.built),
      grid.points.slice(0, 3 * grid.built),
      (entity) => this.#bucket.has(entity) && !this.#joined.has(entity),
    ))
    const late = [...this.#joined]
      .filter(([entity, index]) => index >= 0 && this.#bucket.has(entity))
      .map(([entity, index]) => [entity, nearest.distanceTo(grid.points, 3 * index)] as const)
    tree.search(nearest)
    for (const [entity, distance] of late) nearest.offer(entity, distance)
    return nearest.best
  }

  #offerHits(nearest: Nearest<E>, found: number): void {
    const { hits, items, points } = this.#grid
    // Copied out first, since `accept` may use this index too.
    const entities: E[] = []
    const distances: number[] = []
    for (let i = 0; i < found; i++) {
      entities.push(items[hits[i]!]!)
      distances.push(nearest.distanceTo(points, 3 * hits[i]!))
    }
    for (let i = 0; i < found; i++) nearest.offer(entities[i]!, distances[i]!)
  }

  /** Gets the grid ready for a search, and says whether the point is anywhere. */
  #aim(point: Point, radius: number): boolean {
    if (typeof radius !== "number" || !(radius >= 0)) {
      throw wrong("the radius", radius, "a number, 0 or more")
    }
    if (!this.#unsubscribe) this.rebuild()
    if (this.#unplaced.size > 0) this.#admit()
    const { sphere } = this.#grid
    sphere[3] = radius
    return readPoint(point, this.#positions.plane, "the point", sphere)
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

  #admit(): void {
    for (const entity of this.#unplaced) {
      const index = this.#bucket.has(entity) ? this.#positions.push(this.#grid, entity) : -1
      this.#joined.set(entity, index)
      this.#unplaced.delete(entity)
    }
  }

  readonly #idOf = (entity: E): number => this.#bucket.world.id(entity)!

  readonly #join = (entity: E): void => {
    if (this.#allowance-- > 0) this.#unplaced.add(entity)
    else this.#rest()
  }

  #rest(): void {
    this.#unsubscribe?.()
    this.#unsubscribe = undefined
    this.#unplaced.clear()
    this.#joined.clear()
    this.#tree = undefined
    this.#crowded = false
  }
}
