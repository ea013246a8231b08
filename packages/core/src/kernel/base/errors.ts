/** What went wrong, as a string that stays the same in every release. */
export type ErrorCode =
  | "NOT_AN_OBJECT"
  | "NOT_A_FUNCTION"
  | "INVALID_ARGUMENT"
  | "READ_ONLY"
  | "RUNAWAY"
  | "NO_ENTITY"
  | "CONFLICTING_PROPS"
  | "CYCLE"
  | "UNKNOWN_NAME"
  | "UNKNOWN_CLASS"
  | "DUPLICATE_NAME"
  | "SYSTEM_FAILED"
  | "INVALID_DEFINITION"
  | "CREATE_FAILED"
  | "UNSAVABLE"
  | "INVALID_JSON"
  | "INVALID_SAVE"
  | "INVALID_LEVEL"
  | "UNSUPPORTED_VERSION"
  | "LIMIT_EXCEEDED"
  | "ASSET_FAILED"
  | "INVALID_STATE"
  | "AMBIGUOUS"

/** The error for every misuse of Troupe. Branch on `code`: the wording of `message` may change. */
export class TroupeError extends Error {
  /** Always `"TroupeError"`. */
  override name = "TroupeError"
  /** The kind of error. Test this and not the message, which may change. */
  declare readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null
}

/** A short name for any value, for use in a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60))
  if (typeof value === "function") return "a function"
  if (isObject(value)) return Array.isArray(value) ? "an array" : "an object"
  return String(value)
}

/** The error for an argument of the wrong kind. */
export function wrong(
  role: string,
  got: unknown,
  wanted: string,
  code: ErrorCode = "INVALID_ARGUMENT",
): TroupeError {
  return new TroupeError(code, `Got ${describe(got)} as ${role}. Pass ${wanted}.`)
}

export function expectEntity(value: unknown): void {
  if (!isObject(value)) throw wrong("an entity", value, "an object", "NOT_AN_OBJECT")
}

export function expectFunction(value: unknown, role: string): void {
  if (typeof value !== "function") throw wrong(role, value, "a function", "NOT_A_FUNCTION")
}

export function expectIterable(value: unknown, role: string): void {
  if (!isObject(value) || !(Symbol.iterator in value)) {
    throw wrong(role, value, "an array or another iterable")
  }
}

/** The error that ends a chain of listeners or commands which keep causing more of themselves. */
export function runaway(culprits: string): TroupeError {
  return new TroupeError(
    "RUNAWAY",
    `${culprits} keep making changes without end. Give them a condition to stop.`,
  )
}

/** How many changes one chain may make: enough to rework every entity several times. */
export function chainLimit(worldSize: number): number {
  return 500_000 + 8 * worldSize
}

/** Throws one error as it is, and several together (K6). */
export function throwAll(errors: unknown[]): void {
  if (errors.length > 1) throw new AggregateError(errors, `${errors.length} errors: see "errors".`)
  if (errors.length > 0) throw errors[0]
}
