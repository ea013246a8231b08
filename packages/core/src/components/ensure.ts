import { isReplayable, readAhead } from "../kernel/index.js"
import { expectEntity } from "../support/arguments.js"
import { type Data, type Key, set, toKey } from "../values/properties.js"
import { ComponentFactory } from "./factory.js"
import type { ComponentRegistry } from "./registry.js"
import { makeComponentOnce } from "./replays.js"

/** Implements `schema.ensure`. */
export function ensureComponent(
  registry: ComponentRegistry,
  entity: Data,
  name: unknown,
  input: unknown[],
): unknown {
  expectEntity(entity)
  const { world } = registry
  const key = toKey(name)
  const present = readAhead(world, entity, key)
  if (present !== undefined) return present

  const patch: Data = {}
  function add(component: Key, args: unknown[]): void {
    const make = (): unknown =>
      ComponentFactory.of(registry, component).make(args[0], undefined, args.slice(1))
    set(patch, component, makeComponentOnce(registry, entity, component, args, make))
  }
  for (const need of registry.requirementsOf(key)) {
    if (readAhead(world, entity, need) === undefined) add(need, [])
  }
  add(key, input)
  world.update(entity, patch)
  // Columns put a view in place of the value that was made. A replica drops a write to another's entity.
  const written = readAhead(world, entity, key)
  return written === undefined && isReplayable(world) ? patch[key] : written
}
