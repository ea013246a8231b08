// How to tell the object that stands for a component in columns, without bundling the columns.
import { type Data, isObject } from "../kernel/index.js"

/** A view holds itself under this key, where it can be found from behind a Proxy too. */
export const VIEW: unique symbol = Symbol("view")

/** Whether `value` is a view of columns, or a Proxy of one. Never reuse one for another entity. */
export function isColumnView(value: unknown): boolean {
  return isObject(value) && VIEW in value
}

/** A view's numbers, without the notes that GSAP, maath and the like keep on what they animate. */
export function numbersOf(view: object): Data {
  const numbers: Data = {}
  for (const field in view) {
    const value = (view as Data)[field]
    if (typeof value === "number") numbers[field] = value
  }
  return numbers
}
