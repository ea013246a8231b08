// What a prefab's specs come to, each over those before it.
import type { ComponentRegistry } from "../components/registry.js"
import { ensure } from "../kernel/index.js"
import type { Key } from "../values/properties.js"
import type { PrefabSpec } from "./prefab-spec.js"

export interface Mix {
  /** For each data component, its inputs in the order of merging. Required components come last. */
  readonly inputs: Map<Key, unknown[]>
  readonly prototype: object | undefined
  readonly disabled: boolean
  readonly disabledNames: Key[]
}

export function mix(registry: ComponentRegistry, specs: readonly PrefabSpec[]): Mix {
  const inputs = new Map<Key, unknown[]>()
  const dropped = new Set<Key>()
  const disabledNames = new Set<Key>()
  let prototype: object | undefined
  let disabled = false
  for (const spec of specs) {
    for (const key of spec.without) {
      dropped.add(key)
      inputs.delete(key)
      disabledNames.delete(key)
    }
    for (const [key, input] of spec.inputs) ensure(inputs, key, () => []).push(input)
    for (const [key, property] of spec.behaviour) {
      Object.defineProperty((prototype ??= {}), key, property)
      inputs.delete(key)
    }
    if (typeof spec.disabled === "boolean") disabled = spec.disabled
    else for (const key of spec.disabled ?? []) disabledNames.add(key)
    if (spec.disabled === false) disabledNames.clear()
  }
  for (const need of registry.withRequirements(inputs.keys())) {
    const inherited = prototype && Object.hasOwn(prototype, need)
    if (!inputs.has(need) && !inherited && !dropped.has(need)) inputs.set(need, [])
  }
  return { inputs, prototype, disabled, disabledNames: [...disabledNames] }
}
