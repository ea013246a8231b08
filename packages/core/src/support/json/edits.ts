// What an editor does to a file that `JSON.parse` takes without a word.
import { describe, isObject } from "../../kernel/index.js"
import { findFault } from "./syntax.js"

/** A doubtful place in a text that is valid JSON. */
export interface Remark {
  readonly path: (string | number)[]
  readonly at: number
  readonly problem: string
}

/** Windows-1252 that was read as UTF-8. */
const REPLACED = /\uFFFD/
/** UTF-8 that was read as Windows-1252: the two or three bytes of a letter, quote or dash. */
const DOUBLED = /[\u00C2\u00C3][\u00A0-\u00BF]|\u00C3[\u0178\u201E\u2013\u0153\u2030]|\u00E2\u20AC/

/** What seems to have damaged this text, if anything has. */
export function garbling(text: string): string | undefined {
  if (REPLACED.test(text)) {
    return `${describe(text)} has lost a character. The file was probably saved as Windows-1252: save it as UTF-8.`
  }
  if (!DOUBLED.test(text)) return undefined
  return `${describe(text)} looks like UTF-8 that was read as Windows-1252. Read and save the file as UTF-8.`
}

/** The keys and strings that were decoded wrongly. */
export function findGarbledText(text: string): Remark[] {
  const remarks: Remark[] = []
  if (!REPLACED.test(text) && !DOUBLED.test(text)) return remarks
  // From where a member begins: its key, and its value if that is a string.
  const strings = /"([^"\\]*(?:\\.[^"\\]*)*)"(?:\s*:\s*"([^"\\]*(?:\\.[^"\\]*)*)")?/y
  findFault(text, (path, at) => {
    strings.lastIndex = at
    const [, first = "", second = ""] = strings.exec(text) ?? []
    const problem = garbling(first) ?? garbling(second)
    if (problem) remarks.push({ path: [...path], at, problem })
  })
  return remarks
}

/** Each key that its object has already. Given what the text parses to, a clean text is quick. */
export function findRepeatedKeys(text: string, parsed?: unknown): Remark[] {
  const remarks: Remark[] = []
  if (parsed !== undefined && !mayHaveLostKeys(text, parsed)) return remarks
  const seen: Set<string>[] = []
  findFault(text, (path, at) => {
    const key = path.at(-1)
    if (seen.length > path.length) seen.length = path.length
    if (typeof key !== "string") return
    const keys = (seen[path.length - 1] ??= new Set())
    if (!keys.has(key)) return void keys.add(key)
    remarks.push({ path: [...path], at, problem: `the key ${describe(key)} is given twice.` })
  })
  return remarks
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
