// The checks on a layout, and on the values that are to be stored in one.
import { type Data, isObject, type Key, TroupeError } from "../kernel/index.js"
import { describe, wrong } from "../support/arguments.js"
import { suggest } from "../support/suggest.js"
import type { ArrayType } from "./types.js"

const ARRAY_TYPES: unknown[] = [
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
]

export function parseLayout(layout: unknown): [Key, Record<string, ArrayType>][] {
  const names = isObject(layout) && !Array.isArray(layout) ? Reflect.ownKeys(layout) : []
  if (names.length === 0) {
    throw wrong(
      "the layout",
      layout,
      "one or more components, as in { position: { x: Float32Array } }",
      "INVALID_DEFINITION",
    )
  }
  return names.map((name) => {
    const fields = (layout as Data)[name]
    if (!isObject(fields) || Array.isArray(fields) || Object.keys(fields).length === 0) {
      throw wrong(
        `the layout of ${String(name)}`,
        fields,
        "one or more fields, as in { x: Float32Array }",
        "INVALID_DEFINITION",
      )
    }
    for (const [field, type] of Object.entries(fields)) {
      const role = `${String(name)}.${field}`
      if (field in Object.prototype) {
        throw new TroupeError(
          "INVALID_DEFINITION",
          `Every object inherits "${field}", so ${role} cannot be a column. Rename it.`,
        )
      }
      if (!ARRAY_TYPES.includes(type)) {
        throw wrong(
          role,
          type,
          "a typed array of numbers, such as Float32Array",
          "INVALID_DEFINITION",
        )
      }
    }
    return [name, fields as Record<string, ArrayType>]
  })
}

/** Refuses a value that could not be copied into these fields without loss. */
export function expectFit(name: Key, fields: readonly string[], value: unknown): void {
  if (!isObject(value) || Array.isArray(value)) throw misshapen(name, fields, value)
  const prototype: unknown = Object.getPrototypeOf(value)
  const isInstance = prototype !== Object.prototype && prototype !== null
  for (const key in value) {
    const item = (value as Data)[key]
    if (fields.includes(key)) {
      if (typeof item !== "number" && item !== undefined) throw notANumber(name, key, item)
    } else if (item !== undefined && !(isInstance && isMachinery(key, item, fields))) {
      const fix = suggest(key, fields) || ` Its fields are ${fields.join(", ")}.`
      throw new TroupeError(
        "UNKNOWN_NAME",
        `The columns of ${String(name)} have no field ${describe(key)}.${fix}`,
      )
    }
  }
  if (!isInstance) return
  if (!fields.some((field) => field in value)) throw misshapen(name, fields, value)
  for (const field of fields) {
    const item = (value as Data)[field] ?? 0
    if (typeof item !== "number") throw notANumber(name, field, item)
  }
}

/** What a class such as three's `Quaternion` holds beside its data: `_x`, `isQuaternion`, a callback. */
function isMachinery(key: string, item: unknown, fields: readonly string[]): boolean {
  if (typeof item === "function") return true
  return key.startsWith("_") ? fields.includes(key.slice(1)) : item === true && /^is[A-Z]/.test(key)
}

function misshapen(name: Key, fields: readonly string[], value: unknown): TroupeError {
  return wrong(`${String(name)}, which is in columns`, value, `{ ${fields.join(", ")} }`)
}

function notANumber(name: Key, field: string, item: unknown): TroupeError {
  return wrong(`${String(name)}.${field}, which is in a column`, item, "a number")
}
