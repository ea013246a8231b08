// The values of components: JSON, in which { "$entity": … } and { "$asset": … } stand for things.
import { describe, isObject } from "../../support/arguments.js"
import { isRecord } from "../../values/kinds.js"
import { type Data, set } from "../../values/properties.js"
import { escapeKey, unescapeKey } from "../../codec/notation.js"
import { suggest } from "../../support/suggest.js"
import { expectDepth, type Mention, readName } from "./fields.js"
import type { SourceLocation } from "./source-location.js"

const MARKERS = ["$entity", "$asset"] as const
type Marker = (typeof MARKERS)[number]

export class Reference implements Mention {
  readonly marker: Marker
  readonly name: string
  readonly place: SourceLocation

  constructor(marker: Marker, { name, place }: Mention) {
    this.marker = marker
    this.name = name
    this.place = place
  }
}

/** A checked copy of a value. Its references are also put in `found`; without that, `$` is plain. */
export function readValue(value: unknown, place: SourceLocation, found?: Reference[]): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value
  if (typeof value === "number" && !Number.isNaN(value)) return value
  if (!Array.isArray(value) && !isRecord(value)) {
    const got = isObject(value) ? "an instance of a class" : describe(value)
    throw place.error(`a level holds only JSON data, and this is ${got}. Make it in the schema.`)
  }
  expectDepth(place)
  if (Array.isArray(value)) return Array.from(value, (v, i) => readValue(v, place.at(i), found))

  const keys = Object.keys(value)
  const marker = MARKERS.find((known) => known === keys[0])
  if (found && marker && keys.length === 1) {
    found.push(new Reference(marker, readName(value[marker], place.at(marker))))
    return found.at(-1)
  }
  const result: Data = {}
  for (const key of keys) {
    if (value[key] === undefined) continue
    const inner = place.at(key)
    set(result, found ? readDataKey(key, inner) : key, readValue(value[key], inner, found))
  }
  return result
}

/** Keys that begin with `$` are the format's own, so that a later version can add some. */
function readDataKey(key: string, place: SourceLocation): string {
  const plain = unescapeKey(key)
  if (plain !== undefined) return plain
  const fix = MARKERS.some((marker) => marker === key)
    ? " A reference must be the only key of its object."
    : suggest(key, MARKERS) || ` For data, write ${describe(escapeKey(key))}.`
  throw place.error(`the key ${describe(key)} is reserved, as it begins with "$".${fix}`)
}

/** A copy with things in place of references. A key whose thing is gone is left out. */
export function resolve(value: unknown, lookUp: (reference: Reference) => unknown): unknown {
  if (value instanceof Reference) return lookUp(value)
  if (Array.isArray(value)) return value.map((item) => resolve(item, lookUp))
  if (!isRecord(value)) return value
  const result: Data = {}
  for (const key of Object.keys(value)) {
    const inner = resolve(value[key], lookUp)
    if (inner !== undefined) set(result, key, inner)
  }
  return result
}
