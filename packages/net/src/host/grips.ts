// A replica holds what its player carries where it last saw that on the player's entity. To look
// again it has to replay, so the host holds copies in the same way, and says when they have slipped.
import { isObject, type Placement, POSE_FIELDS, POSE_NAMES } from "@troupe-ecs/core/internal"
import type { Layout } from "../protocol/layout.js"
import type { Data } from "../protocol/types.js"

/** The part of a number by which it may be off, as in a column of 32-bit floats. */
const NOISE = 1e-6

export class Grips {
  readonly #layout: Layout
  readonly #carrier: Data
  readonly #held: { copy: Data; place: () => void }[]

  constructor(placement: Placement, layout: Layout, carrier: Data, carried: readonly Data[]) {
    this.#layout = layout
    this.#carrier = sentPose(layout, carrier)
    this.#held = carried.map((entity) => {
      const copy = sentPose(layout, entity)
      return { copy, place: placement.grip(this.#carrier, copy) }
    })
  }

  /** Takes the same entities in the same order. After a restore, they may be other objects. */
  haveSlipped(carrier: Data, carried: readonly Data[]): boolean {
    Object.assign(this.#carrier, sentPose(this.#layout, carrier))
    return this.#held.some(({ copy, place }, i) => {
      place()
      return !isNear(sentPose(this.#layout, carried[i]!), copy)
    })
  }
}

/** A plain copy of as much of an entity's pose as a replica gets. */
function sentPose(layout: Layout, entity: Data): Data {
  const pose: Data = {}
  for (const { name, fields, isRecord } of layout.components) {
    if (!POSE_NAMES.some((part) => part === name)) continue
    const value = entity[name]
    if (Array.isArray(value)) pose[name] = [...value]
    else if (!isObject(value)) pose[name] = value
    else {
      const keys = isRecord ? fields.map((field) => field.name) : POSE_FIELDS
      pose[name] = Object.fromEntries(keys.map((key) => [key, (value as Data)[key]]))
    }
  }
  return pose
}

function isNear(actual: unknown, held: any): boolean {
  if (typeof actual === "number") {
    // A number that is not finite is not sent.
    return !Number.isFinite(actual) || Math.abs(actual - held) <= NOISE * (1 + Math.abs(actual))
  }
  const parts = isObject(actual) ? Object.entries(actual) : []
  return parts.every(([key, part]) => isNear(part, held?.[key]))
}
