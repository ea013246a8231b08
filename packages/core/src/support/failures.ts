// Errors from the user's own code, which the toolkit passes on without cutting its work short.
import { describe } from "./arguments.js"

/** What a thrown value says, for quoting in another message. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : describe(error)
}

/** Runs `action`, and keeps what it throws in `errors`. */
export function attempt(errors: unknown[], action: () => void): void {
  try {
    action()
  } catch (error) {
    errors.push(error)
  }
}

/** Throws one error as it is, and several together, as the world does. */
export function rethrow(errors: unknown[]): void {
  if (errors.length > 1) {
    throw new AggregateError(errors, `${errors.length} errors. The first: ${messageOf(errors[0])}`)
  }
  if (errors.length > 0) throw errors[0]
}
