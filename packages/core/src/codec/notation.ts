// How keys and text are written, in saves and levels alike.
import { isObject } from "../support/arguments.js"
import { type Data, get } from "../values/properties.js"

const DOLLAR = 36
const NINE = 57

/** A key with one `$` is a marker, so a user's key that starts with `$` gets another. */
export function escapeKey(key: string): string {
  return key.charCodeAt(0) === DOLLAR ? `$${key}` : key
}

/** Returns `undefined` for a marker. */
export function unescapeKey(key: string): string | undefined {
  if (key.charCodeAt(0) !== DOLLAR) return key
  return key.charCodeAt(1) === DOLLAR ? key.slice(1) : undefined
}

/** Whether `text` is what someone would write who meant a number and put it in quotes. */
export function isQuotedNumber(text: string, expected: unknown): boolean {
  return typeof expected === "number" && text.trim() !== "" && Number.isFinite(Number(text))
}

/** Whether `text` is a number as people and spreadsheets write one, such as "2,5" or "1 000". */
export function isWrittenNumber(text: string): boolean {
  const start = text.charCodeAt(0)
  // Most text starts with a letter, and of those only NaN and Infinity are numbers.
  if (start > NINE && start < 127 && text !== "NaN" && text !== "Infinity") return false
  return /^\s*[-+−]?(NaN|Infinity|[.,]?\d[\d.,'’_\s]*(e[-+]?\d+|%)?)$/i.test(text)
}

/** Whether `text` is what a person or a spreadsheet puts where a number is missing. */
export function isPlaceholder(text: string): boolean {
  return /^\s*(#?n\/?a|null|undefined|[-–—?]*)\s*$/i.test(text)
}

/** Stands for the default where the writer does not know it, so any number may be expected. */
export const ANY_NUMBER = Symbol("any number")

/** The part of a component's defaults that lies under `key`. */
export function expectedAt(expected: unknown, key: string | number): unknown {
  if (expected === ANY_NUMBER) return expected
  return isObject(expected) ? get(expected as Data, key as string) : undefined
}
