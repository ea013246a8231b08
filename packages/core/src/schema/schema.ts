import { expectEntity, expectOptions, expectWorld, foreign, isObject, wrong } from "../support/arguments.js"
import { type Data, define, isName, keysOf } from "../values/properties.js"
import type { ComponentName, ComponentValue, World } from "../kernel/index.js"
import { createPrefab } from "../prefabs/prefab.js"
import type { BaseName, Prefab, PrefabDefinition, PrefabOf } from "../prefabs/types.js"
import { CASCADE_MARK } from "../relations/disabling.js"
import type { Relation } from "../relations/relation.js"
import { decodeEntity, encodeEntity } from "../codec/single-entity.js"
import { ComponentRegistry, failure } from "../components/registry.js"
import { ensure } from "../components/ensure.js"
import { startHooks } from "../components/hooks.js"
import type { Arguments, Checked, ComponentDefinitions } from "../components/types.js"

/** Options of `createSchema`. */
export interface SchemaOptions<E extends object = any> {
  /** The relation that ties a prefab's children to their parent. */
  hierarchy?: Relation<E> | undefined
}

/** A world's component definitions and prefabs, from {@link createSchema}. */
export interface Schema<E extends object = any, D = any> {
  /** The world that its prefabs spawn into and its hooks watch. */
  readonly world: World<E>
  /** The prefabs that have a name. Of several with one name, it holds the latest. */
  readonly prefabs: ReadonlyMap<string, Prefab<E>>
  /**
   * The entity's component. If it has none, one is made from the input and added, along with what
   * it requires. It works on an object outside the world too.
   */
  ensure<K extends ComponentName<E>>(
    entity: E,
    name: K,
    ...input: Arguments<E, D, K>
  ): ComponentValue<E, K>
  /** A copy of the entity, without its children. It is not in the world until you add it. */
  clone<T extends E>(entity: T): T
  /** The entity's components as JSON data. A reference is an id, which holds only in this world. */
  encode(entity: E): Record<string, any>
  /** Reads what `encode` wrote: into a new object outside the world, or as an update of `into`. */
  decode<T extends E = E>(data: object | string, into?: T): T
  /** Describes a kind of entity once, to spawn it many times. */
  prefab<K extends ComponentName<E> = never, Base extends Prefab = never>(
    definition: PrefabDefinition<E, D, K, Base>,
  ): PrefabOf<E, D, K | BaseName<Base>>
  /** Ends `onAdd` and `onRemove`, without calling either. All else goes on working. */
  stop(): void
}

const catalogs = new WeakMap<object, ComponentRegistry>()

/**
 * Says, in one place, how components are made, copied, saved and cleaned up. It need not name every
 * component, and `world.add` goes on taking objects as they are.
 */
export function createSchema<E extends object, D extends ComponentDefinitions<E>>(
  world: World<E>,
  components?: D & NoInfer<Checked<E, D>>,
  options?: SchemaOptions<NoInfer<E>>,
): Schema<E, D>
export function createSchema(
  world: World,
  components: unknown = {},
  options?: SchemaOptions,
): Schema {
  expectWorld(world)
  expectOptions(options, "createSchema", ["hierarchy"])
  const hierarchy = options?.hierarchy
  if (hierarchy !== undefined && (hierarchy?.world !== world || !isName(hierarchy.name))) {
    throw wrong('"hierarchy"', hierarchy, "what defineRelation returned for the same world")
  }
  const registry = new ComponentRegistry(world, components, hierarchy)
  return open(registry, startHooks(world, registry.definitions))
}

/** The inside of a schema, for saves and levels. It refuses what is not a schema. */
export function registryOf(schema: unknown): ComponentRegistry {
  const registry = isObject(schema) && catalogs.get(schema)
  if (!registry) throw foreign("the schema", schema, "what createSchema returned")
  return registry
}

/**
 * A schema for one level: `defaults` are merged over those of `schema`, and its `prefabs` start
 * empty and stay its own. Saves record those by the named prefabs of `schema` that they extend.
 */
export function deriveSchema(schema: Schema, defaults: Data): Schema {
  return open(registryOf(schema).withDefaults(defaults), () => {})
}

function open(registry: ComponentRegistry, stop: () => void): Schema {
  const { prefabs } = registry
  const schema = {
    world: registry.world,
    prefabs,
    ensure: (entity: Data, name: unknown, ...input: unknown[]) =>
      ensure(registry, entity, name, input),
    clone: (entity: Data) => clone(registry, entity),
    encode: (entity: Data) => encodeEntity(registry, entity),
    decode: (data: unknown, into?: Data) => decodeEntity(registry, data, into),
    prefab(definition: unknown) {
      const prefab = createPrefab(registry, definition)
      if (prefab.name !== undefined) prefabs.set(prefab.name, prefab)
      return prefab
    },
    stop,
  }
  catalogs.set(schema, registry)
  // The types that follow a game's own entity type exist only on the outside.
  return schema as object as Schema
}

function clone(registry: ComponentRegistry, entity: Data): Data {
  expectEntity(entity)
  const twin = registry.announce(Object.create(Object.getPrototypeOf(entity)))
  for (const key of keysOf(entity)) {
    const definition = registry.get(key)
    if (key === CASCADE_MARK || (definition.transient && !definition.clone)) continue
    const property = Object.getOwnPropertyDescriptor(entity, key)!
    try {
      if ("value" in property) define(twin, key, registry.duplicate(key, property.value))
      else Object.defineProperty(twin, key, property)
    } catch (error) {
      throw failure(key, undefined, error)
    }
  }
  return twin
}
