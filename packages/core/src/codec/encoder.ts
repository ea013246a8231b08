// Turns any value into JSON data, or says where and why it cannot.
import { type ErrorCode, TroupeError } from "../kernel/index.js"
import { isObject } from "../support/arguments.js"
import { formatPath } from "../support/paths.js"
import type { ClassFields } from "../values/classes.js"
import { isColumnView, numbersOf } from "../values/column-views.js"
import { describeInstance, type Kind, kindOf, MAX_DEPTH } from "../values/kinds.js"
import { type Data, findSymbol, isGetter, set, TWEEN_CACHE } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"
import { escapeKey, expectedAt } from "./notation.js"
import type { Sharing } from "./sharing.js"

/** An entity's id in the save, `null` for an entity that is left out, `undefined` for other objects. */
export type IdOf = (value: object) => number | null | undefined

export const LEAVE_OUT = "or mark the component transient."

export class Encoder {
  readonly rules: ValueRules
  readonly idOf: IdOf
  sharing: Sharing | undefined
  /** The id of the entity that is being written, or the words for another owner of data. */
  owner: number | string | undefined
  /** The keys that lead from the owner to the present value. */
  readonly path: PropertyKey[] = []
  /** The refusal of the present value, should it turn out to have no cross-references. */
  #tooDeep: Error | undefined

  constructor(rules: ValueRules, idOf: IdOf, sharing?: Sharing) {
    this.rules = rules
    this.idOf = idOf
    this.sharing = sharing
  }

  /** Writes the value under `path[0]`, with the entries of the table that it is the first to need. */
  whole(value: unknown, expected?: unknown): unknown {
    const { sharing } = this
    if (!sharing || !isObject(value)) return this.value(value, 1, expected)
    const repeats = sharing.data.count
    const data = this.#object(value, 1, expected)
    sharing.flush()
    if (this.#tooDeep && sharing.data.count === repeats) throw this.#tooDeep
    this.#tooDeep = undefined
    return data
  }

  /** `depth` counts the keys in `path`. `expected` is the schema's default for this place. */
  value(value: unknown, depth: number, expected?: unknown): unknown {
    switch (typeof value) {
      case "number":
        return isPlainNumber(value) ? value : { $number: value === 0 ? "-0" : String(value) }
      case "string":
        // A reader refuses bare text where the schema has a number.
        return typeof expected === "number" ? { $string: value } : value
      case "boolean":
        return value
      case "object":
        return value && this.#object(value, depth, expected)
      case "bigint":
        return { $bigint: String(value) }
      case "undefined":
        return { $undefined: true }
      case "symbol":
        throw this.refuse(depth, `it is a symbol. Use a string, ${LEAVE_OUT}`)
      default:
        throw this.refuse(depth, `it is a function. Make it a named prefab's method, ${LEAVE_OUT}`)
    }
  }

  refuse(depth: number, problem: string, cause?: unknown, code: ErrorCode = "UNSAVABLE"): Error {
    const { owner = -1 } = this
    let whose = owner
    if (typeof owner === "number")
      whose = owner < 0 ? "an entity outside the world" : `entity ${owner}`
    const place = depth > 0 ? `${formatPath(this.path.slice(0, depth))} of ${whose}` : whose
    return new TroupeError(code, `Cannot save ${place}: ${problem}`, cause ? { cause } : {})
  }

  #object(value: object, depth: number, expected: unknown): unknown {
    const id = this.idOf(value)
    if (id !== undefined) return id === null ? { $undefined: true } : { $ref: id }
    // Its numbers move to another row in a restore, so a second holder could not share them.
    if (isColumnView(value)) return this.#record(numbersOf(value), depth, expected)
    if (this.sharing?.data.has(value)) return this.#shared(value)
    return depth > MAX_DEPTH ? this.#deep(value, depth) : this.#contents(value, depth, expected)
  }

