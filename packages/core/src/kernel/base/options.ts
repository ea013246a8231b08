import { expectIterable, isObject, TroupeError, wrong } from "./errors.js"
import type { ComponentName } from "./types.js"

/** Options of `world.add`. */
export interface AddOptions<E = any> {
  /** Join disabled (`true`), or with these components disabled. */
  disabled?: boolean | readonly ComponentName<E>[] | undefined
}

/** Options of `where` and `groupBy`. */
export interface PollOptions {
  /** Also ask again at each `world.sync()`, to catch data that is mutated directly. */
  poll?: boolean | undefined
}

export function disabledOption(entity: object, options: unknown): AddOptions["disabled"] {
  // `forEach` passes an index, or for a Set the entity again, which may have a `disabled` of its own.
  if (!isObject(options) || options === entity) return false
  const disabled = readOption(options, "disabled") as AddOptions["disabled"]
  if (disabled && disabled !== true) expectIterable(disabled, "the disabled names")
  return disabled
}

export function pollOption(options: unknown = {}): boolean {
  if (!isObject(options)) throw wrong("the options", options, "{ poll }")
  return !!readOption(options, "poll")
}

/** Refuses a misspelt option, which would otherwise do nothing in silence. */
function readOption(options: object, known: string): unknown {
  for (const name in options) {
    if (name === known) continue
    throw new TroupeError("INVALID_ARGUMENT", `There is no option "${name}". Pass "${known}".`)
  }
  return options[known as keyof object]
}
