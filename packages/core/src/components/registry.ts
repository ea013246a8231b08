// What a schema knows: each component's definition, the known classes and the named prefabs.
import { ensure, Signal, type World } from "../kernel/index.js"
import { isRelationName } from "../relations/registry.js"
import type { Relation } from "../relations/relation.js"
import { ambiguous, foreign, isObject, wrong } from "../support/arguments.js"
import { inOrder } from "../support/order.js"
import { isCaptured } from "../values/handles.js"
import { type Data, type Key, TWEEN_CACHE } from "../values/properties.js"
import { ValueRules } from "../values/rules.js"
import type { Definition } from "./definitions.js"
import type { ComponentFactory } from "./factory.js"
import type { Origin } from "./origin.js"

const UNDEFINED: Definition = { requires: [] }

export interface RegistryParts {
  definitions?: ReadonlyMap<Key, Definition>
  values?: ValueRules
  hierarchy?: Relation | undefined
  base?: ComponentRegistry
}

/** What a schema does with the values that arrive from the network. `name` is the component's. */
export interface Receiver {
  /** Reads what `encodeValue` wrote. */
  decode(data: unknown, entityOf: (id: number) => object | undefined, name?: string): unknown
  /**
   * Gives the fields of a record their class, and defaults for those that are not sent. `references`
   * names the fields that hold entities, and `className` is what the sender's schema calls its class.
   */
  makeRecord(name: string, fields: Data, references: string[], className?: string): object
  /** Whether two values would be sent alike. */
  isSame(a: object, b: object, name?: string): boolean
  /** The components of a removed entity that `onRemove` has freed, such as a rigid body. */
  freedIn(entity: Data): string[]
}

export class ComponentRegistry {
  readonly world: World
  readonly definitions: ReadonlyMap<Key, Definition>
  /** What every walk over this world's data goes by. */
  readonly values: ValueRules
  readonly hierarchy: Relation | undefined
  /** The registry that this one adds a level's defaults to. */
  readonly base: ComponentRegistry | undefined
  readonly prefabs = new Map<string, Origin>()
  /** The factories of components that belong to no prefab, made on first use. */
  readonly factories = new Map<Key, ComponentFactory>()
  /** Makes values from what the network brings. `createSchema` sets it, and so brings the code along. */
  receiver?: Receiver
  readonly #requirements = new Map<Key, readonly Key[]>()

  /** With no parts, it is the registry of a world that has no schema. */
  constructor(world: World, parts: RegistryParts = {}) {
    this.world = world
    this.definitions = parts.definitions ?? new Map()
    this.values = parts.values ?? new ValueRules(world)
    this.hierarchy = parts.hierarchy
    this.base = parts.base
  }

  /** A component's definition, which is empty for one that the schema does not name. */
  get(key: Key): Definition {
    return this.definitions.get(key) ?? UNDEFINED
  }

  /** Whether saves, clones, exports and rewinds leave out the component `key` with this value. */
  isTransient(key: Key, value: unknown): boolean {
    return this.get(key).transient === true || isCaptured(value) || key === TWEEN_CACHE
  }

  /** Whether the component's input is its value, with nothing copied or merged. */
  isByReference(key: Key): boolean {
    const { shared, create } = this.get(key)
    return (shared && !create) || isRelationName(this.world, key)
  }

  /**
   * These components and all that they require, however indirectly, each after its needs. Calls
   * that are given one `met` follow no component's requirements twice.
   */
  withRequirements(keys: Iterable<Key>, met = new Set<Key>()): Set<Key> {
    return inOrder(keys, (key) => {
      if (met.has(key)) return []
      met.add(key)
      return this.get(key).requires
    })
  }

  /** All that one component requires, deepest first. */
  requirementsOf(key: Key): readonly Key[] {
    const { requires } = this.get(key)
    if (requires.length === 0) return requires
    return ensure(this.#requirements, key, () => [...this.withRequirements(requires)])
  }
}

/** All that this folder knows of a schema, which lies above it. */
interface Schema {
  readonly world: World
}

/** The key under which a schema holds its registry. */
export const REGISTRY = Symbol("registry")

/** A schema's registry. It refuses what is not a schema. */
export function registryOf(schema: unknown): ComponentRegistry {
  if (isObject(schema) && REGISTRY in schema) return schema[REGISTRY] as ComponentRegistry
  throw foreign("the schema", schema, "what createSchema returned")
}

/** The key in `world.context` of the schemas that are in use. */
const SCHEMAS = Symbol("schemas")

/** The world's schemas that have been neither stopped nor replaced. */
export function schemasOf(world: World): Set<Schema> {
  return ensure(world.context, SCHEMAS, () => new Set()) as Set<Schema>
}

/**
 * `registryFor` in a world that has had a schema, and otherwise nothing. `createSchema` keeps the
 * search in `world.context`, under this function, so that a game without a schema does not ship it.
 */
export function findRegistry(world: World, option?: Schema | false): ComponentRegistry | undefined {
  return (world.context.get(findRegistry) as typeof registryFor | undefined)?.(world, option)
}

/** Fires when `createSchema` has given the world a schema. */
export function onSchemaMade(world: World): Signal {
  return ensure(world.context, onSchemaMade, () => new Signal()) as Signal
}

/**
 * The schema that a `schema` option stands for: the one given, none for `false`, or else the world's
 * own (D1). Ask at each use, since one may be made later.
 */
export function schemaFor<S extends Schema>(world: World, option?: S | false): S | undefined {
  if (option === false) return undefined
  if (option === undefined) {
    const [only, rival] = schemasOf(world)
    if (rival) throw ambiguous("schema")
    return only as S | undefined
  }
  if (registryOf(option).world === world) return option
  throw wrong('"schema"', option, "a schema of the same world")
}

/** The registry of `schemaFor`, or an empty one where there is no schema. */
export function registryFor(world: World, option?: Schema | false): ComponentRegistry {
  const schema = schemaFor(world, option)
  if (schema) return registryOf(schema)
  const empty = ensure(world.context, ComponentRegistry, () => new ComponentRegistry(world))
  return empty as ComponentRegistry
}
