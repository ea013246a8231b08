// What a document has to say of one entity's components. What has not been edited keeps its words.
import type { ComponentRegistry } from "../components/registry.js"
import { columnOf } from "../loops/internal.js"
import { derivedNames, placementOf } from "../poses/index.js"
import { messageOf } from "../support/failures.js"
import { equal } from "../values/equal.js"
import { type Data, get, type Key, keysOf, toKey } from "../values/properties.js"
import { dataOf, disabledStateOf, isWritten, wholeInput } from "../documents/build/baseline.js"
import type { Placement } from "../documents/build/builder.js"
import { isSameDisabled } from "../loading/disabled.js"
import type { PrefabLibrary, Template } from "../documents/build/prefab-library.js"
import type { Blueprint } from "../documents/parse/blueprint.js"
import { record } from "../documents/parse/values.js"
import { shortestFloat32, type ValueWriter } from "./value-writer.js"

/** One entity, and the place in a document that it is written to. */
export interface Subject {
  readonly entity: Data
  readonly template: Template
  /** What the document says there now. */
  readonly json: Blueprint
  readonly placement: Placement | undefined
  /** Whether it is written inside its parent, which then goes without saying. */
  readonly nested: boolean
}

export class EntityWriter {
  readonly #library: PrefabLibrary
  readonly #registry: ComponentRegistry
  readonly #values: ValueWriter

  constructor(library: PrefabLibrary, values: ValueWriter) {
    this.#library = library
    this.#registry = library.registry
    this.#values = values
  }

