// Which of an entity's properties a history follows, and how it reaches into each.
import type { ComponentRegistry } from "../components/registry.js"
import { type Data, ensure, isObject, type Key } from "../kernel/index.js"
import { EncodedComponents } from "../loading/encoded.js"
import { writableKeys } from "../values/cells.js"
import { type Container, RECORD } from "../values/contents.js"
import { isHandle } from "../values/handles.js"
import { hasValueMethods } from "../values/kinds.js"
import { keysOf } from "../values/properties.js"
import { ValueRules } from "../values/rules.js"
import { refuseStrangers } from "../values/strangers.js"

export class ComponentRules {
  readonly registry: ComponentRegistry
  /** What counts as data. A component's `class` does anywhere, since other data may refer to one. */
  readonly values: ValueRules
  readonly encoded: EncodedComponents
  readonly #withoutEncoded = new Map<Container, Container>()

  constructor(registry: ComponentRegistry) {
    this.registry = registry
    this.encoded = new EncodedComponents(registry)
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

  /** An access to an entity that passes over its encoded components. */
  withoutEncoded(access: Container): Container {
    return ensure(this.#withoutEncoded, access, (): Container => ({
      ...RECORD,
      keysOf: (entity: Data) =>
        writableKeys(entity, access).filter((key) => !this.encoded.has(key, entity[key])),
    }))
  }

  /** Throws for an instance that a checkpoint has met and cannot follow, with its place (D2). */
  refuseStranger(): void {
    const { world } = this.registry
    for (const entity of world) {
      for (const key of keysOf(entity)) {
        const value = entity[key]
        if (!this.reachesInto(key, value) || this.encoded.has(key, value)) continue
        const data = this.encoded.fieldsOf(key, value)?.toRecord(value) ?? value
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
}

/** What an entity would inherit, from a prefab or a class, but for its own property of this name. */
export function hiddenBy(entity: Data, key: Key): unknown {
  const base: object | null = Object.getPrototypeOf(entity)
  if (base === Object.prototype || base === null || key in Object.prototype) return undefined
  return Object.hasOwn(entity, key) ? Reflect.get(base, key, entity) : undefined
}