  // Apart from `#object`, where the closure would cost an allocation for every object.
  #shared(value: object): unknown {
    const sharing = this.sharing!
    return sharing.refer(sharing.data, value, () => this.#contents(value, 1, undefined))
  }

  /** A walk through a graph goes deep though the data is flat, so the refusal has to wait. */
  #deep(value: object, depth: number): null {
    const problem = `it nests deeper than ${MAX_DEPTH}. Flatten it, or make its parts entities.`
    this.#tooDeep ??= this.refuse(depth, problem, undefined, "LIMIT_EXCEEDED")
    if (!this.sharing) throw this.#tooDeep
    this.sharing.hoist(value, () => {
      this.path[1] = "…"
      this.#contents(value, 2, undefined)
    })
    return null
  }

  #contents(value: object, depth: number, expected: unknown): unknown {
    const prototype: unknown = Object.getPrototypeOf(value)
    if (prototype === Object.prototype) return this.#record(value as Data, depth, expected)
    if (prototype === null) return { $dictionary: this.#record(value as Data, depth, expected) }
    return this.#builtIn(kindOf(value), value, depth, expected)
  }

  #record(record: Data, depth: number, expected: unknown): Data {
    this.refuseSymbol(findSymbol(record), depth)
    let numeric = true
    for (const key in record) {
      if (isGetter(record, key)) throw this.refuseGetter(key, depth)
      numeric &&= isPlainNumber(record[key]) && escapeKey(key) === key
    }
    // Vectors and the like are most of a save.
    if (numeric) return { ...record }

    const result: Data = {}
    for (const key in record) {
      if (key === TWEEN_CACHE) continue
      this.path[depth] = key
      const data = this.value(record[key], depth + 1, expectedAt(expected, key))
      if (data !== undefined) set(result, escapeKey(key), data)
    }
    return result
  }

  /** A getter would not come back as it is. */
  refuseGetter(key: string, depth: number): Error {
    this.path[depth] = key
    return this.refuse(depth + 1, `it is a getter. Move it to a named prefab, ${LEAVE_OUT}`)
  }

  refuseSymbol(key: symbol | undefined, depth: number): void {
    if (key === undefined) return
    this.path[depth] = key
    throw this.refuse(depth + 1, `its name is a symbol. Use a string, ${LEAVE_OUT}`)
  }

  #instance(known: ClassFields, value: object, depth: number): unknown {
    const fields = known.toRecord(value)
    return { $class: [known.name, this.#record(fields, depth, known.sampleFor(fields))] }
  }

  #builtIn(kind: Kind, value: object, depth: number, expected: unknown): unknown {
    const item = (each: unknown, i: number): unknown => {
      this.path[depth] = i
      return this.value(each, depth + 1, kind === "array" ? expectedAt(expected, i) : undefined)
    }
    const isKept = (each: unknown): boolean => !isObject(each) || this.idOf(each) !== null
    switch (kind) {
      case "array":
        return Array.from(value as unknown[], item)
      case "Set":
        return { $set: [...(value as Set<unknown>)].filter(isKept).map(item) }
      case "Map": {
        const entries = [...(value as Map<unknown, unknown>)].filter((pair) => pair.every(isKept))
        return { $map: entries.map(([k, v], i) => [item(k, i), item(v, i)]) }
      }
      case "Date":
        return { $date: (value as Date).toJSON() }
      case "instance": {
        const known = this.rules.classOf(value)
        if (known) return this.#instance(known, value, depth)
        const fix = `List its class in the schema's "classes", give the component "encode" and "create", ${LEAVE_OUT}`
        throw this.refuse(depth, `it is ${describeInstance(value)}. ${fix}`)
      }
      default:
        return { [`$${kind}`]: Array.from(value as Int8Array, item) }
    }
  }
}

function isPlainNumber(value: unknown): boolean {
  return Number.isFinite(value) && !Object.is(value, -0)
}
