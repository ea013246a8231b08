import { describe } from "../../support/arguments.js"
import { findFault, placeOf } from "../../support/json/syntax.js"
import { type ErrorCode, TroupeError } from "../../kernel/index.js"
import { formatPath } from "../../support/paths.js"
import { suggest } from "../../support/suggest.js"

type Step = string | number

/** A document as it was given: what messages call it, and its text if it came as text. */
export interface Source {
  readonly label: string
  readonly text: string | undefined
  /** The format version that it states. */
  readonly version: unknown
}

/** A spot in a document. Its line is looked up only when something is wrong there. */
export class SourceLocation {
  readonly source: Source
  readonly depth: number
  readonly #parent: SourceLocation | undefined
  readonly #step: Step

  constructor(
    source: Source,
    parent?: SourceLocation,
    step: Step = "",
    depth = parent ? parent.depth + 1 : 0,
  ) {
    this.source = source
    this.depth = depth
    this.#parent = parent
    this.#step = step
  }

  at(step: Step): SourceLocation {
    return new SourceLocation(this.source, this, step)
  }

  /** The same spot at another's depth. A child's data may nest as deep as its parent's. */
  asDeepAs(other: SourceLocation): SourceLocation {
    return new SourceLocation(this.source, this.#parent, this.#step, other.depth)
  }

  /** Such as `the level, at entities[2].prefab (line 9, column 7)`. */
  toString(): string {
    const { label, text } = this.source
    const steps = this.#steps()
    if (steps.length === 0) return label
    let offset: number | undefined
    if (text !== undefined) {
      findFault(text, (path, at) => {
        if (path.length === steps.length && steps.every((step, i) => step === path[i])) offset = at
      })
    }
    return `${label}, at ${formatPath(steps)}${offset === undefined ? "" : ` (${placeOf(text!, offset)})`}`
  }

  error(problem: string, code: ErrorCode = "INVALID_LEVEL", options?: { cause: unknown }): Error {
    return new TroupeError(code, `In ${this.toString()}: ${problem}`, options)
  }

  /** The error for a value of the wrong kind. */
  misfit(got: unknown, wanted: string): Error {
    return this.error(`expected ${wanted}, and found ${describe(got)}.`)
  }

  unknown(kind: string, name: string, known: Iterable<string>): Error {
    return this.error(`there is no ${kind} ${describe(name)}.${hint(name, known)}`, "UNKNOWN_NAME")
  }

  #steps(): Step[] {
    return this.#parent ? [...this.#parent.#steps(), this.#step] : []
  }
}

/** The nearest known name, or failing that, the first few. */
export function hint(name: string, known: Iterable<string>): string {
  const names = [...known]
  if (names.length === 0) return " None is defined."
  const some = names.slice(0, 10).map(describe).join(", ")
  return suggest(name, names) || ` Choose from ${some}${names.length > 10 ? " and others" : ""}.`
}
