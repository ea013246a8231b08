import { type Data, isObject, type Key, TroupeError } from "../kernel/index.js"
import { wrong } from "../support/arguments.js"
import { TYPED_ARRAYS } from "../values/kinds.js"
import type { ArrayType } from "./types.js"

const ARRAY_TYPES: unknown[] = Object.values(TYPED_ARRAYS).filter(
  (type) => !type.name.startsWith("Big"),
)

/** Checks a layout, and lists its components. */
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
