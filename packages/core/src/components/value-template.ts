// Data, prepared so that copies of it are quick and can go into a pool's old objects.
import { isObject } from "../support/arguments.js"
import { type Access, fill, NONE, RECORD, sameItems } from "../values/contents.js"
import { copy, isGraph } from "../values/copy.js"
import { isInstance } from "../values/kinds.js"
import { append, blankFactory } from "../values/layout.js"
import { assign, merge } from "../values/merge.js"
import { type Data, get, keysOf, set, TWEEN_CACHE } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"

/** The objects that a pool made for one entity. Each template has its own place among them. */
export type Parts = unknown[]

/** Hands out the places in `Parts`. */
export interface Places {
  places: number
}

export interface ValueTemplate {
  /** Does what `merge(source, input)` does, for an input without cross-references. */
  make(input: unknown, parts: Parts | undefined): unknown
}

/** Returns `undefined` for a value that is never copied, or only as a whole. */
export function templateOf(
  source: unknown,
  rules: ValueRules,
  places: Places,
): ValueTemplate | undefined {
  if (!rules.dataKind(source) || isGraph(source, rules)) return undefined
  const isOrdinary =
    Object.getPrototypeOf(source) === Object.prototype &&
    keysOf(source as Data).every((key) => typeof key === "string" && key !== "__proto__")
  return new (isOrdinary ? RecordTemplate : ContainerTemplate)(source as Data, rules, places)
}

/** An ordinary object with string keys, which is the case to be quick for. */
class RecordTemplate implements ValueTemplate {
  readonly #source: Data
  readonly #rules: ValueRules
  readonly #place: number
  readonly #keys: string[]
  readonly #values: unknown[]
  /** 2 or 3 for `{ x, y }` or `{ x, y, z }`, and otherwise 0. */
  readonly #dimensions: number
  readonly #blank: () => Data
  readonly #nested = new Map<string, ValueTemplate>()

  constructor(source: Data, rules: ValueRules, places: Places) {
    this.#source = source
    this.#rules = rules
    this.#place = places.places++
    const keys = (this.#keys = Object.keys(source))
    this.#values = Object.values(source)
    this.#dimensions = keys.length > 1 && keys.every((key, i) => key === "xyz"[i]) ? keys.length : 0
    this.#blank = blankFactory(keys.length)
    for (const key of keys) {
      const template = templateOf(source[key], rules, places)
      if (template) this.#nested.set(key, template)
    }
  }

  make(given: unknown, parts: Parts | undefined): unknown {
    const rules = this.#rules
    if (given !== undefined && rules.dataKind(given) !== "record")
      return merge(this.#source, given, rules)
    const input = given as Data | undefined

    let result = parts?.[this.#place] as Data | undefined
    if (result === undefined || result === input || !this.#reset(result)) {
      result = this.#create()
      if (parts) parts[this.#place] = result
    }
    if (this.#nested.size > 0) this.#makeNested(result, input, parts)
    if (input) this.#overlay(result, input)
    return result
  }

  #create(): Data {
    const values = this.#values
    // Games mix these with vectors of their own, and only a literal has a literal's hidden class.
    if (this.#dimensions === 3) return { x: values[0], y: values[1], z: values[2] }
    if (this.#dimensions === 2) return { x: values[0], y: values[1] }
    const keys = this.#keys
    const result = this.#blank()
    for (let i = 0; i < keys.length; i++) append(result, keys[i]!, values[i], i)
    return result
  }

  /** An object that has gained or lost a key is given up: `delete` would leave it slow for good. */
  #reset(old: Data): boolean {
    const keys = this.#keys
    const values = this.#values
    let count = 0
    for (const key in old) if (key !== keys[count++]) return false
    if (count !== keys.length || !Object.isExtensible(old)) return false
    if (this.#dimensions === 0) {
      for (let i = 0; i < count; i++) old[keys[i]!] = values[i]
    } else {
      old.x = values[0]
      old.y = values[1]
      if (count === 3) old.z = values[2]
    }
    return true
  }

  #makeNested(result: Data, input: Data | undefined, parts: Parts | undefined): void {
    for (const [key, template] of this.#nested) {
      const inner = input && Object.hasOwn(input, key) ? input[key] : undefined
      result[key] = template.make(inner, parts)
    }
  }

  #overlay(result: Data, input: Data): void {
    const nested = this.#nested
    for (const key in input) {
      const value = input[key]
      if (value === undefined || (nested.size > 0 && nested.has(key))) continue
      if (key === TWEEN_CACHE) continue
      if (isObject(value) || key === "__proto__")
        set(result, key, merge(get(result, key), value, this.#rules))
      else result[key] = value
    }
  }
}

/** A collection, a typed array, a value, an instance of a known class, or an unusual record. */
class ContainerTemplate implements ValueTemplate {
  readonly #source: object
  readonly #access: Access
  readonly #rules: ValueRules
  readonly #place: number
  /** Whether it is an array with no objects in it, such as an empty one. */
  readonly #isFlatArray: boolean

  constructor(source: object, rules: ValueRules, places: Places) {
    this.#source = source
    this.#access = rules.accessTo(source)!
    this.#rules = rules
    this.#place = places.places++
    this.#isFlatArray = Array.isArray(source) && !source.some(isObject)
  }

  make(input: unknown, parts: Parts | undefined): unknown {
    const old = parts?.[this.#place] as object | undefined
    if (old && old !== input) {
      if (this.#refill(old, input === undefined ? this.#source : input)) return old
      const merges = isInstance(old) && this.#rules.dataKind(input) === "record"
      if (merges && this.#refill(old, this.#source)) return assign(old, input as Data, this.#rules)
    }
    const result = this.#create(input)
    // What was not copied is the caller's own object, and must never be refilled.
    if (parts && isObject(result) && result !== input) parts[this.#place] = result
    return result
  }

  #create(input: unknown): unknown {
    if (input === undefined && this.#access.isWhole) return this.#access.clone(this.#source)
    if (input === undefined && this.#isFlatArray) return (this.#source as unknown[]).slice()
    return merge(this.#source, input, this.#rules)
  }

  /** Makes `old` a copy of `source`, if the two are of one shape. */
  #refill(old: object, source: any): boolean {
    const rules = this.#rules
    const access = source === this.#source ? this.#access : rules.accessTo(source)
    if (!access || access === RECORD || !Object.isExtensible(old)) return false
    if (Object.getPrototypeOf(old) !== Object.getPrototypeOf(source)) return false
    if (ArrayBuffer.isView(old) && old.byteLength !== source.byteLength) return false
    if (access.isWhole) access.copy(old, source)
    else if (source === this.#source && this.#isFlatArray) access.write(old, NONE, source)
    else if (access.keysOf && !sameItems(access.keysOf(old), access.keysOf(source))) return false
    else fill(old, source, access, (part) => copy(part, rules))
    return true
  }
}
