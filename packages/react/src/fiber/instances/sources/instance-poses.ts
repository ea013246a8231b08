import type { Placed, Vector } from "@troupe-ecs/core/internal"
import type { InstanceColors, Tint } from "../buffers/instance-colors.js"
import type { InstanceMatrices } from "../buffers/instance-matrices.js"

/** The components that an instance follows. */
export type Instanced = Placed & { color?: Tint | null | undefined }

/** Where the instances' poses and colours come from, and how they moved in the last step. */
export interface InstancePoses {
  /** A new member has this slot. */
  enter(slot: number): void
  /** The world has changed the member in this slot. */
  examine(slot: number): void
  /** A member has another slot. */
  move(from: number, to: number): void
  beforeStep(): void
  afterStep(): void
  teleport(slot: number, offset: Vector | undefined): void
  /** Fills `pose`. */
  read(slot: number, lag: number): void
  /** Writes the slots, which have no gaps by then. Returns those that it read, unless it read all. */
  draw(lag: number, matrices: InstanceMatrices, colors: InstanceColors): readonly number[] | void
}
