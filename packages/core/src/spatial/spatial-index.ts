import { expectBucket, expectFunction, expectOptions, wrong } from "../support/arguments.js"
import { type Bucket, pollOption, type PollOptions } from "../kernel/index.js"
import { type Plane, PLANES, type Point, type Tuple } from "./point.js"
import { Positions } from "./positions.js"
import { Searches } from "./searches.js"

/** What a search in a plane needs of a point. The third coordinate may be there, and is ignored. */
type PointIn<P extends Plane> =
  | (Partial<Point> & Readonly<Record<AxisOf<P>, number>>)
  | readonly number[]
type AxisOf<P extends Plane> = P extends `${infer A}${infer B}` ? A | B : never

/** The options that every grid takes. */
interface GridOptions extends PollOptions {
  /** The width of a cell. It affects only speed, which is best near the usual radius of a search. */
  cellSize: number
}

/** Finds the members of a bucket by place. From {@link spatialIndex}. */
export interface SpatialIndex<E extends object = any, Place = Point | readonly number[]> {
  /**
   * Reads every position now. A search does that by itself once in each system and after each
   * `sync()`, so this is for a system that has to find what it has just moved.
   */
  rebuild(this: void): void
  /**
   * The members at most `radius` from `point`, in an order that is repeatable but not by distance.
   * With `out`, that array is overwritten and returned, and nothing is allocated.
   */
  near(this: void, point: Place, radius: number, out?: E[]): E[]
  /**
   * The closest member, or of equally close ones the oldest. `accept` can rule some out, such as
   * the entity that asks.
   */
  nearest(this: void, point: Place, radius?: number, accept?: (entity: E) => unknown): E | undefined
}

/**
 * Makes a grid over the members of a bucket, for finding neighbours. A good `cellSize` is the
 * radius that you mostly search with. It reads `entity.position`, or what `position` returns. With
 * a `plane` such as `"xz"`, the third coordinate of members and of search points is ignored.
 */
export function spatialIndex<E extends { position: Point | Tuple }>(
  bucket: Bucket<E>,
  options: GridOptions & { position?: undefined; plane?: undefined },
): SpatialIndex<E>
export function spatialIndex<E extends { position: PointIn<P> }, P extends Plane>(
  bucket: Bucket<E>,
  options: GridOptions & { position?: undefined; plane: P },
): SpatialIndex<E, PointIn<P>>
export function spatialIndex<E extends object, P extends Plane>(
  bucket: Bucket<E>,
  options: GridOptions & { position: (entity: E) => PointIn<NoInfer<P>>; plane: P },
): SpatialIndex<E, PointIn<P>>
export function spatialIndex<E extends object>(
  bucket: Bucket<E>,
  options: GridOptions & { position: (entity: E) => Point | Tuple; plane?: undefined },
): SpatialIndex<E>
export function spatialIndex(
  bucket: Bucket,
  options: GridOptions & {
    position?: ((entity: any) => any) | undefined
    plane?: Plane | undefined
  },
): SpatialIndex<any, any> {
  expectBucket(bucket)
  expectOptions(options, "spatialIndex", ["cellSize", "position", "plane", "poll"])
  const { cellSize, position, plane } = options ?? {}
  if (!(Number.isFinite(cellSize) && cellSize > 0)) {
    throw wrong('"cellSize"', cellSize, "a number above 0, such as the usual radius of a search")
  }
  if (position !== undefined) expectFunction(position, '"position"')
  if (plane !== undefined && !PLANES.includes(plane)) {
    throw wrong('"plane"', plane, '"xy", "xz" or "yz"')
  }
  const poll = pollOption({ poll: options.poll }, "spatialIndex")

  const searches = new Searches(new Positions(bucket, position, plane), cellSize, poll)
  return {
    rebuild: () => searches.live.rebuild(),
    near: (point, radius, out = []) => searches.near(point, radius, out),
    nearest: (point, radius = Infinity, accept) => searches.nearest(point, radius, accept),
  }
}
