// How a misspelt name is answered, and how one is told from a new name.
import { describe } from "../kernel/index.js"

/** ` Did you mean "…"?` with the known name nearest to a misspelt one, or "" if none is near. */
export function suggest(name: string, known: Iterable<PropertyKey>): string {
  let best: string | undefined
  let limit = Math.min(4, Math.max(1, Math.floor(name.length / 3))) + 1
  for (const candidate of known) {
    if (typeof candidate !== "string") continue
    if (Math.abs(candidate.length - name.length) >= limit || name.length > 100) continue
    const edits = distance(fold(name), fold(candidate))
    if (edits >= limit) continue
    best = candidate
    limit = edits
  }
  return best === undefined ? "" : ` Did you mean ${JSON.stringify(best)}?`
}

declare const process: { env: { NODE_ENV?: string } }

/** `suggest` for a name in the program's own code, whose first run finds the slip. */
export function suggestInDevelopment(name: string, known: Iterable<PropertyKey>): string {
  try {
    // Spelt out here, so that a bundler can drop the search.
    if (process.env.NODE_ENV !== "production") return suggest(name, known)
  } catch {
    // A page without a bundler has no `process`.
    return suggest(name, known)
  }
  return ""
}

/** `suggest`, or failing that, the first few of the known names. */
export function hint(name: string, known: Iterable<PropertyKey>): string {
  const names = [...new Set(known)].filter((key) => typeof key === "string")
  if (names.length === 0) return " None is defined."
  const some = names.slice(0, 12).map(describe).join(", ")
  return suggest(name, names) || ` Choose from ${some}${names.length > 12 ? " and others" : ""}.`
}

/**
 * Stricter than `suggest`, for where new names are allowed: `energy` is no typo of `enemy`, `layer`
 * none of `player`, and `team2` none of `team1`. Names of fewer than `shortest` letters are left alone.
 */
export function isTypo(name: string, known: string, shortest = 5): boolean {
  const a = fold(name.trim())
  const b = fold(known.trim())
  if (a === b) return true
  if (a[0] !== b[0] || Math.min(a.length, b.length) < shortest) return false
  if (Math.abs(a.length - b.length) > 1 || name.length > 100) return false
  if (a.replace(/\D/g, "") !== b.replace(/\D/g, "")) return false
  // In `scaleX` and `scaleY`, the letter that differs is a word of its own.
  if (/\p{Ll}\p{Lu}$/u.test(name) && (a.at(-1) !== b.at(-1) || a.startsWith(b))) return false
  return distance(a, b) === 1
}

/** A name without the differences that a reader overlooks: case, and Unicode form. */
function fold(name: string): string {
  return name.normalize("NFKC").toLowerCase()
}

/** The insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]!
    const row = (rows[i] = [i])
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        above[j - 1]! + Number(a[i - 1] !== b[j - 1]),
        swapped ? rows[i - 2]![j - 2]! + 1 : Infinity,
      )
    }
  }
  return rows[a.length]![b.length]!
}
