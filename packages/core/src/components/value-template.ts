// Plain data, prepared so that copies of it are quick and can go into a pool's old objects.
import { isObject } from "../support/arguments.js"
import { fill } from "../values/contents.js"
import { copy, isGraph } from "../values/copy.js"
import { merge } from "../values/merge.js"
import type { ValueRules } from "../values/rules.js"
import { type Data, set } from "../values/properties.js"

/** The objects that a pool made for one entity. Each template has its own place among them. */
export type Parts = unknown[]

/** Hands out the places in `Parts`. */
export interface Places {
  places: number
}

export class ValueTemplate {
  readonly #source: Data
  readonly #rules: ValueRules
  readonly #place: number
  /** Set if the source is an ordinary object with string keys, which is the case to be quick for. */
  readonly #keys: string[] | undefined
  readonly #values: unknown[] = []
  readonly #nested: { key: string; template: ValueTemplate }[] = []

  /** Returns `undefined` for a value that is never copied, or only as a whole. */
  static of(source: unknown, rules: ValueRules, places: Places): ValueTemplate | undefined {
    if (!isObject(source) || !rules.dataKind(source) || isGraph(source, rules)) return undefined
    return new ValueTemplate(source as Data, rules, places)
  }

  private constructor(source: Data, rules: ValueRules, places: Places) {
    this.#source = source
    this.#rules = rules
    this.#place = places.places++
    if (Object.getPrototypeOf(source) !== Object.prototype) return
    if (Object.getOwnPropertySymbols(source).length > 0) return
    this.#keys = Object.keys(source)
    this.#values = Object.values(source)
    for (const key of this.#keys) {
      const template = ValueTemplate.of(source[key], rules, places)
      if (template) this.#nested.push({ key, template })
    }
  }

  /** Does what `merge(source, input)` does. */
  make(input: unknown, parts: Parts | undefined): unknown {
    if (!this.#keys) return this.#makeOther(input, parts)
    const rules = this.#rules
    if (input !== undefined && rules.dataKind(input) !== "record") return copy(input, rules)

    let result = parts?.[this.#place] as Data | undefined
    if (!result || !this.#reset(result, this.#keys)) {
      result = { ...this.#source }
      if (parts) parts[this.#place] = result
    }
    const nested = this.#nested
    for (let i = 0; i < nested.length; i++) {
      const { key, template } = nested[i]!
      result[key] = template.make(
        input && Object.hasOwn(input, key) ? (input as Data)[key] : undefined,
        parts,
      )
    }
    if (input) this.#overlay(result, input as Data)
    return result
  }

  #overlay(result: Data, input: Data): void {
    const nested = this.#nested
    for (const key in input) {
      const value = input[key]
      if (value === undefined || (nested.length > 0 && this.#isNested(key))) continue
      if (isObject(value) || key === "__proto__") set(result, key, copy(value, this.#rules))
      else result[key] = value
    }
  }

  #isNested(key: string): boolean {
    return this.#nested.some((other) => other.key === key)
  }

  /** An object that has gained or lost a key is given up: `delete` would leave it slow for good. */
  #reset(old: Data, keys: string[]): boolean {
    if (!Object.isExtensible(old)) return false
    const values = this.#values
    let i = 0
    for (const key in old) {
      if (key !== keys[i]) return false
      old[key] = values[i++]
    }
    return i === keys.length
  }

  #makeOther(input: unknown, parts: Parts | undefined): unknown {
    const source = input === undefined ? this.#source : input
    const old = parts?.[this.#place]
    const rules = this.#rules
    const kind = rules.dataKind(source)
    if (
      old &&
      (kind === "array" ||
        kind === "Set" ||
        kind === "Map" ||
        (ArrayBuffer.isView(source) && source.byteLength === (old as Int8Array).byteLength)) &&
      kind === rules.dataKind(old) &&
      Object.isExtensible(old)
    ) {
      fill(old, source as object, kind!, rules, (part) => copy(part, rules))
      return old
    }
    const result = merge(this.#source, input, this.#rules)
    // An instance or an entity is the caller's own object, and must never be refilled.
    if (parts && isObject(result) && result !== input) parts[this.#place] = result
    return result
  }
}
