import { ensure, type World } from "../kernel/index.js"
import { expectEntity } from "../support/arguments.js"
import { type Data, get, type Key, set, toKey } from "../values/properties.js"
import { ComponentFactory } from "./factory.js"
import type { ComponentRegistry } from "./registry.js"

/** In `world.context`: the values whose write waits behind a removal (K5). They count as present. */
const WAITING = Symbol("ensure")
type Waiting = Map<Data, Data>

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
  const present = valueOf(world, entity, key)
  if (present !== undefined) return present

  const patch: Data = {}
  for (const need of registry.requirementsOf(key)) {
    if (valueOf(world, entity, need) !== undefined) continue
    set(patch, need, ComponentFactory.of(registry, need).make(undefined))
  }
  set(patch, key, ComponentFactory.of(registry, key).make(input[0], undefined, input.slice(1)))
  world.update(entity, patch)
  // Not the value that was made, since columns put a view in its place.
  const written = get(entity, key)
  if (written !== undefined) return written

  const waiting = ensure(world.context, WAITING, () => new Map()) as Waiting
  waiting.set(entity, { ...waiting.get(entity), ...patch })
  world.defer(() => waiting.delete(entity), entity)
  return patch[key]
}

function valueOf(world: World, entity: Data, key: Key): unknown {
  const value = get(entity, key)
  if (value !== undefined) return value
  const patch = (world.context.get(WAITING) as Waiting | undefined)?.get(entity)
  return patch && get(patch, key)
}
