// Values as the JSON of a level: whole, or as what differs from the input that they merge over.
import { Encoder } from "../codec/encoder.js"
import { escapeKey, markerKeyOf } from "../codec/notation.js"
import type { ComponentRegistry } from "../components/registry.js"
import type { PrefabLibrary } from "../documents/build/prefab-library.js"
import { findLookalikes, sampleOfItem } from "../documents/check/typos.js"
import { presentIn, record } from "../documents/parse/values.js"
import { TroupeError } from "../kernel/index.js"
import { isObject } from "../support/arguments.js"
import { formatPath } from "../support/paths.js"
import { fieldsOf } from "../values/classes.js"
import { equal } from "../values/equal.js"
import { isRecord, MAX_DEPTH } from "../values/kinds.js"
import { type Data, firstKey, get, set } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"

/** What an export calls its entities. */
export interface Names {
  /** The name under which the export has this entity, which it gets if need be. */
  refer(entity: object): string | undefined
  /** Whether the export has this entity. */
  holds(entity: object): boolean
  /** What the entity that a document calls `name` is called in the export, if it is still there. */
  follow(name: string): string | undefined
}

/** A value with far more parts than this, and shared ones, would not fit a file as a tree. */
const MOST_PARTS = 10_000_000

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

/**
 * It writes as a save does, but with names for references, and in the shortest form that a designer
 * would use. Each method returns `undefined` for "write nothing".
 */
export class ValueWriter extends Encoder {
  readonly #registry: ComponentRegistry
  readonly #names: Names
  /** Each asset's name. */
  readonly #assets = new Map<unknown, string>()
  /** How many parts of the present component have been written. */
  #parts = 0

  constructor({ registry, assets }: PrefabLibrary, names: Names) {
    const { values } = registry
    super(values, (value) => (values.isEntity(value) && !names.holds(value) ? null : undefined))
    this.#registry = registry
    this.#names = names
    for (const [name, asset] of assets) {
      if (isObject(asset) || typeof asset === "string") this.#assets.set(asset, name)
    }
  }

  /** What to write for a component. With `plain`, a field that is gone can be removed. */
  component(key: string, sides: Sides, plain: boolean): unknown {
    this.path[0] = key
    this.#parts = 0
    const { now, base } = sides
    // Nothing merges into a shared component, so a change to it is written whole.
    const isWhole = this.#registry.get(key).shared && !equal(now, base, this.rules)
    return this.#asMeant(
      key,
      isWhole ? this.value(now, 1, base) : this.#difference(sides, plain, 1),
    )
  }

  /** Returns `undefined` for a field without a value, and for an entity that is not exported. */
  override value(value: unknown, depth: number, expected?: unknown): unknown {
    this.#expectRoom(depth)
    if (this.#assets.has(value)) return { $asset: this.#assets.get(value) }
    if (value === 0) return 0
    if (value === null && typeof expected === "number") return { $null: true }
    if (value === undefined && typeof this.path[depth - 1] === "string") return undefined
    if (typeof value === "string" && typeof expected === "boolean") return { $string: value }
    if (isObject(value) && this.rules.isEntity(value)) {
      const name = this.#names.refer(value)
      return name === undefined ? undefined : { $entity: name }
    }
    const sample = Array.isArray(value) ? value.map((_, i) => sampleOfItem(expected, i)) : expected
    const json: any = super.value(value, depth, sample)
    if (Array.isArray(json))
      return json.map((item, i) => item ?? this.value(null, depth, sampleOfItem(expected, i)))
    if (json?.$map) return { $map: json.$map.map(shortenPair) }
    if (!json?.$Float32Array) return json
    return {
      $Float32Array: json.$Float32Array.map((n: any) => (isObject(n) ? n : shortestFloat32(n))),
    }
  }

  /** Whether a value is there, and is no reference to an entity that the export does not hold. */
  isThere(value: unknown): boolean {
    return isObject(value) ? this.idOf(value) !== null : value !== undefined
  }

  /** A copy of what a document says, with its references brought up to date. */
  repeat(json: unknown): unknown {
    if (typeof json === "number")
      return Number.isFinite(json) ? json + 0 : { $number: String(json) }
    // A bare `null` would be refused where the list that it replaces has a number.
    if (Array.isArray(json))
      return json.map((item) => (item === null ? null : (this.repeat(item) ?? { $null: true })))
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

  override refuse(depth: number, problem: string): TroupeError {
    const place = depth > 0 ? `${formatPath(this.path.slice(0, depth))} of ` : ""
    return new TroupeError("UNSAVABLE", `Cannot export ${place}${this.owner}: ${problem}`)
  }

  refuseComponent(key: PropertyKey, problem: string): TroupeError {
    this.path[0] = key
    return this.refuse(1, problem)
  }

  #expectRoom(depth: number): void {
    // A marker takes up to three levels of the file for one of the value.
    if (depth <= MAX_DEPTH / 3 && ++this.#parts <= MOST_PARTS) return
    throw this.refuse(depth, 'it contains itself, or nests too deep. Make it in "setup".')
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
    const { rules } = this
    this.#expectRoom(depth)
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
    if (!fields || !merges) return this.value(now, depth, base)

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
      this.path[depth] = key
      const field = this.#difference({ now, base, was, json }, plain, depth + 1)
      if (this.isThere(now)) return field
      return base !== undefined && plain ? { $remove: true } : undefined
    })
    return baseFields && firstKey(result) === undefined ? undefined : result
  }

  #fieldsOf(value: unknown): Data | undefined {
    const { rules } = this
    const kind = this.#assets.has(value) ? undefined : rules.dataKind(value)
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

function shortenPair([key, value]: any[]): unknown[] {
  return value?.$undefined ? [key] : [key, value]
}

/** The number with the fewest digits that a `Float32Array` stores as this one. */
export function shortestFloat32(value: number): number {
  for (let digits = 1; digits < 10; digits++) {
    const short = Number(value.toPrecision(digits))
    if (Math.fround(short) === value) return short
  }
  return value
}
