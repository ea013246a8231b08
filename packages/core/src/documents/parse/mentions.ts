// The names that a level's documents use for what is defined elsewhere.
import { ensure } from "../../kernel/index.js"
import type { Field } from "../../support/json/fields.js"
import type { SourceLocation } from "../../support/json/location.js"

/** The name of a component, or of anything that a level defines. */
export const NAME: Field<string> = {
  wanted: "a name",
  fits: (value) => typeof value === "string" && value !== "",
}

/** A "removal" is a component in which `$remove` drops a field. */
type Kind = "prefab" | "entity" | "asset" | "class" | "system" | "removal"

export class Mentions {
  readonly #byKind = new Map<Kind, Map<string, SourceLocation>>()

  /** The names of one kind, in order, each with the first place that has it. */
  of(kind: Kind): Map<string, SourceLocation> {
    return ensure(this.#byKind, kind, () => new Map<string, SourceLocation>())
  }

  /**
   * Systems and keyboards spell an accented letter in two ways, which must be one name. That of a
   * class or a component is a property key, so it stays exactly as written.
   */
  add(kind: Kind, written: string, place: SourceLocation): void {
    const name = kind === "class" || kind === "removal" ? written : written.normalize()
    ensure(this.of(kind), name, () => place)
  }
}
