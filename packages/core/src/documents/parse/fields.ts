// The kinds of field that a level document is made of.
import { describe } from "../../support/arguments.js"
import { isRecord, MAX_DEPTH } from "../../values/kinds.js"
import type { Data } from "../../values/properties.js"
import { hint, type SourceLocation } from "./source-location.js"

/** A name in a document, of something that is defined elsewhere. */
export interface Mention {
  readonly name: string
  readonly place: SourceLocation
}

export function expectDepth(place: SourceLocation): void {
  if (place.depth < MAX_DEPTH) return
  throw place.error(`this nests deeper than ${MAX_DEPTH}. Flatten it.`, "LIMIT_EXCEEDED")
}

/** An older release would refuse the key as unknown, so its file has to say that it is newer. */
export function expectVersion2(key: string, place: SourceLocation): void {
  if (place.source.version !== 1) return
  throw place.error(`${describe(key)} is new in format version 2. Write "version": 2.`)
}

/** An object with none but the known keys. */
export function readObject(value: unknown, place: SourceLocation, known: readonly string[]): Data {
  if (!isRecord(value)) throw place.misfit(value, "an object")
  expectDepth(place)
  for (const key of Object.keys(value)) {
    if (known.includes(key)) continue
    throw place.at(key).error(`${describe(key)} is not a key here.${hint(key, known)}`)
  }
  for (const key of ["$schema", "description"]) {
    if (value[key] === undefined || typeof value[key] === "string") continue
    throw place.at(key).misfit(value[key], "a text")
  }
  return value
}

/** The entries of an object whose keys the designer chooses. It may be left out. */
export function readEntries(value: unknown, place: SourceLocation): [string, unknown][] {
  if (value === undefined) return []
  if (!isRecord(value)) throw place.misfit(value, "an object with an entry for each name")
  return Object.entries(value).filter(([, entry]) => entry !== undefined)
}

/** An array that may be left out. */
export function readList<T>(
  value: unknown,
  place: SourceLocation,
  readItem: (item: unknown, place: SourceLocation) => T,
): T[] {
  if (value === undefined) return []
  if (!Array.isArray(value)) throw place.misfit(value, "an array")
  return Array.from(value, (item, i) => readItem(item, place.at(i)))
}

/** A component's name is a property key, so it stays exactly as written. */
export function readKey(value: unknown, place: SourceLocation): Mention {
  if (typeof value !== "string" || value === "") throw place.misfit(value, "a name")
  return { name: value, place }
}

/** Systems and keyboards spell an accented letter in two ways, which must be one name. */
export function readName(value: unknown, place: SourceLocation): Mention {
  return { name: readKey(value, place).name.normalize(), place }
}
