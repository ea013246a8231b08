import { expectBucket, expectFunction, expectOptions, wrong } from "../support/arguments.js"
import type { Bucket } from "../kernel/index.js"
import type { Point } from "./grid.js"
import { LiveGrid } from "./live-grid.js"

/** Finds the members of a bucket by place. From {@link spatialIndex}. */
export interface SpatialIndex<E extends object = any> {
  /** Reads every position anew. Call it after moving entities; coming and going need no call. */
  rebuild(this: void): void
  /**
   * The members at most `radius` from `point`, in an order that is repeatable but not by distance.
   * With `out`, that array is overwritten and returned, and nothing is allocated.
   */
  near(this: void, point: Point, radius: number, out?: E[]): E[]
  /**
   * The closest member, or of equally close ones the oldest. `accept` can rule some out, such as
   * the entity that asks.
   */
  nearest(this: void, point: Point, radius?: number, accept?: (entity: E) => unknown): E | undefined
}

/**
 * Makes a grid over the members of a bucket, for finding neighbours. A good `cellSize` is the
 * radius that you mostly search with. It reads `entity.position`, or what `position` returns.
 */
export function spatialIndex<E extends { position: Point }>(
  bucket: Bucket<E>,
  options: { cellSize: number; position?: undefined },
): SpatialIndex<E>
export function spatialIndex<E extends object>(
  bucket: Bucket<E>,
  options: { cellSize: number; position: (entity: E) => Point },
): SpatialIndex<E>
export function spatialIndex(
  bucket: Bucket,
  options: { cellSize: number; position?: ((entity: any) => Point) | undefined },
): SpatialIndex {
  expectBucket(bucket)
  expectOptions(options, "spatialIndex", ["cellSize", "position"])
  const { cellSize, position = (entity: { position: Point }) => entity.position } = options ?? {}
  if (!(Number.isFinite(cellSize) && cellSize > 0)) {
    throw wrong('"cellSize"', cellSize, "a number above 0, such as the usual radius of a search")
  }
  expectFunction(position, '"position"')

  const grid = new LiveGrid(bucket, position, cellSize)
  return {
    rebuild: () => grid.rebuild(),
    near: (point, radius, out = []) => grid.near(point, radius, out),
    nearest: (point, radius = Infinity, accept) => grid.nearest(point, radius, accept),
  }
}
