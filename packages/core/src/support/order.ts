/**
 * All that `roots` lead to, each after what it needs, and otherwise in the order given. It uses no
 * recursion, so a chain of any length is safe. `cycle` makes the error for the members of a ring.
 */
export function inOrder<T>(
  roots: Iterable<T>,
  needsOf: (item: T) => readonly T[],
  cycle?: (members: T[]) => Error,
): Set<T> {
  const done = new Set<T>()
  const open = new Set<T>()
  const path: { item: T; needs: T[] }[] = []
  const enter = (item: T): void => {
    if (done.has(item)) return
    if (open.has(item)) throw cycle!([...open].slice([...open].indexOf(item)))
    open.add(item)
    path.push({ item, needs: needsOf(item).toReversed() })
  }
  for (const root of roots) {
    enter(root)
    for (let last; (last = path.at(-1));) {
      if (last.needs.length > 0) enter(last.needs.pop()!)
      else {
        open.delete(last.item)
        done.add(path.pop()!.item)
      }
    }
  }
  return done
}

/** A ring of names for a message, such as `a → b → a`. A long one loses its middle. */
export function formatCycle(names: string[]): string {
  const shown = names.length > 8 ? [...names.slice(0, 6), "…", names.at(-1)] : names
  return [...shown, names[0]].join(" → ")
}
