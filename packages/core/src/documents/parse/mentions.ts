// The names in a level's document.
import type { SourceLocation } from "../../support/json/location.js"

/** A name in a document, of something that is defined elsewhere. */
export interface Mention {
  readonly name: string
  readonly place: SourceLocation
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
