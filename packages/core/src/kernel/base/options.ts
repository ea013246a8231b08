import { expectIterable, isObject, TroupeError, wrong } from "./errors.js"
import type { ComponentName } from "./types.js"

/** Options of `world.add`. */
export interface AddOptions<E = any> {
  /** Join disabled (`true`), or with these components disabled. */
  disabled?: boolean | readonly ComponentName<E>[] | undefined
}

/** Options of `where`, `groupBy`, `sortBy` and `spatialIndex`. */
export interface PollOptions {
  /**
   * `false` says that the data changes only through the world, which saves looking for direct
   * mutations at each step and each `sync()`. The default is `true`.
   */
  poll?: boolean | undefined
}

/** The `disabled` of the options of `add`, checked. */
export function disabledOption(entity: object, options: unknown): AddOptions["disabled"] {
  // `forEach` passes an index, or for a Set the entity again, which may have a `disabled` of its own.
  if (!isObject(options) || options === entity) return false
  const disabled = readOption(options, "disabled", "add") as AddOptions["disabled"]
  if (disabled && disabled !== true) expectIterable(disabled, "the disabled names")
  return disabled
}

/** The `poll` of the options of `call`, checked. */
export function pollOption(options: unknown = {}, call: string): boolean {
  if (!isObject(options)) throw wrong(`the options of ${call}`, options, "{ poll: false }")
  const poll = readOption(options, "poll", call) ?? true
  if (typeof poll !== "boolean") throw wrong(`"poll" of ${call}`, poll, "true or false")
  return poll
}

/** Refuses a misspelt option, which would otherwise do nothing in silence. */
function readOption(options: object, known: string, call: string): unknown {
  for (const name in options) {
    if (name === known) continue
    throw new TroupeError("INVALID_ARGUMENT", `${call} has no option "${name}". Pass "${known}".`)
  }
  return options[known as keyof object]
}
