import type { Bucket } from "../kernel/index.js"
import { bucketColumns } from "../loops/internal.js"
import { isAnywhere, type Plane, type Point, readPoint, type Tuple } from "./point.js"

/** Where the members of a bucket were when they were last read, from each entity or from columns. */
export class Positions<E extends object> {
  readonly bucket: Bucket<E>
  readonly plane: Plane | undefined
  /** What `read` fills. */
  readonly point = new Float64Array(3)
  /** The members that are anywhere, and the x, y and z of each. */
  readonly members: E[] = []
  points = new Float64Array(0)
  /** Whether the latest `readAll` found other members or other positions than the one before. */
  hasChanged = false
  readonly #positionOf: ((entity: E) => Point | Tuple) | undefined

  constructor(bucket: Bucket<E>, positionOf?: (entity: E) => Point | Tuple, plane?: Plane) {
    this.bucket = bucket
    this.plane = plane
    this.#positionOf = positionOf
  }

  /** Reads one entity's position into `point`. Returns false if that is at NaN or infinity. */
  read(entity: E): boolean {
    const positionOf = this.#positionOf
    const position = positionOf ? positionOf(entity) : (entity as { position: Point }).position
    return readPoint(position, this.plane, "the position of an entity", this.point)
  }

  /** Reads every member's position. */
  readAll(): void {
    const needed = 3 * this.bucket.size
    this.hasChanged = needed > this.points.length || needed < this.points.length / 8
    if (this.hasChanged) this.points = new Float64Array(Math.ceil(1.25 * needed))
    const count = this.#readRows() ?? this.#readEntities()
    if (count === this.members.length) return
    this.members.length = count
    this.hasChanged = true
  }

  #readEntities(): number {
    let count = 0
    for (const entity of this.bucket) if (this.read(entity)) this.#keep(count++, entity)
    return count
  }

  /** Returns nothing unless columns hold all that is needed. */
  #readRows(): number | undefined {
    const columns = this.#positionOf ? undefined : bucketColumns(this.bucket, "position")
    if (!columns) return undefined
    const { fields, rows } = columns
    const [xs, ys, zs] = Array.from(this.plane ?? "xyz", (axis) => fields[axis])
    if (!xs || !ys) return undefined

    const { entities } = this.bucket
    const { point } = this
    let count = 0
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i]!
      point[0] = xs[row]!
      point[1] = ys[row]!
      point[2] = zs ? zs[row]! : 0
      if (isAnywhere(point)) this.#keep(count++, entities[i]!)
    }
    return count
  }

  /** Stores `point` as that of the member at `index`. */
  #keep(index: number, entity: E): void {
    const { point, points, members } = this
    const at = 3 * index
    const isSame =
      points[at] === point[0] && points[at + 1] === point[1] && points[at + 2] === point[2]
    if (isSame && members[index] === entity) return
    members[index] = entity
    points[at] = point[0]!
    points[at + 1] = point[1]!
    points[at + 2] = point[2]!
    this.hasChanged = true
  }
}
