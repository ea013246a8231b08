import { halve } from "@troupe-ecs/core/internal"
import { type Component, F64 } from "../protocol/layout.js"
import type { Data } from "../protocol/types.js"

/**
 * Takes the fields in `to` back to where they were drawn, `alpha` of the way from those in `from`.
 * That is for poses and other vectors. Anything else shows as the later tick has it.
 */
export function blend({ name, fields }: Component, from: Data, to: Data, alpha: number): void {
  const keys = fields.flatMap((field) => (field.kind <= F64 ? [field.name] : []))
  const isTurn = name === "rotation" || name === "quaternion"
  if (isTurn && keys.includes("w")) return blendQuaternions(keys, from, to, alpha)
  if (!isTurn && name !== "scale" && !keys.includes("x")) return
  for (const key of keys) {
    const change = to[key] - from[key]
    to[key] -= (1 - alpha) * (isTurn ? 2 * halve(change) : change)
  }
}

function blendQuaternions(keys: string[], from: Data, to: Data, alpha: number): void {
  // A quaternion and its negative are one turn, and the nearer of the two gives the short way.
  const side = keys.reduce((dot, key) => dot + from[key] * to[key], 0) < 0 ? -1 : 1
  for (const key of keys) to[key] = (1 - alpha) * side * from[key] + alpha * to[key]
  const length = Math.hypot(...keys.map((key) => to[key])) || 1
  for (const key of keys) to[key] /= length
}
