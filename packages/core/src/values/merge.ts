// One input over another. Records merge, `undefined` is no input, and all else replaces.
import { copy, copyInput } from "./copy.js"
import { isCaptured, isMarkedHandle } from "./handles.js"
import { isInstance, isRecord } from "./kinds.js"
import { type Data, get, keysOf, set } from "./properties.js"
import type { ValueRules } from "./rules.js"

/** A copy of `base` with a copy of `input` over it. A record merges into a known class too. */
export function merge(base: unknown, input: unknown, rules: ValueRules): unknown {
  if (input === undefined) return copy(base, rules)
  if (mergesAsset(base, input, rules))
    return merge({ ...(base as Data) }, { ...(input as Data) }, rules)
  const own = copyInput(input, rules)
  if (!takesFields(base, rules) || rules.dataKind(own) !== "record") return own
  return overlay(copy(base as Data, rules), own as Data, rules, false)
}

/** Writes a copy of `fields` onto an instance, and on into the instances that it holds. */
export function assign<T extends object>(target: T, fields: Data, rules: ValueRules): T {
  return overlay(target as Data, copyInput(fields, rules) as Data, rules, true) as T
}

/** An asset is kept by reference where it stands alone. One of plain data still merges, as a copy. */
function mergesAsset(base: unknown, input: unknown, rules: ValueRules): boolean {
  if (base === input || !isRecord(base) || !isRecord(input)) return false
  if (!isMarkedHandle(base) && !isMarkedHandle(input)) return false
  return [base, input].every((side) => !isCaptured(side) && !rules.isEntity(side))
}

function takesFields(value: unknown, rules: ValueRules): boolean {
  const kind = rules.dataKind(value)
  return kind === "record" || kind === "instance" || kind === "value"
}

/** What a constructor put in an instance may be shared with others, so it is copied, not changed. */
function overlay(root: Data, input: Data, rules: ValueRules, intoAny: boolean): Data {
  const pending = new Map([[input, root]])
  for (const [from, to] of pending) {
    for (const key of keysOf(from)) {
      const held = get(to, key)
      const value = from[key]
      if (value === undefined) continue
      if (mergesAsset(held, value, rules)) set(to, key, merge(held, value, rules))
      // Only data with cross-references holds one record twice, and then merges it once.
      else if (rules.dataKind(value) !== "record" || pending.has(value as Data)) set(to, key, value)
      else if (intoAny && isInstance(held) && !rules.isEntity(held)) {
        pending.set(value as Data, held as Data)
      } else if (intoAny) set(to, key, merge(held, value, rules))
      else if (takesFields(held, rules)) pending.set(value as Data, held as Data)
      else set(to, key, value)
    }
  }
  return root
}
