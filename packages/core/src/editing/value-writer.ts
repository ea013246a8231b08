// Values as the JSON of a level: whole, or as what differs from the input that they merge over.
import { markerKeyOf } from "../codec/marker-table.js"
import { escapeKey } from "../codec/notation.js"
import { TroupeError } from "../kernel/index.js"
import { describe, isObject } from "../support/arguments.js"
import { formatPath } from "../support/paths.js"
import { fieldsOf } from "../values/classes.js"
import { equal } from "../values/equal.js"
import { isRecord, type Kind, MAX_DEPTH } from "../values/kinds.js"
import { type Data, firstKey, get, set } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"
import type { PrefabLibrary } from "../documents/build/prefab-library.js"

export interface Names {
  /** The name under which the export has this entity, which it gets if need be. */
  refer(entity: object): string | undefined
  /** Whether the export has this entity. */
  holds(entity: object): boolean
  /** What the entity that a document calls `name` is called in the export, if it is still there. */
  follow(name: string): string | undefined
}

/** A component or one of its fields, from each side. */
export interface Sides {
  readonly now: unknown
  /** What the prefabs and the defaults give. */
  readonly base: unknown
  /** What it was when the level had started. */
  readonly was: unknown
  /** What the document says. */
  readonly json: unknown
}

/** A value with far more parts than this, and shared ones, would not fit a file as a tree. */
const MOST_PARTS = 10_000_000

/** Each method returns `undefined` for "write nothing". */
export class ValueWriter {
  /** What messages call the entity that is being written. */
  subject = ""
  readonly #rules: ValueRules
  readonly #names: Names
  readonly #assets = new Map<unknown, string>()
  readonly #path: PropertyKey[] = []
  #parts = 0

  constructor({ registry, assets }: PrefabLibrary, names: Names) {
    this.#rules = registry.values
    this.#names = names
    for (const [name, asset] of assets) {
      if (isObject(asset) || typeof asset === "string") this.#assets.set(asset, name)
    }
  }

  /** What to write for a component. With `plain`, a field that is gone can be removed. */
  component(key: string, sides: Sides, plain: boolean): unknown {
    this.#path.length = this.#parts = 0
    return this.#inside(key, () => this.#difference(sides, plain))
  }