  /** The keys `components`, `with`, `without` and `disabled`. */
  write(subject: Subject): Data {
    const { entity, template, json } = subject
    const registry = this.#registry
    const inherited = this.#library.inputsOf({ base: template.base })
    const said = json.components ?? {}
    const components = new Map(Object.entries(this.#values.repeatEach(said)))
    const added = new Set(json.with)
    const dropped = new Set(json.without)
    const isAdrift = this.#isAdrift(subject)
    const edited = this.#edited(subject, inherited, isAdrift)
    const has = (key: Key): boolean =>
      this.#values.isThere(get(entity, key)) && !(isAdrift && key === "local")

    for (const key of edited) {
      const isThere = has(key)
      // A component that the document drops and gives anew does not inherit its old value.
      const inherits = inherited.has(key) && !(dropped.has(key) && components.has(key))
      const written = isThere ? this.#component(subject, key, inherits, inherited) : undefined
      const { defaults, create } = registry.get(key)
      components.delete(key)
      if (written !== undefined) components.set(key, written)
      else if (isThere && !inherits && (defaults !== undefined || create)) added.add(key)
      else if (isThere && !inherits) components.set(key, {})
      if (!isThere) added.delete(key)
      else if (inherits || !inherited.has(key)) dropped.delete(key)
    }
    if (edited.length > 0) {
      const wanted = registry.withRequirements([
        ...inherited.keys(),
        ...added,
        ...components.keys(),
      ])
      const concerned = registry.withRequirements(edited)
      for (const key of wanted) {
        const isGone = concerned.has(key) && !has(key)
        if (isGone && !registry.get(key).transient) dropped.add(key as string)
      }
      for (const key of dropped) if (!wanted.has(key)) dropped.delete(key)
    }
    const order = new Set([...Object.keys(said), ...components.keys()])
    const list = (names: Set<string>, old: unknown): unknown =>
      edited.length === 0 && Array.isArray(old) ? [...old] : [...names]
    return {
      components: record(order, (key) => components.get(key)),
      with: list(added, json.with),
      without: list(dropped, json.without),
      disabled: this.#disabled(subject, dropped),
    }
  }

  /**
   * Whether the game has placed it on a parent that the export lacks. Its `local` would mean nothing
   * then, so it is written with its pose in the world. What `setup` has attached, it attaches again.
   */
  #isAdrift({ entity, template, placement }: Subject): boolean {
    const { world } = this.#registry
    if (derivedNames(world, entity).length === 0) return false
    const key = toKey(placementOf(world)!.relation)
    if (entity[key] === undefined || this.#values.isThere(entity[key])) return false
    return placement?.baseline?.[key] === undefined || this.#library.inputsOf(template).has(key)
  }

  /** The components that differ from the baseline, or for a new entity all, in a stable order. */
  #edited(
    { entity, template, placement, nested }: Subject,
    inherited: ReadonlyMap<Key, unknown>,
    isAdrift: boolean,
  ): string[] {
    const registry = this.#registry
    const baseline = placement?.baseline
    const derived: readonly Key[] = derivedNames(registry.world, entity)
    const keys = new Set([
      ...keysOf(entity),
      ...(baseline ? keysOf(baseline) : this.#library.inputsOf(template).keys()),
    ])
    // A document can disable only what it gives, and `setup` may have added the component.
    const state = disabledStateOf(registry, entity)
    const toggled = placement && !isSameDisabled(state, placement) ? state.disabledNames : []
    const edited: string[] = []
    for (const key of keys) {
      if (!isWritten(registry, entity, key) || (derived.includes(key) && !isAdrift)) continue
      if (nested && key === registry.hierarchy!.name) continue
      if (template.base.inherits(key) && !Object.hasOwn(entity, key)) continue
      const now = this.#data(entity, key)
      const isOwed =
        (isAdrift && (key === "local" || derived.includes(key))) ||
        (toggled.includes(key) && !this.#library.inputsOf(template).has(key))
      if (baseline && !isOwed && equal(now, get(baseline, key), registry.values)) continue
      if (typeof key === "string" && key !== "") edited.push(key)
      else if (!equal(now, inherited.get(key), registry.values)) {
        throw this.#values.refuseComponent(key, 'a document cannot name it. Mark it "transient".')
      }
    }
    return edited.sort()
  }

  #component(
    subject: Subject,
    key: string,
    inherits: boolean,
    inherited: ReadonlyMap<Key, unknown>,
  ): unknown {
    const registry = this.#registry
    const { entity, json, placement } = subject
    const { defaults, create, clone } = registry.get(key)
    const sides = {
      now: this.#data(entity, key),
      base: wholeInput(registry, key, inherits ? inherited.get(key) : defaults),
      was: placement?.baseline && get(placement.baseline, key),
      json: json.components && get(json.components, key),
    }
    const isGiven = inherits || sides.json !== undefined || json.with?.includes(key)
    if (!isGiven) sides.was = undefined
    const column = columnOf(registry.world, key)
    if (column) {
      // 0.1 is what a `Float32Array` makes 0.10000000149 of.
      const shown = (value: unknown): unknown => {
        const stored = column.asStored(value)
        if (!stored) return value
        const arrays = column.byField
        return record(Object.keys(stored), (field) =>
          arrays[field] instanceof Float32Array ? shortestFloat32(stored[field]!) : stored[field],
        )
      }
      Object.assign(sides, {
        now: shown(sides.now),
        was: shown(sides.was),
        base: shown(sides.base ?? {}),
      })
    }
    return this.#values.component(key, sides, !create && !clone)
  }

  #disabled({ entity, template, json, placement }: Subject, dropped: Set<Key>): unknown {
    const state = disabledStateOf(this.#registry, entity)
    if (placement && isSameDisabled(state, placement)) return this.#values.repeat(json.disabled)
    const names = state.disabledNames.filter((key) => isWritten(this.#registry, entity, key))
    const now = { disabled: state.disabled, disabledNames: names }
    const base = {
      disabled: template.base.disabled,
      disabledNames: template.base.disabledNames.filter((key) => !dropped.has(key)),
    }
    if (isSameDisabled(now, base)) return undefined
    if (!now.disabled && names.length === 0) return false
    if (isSameDisabled(now, { ...base, disabled: true })) return true
    const components = names.filter((key) => typeof key === "string").sort()
    if (now.disabled === base.disabled && base.disabledNames.every((key) => names.includes(key))) {
      return components.filter((key) => !base.disabledNames.includes(key))
    }
    return { entity: now.disabled, components }
  }

  #data(entity: Data, key: Key): unknown {
    try {
      return dataOf(this.#registry, key, get(entity, key))
    } catch (error) {
      throw this.#values.refuseComponent(key, `its "encode" failed: ${messageOf(error)}`)
    }
  }
}
