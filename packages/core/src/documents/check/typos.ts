// The typos that would otherwise load in silence, found by comparing with what is known.
import { describe, isObject } from "../../support/arguments.js"
import { isRecord } from "../../values/kinds.js"
import { get } from "../../values/properties.js"
import { escapeKey } from "../../codec/notation.js"
import { fold } from "../../support/suggest.js"
import type { SourceLocation } from "../parse/source-location.js"
import { Marked } from "../parse/values.js"

/** An object with more keys than this is a table of data, where similar keys are no typo. */
const MOST_FIELDS = 1000
const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i
const BOOLEAN = /^\s*(true|false)\s*$/i

/** Checks a value against a sample: its default, or what its prefab has. */
export function checkValue(value: unknown, sample: unknown, place: SourceLocation): void {
  if (typeof value === "string" && typeof sample === "number") {
    const fix = NUMBER.test(value)
      ? "Remove the quotes."
      : "Write a number like 1234.5, or if text is meant, make the default a text."
    throw place.error(`${describe(value)} is text, and the default is a number. ${fix}`)
  }
  if (typeof value === "string" && typeof sample === "boolean" && BOOLEAN.test(value)) {
    throw place.error(`${describe(value)} is text. Write true or false, without quotes.`)
  }
  if (!isObject(sample) || sample instanceof Marked) return
  if (Array.isArray(value) && (Array.isArray(sample) || ArrayBuffer.isView(sample))) {
    const samples = sample as ArrayLike<unknown>
    // Past its end, a sample says something only if it is a list of one kind, and no tuple.
    const [first, last] = [samples[0], samples[samples.length - 1]]
    const rest = typeof first === typeof last ? first : undefined
    value.forEach((item, i) =>
      checkField(item, i < samples.length ? samples[i] : rest, place.at(i)),
    )
  } else if (isRecord(value) && !Array.isArray(sample)) {
    let fields: string[] | undefined
    for (const key of Object.keys(value)) {
      const [inner, known] = [place.at(escapeKey(key)), get(sample, key)]
      if (known !== undefined) checkField(value[key], known, inner)
      else if ((fields ??= Object.keys(sample)).length <= MOST_FIELDS) {
        checkSpelling(key, fields, inner, "give it a default")
      }
    }
  }
}

/** A whole component may be `null`. For a number inside one, it is what exporters write for NaN. */
function checkField(value: unknown, sample: unknown, place: SourceLocation): void {
  if (value === null && typeof sample === "number") throw place.misfit(value, "a number")
  checkValue(value, sample, place)
}

/** Refuses a new name that looks like a known one mistyped. `remedy` makes it known. */
export function checkSpelling(
  name: string,
  known: Iterable<unknown>,
  place: SourceLocation,
  remedy: string,
): void {
  for (const other of known) {
    if (typeof other !== "string" || other === name || !isTypo(name, other)) continue
    const problem = `${describe(name)} is unknown. Did you mean ${describe(other)}?`
    throw place.error(`${problem} If it is meant as written, ${remedy} in the schema.`)
  }
}

/**
 * Stricter than a suggestion, since new names are allowed: `energy` is no typo of `enemy`, `layer`
 * none of `player`, and `team2` none of `team1`.
 */
function isTypo(name: string, known: string): boolean {
  const [a, b] = [fold(name.trim()), fold(known.trim())]
  if (a === b) return true
  if (a[0] !== b[0] || Math.min(a.length, b.length) < 5) return false
  let [start, end] = [0, 0]
  while (a[start] === b[start]) start++
  while (end < Math.min(a.length, b.length) - start && a.at(-1 - end) === b.at(-1 - end)) end++
  const [x, y] = [a.slice(start, a.length - end), b.slice(start, b.length - end)]
  // In `scaleX` and `scaleY`, the letter that differs is a word of its own.
  if (/\d/.test(x + y) || (end === 0 && /\p{Ll}\p{Lu}$/u.test(name))) return false
  return (x.length <= 1 && y.length <= 1) || (x.length === 2 && y === x[1]! + x[0]!)
}
