// A whole value as the JSON of a level: as in a save, but with names for references, and in the
// shortest form that a designer would write.
import { Encoder } from "../codec/encoder.js"
import type { PrefabLibrary } from "../documents/build/prefab-library.js"
import { TroupeError } from "../kernel/index.js"
import { isObject } from "../support/arguments.js"
import { formatPath } from "../support/paths.js"
import { MAX_DEPTH } from "../values/kinds.js"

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

export class LevelEncoder extends Encoder {
  /** Each asset's name. */
  readonly assets = new Map<unknown, string>()
  readonly #names: Names
  /** How many parts of the present component have been written. */
  #parts = 0

  constructor({ registry: { values }, assets }: PrefabLibrary, names: Names) {
    super(values, (value) => (values.isEntity(value) && !names.holds(value) ? null : undefined))
    this.#names = names
    for (const [name, asset] of assets) {
      if (isObject(asset) || typeof asset === "string") this.assets.set(asset, name)
    }
  }

  /** Starts on the value at this path of an entity. */
  begin(owner: string, path: PropertyKey[]): void {
    this.owner = owner
    this.path.splice(0, Infinity, ...path)
    this.#parts = 0
  }

  /** Returns `undefined` for a field without a value, and for an entity that is not exported. */
  override value(value: unknown, depth: number, expected?: unknown): unknown {
    this.expectRoom(depth)
    if (this.assets.has(value)) return { $asset: this.assets.get(value) }
    if (value === 0) return 0
    if (value === null && typeof expected === "number") return { $null: true }
    if (value === undefined && typeof this.path[depth - 1] === "string") return undefined
    if (typeof value === "string" && typeof expected === "boolean") return { $string: value }
    if (isObject(value) && this.rules.isEntity(value)) {
      const name = this.#names.refer(value)
      return name === undefined ? undefined : { $entity: name }
    }
    const json: any = super.value(value, depth, expected)
    if (Array.isArray(json)) return json.map((item) => item ?? null)
    if (json?.$map) return { $map: json.$map.map(shortenPair) }
    if (!json?.$Float32Array) return json
    return {
      $Float32Array: json.$Float32Array.map((n: any) => (isObject(n) ? n : shortestFloat32(n))),
    }
  }

  expectRoom(depth: number): void {
    // A marker takes up to three levels of the file for one of the value.
    if (depth <= MAX_DEPTH / 3 && ++this.#parts <= MOST_PARTS) return
    throw this.refuse(depth, 'it contains itself, or nests too deep. Make it in "setup".')
  }

  override refuse(depth: number, problem: string): TroupeError {
    const place = depth > 0 ? `${formatPath(this.path.slice(0, depth))} of ` : ""
    return new TroupeError("UNSAVABLE", `Cannot export ${place}${this.owner}: ${problem}`)
  }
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
