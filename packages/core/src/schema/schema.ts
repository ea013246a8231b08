import { decodeEntity, encodeEntity, type EncodeOptions } from "../codec/single-entity.js"
import { receiverOf } from "../codec/single-value.js"
import { cloneEntity } from "../components/clone.js"
import { readClasses, readDefinitions } from "../components/definitions.js"
import { ensureComponent } from "../components/ensure.js"
import { startHooks } from "../components/hooks.js"
import { combine, duplicate } from "../components/make.js"
import { makerOf } from "../components/origin.js"
import {
  ComponentRegistry,
  findRegistry,
  onSchemaMade,
  REGISTRY,
  registryFor,
  registryOf,
  schemaFor,
  schemasOf,
} from "../components/registry.js"
import type { Arguments, Checked, ComponentDefinitions } from "../components/types.js"
import {
  type ComponentName,
  type ComponentValue,
  rememberFormerEntities,
  TroupeError,
  type World,
} from "../kernel/index.js"
import { createPrefab } from "../prefabs/prefab.js"
import type { BaseName, Prefab, PrefabDefinition, PrefabOf } from "../prefabs/types.js"
import type { Relation } from "../relations/relation.js"
import { expectEntity, expectOptions, expectWorld, wrong } from "../support/arguments.js"
import { type Data, isName } from "../values/properties.js"
import { copy } from "../values/copy.js"
import { equal } from "../values/equal.js"
import { rulesOf, ValueRules } from "../values/rules.js"
import { schemaToolsOf, type ValueTools } from "../values/schema-tools.js"

/** Options of `createSchema`. */
export interface SchemaOptions<E extends object = any> {
  /** The relation that ties a prefab's children to their parent. */
  hierarchy?: Relation<E> | undefined
  /**
   * Classes whose instances are copied, saved and rewound at any depth, by their public fields.
   * A save calls each by its key here, and its constructor must need no arguments.
   */
  classes?: Readonly<Record<string, new () => object>> | undefined
}

/** A world's component definitions and prefabs, from {@link createSchema}. */
export interface Schema<E extends object = any, D = any> {
  /** The world that its prefabs spawn into and its hooks watch. */
  readonly world: World<E>
  /** The names of the components that have a definition. */
  readonly components: readonly PropertyKey[]
  /** The relation that ties children to their parent, if the schema was given one. */
  readonly hierarchy: Relation | undefined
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
  /** Leaves out the objects that `omit` picks, at any depth, as a save does a filtered entity. */
  encode(entity: E, options: { omit: (value: object) => boolean }): Record<string, any>
  /** The entity's components as JSON data. A reference is an id, which holds only in this world. */
  encode(entity: E): Record<string, any>
  /** Reads what `encode` wrote: into a new object outside the world, or as an update of `into`. */
  decode<T extends E = E>(data: object | string, into?: T): T
  /** Describes a kind of entity once, to spawn it many times. */
  prefab<K extends ComponentName<E> = never, Base extends Prefab = never>(
    definition: PrefabDefinition<E, D, K, Base>,
  ): PrefabOf<E, D, K | BaseName<Base>>
  /**
   * The prefab that made this entity, or the entity that it is a clone of. After a restore, that
   * is known for a prefab with a name.
   */
  prefabOf(entity: E): Prefab<E> | undefined
  /** Ends `onAdd` and `onRemove`, without calling either, and the world no longer counts it as its
   * schema. A newer schema that defines one of the same components does this by itself. */
  stop(): void
}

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
  expectOptions(options, "createSchema", ["hierarchy", "classes"])
  const hierarchy = options?.hierarchy
  if (hierarchy !== undefined && (hierarchy?.world !== world || !isName(hierarchy.name))) {
    throw wrong('"hierarchy"', hierarchy, "what defineRelation returned for the same world")
  }
  const values = new ValueRules(world, readClasses(options?.classes))
  const definitions = readDefinitions(components, values)
  const registry = new ComponentRegistry(world, { definitions, values, hierarchy })
  registry.receiver = receiverOf(registry)
  // A copy, so that a later change to the caller's object changes no default.
  for (const [key, definition] of definitions) {
    definition.defaults = combine(registry, key, undefined, definition.defaults)
  }
  // Or else a target that has just been removed would be copied as if it were data.
  rememberFormerEntities()
  const schemas = schemasOf(world) as Set<Schema>
  for (const older of schemas) if (replaces(registry, registryOf(older))) older.stop()
  const stopHooks = startHooks(world, definitions)
  const schema = open(registry, () => {
    schemas.delete(schema)
    if (rulesOf(world) === values) {
      world.context.delete(ValueRules)
      world.context.delete(schemaToolsOf)
    }
    stopHooks()
  })
  schemas.add(schema)
  world.context.set(findRegistry, registryFor)
  world.context.set(ValueRules, values)
  world.context.set(schemaToolsOf, toolsOf(registry))
  onSchemaMade(world).emit()
  return schema
}

/** The world's schema, for code that is given only the world, such as a protocol's `control`. */
export function schemaOf<E extends object>(world: World<E>): Schema<E> {
  expectWorld(world)
  const schema = schemaFor<Schema<E>>(world)
  if (schema) return schema
  throw new TroupeError("INVALID_STATE", "This world has no schema. Call createSchema first.")
}

function toolsOf(registry: ComponentRegistry): ValueTools {
  const { values } = registry
  return {
    copy: (value) => copy(value, values),
    duplicate: (key, value) =>
      registry.get(key).transient ? value : duplicate(registry, key, value),
    equal: (a, b) => equal(a, b, values),
    announce: (entity) => values.announce(entity),
  }
}

/** Two schemas cannot both say what one component is, so the newer is a hot reload of the older. */
function replaces(newer: ComponentRegistry, older: ComponentRegistry): boolean {
  const names = [...older.definitions.keys()]
  return names.length === 0 || names.some((name) => newer.definitions.has(name))
}

function open(registry: ComponentRegistry, stop: () => void): Schema {
  const prefabs = new Map<string, Prefab>()
  const schema = {
    world: registry.world,
    prefabs,
    components: Object.freeze([...registry.definitions.keys()]),
    hierarchy: registry.hierarchy,
    ensure: (entity: Data, name: unknown, ...input: unknown[]) =>
      ensureComponent(registry, entity, name, input),
    clone: (entity: Data) => cloneEntity(registry, entity),
    encode: (entity: Data, options?: EncodeOptions) => encodeEntity(registry, entity, options),
    decode: (data: unknown, into?: Data) => decodeEntity(registry, data, into),
    prefab(definition: unknown) {
      const prefab = createPrefab(registry, definition)
      if (prefab.name !== undefined) prefabs.set(prefab.name, prefab)
      return prefab
    },
    prefabOf(entity: Data) {
      expectEntity(entity)
      return makerOf(registry.world, entity)?.origin.publicPrefab
    },
    stop,
  }
  Object.defineProperty(schema, REGISTRY, { value: registry })
  // The types that follow a game's own entity type exist only on the outside.
  return schema as object as Schema
}
