/** A position, or a factor for each axis. */
export interface Vector {
  /** Along the x axis. */
  x: number
  /** Along the y axis. */
  y: number
  /** Along the z axis. A flat game leaves it out. */
  z?: number | undefined
}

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
