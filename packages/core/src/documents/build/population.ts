import { markAsBySetup } from "../../codec/setup-mark.js"
import type { Data } from "../../values/properties.js"
import { LEVEL_MARK } from "../marks.js"
import { recordBaselines } from "./baseline.js"
import { NONE, type Placement } from "./builder.js"
import type { PrefabLibrary } from "./prefab-library.js"

/** What one start of a level has made. */
export interface Population {
  readonly library: PrefabLibrary
  /** By the index of the starting entity. */
  readonly roots: readonly Placement[]
  /** What `setup` and listeners spawned on the way, which they will do again at the next start. */
  readonly extras: readonly Placement[]
  /** The starting entities that left on the way. That was no edit, so an export keeps them. */
  readonly removedAtStart: ReadonlySet<Placement>
}

/** Notes how things stand, now that the level has started. `made` has `roots` and their descendants. */
export function recordStart(
  library: PrefabLibrary,
  level: string,
  roots: readonly Placement[],
  made: readonly Placement[],
): Population {
  const { registry } = library
  const { world } = registry
  const removedAtStart = new Set(made.filter(({ entity }) => !world.has(entity)))
  const members = world.entities.filter((entity: Data) => entity[LEVEL_MARK] === level)
  // As a rule there are no others, and a set of a million entities is not needed to see that.
  const placed =
    members.length > made.length - removedAtStart.size && new Set(made.map((p) => p.entity))
  const extras = (placed ? members.filter((entity) => !placed.has(entity)) : []).map((entity) => {
    return { entity, children: NONE, baseline: undefined, disabled: false, disabledNames: NONE }
  })
  recordBaselines(registry, made)
  recordBaselines(registry, extras)
  for (const { entity } of extras) markAsBySetup(world, entity)
  return { library, roots, extras, removedAtStart }
}
