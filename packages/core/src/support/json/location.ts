import { describe, type ErrorCode, TroupeError } from "../../kernel/index.js"
import { formatPath } from "../paths.js"
import { hint } from "../suggest.js"

/** A save or a level's document, as messages speak of it. */
export interface Source {
  /** Such as "the save". */
  readonly label: string
  /** The code of an error that is given no other. */
  readonly code: ErrorCode
  /** The format version that it states. */
  readonly version?: unknown
  /** Where a path leads in its text, if it came as text. */
  readonly lineOf?: ((path: readonly PropertyKey[]) => string | undefined) | undefined
}

/** A spot in a JSON document. Its line is looked up only when something is wrong there. */
export class SourceLocation {
  readonly source: Source
  readonly depth: number
  readonly #parent: SourceLocation | undefined
  readonly #step: PropertyKey

  constructor(
    source: Source,
    parent?: SourceLocation,
    step: PropertyKey = "",
    depth = parent ? parent.depth + 1 : 0,
  ) {
    this.source = source
    this.depth = depth
    this.#parent = parent
    this.#step = step
  }

  get path(): PropertyKey[] {
    return this.#parent ? [...this.#parent.path, this.#step] : []
  }

  at(step: PropertyKey): SourceLocation {
    return new SourceLocation(this.source, this, step)
  }

  along(path: readonly PropertyKey[]): SourceLocation {
    return path.reduce<SourceLocation>((outer, step) => outer.at(step), this)
  }

  /** The same spot at another's depth. A child's data may nest as deep as its parent's. */
  asDeepAs(other: SourceLocation): SourceLocation {
    return new SourceLocation(this.source, this.#parent, this.#step, other.depth)
  }

  /** Such as `the level, at entities[2].prefab (line 9, column 7)`. */
  toString(): string {
    const { path, source } = this
    if (path.length === 0) return source.label
    const line = source.lineOf?.(path)
    return `${source.label}, at ${formatPath(path)}${line ? ` (${line})` : ""}`
  }

  error(problem: string, code = this.source.code, options?: { cause: unknown }): TroupeError {
    return new TroupeError(code, `In ${this.toString()}: ${problem}`, options)
  }

  /** The error for a value of the wrong kind. */
  misfit(got: unknown, wanted: string): TroupeError {
    if (got === undefined) return this.error(`it is missing. It takes ${wanted}.`)
    const isQuoted = typeof got === "string" && /^(-?\d+|true|false)$/.test(got)
    const fix = isQuoted ? " Write it without quotes." : ""
    return this.error(`expected ${wanted}, and found ${describe(got)}.${fix}`)
  }

  unknown(kind: string, name: string, known: Iterable<PropertyKey>): TroupeError {
    return this.error(`there is no ${kind} ${describe(name)}.${hint(name, known)}`, "UNKNOWN_NAME")
  }
}
