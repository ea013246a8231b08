import type { Bucket, Key } from "../kernel/index.js"
import type { NumberArray } from "./column-view.js"
import { columnsOf } from "./columns-of.js"

/**
 * The quick way to one component of a bucket's members: the array of each field, and the members'
 * rows in the bucket's order. Returns nothing unless columns hold that component of every member.
 */
export function bucketColumns(
  bucket: Bucket,
  name: Key,
): { fields: Record<string, NumberArray>; rows: Int32Array } | undefined {
  const columns = columnsOf(bucket.world, name)
  // A member that lacks the component may still have a row, for another one.
  if (!columns || bucket.with(name).size !== bucket.size) return undefined
  return { fields: columns.arrays[name]!, rows: columns.rows(bucket) }
}
