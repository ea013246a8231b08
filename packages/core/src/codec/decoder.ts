// Turns JSON data back into values, trusting none of it.
import { type ErrorCode, TroupeError } from "../kernel/index.js"
import { describe, isObject } from "../support/arguments.js"
import { messageOf } from "../support/failures.js"
import { SourceLocation } from "../support/json/location.js"
import { formatPath } from "../support/paths.js"
import { suggest } from "../support/suggest.js"
import { isRecord, kindOf, MAX_DEPTH } from "../values/kinds.js"
import type { Data } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"
import type { Maker } from "./makers.js"
import { expectBody, markerKeys, markerOf } from "./markers.js"
import { markerKeyOf } from "./notation.js"
import { PlainDecoder } from "./plain-decoder.js"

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

/** Adds classes to the walk, and refuses each slip with its place and its fix. */
export class Decoder extends PlainDecoder {
  /** Whether all text is refused where a number is expected. Before version 3, only "12" was. */
  readonly isStrict: boolean
  /** The keys that lead to where `path` starts. */
  root: PropertyKey[] = []
  /** While the table is read, the writes to instances, by entry. A setter may copy from what it is given. */
  #writes: (() => void)[][] | undefined

  constructor(rules: ValueRules, entityOf: Decoder["entityOf"], version = 1) {
    super(rules, entityOf)
    this.isStrict = version >= 3
  }

  override readShared(table: readonly unknown[]): void {
    this.root = ["shared"]
    const writes: (() => void)[][] = (this.#writes = [])
    super.readShared(table)
    this.#writes = undefined
    // As a rule an entry holds later ones, which therefore are written first.
    for (const write of writes.reverse().flat()) write()
  }

  override value(data: unknown, depth: number, expected?: unknown, shell?: object): unknown {
    if (!isObject(data)) {
      if (typeof data === "string" && typeof expected === "number") this.#refuseText(data, depth)
      if (typeof data !== "function" && typeof data !== "symbol") return data
    } else if (isRecord(data) || kindOf(data) === "array") {
      if (depth > MAX_DEPTH && holdsValues(data)) {
        throw this.refuse(depth, `it nests deeper than ${MAX_DEPTH}. Flatten it.`, "LIMIT_EXCEEDED")
      }
      return super.value(data, depth, expected, shell)
    }
    throw this.refuse(depth, `${describe(data)} is not JSON data. Use what snapshot would write.`)
  }

  override key(written: string, depth: number): string {
    const key: string | undefined = super.key(written, depth)
    if (key !== undefined) return key
    const fix = `For a name, write ${describe(`$${written}`)}.`
    throw this.refuse(depth + 1, `a marker cannot stand here. ${fix}`)
  }

  refuse(depth: number, problem: string, code?: ErrorCode): TroupeError {
    return damaged(this.#pathTo(depth), problem, code)
  }

  protected override marked(
    key: string,
    data: Data,
    depth: number,
    expected: unknown,
    given?: object,
  ): unknown {
    if (Object.keys(data).length > 1) this.key(key, depth)
    if (key !== "$class") return super.marked(key, data, depth, expected, given)
    const { rules } = this
    const body = data[key] as [name: string, fields: Data]
    const maker = this.makerOf(key, body, depth)
    const shell = given ?? maker.shell!(body, rules)
    // A new instance shows where numbers belong.
    const fields = this.record(body[1], depth, shell)
    const path = this.#pathTo(depth)
    const write = (): unknown => make(path, () => maker.make([body[0], fields], shell, rules))
    if (this.#writes) (this.#writes[this.path[0] as number] ??= []).push(write)
    else write()
    return shell
  }

  /** The marker with this key, once its body is known to fit. */
  protected override makerOf(key: string, body: any, depth: number): Maker {
    const marker = markerOf(key)
    if (!marker) {
      const known = ["$ref", "$shared", ...markerKeys()]
      const fix = suggest(key, known) || ` For a name, write ${describe(`$${key}`)}.`
      throw this.refuse(depth, `${describe(key)} is not a marker.${fix}`)
    }
    expectBody(marker, body, () => inSave(this.#pathTo(depth)))
    if (key !== "$class") return marker
    const { rules } = this
    if (!rules.classes.has(body[0])) {
      const fix = suggest(body[0], rules.classes.keys()) || ` List it in the schema's "classes".`
      throw this.refuse(depth, `the class ${describe(body[0])} is unknown.${fix}`, "UNKNOWN_NAME")
    }
    return {
      make: marker.make,
      shell: () => make(this.#pathTo(depth), () => marker.shell!(body, rules)),
    }
  }

  protected override dangling(key: string, index: unknown, depth: number): Error {
    const wanted = key === "$ref" ? "the id of an entity in the save" : 'an index into "shared"'
    return inSave(this.#pathTo(depth)).misfit(index, wanted)
  }

  #refuseText(text: string, depth: number): void {
    const isQuotedNumber = text.trim() !== "" && Number.isFinite(Number(text))
    if (!isQuotedNumber && !this.isStrict) return
    const fix = isQuotedNumber ? "Remove the quotes." : "Write a number like 1234.5."
    throw this.refuse(depth, `${describe(text)} is text, and the schema has a number here. ${fix}`)
  }

  #pathTo(depth: number): PropertyKey[] {
    return [...this.root, ...this.path.slice(0, depth)]
  }
}

function holdsValues(data: object): boolean {
  const key = markerKeyOf(data)
  return key === undefined || markerOf(key)?.shell !== undefined
}
