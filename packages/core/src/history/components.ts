// Which of an entity's properties a history follows, and how it reaches into each.
import type { ComponentRegistry } from "../components/registry.js"
import { type Data, isObject, type Key } from "../kernel/index.js"
import type { ClassFields } from "../values/classes.js"
import { equal } from "../values/equal.js"
import { copy } from "../values/copy.js"
import { isHandle } from "../values/handles.js"
import { hasValueMethods, isInstance } from "../values/kinds.js"
import { keysOf } from "../values/properties.js"
import { ValueRules } from "../values/rules.js"
import { refuseStrangers } from "../values/strangers.js"

export class ComponentRules {
  readonly registry: ComponentRegistry
  /** What counts as data. A component's `class` does anywhere, since other data may refer to one. */
  readonly values: ValueRules

  constructor(registry: ComponentRegistry) {
    this.registry = registry
    const declared = [...registry.definitions.values()]
      .flatMap(({ fields, revive }) => (fields && revive ? fields : []))
      .filter(({ prototype }) => !hasValueMethods(prototype) && !isHandle(prototype))
    this.values = new ValueRules(registry.world, [...registry.values.classes.values(), ...declared])
  }

  isTransient(key: Key, value: unknown): boolean {
    return this.registry.isTransient(key, value)
  }

  /** Whether a rewind puts back what is inside this component, and not only the reference. */
  reachesInto(key: Key, value: unknown): value is object {
    if (!isObject(value)) return false
    return !this.registry.get(key).shared && !this.isTransient(key, value)
  }

  /** Throws for an instance that a checkpoint has met and cannot follow, with its place (D2). */
  refuseStranger(): void {
    const { world } = this.registry
    for (const entity of world) {
      for (const key of keysOf(entity)) {
        const value = entity[key]
        if (!this.reachesInto(key, value) || this.isEncoded(key, value)) continue
        const data = this.fieldsOf(key, value)?.toRecord(value) ?? value
        refuseStrangers(data, this.values, key, `entity ${world.id(entity)}`)
      }
    }
  }

  /** Whether an entity's field is a component or hides an inherited one, and is not transient. */
  readonly isFollowed = (entity: Data, key: Key): boolean => {
    const value = entity[key]
    const counts = value !== undefined || hiddenBy(entity, key) !== undefined
    return counts && !this.isTransient(key, value)
  }

  /** Whether the only way into this value is its component's `encode`. */
  isEncoded(key: Key, value: unknown): boolean {
    const { values } = this.registry
    const { encode, shared } = this.registry.get(key)
    if (!encode || shared || !isInstance(value)) return false
    return !this.fieldsOf(key, value) && !values.dataKind(value) && !values.isEntity(value)
  }

  /** The fields of a value that is of its component's `class`. */
  fieldsOf(key: Key, value: unknown): ClassFields | undefined {
    const { fields, revive } = this.registry.get(key)
    // Without `revive`, the definition has an `encode` of its own, which knows better.
    return revive && isObject(value) && Object.getPrototypeOf(value) === fields?.prototype
      ? fields
      : undefined
  }

  /** A copy of what `encode` gives, or `previous` if that is equal. */
  encode(key: Key, value: unknown, previous?: unknown): unknown {
    const { values } = this.registry
    const data = this.registry.get(key).encode!(value)
    return equal(data, previous, values) ? previous : copy(data, values)
  }

  encodesAs(key: Key, value: unknown, data: unknown): boolean {
    return this.isEncoded(key, value) && Object.is(this.encode(key, value, data), data)
  }

  /**
   * A value that encodes as `data`, or `undefined` if `held`, the entity's value now, is right as it
   * is. `saved` is the value of that time.
   */
  decode(key: Key, data: unknown, saved: unknown, held: unknown): unknown {
    const { values } = this.registry
    const { create, revive = create, reset, onRemove } = this.registry.get(key)
    // What `onRemove` has seen is probably disposed of, so it is neither read nor brought back.
    for (const value of onRemove || saved === held ? [held] : [saved, held]) {
      if (this.encodesAs(key, value, data)) return value === held ? undefined : value
      if (!reset || !this.isEncoded(key, value)) continue
      reset(value as Data, copy(data, values))
      return value
    }
    return revive!(copy(data, values))
  }
}

/** What an entity would inherit, from a prefab or a class, but for its own property of this name. */
export function hiddenBy(entity: Data, key: Key): unknown {
  const base: object | null = Object.getPrototypeOf(entity)
  if (base === Object.prototype || base === null || key in Object.prototype) return undefined
  return Object.hasOwn(entity, key) ? Reflect.get(base, key, entity) : undefined
}
