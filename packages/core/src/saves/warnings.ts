// What opens, but is probably not what the person who edited the save meant.
import type { SuspectText } from "../codec/decoder.js"
import { expectedAt, unescapeKey } from "../codec/notation.js"
import type { ComponentRegistry } from "../components/registry.js"
import { ensure } from "../kernel/index.js"
import { describe } from "../support/arguments.js"
import { findGarbledText, findRepeatedKeys, garbling } from "../support/json/edits.js"
import { withoutMark } from "../support/json/read-json.js"
import { placeOf } from "../support/json/syntax.js"
import { formatPath } from "../support/paths.js"
import { warn } from "../support/warn.js"
import type { Data } from "../values/properties.js"

/** One wrong setting of an editor spoils a whole file, so only the first few places are named. */
const MOST_NAMED = 5
/** How many different fields are looked up in the other entities. Each look reads them all. */
const MOST_COMPARED = 32

/** Warns of what `JSON.parse` took in silence. `parsed` is what it returned. */
export function warnOfText(input: string, parsed: unknown): void {
  const text = withoutMark(input)
  const at = (remark: { path: PropertyKey[]; at: number }): string =>
    `${formatPath(remark.path)} (${placeOf(text, remark.at)})`
  const cause = "The last one counts. If lines were pasted or merged, keep one."
  report(findRepeatedKeys(text, parsed), (each) => `${at(each)}: ${each.problem} ${cause}`)
  report(findGarbledText(text), (each) => `${at(each)}: ${each.problem}`)
}

/** Warns of the suspect strings that are garbled. It is for a save that came parsed already. */
export function warnOfGarbling(suspects: readonly SuspectText[]): void {
  const garbled = suspects.filter(({ text }) => garbling(text))
  report(garbled, ({ path, text }) => `${formatPath(path)}: ${garbling(text)}`)
}

/** Warns of text where the default, the class or another entity has a number. */
export function warnOfNumbers(
  suspects: readonly SuspectText[],
  entities: readonly Data[],
  registry: ComponentRegistry,
): void {
  const answers = new Map<string, boolean>()
  const takesNumber = ({ path, text, expected }: SuspectText): boolean => {
    if (garbling(text)) return false
    if (expected !== undefined) return typeof expected === "number"
    if (path[0] !== "entities") return false
    const keys = path.slice(3).map((key) => unescapeKey(String(key))!)
    const field = JSON.stringify(keys)
    if (answers.size >= MOST_COMPARED) return !!answers.get(field)
    return ensure(answers, field, () => {
      const blank = { [keys[0]!]: registry.get(keys[0]!).fields?.shell() }
      const hasNumber = (entity: Data) => typeof keys.reduce(expectedAt, entity) === "number"
      return hasNumber(blank) || entities.some(hasNumber)
    })
  }
  report(suspects.filter(takesNumber), ({ path, text }) => {
    const cause = text.includes(",")
      ? "It was probably typed with a decimal comma or a thousands separator."
      : "It was probably typed or formatted by hand."
    return `${formatPath(path)}: ${describe(text)} stays text, where a number belongs. ${cause} Write a number like 1234.5, without quotes.`
  })
}

function report<T>(found: readonly T[], explain: (each: T) => string): void {
  for (const each of found.slice(0, MOST_NAMED)) warn(`In the save at ${explain(each)}`)
  const more = found.length - MOST_NAMED
  if (more > 0) warn(`The save has ${more} more of that kind.`)
}
