/** ` Did you mean "…"?` with the known name nearest to a misspelt one, or "" if none is near. */
export function suggest(name: string, known: Iterable<string>): string {
  let best: string | undefined
  let limit = Math.min(4, Math.max(1, Math.floor(name.length / 3))) + 1
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= limit || name.length > 100) continue
    const edits = distance(fold(name), fold(candidate))
    if (edits < limit) [best, limit] = [candidate, edits]
  }
  return best === undefined ? "" : ` Did you mean ${JSON.stringify(best)}?`
}

/** A name without the differences that a reader overlooks: case, and Unicode form. */
export function fold(name: string): string {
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