  /** A copy of what a document says, with its references brought up to date. */
  repeat(json: unknown): unknown {
    if (typeof json === "number") return writeNumber(json)
    if (Array.isArray(json)) return json.map((item) => this.repeat(item) ?? null)
    if (!isRecord(json)) return json
    const marker = markerKeyOf(json)
    if (marker === "$entity") {
      const [written, name] = [json.$entity as string, this.#names.follow(json.$entity as string)]
      return name === undefined
        ? undefined
        : { $entity: name === written.normalize() ? written : name }
    }
    if (marker === "$set" || marker === "$map") {
      const isThere = (item: any): boolean =>
        this.repeat(marker === "$set" ? item : item[0]) !== undefined
      return { [marker]: this.repeat((json[marker] as unknown[]).filter(isThere)) }
    }
    return this.repeatEach(json)
  }

  /** The same for an object whose keys are names, such as `components`. */
  repeatEach(json: Data): Data {
    return record(Object.keys(json), (key) => this.repeat(json[key]))
  }

  refuse(problem: string, path = this.#path): TroupeError {
    const place = path.length > 0 ? `${formatPath(path)} of ` : ""
    return new TroupeError("UNSAVABLE", `Cannot export ${place}${this.subject}: ${problem}`)
  }

  #difference({ now, base, was, json }: Sides, plain: boolean): unknown {
    const rules = this.#rules
    const isGiven = json !== undefined || base !== undefined
    if (isGiven && was !== undefined && equal(now, was, rules)) return this.repeat(json)
    if (equal(now, base, rules)) return undefined
    const [fields, baseFields] = [this.#fieldsOf(now), this.#fieldsOf(base)]
    const written = isRecord(json) && !markerKeyOf(json) ? json : undefined
    const merges = baseFields
      ? Object.getPrototypeOf(now ?? 0) === Object.getPrototypeOf(base) ||
        (isRecord(now) && isRecord(base))
      : isRecord(now) && written
    if (!fields || !merges) return this.#whole(now)

    // The baseline has what a marker stood for, such as an asset, and the fields cannot repeat that.
    const wasFields = written || json === undefined ? this.#fieldsOf(was) : undefined
    const keys = [...Object.keys(baseFields ?? {}), ...Object.keys(fields).sort()]
    const names = new Map(keys.map((key) => [escapeKey(key), key]))
    const result = record(new Set([...Object.keys(written ?? {}), ...names.keys()]), (name) => {
      const key = names.get(name)
      if (key === undefined) return undefined
      const [now, base, was] = [fields, baseFields, wasFields].map((side) => side && get(side, key))
      const json = written && get(written, name)
      const field = this.#inside(key, () => this.#difference({ now, base, was, json }, plain))
      if (now !== undefined && !this.#isDangling(now)) return field
      return base !== undefined && plain ? { $remove: true } : undefined
    })
    return baseFields && firstKey(result) === undefined ? undefined : result
  }

  /** Whether it is a reference to an entity that the export does not hold. */
  #isDangling(value: unknown): boolean {
    return isObject(value) && this.#rules.isEntity(value) && !this.#names.holds(value)
  }

  #fieldsOf(value: unknown): Data | undefined {
    const kind = this.#assets.has(value) ? undefined : this.#rules.dataKind(value)
    if (kind === "instance" || kind === "value")
      return fieldsOf(value as object, this.#rules).toRecord(value as object)
    return kind === "record" ? (value as Data) : undefined
  }

  #whole(value: unknown): unknown {
    if (this.#assets.has(value)) return { $asset: this.#assets.get(value) }
    if (typeof value === "number") return writeNumber(value)
    if (value === null || ["undefined", "string", "boolean"].includes(typeof value)) return value
    if (isObject(value) && this.#rules.isEntity(value)) {
      const name = this.#names.refer(value)
      return name === undefined ? undefined : { $entity: name }
    }
    const kind = this.#rules.dataKind(value)
    if (kind && kind !== "value" && !kind.startsWith("Big"))
      return this.#container(value as object, kind)
    const got = isObject(value) ? `an instance of ${value.constructor?.name}` : describe(value)
    const fix = 'Mark the component "transient", give it "encode", or list the class in "classes".'
    throw this.refuse(`a level cannot hold ${got}. ${fix}`)
  }

  #container(value: object, kind: Kind): unknown {
    const list = (items: Iterable<unknown>): unknown[] =>
      Array.from(items, (item, i) => this.#inside(i, () => this.#whole(item)) ?? null)
    const isThere = (item: unknown): boolean => !this.#isDangling(item)
    if (kind === "array") return list(value as unknown[])
    if (value instanceof Set) return { $set: list([...value].filter(isThere)) }
    if (value instanceof Map) {
      const pairs = [...value].filter(([key]) => isThere(key))
      return { $map: list(pairs.map((pair) => (pair[1] === undefined ? [pair[0]] : pair))) }
    }
    if (value instanceof Date && !Number.isNaN(+value)) return { $date: value.toJSON() }
    if (ArrayBuffer.isView(value) && (value as Int8Array).every(Number.isFinite)) {
      const numbers = [...(value as Int8Array)]
      return { [`$${kind}`]: kind === "Float32Array" ? numbers.map(shortestFloat32) : numbers }
    }
    const fields = this.#fieldsOf(value)
    if (!fields) throw this.refuse(`a level cannot hold a ${kind} with such a value.`)
    const keys = new Map(Object.keys(fields).map((key) => [escapeKey(key), key]))
    const json = record(keys.keys(), (name) => {
      const key = keys.get(name)!
      return this.#inside(key, () => this.#whole(fields[key]))
    })
    return kind === "record" ? json : { $class: [this.#rules.classOf(value)!.name, json] }
  }

  #inside(step: PropertyKey, write: () => unknown): unknown {
    // A marker takes up to three levels of the file for one of the value.
    if (this.#path.push(step) > MAX_DEPTH / 3 || ++this.#parts > MOST_PARTS) {
      throw this.refuse('it contains itself, or nests too deep. Make it in "setup".')
    }
    const result = write()
    this.#path.pop()
    return result
  }
}

/** An object with a value for each key, but for those that are `undefined`. */
export function record(keys: Iterable<string>, valueOf: (key: string) => unknown): Data {
  const result: Data = {}
  for (const key of keys) {
    const value = valueOf(key)
    if (value !== undefined) set(result, key, value)
  }
  return result
}

/** The number with the fewest digits that a `Float32Array` stores as this one. */
export function shortestFloat32(value: number): number {
  for (let digits = 1; digits < 10; digits++) {
    const short = Number(value.toPrecision(digits))
    if (Math.fround(short) === value) return short
  }
  return value
}

function writeNumber(value: number): unknown {
  return Number.isFinite(value) ? value + 0 : { $number: String(value) }
}
