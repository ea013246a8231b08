import type { Vector } from "@troupe-ecs/core/internal"
import type { Writer } from "../protocol/bytes.js"

/** The entities that have jumped since the last tick, so that replicas do not draw them on the way. */
export class Teleports {
  /** How far each was shifted in all, if that is known. */
  readonly offsets = new Map<object, [x: number, y: number, z: number] | undefined>()

  readonly note = (entity: object, offset?: Vector): void => {
    const sum = this.offsets.has(entity) ? this.offsets.get(entity) : ([0, 0, 0] as const)
    this.offsets.set(
      entity,
      offset && sum && [sum[0] + offset.x, sum[1] + offset.y, sum[2] + (offset.z ?? 0)],
    )
  }

  write(out: Writer, entity: object): void {
    const offset = this.offsets.get(entity)
    if (!offset?.every(Number.isFinite)) return out.uint(0)
    out.uint(1)
    for (const part of offset) out.f64(part)
  }
}
