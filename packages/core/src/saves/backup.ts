// The data of some entities as it was, for a restore that has to turn back after user code has run.
import type { ComponentRegistry } from "../components/registry.js"
import { isObject } from "../support/arguments.js"
import { attempt } from "../support/failures.js"
import type { ClassFields } from "../values/classes.js"
import { fill, holdsParts, shellOf } from "../values/contents.js"
import { equal } from "../values/equal.js"
import { isInstance, type Kind } from "../values/kinds.js"
import { type Data, get, isGetter, keysOf, set } from "../values/properties.js"

/** One level of an object. The objects in it are the originals, each with a level of its own. */
interface Level {
  readonly kind: Kind
  readonly contents: object
  readonly fields?: ClassFields
}

export class Backup {
  readonly #registry: ComponentRegistry
  readonly #components = new Map<Data, Data>()
  readonly #levels = new Map<object, Level>()

  constructor(registry: ComponentRegistry, entities: readonly Data[]) {
    this.#registry = registry
    const pending: unknown[] = []
    const visit = (part: unknown): unknown => (isObject(part) && pending.push(part), part)
    for (const entity of entities) {
      const components = this.#componentsOf(entity)
      this.#components.set(entity, components)
      for (const key of keysOf(components)) {
        this.#keep(components[key], visit, registry.get(key).fields)
      }
      while (pending.length > 0) this.#keep(pending.pop(), visit)
    }
  }

  /** Undoes what has changed, in place. What has not changed causes no write and no event. */
  putBack(errors: unknown[]): void {
    for (const [object, level] of this.#levels) attempt(errors, () => this.#refill(object, level))
    for (const [entity, components] of this.#components) {
      const now = this.#componentsOf(entity)
      const patch: Data = {}
      for (const key of keysOf({ ...now, ...components })) {
        if (!Object.is(get(now, key), get(components, key))) set(patch, key, get(components, key))
      }
      if (keysOf(patch).length === 0) continue
      attempt(errors, () => this.#registry.world.update(entity, patch))
    }
  }

  /** Transient components belong to the hooks and listeners, which take them down and build them. */
  #componentsOf(entity: Data): Data {
    const components: Data = {}
    for (const key of keysOf(entity)) {
      if (this.#registry.get(key).transient || isGetter(entity, key)) continue
      set(components, key, entity[key])
    }
    return components
  }

  #keep(value: unknown, visit: (part: unknown) => unknown, declared?: ClassFields): void {
    if (!isObject(value) || this.#levels.has(value)) return
    const rules = this.#registry.values
    const fields = isInstance(value) ? (rules.classOf(value) ?? declared) : undefined
    const source = fields ? fields.read(value) : value
    const kind = fields ? "record" : rules.dataKind(value)
    if (!kind) return
    const contents = shellOf(source, kind, rules)
    if (holdsParts(kind)) fill(contents, source, kind, rules, visit)
    this.#levels.set(value, fields ? { kind, contents, fields } : { kind, contents })
  }

  #refill(object: object, { kind, contents, fields }: Level): void {
    const rules = this.#registry.values
    const now = fields ? fields.read(object) : object
    if (equal(now, contents, rules)) return
    if (kind === "record") {
      for (const key of keysOf(now)) if (!Object.hasOwn(contents, key)) delete (object as Data)[key]
    }
    if (fields) fields.write(object, contents as Data)
    else fill(object, contents, kind, rules, (part) => part)
  }
}
