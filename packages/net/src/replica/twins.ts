// A replayed `control` makes its spawns again, and those stay out of the world. What it has kept of
// them must name the ones that the first run made.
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
    const access = registry().values.accessTo(value)
    if (!access || access.isWhole) return value
    replaced.set(value, value)
    const keys = access.keysOf?.(value) ?? []
    const parts = access.read(value, keys)
    const next = parts.map(visit)
    if (next.some((part, i) => !Object.is(part, parts[i]))) access.write(value, keys, next)
    return value
  }
  for (const { name, refers } of layout.components) {
    const value: unknown = refers ? visit(entity[name]) : entity[name]
    if (value !== entity[name]) world.update(entity, name, value)
  }
}
