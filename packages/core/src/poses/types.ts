/** A position, an offset, or a factor for each axis. */
export interface Vector {
  /** Along the x axis. */
  x: number
  /** Along the y axis. */
  y: number
  /** Along the z axis. A flat game leaves it out. */
  z?: number | undefined
}

/** A vector as it may be given: with any of its axes, or as a tuple. */
export type VectorLike =
  | { readonly [Axis in keyof Vector]?: number | undefined }
  | readonly number[]

/** A rotation, as in three's `Quaternion`. */
export interface Quaternion {
  /** The x of its vector part. */
  x: number
  /** The y of its vector part. */
  y: number
  /** The z of its vector part. */
  z: number
  /** Its scalar part, which is 1 for no rotation. */
  w: number
}

/** Angles in radians. A missing one is 0, and the order is as in three's `Euler`. */
export interface EulerAngles {
  /** The angle about the x axis. */
  x?: number | undefined
  /** The angle about the y axis. */
  y?: number | undefined
  /** The angle about the z axis. */
  z?: number | undefined
  /** The order of the turns. `"XYZ"` by default. */
  order?: string | undefined
}

/**
 * An entity, or its `local`. Each part may also be a tuple, or lack axes, so read it by `readPose`.
 * `quaternion` goes before `rotation`.
 */
export interface Placed {
  position?: Vector | null | undefined
  quaternion?: Quaternion | null | undefined
  rotation?: number | EulerAngles | Quaternion | null | undefined
  scale?: number | Vector | null | undefined
  local?: Placed | undefined
}
