import type { InstanceBuffer } from "./buffers/instance-buffer.js"
import type { InstanceMatrices } from "./buffers/instance-matrices.js"
import type { InstanceTree } from "./instance-tree.js"

/** The instances of one view as they were last written, by slot: what is drawn, and what rays hit. */
export interface Crowd {
  readonly count: number
  readonly matrices: InstanceMatrices
  readonly tree: InstanceTree
  readonly colors: InstanceBuffer | undefined
  /** What goes on the geometry, by name: the user's attributes, and the frames of the clips. */
  readonly attributes: ReadonlyMap<string, InstanceBuffer>
  /** How far a mesh extends from the origin of its instance, at a scale of 1. */
  readonly reach: number
}
