import { type Data, isObject, type Key, TroupeError } from "../kernel/index.js"
import { ALL_PARTS, POSE_NAMES, readPose, writePose } from "../poses/index.js"
import { describe, wrong } from "../support/arguments.js"
import { suggest } from "../support/suggest.js"
import { fieldsOf } from "../values/classes.js"
import { kindOf } from "../values/kinds.js"
import type { ValueRules } from "../values/rules.js"

const AXES = ["x", "y", "z", "w"]
const CHANNELS = ["r", "g", "b", "a"]

/** The fields of one component in columns, and how a value that is given for it fills them. */
export class Fields {
  readonly names: readonly string[]
  /** What each field is where a value lacks it. */
  readonly defaults: readonly number[]
  readonly #key: Key
  readonly #rules: ValueRules
  /** What the items of a tuple stand for. */
  readonly #items: readonly string[]
  /** For a part of a pose, its neutral value. */
  readonly #neutral: Record<string, number> | undefined
  /** Its forms are converted into each other, as views and transforms do it. */
  readonly #isRotation: boolean
  /** Whether a value without `w` is Euler angles, though the columns hold a quaternion. */
  readonly #needsW: boolean

  constructor(key: Key, names: readonly string[], rules: ValueRules) {
    this.#key = key
    this.names = names
    this.#rules = rules
    this.#items = [AXES, CHANNELS].find((all) => names.every((name) => all.includes(name))) ?? names
    const isPose = this.#items === AXES && (POSE_NAMES as readonly Key[]).includes(key)
    this.#isRotation = isPose && key === "rotation"
    this.#needsW = this.#isRotation && names.includes("w")
    const axis = key === "scale" ? 1 : 0
    const hasW = key === "quaternion" || this.#needsW
    if (isPose) this.#neutral = { x: axis, y: axis, z: axis, ...(hasW && { w: 1 }) }
    this.defaults = names.map((name) => this.#neutral?.[name] ?? 0)
  }

  /** The value as an object with some of these fields. It refuses one that would lose something. */
  fit(value: unknown): Data {
    if (isObject(value) && kindOf(value) === "record" && this.#fitsAsItIs(value as Data)) {
      return value as Data
    }
    const record = this.#toRecord(value)
    for (const [name, item] of Object.entries(record)) {
      // GSAP and maath keep notes on what they animate, under names such as `_gsap`.
      if (item === undefined || (name.startsWith("_") && isObject(item))) delete record[name]
      else if (name === "order" && this.#isRotation) continue
      else if (!this.#items.includes(name)) throw this.#unknown(name)
      else if (typeof item !== "number") {
        throw wrong(`${String(this.#key)}.${name}, which is in a column`, item, "a number")
      }
    }
    const numbers: Data = this.#isRotation ? { ...this.#neutral } : record
    if (this.#isRotation)
      writePose({ rotation: numbers }, readPose({ rotation: record }, ALL_PARTS))
    for (const name in numbers) {
      const isNeutral = numbers[name] === (this.#neutral?.[name] ?? 0)
      if (!isNeutral && !this.names.includes(name)) throw this.#unknown(name)
    }
    return numbers
  }

  #fitsAsItIs(record: Data): boolean {
    const { names } = this
    let place = 0
    for (const name in record) {
      if (typeof record[name] !== "number") return false
      if (name !== names[place++] && !names.includes(name)) return false
    }
    return !this.#needsW || record["w"] !== undefined
  }

  /** A new object. */
  #toRecord(value: unknown): Data {
    const key = this.#key
    if (typeof value === "number" && this.#neutral) {
      if (key === "scale") return Object.fromEntries(this.names.map((name) => [name, value]))
      if (key === "rotation") return { z: value }
    }
    const kind = isObject(value) ? kindOf(value) : undefined
    if (kind === "record") return { ...(value as Data) }
    if (kind === "instance") return fieldsOf(value as object, this.#rules).toRecord(value as object)
    if (Array.isArray(value) && value.length <= this.#items.length) {
      const items = this.#isRotation ? ["x", "y", "z", "order"] : this.#items
      return Object.fromEntries(value.map((item, i) => [items[i], item]))
    }
    throw wrong(`${String(key)}, which is in columns`, value, `{ ${this.names.join(", ")} }`)
  }

  #unknown(name: string): TroupeError {
    const fix = suggest(name, this.names) || ` Its fields are ${this.names.join(", ")}.`
    const problem = `The columns of ${String(this.#key)} have no field ${describe(name)}.${fix}`
    return new TroupeError("UNKNOWN_NAME", problem)
  }
}
