// Plain data, prepared so that copies of it are quick and can go into a pool's old objects.
import { isObject } from "../support/arguments.js"
import { copy, type IsEntity, merge, refill } from "../values/copy.js"
import { isRecord, kindOf } from "../values/kinds.js"
import { type Data, set } from "../values/properties.js"

/** The objects that a pool made for one entity. Each template has its own place among them. */
export type Parts = unknown[]

/** Hands out the places in `Parts`. */
export interface Places {
  places: number
}

export class ValueTemplate {
  readonly #source: Data
  readonly #isEntity: IsEntity
  readonly #place: number
  /** Set if the source is an ordinary object with string keys, which is the case to be quick for. */
  readonly #keys: string[] | undefined
  readonly #values: unknown[] = []
  readonly #nested: { key: string; template: ValueTemplate }[] = []

  /** Returns `undefined` for a value that is never copied. */
  static of(source: unknown, isEntity: IsEntity, places: Places): ValueTemplate | undefined {
    if (!isObject(source) || kindOf(source) === "instance" || isEntity(source)) return undefined
    return new ValueTemplate(source as Data, isEntity, places)
  }

  private constructor(source: Data, isEntity: IsEntity, places: Places) {
    this.#source = source
    this.#isEntity = isEntity
    this.#place = places.places++
    if (Object.getPrototypeOf(source) !== Object.prototype) return
    if (Object.getOwnPropertySymbols(source).length > 0) return
    this.#keys = Object.keys(source)
    this.#values = Object.values(source)
    for (const key of this.#keys) {
      const template = ValueTemplate.of(source[key], isEntity, places)
      if (template) this.#nested.push({ key, template })
    }
  }

  /** Does what `merge(source, input)` does. */
  cast(input: unknown, parts: Parts | undefined): unknown {
    if (!this.#keys) return this.#castOther(input, parts)
    const isEntity = this.#isEntity
    if (input !== undefined && (!isRecord(input) || isEntity(input))) return copy(input, isEntity)

    let result = parts?.[this.#place] as Data | undefined
    if (!result || !this.#reset(result, this.#keys)) {
      result = { ...this.#source }
      if (parts) parts[this.#place] = result
    }
    const nested = this.#nested
    for (let i = 0; i < nested.length; i++) {
      const { key, template } = nested[i]!
      result[key] = template.cast(input && Object.hasOwn(input, key) ? input[key] : undefined, parts)
    }
    if (input) this.#overlay(result, input)
    return result
  }

  #overlay(result: Data, input: Data): void {
    const nested = this.#nested
    for (const key in input) {
      const value = input[key]
      if (value === undefined || (nested.length > 0 && this.#isNested(key))) continue
      if (isObject(value) || key === "__proto__") set(result, key, copy(value, this.#isEntity, 1))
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

  #castOther(input: unknown, parts: Parts | undefined): unknown {
    const source = input === undefined ? this.#source : input
    const old = parts?.[this.#place]
    if (old && isObject(source) && refill(old, source, this.#isEntity)) return old
    const result = merge(this.#source, input, this.#isEntity)
    // An instance or an entity is the caller's own object, and must never be refilled.
    if (parts && isObject(result) && result !== input) parts[this.#place] = result
    return result
  }
}
