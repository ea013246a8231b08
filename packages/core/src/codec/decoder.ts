// Turns JSON data back into values, trusting none of it.
import { type ErrorCode, TroupeError } from "../kernel/index.js"
import { describe, isObject } from "../support/arguments.js"
import { messageOf } from "../support/failures.js"
import { SourceLocation } from "../support/json/location.js"
import { formatPath } from "../support/paths.js"
import { suggest } from "../support/suggest.js"
import { isRecord, kindOf, MAX_DEPTH } from "../values/kinds.js"
import { type Data, set } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"
import { expectBody, type Marker, markerKeys, markerOf } from "./markers.js"
import { expectedAt, markerKeyOf, unescapeKey } from "./notation.js"

/** A place in a save. */
export function inSave(path: readonly PropertyKey[] = []): SourceLocation {
  return new SourceLocation({ label: "the save", code: "INVALID_SAVE" }).along(path)
}

/** The error for a place in a save. */
export function damaged(path: PropertyKey[], problem: string, code?: ErrorCode): TroupeError {
  return inSave(path).error(problem, code)
}

/** Runs the user's own code for a place in a save. */
export function make<T>(path: PropertyKey[], code: () => T): T {
  try {
    return code()
  } catch (cause) {
    const message = `Could not make ${formatPath(path)} of the save: ${messageOf(cause)}`
    throw new TroupeError("CREATE_FAILED", message, { cause })
  }
}

/** In every method, `depth` counts the keys in `path`, and `expected` is the schema's default there. */
export class Decoder {
  readonly rules: ValueRules
  /** The entity with an id, `null` if it is fine that there is none, or else `undefined`. */
  readonly entityOf: (id: number) => object | null | undefined
  /** Whether all text is refused where a number is expected. Before version 3, only "12" was. */
  readonly isStrict: boolean
  /** The keys that lead to the components being read, and those that lead on from there. */
  root: PropertyKey[] = []
  readonly path: PropertyKey[] = []
  readonly #shared: unknown[] = []
  /** While the table is read, the writes to instances. A setter may copy from what it is given. */
  #writes: (() => void)[] | undefined

  constructor(rules: ValueRules, entityOf: Decoder["entityOf"], version = 1) {
    this.rules = rules
    this.entityOf = entityOf
    this.isStrict = version >= 3
  }

