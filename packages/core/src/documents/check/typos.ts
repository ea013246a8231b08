// The typos that would otherwise load in silence, found by comparing with what is known.
import { describe, isObject } from "../../support/arguments.js"
import type { SourceLocation } from "../../support/json/location.js"
import { isRecord } from "../../values/kinds.js"
import { type Data, get } from "../../values/properties.js"
import { escapeKey, markerKeyOf } from "../../codec/notation.js"
import { isTypo } from "../../support/suggest.js"

/** An object with more keys than this is a table of data, where similar keys are no typo. */
const MOST_FIELDS = 1000
const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i
const BOOLEAN = /^\s*(true|false)\s*$/i

/** Checks a value against a sample: its default, or what its prefab has. */
export function checkValue(value: unknown, sample: unknown, place: SourceLocation): void {
  if (typeof value === "string" && typeof sample === "number") {
    const fix = NUMBER.test(value)
      ? "Remove the quotes."
      : `Write a number like 1234.5, or if text is meant, { "$string": … }.`
    throw place.error(`${describe(value)} is text, and the default is a number. ${fix}`)
  }
  if (typeof value === "string" && typeof sample === "boolean" && BOOLEAN.test(value)) {
    throw place.error(`${describe(value)} is text. Write true or false, without quotes.`)
  }
  if (!isObject(sample)) return
  if (Array.isArray(value)) {
    value.forEach((item, i) => checkField(item, sampleOfItem(sample, i), place.at(i)))
  } else if (isRecord(value) && !Array.isArray(sample)) {
    let fields: string[] | undefined
    for (const key of Object.keys(value)) {
      const inner = place.at(escapeKey(key))
      const known = get(sample, key)
      if (known !== undefined) checkField(value[key], known, inner)
      else if ((fields ??= Object.keys(sample)).length <= MOST_FIELDS) {
        checkSpelling(key, fields, inner, "give it a default")
      }
    }
  }
}

/** What a sample says of an array's item. Past its end that takes a list of one kind, and no tuple. */
export function sampleOfItem(sample: unknown, index: number): unknown {
  if (!Array.isArray(sample) && !ArrayBuffer.isView(sample)) return undefined
  const items = sample as ArrayLike<unknown>
  if (index < items.length) return items[index]
  return typeof items[0] === typeof items[items.length - 1] ? items[0] : undefined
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

/** A field that an object's default lacks, and the field of the default that it resembles. */
export interface Lookalike {
  readonly path: readonly string[]
  readonly object: Data
  readonly known: string
}

/**
 * The likely typos that are too short for `checkValue`, such as "cont" for "count", which format 3
 * refuses. `time` beside `timer` is none, and nor is any field if the known one is given too.
 */
export function findLookalikes(json: unknown, sample: unknown, path: string[] = []): Lookalike[] {
  if (!isRecord(json) || markerKeyOf(json) || !isObject(sample)) return []
  const fields = Object.keys(sample)
  if (Array.isArray(sample) || fields.length > MOST_FIELDS) return []
  return Object.keys(json).flatMap((key) => {
    if (key in sample) return findLookalikes(json[key], get(sample, key), [...path, key])
    const known = fields.find(
      (field) => !(field in json) && isTypo(key, field, 4) && isSlip(key, field),
    )
    return known === undefined ? [] : { path: [...path, key], object: json, known }
  })
}

/** Among short words, another letter or another ending is usually another word. */
function isSlip(name: string, known: string): boolean {
  const lettersOf = (word: string): string => word.split("").sort().join("")
  if (name.length === known.length) return lettersOf(name) === lettersOf(known)
  return !name.startsWith(known) && !known.startsWith(name)
}
