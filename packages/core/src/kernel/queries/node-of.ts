import type { Bucket } from "./bucket.js"
import type { QueryNode } from "./query-node.js"

/** The way in for the two parts of the toolkit that read the kernel's storage in bulk. */
export function nodeOf(bucket: Bucket): QueryNode {
  return bucket.node
}
