import { expectFunction, wrong } from "../kernel/index.js"
import { LiveGrid } from "./live-grid.js"
import { Nearest } from "./nearest.js"
import { type Plane, type Point, readPoint, type Tuple } from "./point.js"
import type { Positions } from "./positions.js"

/** How many cells away `nearest` looks in the grid, and at how many points, before the tree is quicker. */
const GRID_REACH = 4
const GRID_POINTS = 256

/** The two searches of a spatial index. */
export class Searches<E extends object> {
  readonly live: LiveGrid<E>
  readonly #plane: Plane | undefined
  readonly #idOf: (entity: E) => number

  constructor(positions: Positions<E>, cellSize: number, poll: boolean) {
    this.live = new LiveGrid(positions, cellSize, poll)
    this.#plane = positions.plane
    this.#idOf = (entity) => positions.bucket.world.id(entity)!
  }

  near(point: Point | Tuple, radius: number, out: E[]): E[] {
    if (!Array.isArray(out)) throw wrong("the array for near to fill", out, "an array")
    const found = this.#aim(point, radius) ? this.live.search() : 0
    const { hits, items } = this.live.grid
    for (let i = 0; i < found; i++) out[i] = items[hits[i]!]!
    // Setting `length` would give up the array's memory, and the next call would allocate it again.
    while (out.length > found) out.pop()
    return out
  }

  /** Searches a few ever larger spheres in the grid, and if none holds a match, the tree. */
  nearest(point: Point | Tuple, radius: number, accept?: (entity: E) => unknown): E | undefined {
    if (accept !== undefined) expectFunction(accept, "the test of nearest")
    if (!this.#aim(point, radius)) return undefined
    const { live } = this
    const { grid } = live
    const nearest = new Nearest(grid.sphere, this.#idOf, accept)
    for (let cells = 1; cells <= GRID_REACH && !live.isCrowded; cells *= 2) {
      const reach = Math.min(cells * grid.cellSize, radius)
      grid.sphere[3] = reach
      const found = live.search()
      live.isCrowded = grid.scanned > GRID_POINTS + grid.size - grid.built
      this.#offerHits(nearest, found)
      if (nearest.best || reach === radius) return nearest.best
      this.#aim(point, radius)
    }

    // The tree lacks the points that were added since the build.
    let late = 0
    for (let i = grid.built; i < grid.size; i++) if (live.isLive(i)) grid.hits[late++] = i
    this.#offerHits(nearest, late)
    live.tree.search(nearest)
    return nearest.best
  }

  #offerHits(nearest: Nearest<E>, found: number): void {
    const { hits, items, points } = this.live.grid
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
  #aim(point: Point | Tuple, radius: number): boolean {
    if (typeof radius !== "number" || !(radius >= 0)) {
      throw wrong("the radius of a search", radius, "a number, 0 or more")
    }
    this.live.catchUp()
    const { sphere } = this.live.grid
    sphere[3] = radius
    return readPoint(point, this.#plane, "the point of a search", sphere)
  }
}
