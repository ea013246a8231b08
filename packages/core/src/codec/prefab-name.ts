// The name of the prefab that made an entity, which a save of version 2 keeps.
import { makerOf } from "../components/origin.js"
import type { ComponentRegistry } from "../components/registry.js"
import { ensure, type World } from "../kernel/index.js"
import type { StartedLevel } from "../owners/started-levels.js"

/** The key in `world.context` of the names that nothing defines, as before their level has started. */
const SAVED_NAMES = Symbol("saved prefab names")
type SavedNames = WeakMap<object, string>

/** The name of the entity's prefab, also if that is known only from a save. */
export function prefabNameOf(world: World, entity: object, id?: number): string | undefined {
  const saved = (world.context.get(SAVED_NAMES) as SavedNames | undefined)?.get(entity)
  const prefab = saved === undefined ? makerOf(world, entity, id)?.origin.publicPrefab : undefined
  return saved ?? (prefab as { name?: string } | undefined)?.name
}

/** Makes a restored entity count as made by the prefab of this name: its level's, or else the schema's. */
export function rememberPrefab(
  registry: ComponentRegistry,
  entity: object,
  name: string,
  level: StartedLevel | undefined,
): void {
  const origin = level?.prefab(name) ?? registry.prefabs.get(name)
  if (origin) return void registry.values.entities.announce(entity, origin)
  const names = ensure(registry.world.context, SAVED_NAMES, () => new WeakMap()) as SavedNames
  names.set(entity, name)
}
