// Values as the JSON of a level: whole, or as what differs from the input that they merge over.
import { escapeKey, markerKeyOf } from "../codec/notation.js"
import type { ComponentRegistry } from "../components/registry.js"
import type { PrefabLibrary } from "../documents/build/prefab-library.js"
import { findLookalikes } from "../documents/check/typos.js"
import { presentIn, record } from "../documents/parse/values.js"
import { isObject } from "../support/arguments.js"
import { fieldsOf } from "../values/classes.js"
import { equal } from "../values/equal.js"
import { isRecord } from "../values/kinds.js"
import { type Data, firstKey, get, set } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"
import { LevelEncoder, type Names } from "./level-encoder.js"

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

/** Each method returns `undefined` for "write nothing". */
export class ValueWriter {
  /** What messages call the entity that is being written. */
  subject = ""
  readonly #registry: ComponentRegistry
  readonly #names: Names
  readonly #encoder: LevelEncoder

  constructor(library: PrefabLibrary, names: Names) {
    this.#registry = library.registry
    this.#names = names
    this.#encoder = new LevelEncoder(library, names)
  }

  /** What to write for a component. With `plain`, a field that is gone can be removed. */
  component(key: string, sides: Sides, plain: boolean): unknown {
    this.#encoder.begin(this.subject, [key])
    const { now, base } = sides
    // Nothing merges into a shared component, so a change to it is written whole.
    if (this.#registry.get(key).shared && !equal(now, base, this.#encoder.rules)) {
      return this.#asMeant(key, this.#encoder.value(now, 1, base))
    }
    return this.#asMeant(key, this.#difference(sides, plain, 1))
  }

  /** A copy of what a document says, with its references brought up to date. */
  repeat(json: unknown): unknown {
    if (typeof json === "number")
      return Number.isFinite(json) ? json + 0 : { $number: String(json) }
    if (Array.isArray(json)) return json.map((item) => this.repeat(item) ?? null)
    if (!isRecord(json)) return json
    const marker = markerKeyOf(json)
    if (marker === "$entity") {
      const written = json.$entity as string
      const name = this.#names.follow(written)
      if (name === undefined) return undefined
      return { $entity: name === written.normalize() ? written : name }
    }
    if (marker === "$set" || marker === "$map") {
      const isThere = (kind: string, name: string) => kind === "$asset" || this.#names.follow(name)
      return { [marker]: this.repeat(presentIn(marker, json[marker], isThere)) }
    }
    return record(Object.keys(json), (key) => this.repeat(json[key]))
  }

  /** The same for `components`. */
  repeatEach(json: Data = {}): Data {
    return record(Object.keys(json), (key) => this.#asMeant(key, this.repeat(json[key])))
  }

  refuse(problem: string, path: PropertyKey[] = []): Error {
    this.#encoder.begin(this.subject, path)
    return this.#encoder.refuse(path.length, problem)
  }

  /** A component's JSON, written so that the check of a level takes none of it for a mistake. */
  #asMeant(key: string, json: unknown): unknown {
    const { defaults, fields } = this.#registry.get(key)
    const standard = defaults ?? fields?.sample
    if (json === null && standard !== undefined) return { $null: true }
    for (const { object, known } of findLookalikes(json, standard)) {
      set(object, escapeKey(known), { $undefined: true })
    }
    return json
  }

  #difference({ now, base, was, json }: Sides, plain: boolean, depth: number): unknown {
    const encoder = this.#encoder
    const { rules } = encoder
    encoder.expectRoom(depth)
    const isGiven = json !== undefined || base !== undefined
    if (isGiven && was !== undefined && equal(now, was, rules)) return this.repeat(json)
    if (plain) now = withoutAdditions(now, was, json ?? base, rules)
    if (equal(now, base, rules)) return undefined
    const fields = this.#fieldsOf(now)
    const baseFields = this.#fieldsOf(base)
    const written = isRecord(json) && !markerKeyOf(json) ? json : undefined
    const merges = baseFields
      ? Object.getPrototypeOf(now ?? 0) === Object.getPrototypeOf(base) ||
        (isRecord(now) && isRecord(base))
      : isRecord(now) && written
    if (!fields || !merges) return encoder.value(now, depth, base)

    // The baseline has what a marker stood for, such as an asset, and the fields cannot repeat that.
    const wasFields = written || json === undefined ? this.#fieldsOf(was) : undefined
    const keys = [...Object.keys(baseFields ?? {}), ...Object.keys(fields).sort()]
    const names = new Map(keys.map((key) => [escapeKey(key), key]))
    const result = record(new Set([...Object.keys(written ?? {}), ...names.keys()]), (name) => {
      const key = names.get(name)
      if (key === undefined) return undefined
      const now = get(fields, key)
      const base = baseFields && get(baseFields, key)
      const was = wasFields && get(wasFields, key)
      const json = written && get(written, name)
      encoder.path[depth] = key
      const field = this.#difference({ now, base, was, json }, plain, depth + 1)
      if (now !== undefined && (!isObject(now) || encoder.idOf(now) !== null)) return field
      return base !== undefined && plain ? { $remove: true } : undefined
    })
    return baseFields && firstKey(result) === undefined ? undefined : result
  }

  #fieldsOf(value: unknown): Data | undefined {
    const { assets, rules } = this.#encoder
    const kind = assets.has(value) ? undefined : rules.dataKind(value)
    if (kind === "record") return value as Data
    if (kind !== "instance" && kind !== "value") return undefined
    return fieldsOf(value as object, rules).toRecord(value as object)
  }
}

/**
 * An edited array without the items that `setup` added to what the document `said`, since it will add
 * them again. If the edit has touched one of those, the array is the author's, and stays whole.
 */
function withoutAdditions(now: unknown, was: unknown, said: unknown, rules: ValueRules): unknown {
  if (!Array.isArray(now) || !Array.isArray(was) || !Array.isArray(said)) return now
  const count = was.length - said.length
  if (count <= 0) return now
  const isInFront =
    !equal(was.slice(0, -count), said, rules) && equal(was.slice(count), said, rules)
  const rest = [...now]
  for (const added of isInFront ? was.slice(0, count) : was.slice(-count)) {
    const isAdded = (item: unknown): boolean => equal(item, added, rules)
    const index = isInFront ? rest.findIndex(isAdded) : rest.findLastIndex(isAdded)
    if (index < 0) return now
    rest.splice(index, 1)
  }
  return rest
}
