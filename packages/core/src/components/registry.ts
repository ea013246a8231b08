// What a schema knows: how each component's value is made and copied, and the named prefabs.
import { isObject } from "../support/arguments.js"
import { assign, copy, type IsEntity, merge } from "../values/copy.js"
import { isInstance, isRecord } from "../values/kinds.js"
import { type Data, type Key, keysOf, quote } from "../values/properties.js"
import { messageOf } from "../support/failures.js"
import { TroupeError, type World } from "../kernel/index.js"
import type { Prefab } from "../prefabs/types.js"
import { isRelationName, type Relation } from "../relations/relation.js"
import { type Definition, readDefinitions } from "./definitions.js"

const UNDEFINED: Definition = { requires: [] }

/** What saves need of a registry. They work without a schema, and then bundle none of its code. */
export type RegistryView = Pick<ComponentRegistry, "world" | "definitions" | "prefabs" | "get">

export function emptyRegistry(world: World): RegistryView {
  return { world, definitions: new Map(), prefabs: new Map(), get: () => UNDEFINED }
}

export class ComponentRegistry {
  readonly world: World
  readonly hierarchy: Relation | undefined
  readonly definitions: Map<Key, Definition>
  /** The registry that this one adds a level's defaults to. */
  readonly base: ComponentRegistry | undefined
  readonly isEntity: IsEntity
  readonly prefabs = new Map<string, Prefab>()
  readonly #known: WeakSet<object>

  constructor(world: World, components: unknown, hierarchy?: Relation, base?: ComponentRegistry) {
    this.world = world
    this.hierarchy = hierarchy
    this.base = base
    const known = (this.#known = base ? base.#known : new WeakSet())
    // An entity that a prefab refers to must not turn into data when it leaves the world.
    this.isEntity = (value) =>
      known.has(value) || (world.id(value) !== undefined && !!known.add(value))
    this.definitions = readDefinitions(components, this.isEntity)
    for (const [key, definition] of this.definitions) {
      definition.defaults = this.combine(key, undefined, definition.defaults)
    }
  }

  /** A registry with more defaults, merged over the ones here. */
  withDefaults(defaults: Data): ComponentRegistry {
    const registry = new ComponentRegistry(this.world, {}, this.hierarchy, this)
    for (const [key, definition] of this.definitions) registry.definitions.set(key, definition)
    for (const key of keysOf(defaults)) {
      const definition = this.get(key)
      const merged = this.combine(key, definition.defaults, defaults[key])
      registry.definitions.set(key, { ...definition, defaults: merged })
    }
    return registry
  }

  /** Makes an object count as an entity before it joins, so that a reference to it is not copied. */
  announce(entity: Data): Data {
    this.#known.add(entity)
    return entity
  }

  get(key: Key): Definition {
    return this.definitions.get(key) ?? UNDEFINED
  }

  /** A fresh input: `input` over `base`. */
  combine(key: Key, base: unknown, input: unknown, prefab?: string): unknown {
    if (isRelationName(this.world, key)) return input === undefined ? base : input
    const { isEntity } = this
    try {
      if (isInstance(base) && isRecord(input) && !isEntity(base) && !isEntity(input)) {
        const { create, encode, clone } = this.get(key)
        if (create) return merge(encode ? encode(base) : { ...base }, input, isEntity)
        if (clone) return assign(clone(base), input, isEntity)
      }
      return merge(base, input, isEntity)
    } catch (error) {
      throw failure(key, prefab, error)
    }
  }

  /** The value for a fresh input. `old` is one that a pool can spare. */
  make(definition: Definition, input: unknown, old?: unknown, rest?: unknown[]): unknown {
    if (input === null) return null
    const { create, clone, encode, reset } = definition
    const copies = (create ? isInstance(input) : isObject(input)) && !this.isEntity(input as object)
    const reuses = reset && isObject(old)
    if (copies && clone && !reuses) return expectValue(clone(input), "clone")
    if (!create) return input
    if (copies && encode) input = copy(encode(input), this.isEntity)
    if (copies && definition.revive && !reuses) return definition.revive(input)
    if (!reuses) return expectValue(rest ? create(input, ...rest) : create(input), "create")
    reset(old, input)
    return old
  }

  /** A copy of a value that an entity holds. */
  duplicate(key: Key, value: unknown): unknown {
    if (!isObject(value) || this.isEntity(value) || isRelationName(this.world, key)) return value
    const definition = this.get(key)
    const { create, clone, encode, revive } = definition
    if (clone) return expectValue(clone(value), "clone")
    if (encode)
      return expectValue((revive ?? create!)(copy(encode(value), this.isEntity)), "create")
    return create && isInstance(value) ? this.make(definition, value) : copy(value, this.isEntity)
  }
}

function expectValue(value: unknown, maker: string): unknown {
  if (value === undefined) throw new Error(`"${maker}" returned undefined. Return the value.`)
  return value
}

/** The error for a component whose value could not be made. */
export function failure(key: Key, prefab: string | undefined, cause: unknown): TroupeError {
  const tooDeep = cause instanceof TroupeError && cause.code === "LIMIT_EXCEEDED"
  return new TroupeError(
    tooDeep ? cause.code : "CREATE_FAILED",
    `Could not make the component ${quote(key)}${prefab ? ` of ${prefab}` : ""}: ${messageOf(cause)}`,
    { cause },
  )
}
