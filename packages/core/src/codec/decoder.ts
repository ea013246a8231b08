// Turns JSON data back into values, trusting none of it.
import { describe, isObject } from "../support/arguments.js"
import { isRecord, kindOf, MAX_DEPTH } from "../values/kinds.js"
import { type Data, set } from "../values/properties.js"
import { type ErrorCode, TroupeError } from "../kernel/index.js"
import { messageOf } from "../support/failures.js"
import { garbling } from "../support/json/edits.js"
import type { ClassFields } from "../values/classes.js"
import type { ValueRules } from "../values/rules.js"
import { formatPath } from "../support/paths.js"
import {
  expectedAt,
  isPlaceholder,
  isQuotedNumber,
  isWrittenNumber,
  unescapeKey,
} from "./notation.js"
import { markerKeyOf } from "./marker-table.js"
import { readMarker, shellFor } from "./marker-reader.js"

/** The error for a place in a save. */
export function damaged(path: PropertyKey[], problem: string, code?: ErrorCode): TroupeError {
  const place = path.length > 0 ? ` at ${formatPath(path)}` : ""
  return new TroupeError(code ?? "INVALID_SAVE", `Cannot read the save${place}: ${problem}`)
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

/** A string that looks like a number, or garbled. `expected` is the default for its place. */
export interface SuspectText {
  readonly path: PropertyKey[]
  readonly text: string
  readonly expected: unknown
}

export class Decoder {
  readonly rules: ValueRules
  /** The entity with an id, `null` if it is fine that there is none, or else `undefined`. */
  readonly entityOf: (id: number) => object | null | undefined
  readonly shared: unknown[] = []
  /** The keys that lead to the components being read, and those that lead on from there. */
  root: PropertyKey[] = []
  readonly path: PropertyKey[] = []
  /** Set it to collect them. */
  suspects: SuspectText[] | undefined
  /** While the table is read, the writes to instances. A setter may copy from what it is given. */
  #writes: (() => void)[] | undefined

  constructor(rules: ValueRules, entityOf: Decoder["entityOf"]) {
    this.rules = rules
    this.entityOf = entityOf
  }

  /** Shared objects may hold one another, so all of them exist before any is filled. */
  readShared(table: readonly unknown[]): void {
    this.root = ["shared"]
    const each = <T>(step: (data: unknown, i: number) => T): T[] =>
      Array.from(table, (data, i) => step(data, (this.path[0] = i)))
    const shells = each((data, i) => (this.shared[i] = shellFor(this, data, 1)))
    each((data, i) => (this.shared[i] ??= this.value(data, 1)))
    // As a rule an entry holds later ones, which therefore are written first.
    const writes = each((data, i) => {
      this.#writes = []
      if (shells[i]) this.value(data, 1, undefined, shells[i])
      return this.#writes
    })
    this.#writes = undefined
    for (const write of writes.reverse().flat()) write()
  }

  /** Runs the constructor of a user's class. */
  create(known: ClassFields, depth: number): object {
    return make(this.placeAt(depth), () => known.shell())
  }

  /** Runs a write to an instance, once all that it is given has its contents. */
  write(depth: number, code: () => void): void {
    const path = this.placeAt(depth)
    if (this.#writes) this.#writes.push(() => make(path, code))
    else make(path, code)
  }

  /** `depth` counts the keys in `path`. `expected` is the schema's default for this place. */
  value(data: unknown, depth: number, expected?: unknown, shell?: object): unknown {
    if (!isObject(data)) {
      if (typeof data === "string") return this.#text(data, depth, expected)
      if (typeof data !== "function" && typeof data !== "symbol") return data
    } else if (kindOf(data) === "array") {
      return this.list(data as unknown[], depth, expected, shell as unknown[])
    } else if (isRecord(data)) {
      const marker = markerKeyOf(data)
      if (marker) return readMarker(this, marker, data, depth, expected, shell)
      return this.record(data, depth, expected, shell as Data)
    }
    throw this.refuse(depth, `${describe(data)} is not JSON data. Use what snapshot would write.`)
  }

  list(data: unknown[], depth: number, expected?: unknown, result: unknown[] = []): unknown[] {
    this.expectRoom(depth)
    for (let i = 0; i < data.length; i++) {
      this.path[depth] = i
      result.push(this.value(data[i], depth + 1, expectedAt(expected, i)))
    }
    return result
  }

  record(data: Data, depth: number, expected: unknown, result: Data = {}): Data {
    this.expectRoom(depth)
    for (const written of Object.keys(data)) {
      const key = this.key(written, depth)
      set(result, key, this.value(data[written], depth + 1, expectedAt(expected, key)))
    }
    return result
  }

  /** Steps to a key, and returns the name that it stands for. */
  key(written: string, depth: number): string {
    this.path[depth] = written
    const key = unescapeKey(written)
    if (key !== undefined) return key
    throw this.refuse(
      depth + 1,
      `a marker cannot stand here. For a name, write ${describe(`$${written}`)}.`,
    )
  }

  expectRoom(depth: number): void {
    if (depth <= MAX_DEPTH) return
    throw this.refuse(depth, `it nests deeper than ${MAX_DEPTH}. Flatten it.`, "LIMIT_EXCEEDED")
  }

  refuse(depth: number, problem: string, code?: ErrorCode): TroupeError {
    return damaged(this.placeAt(depth), problem, code)
  }

  placeAt(depth: number): PropertyKey[] {
    return [...this.root, ...this.path.slice(0, depth)]
  }

  #text(text: string, depth: number, expected: unknown): string {
    if (isQuotedNumber(text, expected)) {
      const problem = `${describe(text)} is text, and the default is a number. Remove the quotes.`
      throw this.refuse(depth, problem)
    }
    if (!this.suspects) return text
    // Without a default to say otherwise, "12" may well be a name.
    const isNumberLike = isWrittenNumber(text)
      ? !isQuotedNumber(text, 0)
      : typeof expected === "number" && isPlaceholder(text)
    if (isNumberLike || garbling(text))
      this.suspects.push({ path: this.placeAt(depth), text, expected })
    return text
  }
}
