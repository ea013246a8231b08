import type { Columns } from "@troupe-ecs/core"
import { beginMotion, interpolate, measureMotion } from "../../poses/interpolation.js"
import { AS_ANGLES, pose, POSE_LENGTH, POSITION, ROTATION, SCALE } from "@troupe-ecs/core/internal"
import { ColumnField, type Numbers } from "./column-field.js"

type Arrays = Partial<Record<string, Partial<Record<string, Numbers>>>>
type Fields<Name extends string> = Readonly<Record<Name, ColumnField>>

const turn = /* @__PURE__ */ new Float64Array(POSE_LENGTH)

/** The arrays of one `createColumns` that views follow. */
export class PoseColumns {
  /** The parts that are in the columns. The fields of the others hold nothing. */
  readonly parts: number
  readonly position: Fields<"x" | "y" | "z">
  readonly rotation: Fields<"x" | "y" | "z" | "w">
  readonly scale: Fields<"x" | "y" | "z">
  /** The component that `rotation` holds. */
  readonly rotationName: "quaternion" | "rotation"
  /** Whether `rotation` is a quaternion, and not three angles. */
  readonly isQuaternion: boolean
  readonly color: Readonly<Record<"r" | "g" | "b", Numbers>> | undefined
  readonly #fieldsByParts: ColumnField[][] = []

  constructor(columns: Columns) {
    const { position, quaternion, rotation = quaternion, scale, color } = columns.arrays as Arrays
    const fieldsOf = <Name extends string>(
      arrays: Arrays[string],
      names: Name[],
      blank?: number,
    ) => {
      const capacity = arrays ? columns.capacity : 0
      const fields = names.map((name) => [name, new ColumnField(arrays?.[name], capacity, blank)])
      return Object.fromEntries(fields) as Fields<Name>
    }
    this.parts = POSITION | (rotation ? ROTATION : 0) | (scale ? SCALE : 0)
    this.position = fieldsOf(position, ["x", "y", "z"])
    this.rotation = fieldsOf(quaternion ?? rotation, ["x", "y", "z", "w"])
    this.scale = fieldsOf(scale, ["x", "y", "z"], 1)
    this.rotationName = quaternion ? "quaternion" : "rotation"
    this.isQuaternion = !!(quaternion ?? rotation)?.w
    const { r, g, b } = color ?? {}
    this.color = r && g && b && { r, g, b }
  }

  fieldsOf(parts: number): readonly ColumnField[] {
    return (this.#fieldsByParts[parts] ??= [this.position, this.rotation, this.scale]
      .filter((_, i) => parts & (1 << i))
      .flatMap((fields) => Object.values(fields)))
  }

  /** Writes some parts of a row over those in `pose`. */
  read(row: number, parts: number, lag: number): void {
    if (parts & POSITION) readVector(this.position, row, lag, 0)
    if (parts & SCALE) readVector(this.scale, row, lag, 7)
    if (!(parts & ROTATION)) return
    const has = this.isQuaternion ? ROTATION : ROTATION | AS_ANGLES
    let moved = 0
    if (lag > 0) {
      this.#readRotation("before", row)
      beginMotion(turn, 0)
      this.#readRotation("after", row)
      moved = measureMotion(has, has, turn, 0)
    }
    this.#readRotation("now", row)
    interpolate(moved, has, turn, 0, lag)
  }

  #readRotation(time: "now" | "before" | "after", row: number): void {
    const { x, y, z, w } = this.rotation
    pose[3] = x[time][row]!
    pose[4] = y[time][row]!
    pose[5] = z[time][row]!
    pose[6] = w[time][row]!
  }
}

function readVector(
  { x, y, z }: Fields<"x" | "y" | "z">,
  row: number,
  lag: number,
  at: number,
): void {
  pose[at] = x.at(row, lag)
  pose[at + 1] = y.at(row, lag)
  pose[at + 2] = z.at(row, lag)
}