  /** Shared objects may hold one another, so all of them exist before any is filled. */
  readShared(table: readonly unknown[]): void {
    this.root = ["shared"]
    const each = <T>(step: (data: unknown, i: number) => T): T[] =>
      Array.from(table, (data, i) => step(data, (this.path[0] = i)))
    const shells = each((data, i) => (this.#shared[i] = this.#shellFor(data)))
    each((data, i) => (this.#shared[i] ??= this.value(data, 1)))
    // As a rule an entry holds later ones, which therefore are written first.
    const writes = each((data, i) => {
      this.#writes = []
      if (shells[i]) this.value(data, 1, undefined, shells[i])
      return this.#writes
    })
    this.#writes = undefined
    for (const write of writes.reverse().flat()) write()
  }

  value(data: unknown, depth: number, expected?: unknown, shell?: object): unknown {
    if (!isObject(data)) {
      if (typeof data === "string" && typeof expected === "number") this.#refuseText(data, depth)
      if (typeof data !== "function" && typeof data !== "symbol") return data
    } else if (kindOf(data) === "array") {
      return this.#list(data as unknown[], depth, expected, shell as unknown[])
    } else if (isRecord(data)) {
      const key = markerKeyOf(data)
      if (key === undefined) return this.#record(data, depth, expected, shell as Data)
      if (Object.keys(data).length > 1) this.key(key, depth)
      if (key === "$ref" || key === "$shared") return this.#reference(key, data[key], depth)
      return this.#marked(key, data[key], depth, expected, shell)
    }
    throw this.refuse(depth, `${describe(data)} is not JSON data. Use what snapshot would write.`)
  }

  /** Steps to a key, and returns the name that it stands for. */
  key(written: string, depth: number): string {
    this.path[depth] = written
    const key = unescapeKey(written)
    if (key !== undefined) return key
    const fix = `For a name, write ${describe(`$${written}`)}.`
    throw this.refuse(depth + 1, `a marker cannot stand here. ${fix}`)
  }

  refuse(depth: number, problem: string, code?: ErrorCode): TroupeError {
    return damaged(this.#pathTo(depth), problem, code)
  }

  #list(data: unknown[], depth: number, expected?: unknown, result: unknown[] = []): unknown[] {
    this.#expectRoom(depth)
    for (let i = 0; i < data.length; i++) {
      this.path[depth] = i
      result.push(this.value(data[i], depth + 1, expectedAt(expected, i)))
    }
    return result
  }

  #record(data: Data, depth: number, expected: unknown, result: Data = {}): Data {
    this.#expectRoom(depth)
    for (const written of Object.keys(data)) {
      const key = this.key(written, depth)
      set(result, key, this.value(data[written], depth + 1, expectedAt(expected, key)))
    }
    return result
  }

  #reference(key: "$ref" | "$shared", index: unknown, depth: number): unknown {
    const isEntity = key === "$ref"
    if (typeof index === "number") {
      const target = isEntity ? this.entityOf(index) : this.#shared[index]
      if (target !== undefined) return isEntity ? (target ?? undefined) : target
    }
    const wanted = isEntity ? "the id of an entity in the save" : 'an index into "shared"'
    throw inSave(this.#pathTo(depth)).misfit(index, wanted)
  }

  #marked(key: string, body: any, depth: number, expected: unknown, given?: object): unknown {
    const { rules } = this
    const marker = this.#checked(key, body, depth)
    const shell = given ?? this.#shellOf(marker, body, depth)
    if (!shell) return marker.make(body, undefined, rules)
    if (key === "$set") return marker.make(this.#list(body, depth), shell, rules)
    if (key === "$map") return marker.make(this.#pairs(body, depth), shell, rules)
    if (key === "$dictionary") return marker.make(this.#record(body, depth, expected), shell, rules)
    // A new instance shows where numbers belong.
    const fields = this.#record(body[1], depth, shell)
    const path = this.#pathTo(depth)
    const write = (): unknown => make(path, () => marker.make([body[0], fields], shell, rules))
    if (this.#writes) this.#writes.push(write)
    else write()
    return shell
  }

  #pairs(pairs: unknown[][], depth: number): unknown[][] {
    this.#expectRoom(depth)
    return pairs.map((pair, i) => {
      this.path[depth] = i
      return pair.map((part) => this.value(part, depth + 1))
    })
  }

  /** The marker with this key, once its body is known to fit. */
  #checked(key: string, body: any, depth: number): Marker {
    const marker = markerOf(key)
    if (!marker) {
      const known = ["$ref", "$shared", ...markerKeys()]
      const fix = suggest(key, known) || ` For a name, write ${describe(`$${key}`)}.`
      throw this.refuse(depth, `${describe(key)} is not a marker.${fix}`)
    }
    expectBody(marker, body, () => inSave(this.#pathTo(depth)))
    const { classes } = this.rules
    if (key !== "$class" || classes.has(body[0])) return marker
    const fix = suggest(body[0], classes.keys()) || ` List it in the schema's "classes".`
    throw this.refuse(depth, `the class ${describe(body[0])} is unknown.${fix}`, "UNKNOWN_NAME")
  }

  /** An empty container for an entry of the table, if it is of a kind that can hold other objects. */
  #shellFor(data: unknown): object | undefined {
    if (!isRecord(data)) return Array.isArray(data) ? [] : undefined
    const key = markerKeyOf(data)
    if (key === undefined) return {}
    return markerOf(key) && this.#shellOf(this.#checked(key, data[key], 1), data[key], 1)
  }

  #shellOf({ shell }: Marker, body: unknown, depth: number): object | undefined {
    return shell && make(this.#pathTo(depth), () => shell(body, this.rules))
  }

  #refuseText(text: string, depth: number): void {
    const isQuotedNumber = text.trim() !== "" && Number.isFinite(Number(text))
    if (!isQuotedNumber && !this.isStrict) return
    const fix = isQuotedNumber ? "Remove the quotes." : "Write a number like 1234.5."
    throw this.refuse(depth, `${describe(text)} is text, and the schema has a number here. ${fix}`)
  }

  #expectRoom(depth: number): void {
    if (depth <= MAX_DEPTH) return
    throw this.refuse(depth, `it nests deeper than ${MAX_DEPTH}. Flatten it.`, "LIMIT_EXCEEDED")
  }

  #pathTo(depth: number): PropertyKey[] {
    return [...this.root, ...this.path.slice(0, depth)]
  }
}
