// Which components a game has, and what a new one starts from.
import {
  cloneEntity,
  compiledOf,
  ensureComponent,
  isObject,
  isResource,
  registryFor,
} from "@troupe-ecs/core/internal"
import type { Game } from "../values/game.js"
import { LIBRARY_KEYS } from "../values/names.js"
import {
  type Data,
  hasComponent,
  type InheritedKeys,
  type Key,
  keysOf,
  read,
  Thrown,
} from "../values/properties.js"

type Factory = NonNullable<ReturnType<typeof compiledOf>>["factories"][number]

/** Every name that the schema, a prefab, a query or an entity has. It visits all entities. */
export function componentKeysOf(game: Game): Key[] {
  const { world, schema } = game
  const keys = new Set<PropertyKey>(schema?.components)
  for (const { key } of prefabFactoriesOf(game)) keys.add(key)
  for (const { conditions } of world.queries()) {
    for (const key of [conditions.with, conditions.without, ...conditions.withAny].flat()) {
      keys.add(key)
    }
  }
  const inherited: InheritedKeys = new Map()
  // A resource has one holder, so its name is not on offer.
  const reserved = [...LIBRARY_KEYS]
  for (const entity of world) {
    if (isResource(world, entity)) reserved.push(...keysOf(entity))
    else for (const key of keysOf(entity, inherited)) keys.add(key)
  }
  for (const key of reserved) keys.delete(key)
  return Array.from(keys, (key) => (typeof key === "number" ? String(key) : key))
}

/** Adds a component that is made from the typed input, or else from the schema's default or an example. */
export function addComponent(game: Game, entity: Data, key: Key, input: unknown): void {
  const registry = registryFor(game.world, game.schema ?? false)
  const { defaults, create, requires } = registry.get(key)
  if (input !== undefined || defaults !== undefined || create) {
    ensureComponent(registry, entity, key, [input])
    return
  }
  const value = exampleOf(game, key)
  for (const need of requires) ensureComponent(registry, entity, need, [])
  game.world.update(entity, key, value)
}

/** A copy of what a prefab or another entity has. A name that the game has never met is a tag. */
function exampleOf(game: Game, key: Key): unknown {
  const { world, schema } = game
  const factory = prefabFactoriesOf(game).find((one) => one.key === key)
  if (factory) return factory.make(undefined)

  const registry = registryFor(world, schema ?? false)
  for (const other of world) {
    const value = read(other, key)
    if (!hasComponent(other, key) || value === null || Thrown.is(value)) continue
    const copy = cloneEntity(registry, { [key]: value })[key]
    // Two entities cannot have one mesh.
    const isHandle = isObject(copy) && copy === value && !world.has(copy)
    if (copy !== undefined && (!isHandle || registry.isByReference(key))) return copy
    throw new Error(`${String(key)} cannot be copied from #${world.id(other)}. Type a value.`)
  }
  if (!componentKeysOf(game).includes(key)) return true
  throw new Error(`No entity has ${String(key)} to copy. Type a value, or true for a tag.`)
}

/** The makers of the components of the named prefabs and of their children. */
function prefabFactoriesOf({ schema }: Game): Factory[] {
  const prefabs = new Set(Array.from(schema?.prefabs.values() ?? [], (one) => compiledOf(one)!))
  for (const { children } of prefabs) for (const child of children) prefabs.add(child)
  return [...prefabs].flatMap(({ factories }) => factories)
}
