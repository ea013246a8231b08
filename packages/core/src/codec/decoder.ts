// Turns JSON data back into values, trusting none of it.
import { describe, isObject } from "../support/arguments.js"
import { isRecord, kindOf, MAX_DEPTH } from "../values/kinds.js"
import { type Data, set } from "../values/properties.js"
import { type ErrorCode, TroupeError } from "../kernel/index.js"
import { formatPath } from "../support/paths.js"
import { expectedAt, isQuotedNumber, unescapeKey } from "./notation.js"
import { markerOf, readMarker, shellFor } from "./markers.js"

/** The error for a place in a save. */
export function damaged(path: PropertyKey[], problem: string, code?: ErrorCode): TroupeError {
  const place = path.length > 0 ? ` at ${formatPath(path)}` : ""
  return new TroupeError(code ?? "INVALID_SAVE", `Cannot read the save${place}: ${problem}`)
}

export class Decoder {
  /** The entity with an id, `null` if it is fine that there is none, or else `undefined`. */
  readonly entityOf: (id: number) => object | null | undefined
  readonly shared: unknown[] = []
  /** The keys that lead to the components being read, and those that lead on from there. */
  root: PropertyKey[] = []
  readonly path: PropertyKey[] = []

  constructor(entityOf: Decoder["entityOf"]) {
    this.entityOf = entityOf
  }

  /** Shared objects may hold one another, so all of them exist before any is filled. */
  readShared(table: unknown[]): void {
    this.root = ["shared"]
    for (const data of table) this.shared.push(shellFor(data))
    table.forEach((data, i) => {
      this.path[0] = i
      this.shared[i] ??= this.value(data, 1)
    })
    table.forEach((data, i) => {
      this.path[0] = i
      if (shellFor(data)) this.value(data, 1, undefined, this.shared[i] as object)
    })
  }

  /** `depth` counts the keys in `path`. `expected` is the schema's default for this place. */
  value(data: unknown, depth: number, expected?: unknown, shell?: object): unknown {
    if (!isObject(data)) {
      if (typeof data === "string" && isQuotedNumber(data, expected)) {
        throw this.refuse(
          depth,
          `${describe(data)} is text, and the default is a number. Remove the quotes.`,
        )
      }
      if (typeof data !== "function" && typeof data !== "symbol") return data
    } else if (kindOf(data) === "array") {
      return this.list(data as unknown[], depth, expected, shell as unknown[])
    } else if (isRecord(data)) {
      const marker = markerOf(data)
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
    return damaged([...this.root, ...this.path.slice(0, depth)], problem, code)
  }
}
