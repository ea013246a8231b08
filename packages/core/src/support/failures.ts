// Errors from the user's own code, which the toolkit passes on without cutting its work short.
import { describe } from "./arguments.js"

export { throwAll as rethrow } from "../kernel/index.js"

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
