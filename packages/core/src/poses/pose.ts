// A pose as ten numbers: a position at 0, a rotation at 3 and a scale at 7.

/** The parts of a pose, as bits. */
export const POSITION = 1
export const ROTATION = 2
export const SCALE = 4
export const ALL_PARTS = 7

/**
 * The rotation is no quaternion yet, as converting it is costly. It is three angles, and then the
 * index of their order in `ORDERS`.
 */
export const AS_ANGLES = 8

/** The position was given with a z. */
export const DEEP = 16
/** The rotation was given as more than an angle about z. */
export const TILTED = 32
/** The scale was given for each axis. */
export const PER_AXIS = 64
export const ALL_FORMS = 112

export const POSE_LENGTH = 10

/**
 * The pose that was read last, or is to be written. Its users run one at a time, and share it
 * because V8 allocates for each fraction that is passed to a function which it has not inlined.
 * Hot modules give it a constant of their own, which V8 compiles in, where it loads an import each time.
 */
export const pose = /* @__PURE__ */ new Float64Array(POSE_LENGTH)

/** The components that hold a pose. */
export const POSE_NAMES = ["position", "rotation", "quaternion", "scale"] as const
export type PoseName = (typeof POSE_NAMES)[number]

/** The fields that those components can have. */
export const POSE_FIELDS = ["x", "y", "z", "w", "order"]
