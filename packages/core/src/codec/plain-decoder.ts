// The walk that turns JSON data back into values. By itself it reads what a program has written, for a
// world without a schema. The `Decoder` adds classes, and the checks and messages that a person needs.
import { describe, isObject, TroupeError } from "../kernel/index.js"
import { type Data, set } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"
import { type Maker, MAKERS, typedArrayOf } from "./makers.js"
import { expectedAt, markerKeyOf, unescapeKey } from "./notation.js"

/**
 * What is not in the notation makes it throw an error that is no `TroupeError`. In every method,
 * `depth` counts the keys in `path`, and `expected` is the schema's default there.
 */
export class PlainDecoder {
  readonly rules: ValueRules
  /** The entity with an id, `null` if it is fine that there is none, or else `undefined`. */
  readonly entityOf: (id: number) => object | null | undefined
  /** The keys that lead to the value being read. */
  readonly path: PropertyKey[] = []
  readonly #shared: unknown[] = []

  constructor(rules: ValueRules, entityOf: PlainDecoder["entityOf"]) {
    this.rules = rules
    this.entityOf = entityOf
  }

  /** Reads what `encodeValue` wrote. */
  single(written: any, expected?: unknown): unknown {
    const [data, table] = written?.$graph ?? [written, []]
    this.readShared(table)
    return this.value(data, 1, expected)
  }

  /** Shared objects may hold one another, so all of them exist before any is filled. */
  readShared(table: readonly unknown[]): void {
    const each = <T>(step: (data: unknown, i: number) => T): T[] =>
      [...table].map((data, i) => step(data, (this.path[0] = i)))
    const shells = each((data, i) => (this.#shared[i] = this.#shellFor(data)))
    each((data, i) => (this.#shared[i] ??= this.value(data, 1)))
    each((data, i) => shells[i] && this.value(data, 1, undefined, shells[i]))
  }

  value(data: unknown, depth: number, expected?: unknown, shell?: any): unknown {
    if (!isObject(data)) return data
    if (Array.isArray(data)) return this.#list(data, depth, expected, shell)
    const key = markerKeyOf(data)
    if (key === undefined) return this.record(data as Data, depth, expected, shell)
    return this.marked(key, data as Data, depth, expected, shell)
  }

  /** Steps to a key, and returns the name that it stands for. */
  key(written: string, depth: number): string {
    this.path[depth] = written
    return unescapeKey(written)!
  }

  protected record(data: Data, depth: number, expected: unknown, result: Data = {}): Data {
    for (const written of Object.keys(data)) {
      const key = this.key(written, depth)
      set(result, key, this.value(data[written], depth + 1, expectedAt(expected, key)))
    }
    return result
  }

  protected marked(
    key: string,
    data: Data,
    depth: number,
    expected: unknown,
    given?: object,
  ): unknown {
    let body: any = data[key]
    if (key === "$ref" || key === "$shared") return this.#reference(key, body, depth)
    const maker = this.makerOf(key, body, depth)
    if (key === "$set") body = this.#list(body, depth)
    else if (key === "$map") body = this.#pairs(body, depth)
    else if (key === "$dictionary") body = this.record(body, depth, expected)
    return maker.make(body, given ?? maker.shell?.(body, this.rules), this.rules)
  }

  protected makerOf(key: string, body: any, depth: number): Maker {
    if (key === "$class") {
      const problem = `The class ${describe(body[0])} is unknown. List it in a schema's "classes".`
      throw new TroupeError("UNKNOWN_NAME", problem)
    }
    const Class = typedArrayOf(key)
    if (Class) return { make: () => new Class(this.#list(body, depth) as number[]) }
    return MAKERS[key as keyof typeof MAKERS]
  }

  /** The error for a reference that leads nowhere. */
  protected dangling(key: string, _index: unknown, _depth: number): Error {
    return new RangeError(key)
  }

  #list(data: unknown[], depth: number, expected?: unknown, result: unknown[] = []): unknown[] {
    for (const item of data) {
      const index = (this.path[depth] = result.length)
      result.push(this.value(item, depth + 1, expectedAt(expected, index)))
    }
    return result
  }

  #pairs(pairs: unknown[][], depth: number): unknown[][] {
    return pairs.map((pair, i) => {
      this.path[depth] = i
      return pair.map((part) => this.value(part, depth + 1))
    })
  }

  #reference(key: "$ref" | "$shared", index: unknown, depth: number): unknown {
    if (typeof index === "number") {
      const target = key === "$ref" ? this.entityOf(index) : this.#shared[index]
      if (target !== undefined) return key === "$ref" ? (target ?? undefined) : target
    }
    throw this.dangling(key, index, depth)
  }

  /** An empty container for an entry of the table, if it is of a kind that can hold other objects. */
  #shellFor(data: unknown): object | undefined {
    if (!isObject(data)) return undefined
    if (Array.isArray(data)) return []
    const key = markerKeyOf(data)
    if (key === undefined) return {}
    if (key === "$ref" || key === "$shared") return undefined
    const body = (data as Data)[key]
    return this.makerOf(key, body, 1).shell?.(body, this.rules)
  }
}
