// One prefab's own definition, checked and copied, before its bases are mixed in.
import { describe, expectOptions, isObject, wrong } from "../support/arguments.js"
import { isRecord } from "../values/kinds.js"
import { type Data, isName, type Key, keysOf, quote, toKey } from "../values/properties.js"
import type { ComponentRegistry } from "../components/registry.js"
import { combine } from "../components/make.js"
import { invalid } from "../components/definitions.js"
import type { CompiledPrefab } from "./compiled-prefab.js"

export interface PrefabSpec {
  readonly name: string | undefined
  /** What messages call it. */
  readonly label: string
  readonly bases: readonly CompiledPrefab[]
  readonly inputs: ReadonlyMap<Key, unknown>
  /** Methods and accessors. */
  readonly behaviour: ReadonlyMap<Key, PropertyDescriptor>
  /** The children that it adds, and what it changes of the children of its bases. */
  readonly childSlots: ChildSlots
  /** The data components of its bases that it drops. */
  readonly without: readonly Key[]
  readonly disabled: boolean | readonly Key[] | undefined
  readonly setup: ((entity: Data) => unknown) | undefined
}

/** Each child under a key of its own, by which a variant replaces it or, with `null`, drops it. */
export type ChildSlots = ReadonlyMap<object, CompiledPrefab | null>

/** What a level may change of a prefab's bases. */
export interface PrefabEdits {
  /** Data components to drop, even if another requires them. */
  readonly without?: readonly Key[] | undefined
  /** By its index among the inherited children, the prefab that replaces one, or `null`. */
  readonly children?: ReadonlyMap<number, object | null> | undefined
}

const OPTIONS = ["name", "extends", "components", "children", "disabled", "setup"]

/** The key under which a prefab holds its compiled form. */
export const COMPILED = Symbol("compiled")

/** A prefab's compiled form, or `undefined` for any other value. */
export function compiledOf(prefab: unknown): CompiledPrefab | undefined {
  return isObject(prefab) && COMPILED in prefab ? (prefab[COMPILED] as CompiledPrefab) : undefined
}

/** Bases first. One that is reached twice counts the first time, so it undoes no variant of it. */
export function specsOf(bases: readonly CompiledPrefab[]): PrefabSpec[] {
  return [...new Set(bases.flatMap((base) => base.specs))]
}

/** The children that are left after all these specs, each with its key, in the order of spawning. */
export function childrenOf(specs: readonly PrefabSpec[]): [object, CompiledPrefab][] {
  const children = new Map(specs.flatMap((spec) => [...spec.childSlots]))
  return [...children].filter((entry): entry is [object, CompiledPrefab] => entry[1] !== null)
}

export function readSpec(
  registry: ComponentRegistry,
  definition: unknown,
  edits: PrefabEdits = {},
): PrefabSpec {
  if (!isRecord(definition)) throw wrong("a prefab", definition, "an object such as { components }")
  const { name, components = {}, disabled, setup } = definition
  const label = typeof name === "string" ? `prefab ${quote(name)}` : "prefab without a name"
  const subject = `The ${label}`
  const misfit = (option: string, got: unknown, wanted: string): Error =>
    invalid(subject, `has ${describe(got)} in "${option}". Pass ${wanted}.`)
  const prefabs = (option: string): CompiledPrefab[] => {
    const list = definition[option] ?? []
    if (!Array.isArray(list)) throw misfit(option, list, "an array of prefabs")
    return Array.from(list, (prefab: unknown) => {
      const compiled = compiledOf(prefab)
      if (!compiled) throw misfit(option, prefab, "what schema.prefab returned")
      return compiled
    })
  }

  expectOptions(definition, subject, OPTIONS, "INVALID_DEFINITION")
  if (name !== undefined && typeof name !== "string") throw misfit("name", name, "a string")
  if (!isRecord(components)) throw misfit("components", components, "a plain object")
  if (setup !== undefined && typeof setup !== "function") throw misfit("setup", setup, "a function")
  const names = Array.isArray(disabled) && disabled.every(isName) ? disabled.map(toKey) : undefined
  if (!names && disabled !== undefined && typeof disabled !== "boolean") {
    throw misfit("disabled", disabled, "true, or an array of component names")
  }

  const inputs = new Map<Key, unknown>()
  const behaviour = new Map<Key, PropertyDescriptor>()
  for (const key of keysOf(components)) {
    const property = Object.getOwnPropertyDescriptor(components, key)!
    const isMethod = typeof property.value === "function" && !registry.get(key).create
    if ("value" in property && !isMethod) {
      inputs.set(key, combine(registry, key, undefined, property.value, `the ${label}`))
    } else {
      const writable = isMethod ? { writable: true } : {}
      behaviour.set(key, { ...property, ...writable, enumerable: false, configurable: true })
    }
  }
  const bases = prefabs("extends")
  const childSlots = new Map<object, CompiledPrefab | null>()
  const inherited = edits.children ? childrenOf(specsOf(bases)) : []
  for (const [index, child] of edits.children ?? []) {
    if (!inherited[index]) throw invalid(subject, `inherits no child at index ${index}.`)
    childSlots.set(inherited[index][0], compiledOf(child) ?? null)
  }
  for (const child of prefabs("children")) childSlots.set({}, child)
  return {
    name,
    label,
    bases,
    inputs,
    behaviour,
    childSlots,
    without: edits.without ?? [],
    disabled: names ?? (disabled as boolean | undefined),
    setup: setup as PrefabSpec["setup"],
  }
}
