// The checks on a layout, and on the values that are to be stored in one.
import { type Data, isObject, type Key, TroupeError } from "../kernel/index.js"
import { describe, wrong } from "../support/arguments.js"
import { suggest } from "../support/suggest.js"
import { fieldsOf } from "../values/classes.js"
import { kindOf } from "../values/kinds.js"
import type { ValueRules } from "../values/rules.js"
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
export function expectFit(
  name: Key,
  fields: readonly string[],
  value: unknown,
  rules: ValueRules,
): void {
  if (!isObject(value)) throw misshapen(name, fields, value)
  const kind = kindOf(value)
  if (kind !== "record" && kind !== "instance") throw misshapen(name, fields, value)
  const data = kind === "record" ? (value as Data) : fieldsOf(value, rules).toRecord(value)
  for (const key in data) {
    const item = data[key]
    if (item === undefined) continue
    if (!fields.includes(key)) {
      const fix = suggest(key, fields) || ` Its fields are ${fields.join(", ")}.`
      throw new TroupeError(
        "UNKNOWN_NAME",
        `The columns of ${String(name)} have no field ${describe(key)}.${fix}`,
      )
    }
    if (typeof item !== "number")
      throw wrong(`${String(name)}.${key}, which is in a column`, item, "a number")
  }
}

function misshapen(name: Key, fields: readonly string[], value: unknown): TroupeError {
  return wrong(`${String(name)}, which is in columns`, value, `{ ${fields.join(", ")} }`)
}
