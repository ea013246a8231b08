import type { Bucket } from "../kernel/index.js"
import { columnsOf } from "../loops/columns-of.js"
import type { Grid } from "./grid.js"
import { isAnywhere, type Plane, type Point, readPoint } from "./point.js"

/** Reads where the members of a bucket are: from each entity, or straight from columns. */
export class Positions<E extends object> {
  readonly bucket: Bucket<E>
  readonly plane: Plane | undefined
  readonly #positionOf: ((entity: E) => Point) | undefined
  readonly #point = new Float64Array(3)
  /** The members that have a `position`. */
  #placed: Bucket | undefined

  constructor(bucket: Bucket<E>, positionOf?: (entity: E) => Point, plane?: Plane) {
    this.bucket = bucket
    this.plane = plane
    this.#positionOf = positionOf
  }

  /** Adds one entity to the grid. Returns its index there, or -1 if it is at NaN or infinity. */
  push(grid: Grid<E>, entity: E): number {
    const positionOf = this.#positionOf
    const position = positionOf ? positionOf(entity) : (entity as { position: Point }).position
    const isPlaced = readPoint(position, this.plane, "the position of an entity", this.#point)
    return isPlaced ? grid.push(entity, this.#point) : -1
  }

  pushAll(grid: Grid<E>): void {
    if (!this.#pushRows(grid)) for (const entity of this.bucket) this.push(grid, entity)
  }

  /** Returns whether the columns hold all that is needed. */
  #pushRows(grid: Grid<E>): boolean {
    const bucket: Bucket = this.bucket
    const columns = this.#positionOf ? undefined : columnsOf(bucket.world, "position")
    if (!columns) return false
    const [xs, ys, zs] = Array.from(
      this.plane ?? "xyz",
      (axis) => columns.arrays["position"]![axis],
    )
    // A member without a position may still have a row, for another component.
    if (!xs || !ys || (this.#placed ??= bucket.with("position")).size !== bucket.size) return false

    const rows = columns.rows(bucket)
    const { entities } = bucket
    const point = this.#point
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i]!
      point[0] = xs[row]!
      point[1] = ys[row]!
      point[2] = zs ? zs[row]! : 0
      if (isAnywhere(point)) grid.push(entities[i], point)
    }
    return true
  }
}
