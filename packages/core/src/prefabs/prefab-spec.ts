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
  readonly children: readonly CompiledPrefab[]
  readonly disabled: boolean | readonly Key[] | undefined
  readonly setup: ((entity: Data) => unknown) | undefined
}

const OPTIONS = ["name", "extends", "components", "children", "disabled", "setup"]

/** The key under which a prefab holds its compiled form. */
export const COMPILED = Symbol("compiled")

/** A prefab's compiled form, or `undefined` for any other value. */
export function compiledOf(prefab: unknown): CompiledPrefab | undefined {
  return isObject(prefab) && COMPILED in prefab ? (prefab[COMPILED] as CompiledPrefab) : undefined
}

export function readSpec(registry: ComponentRegistry, definition: unknown): PrefabSpec {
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
  return {
    name,
    label,
    bases: prefabs("extends"),
    inputs,
    behaviour,
    children: prefabs("children"),
    disabled: names ?? (disabled as boolean | undefined),
    setup: setup as PrefabSpec["setup"],
  }
}
