// Of two equal keys, `JSON.parse` keeps the last and drops the other without a word.
import { describe, isObject } from "../../kernel/index.js"
import type { SourceLocation } from "./location.js"
import { withoutMark } from "./read-json.js"
import { findFault } from "./syntax.js"

/** Refuses a key that its object has already. Given what the text parses to, a clean text is quick. */
export function refuseRepeatedKeys(text: string, parsed: unknown, root: SourceLocation): void {
  if (!mayHaveLostKeys(text, parsed)) return
  const seen: Set<string>[] = []
  findFault(withoutMark(text), (path) => {
    const key = path.at(-1)
    if (seen.length > path.length) seen.length = path.length
    if (typeof key !== "string") return
    const keys = (seen[path.length - 1] ??= new Set())
    if (!keys.has(key)) return void keys.add(key)
    const problem = `the key ${describe(key)} is given twice. Keep one.`
    throw root.along(path).error(problem, "DUPLICATE_NAME")
  })
}

/** Each colon in a text follows a key or lies in a string, so those of a lost key are left over. */
function mayHaveLostKeys(text: string, parsed: unknown): boolean {
  if (/\\u003a/i.test(text)) return true
  let left = countColons(text)
  const pending = [parsed]
  const visit = (value: unknown): void => {
    if (typeof value === "string") left -= countColons(value)
    else if (isObject(value)) pending.push(value)
  }
  while (pending.length > 0) {
    const value = pending.pop() as Record<string, unknown>
    if (Array.isArray(value)) value.forEach(visit)
    else {
      for (const key in value) {
        left -= 1 + countColons(key)
        visit(value[key])
      }
    }
  }
  return left !== 0
}

function countColons(text: string): number {
  let count = 0
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) count++
  return count
}
