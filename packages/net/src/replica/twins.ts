// A replayed `control` makes its spawns again, and those stay out of the world. What it has kept of
// them must name the ones that the first run made.
import { isObject } from "@troupe-ecs/core/internal"
import { signatureOf } from "../protocol/control.js"
import type { Data } from "../protocol/types.js"
import type { Spawn } from "./spawns.js"
import type { Shared } from "./world-writer.js"

/** Replaces each of `twins` in the replicated components of `entity` by its spawn, or by `undefined`. */
export function replaceTwins(shared: Shared, entity: Data, twins: Data[], spawns: Spawn[]): void {
  const { world, layout, registry } = shared
  const unpaired = [...spawns]
  const replaced = new Map<unknown, unknown>()
  for (const twin of twins) {
    const at = unpaired.findIndex(({ signature }) => signature === signatureOf(layout, twin))
    replaced.set(twin, at < 0 ? undefined : unpaired.splice(at, 1)[0]!.entity)
  }

  function visit(value: any): unknown {
    if (replaced.has(value)) return replaced.get(value)
    if (!isObject(value) || !registry().values.dataKind(value)) return value
    replaced.set(value, value)
    if (value instanceof Set || value instanceof Map) {
      const entries = [...value.entries()]
      value.clear()
      for (const [key, part] of entries) {
        if (value instanceof Set) value.add(visit(part))
        else value.set(visit(key), visit(part))
      }
    } else {
      for (const [key, part] of Object.entries(value)) {
        if (isObject(part)) (value as Data)[key] = visit(part)
      }
    }
    return value
  }
  for (const { name, refers } of layout.components) {
    const value: unknown = refers ? visit(entity[name]) : entity[name]
    if (value !== entity[name]) world.update(entity, name, value)
  }
}
