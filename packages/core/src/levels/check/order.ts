import { describe } from "../../support/arguments.js"
import type { Blueprint } from "../parse/document.js"

/**
 * The blueprints that `roots` lead to, each after all that it needs, and otherwise in the order
 * given. It uses no recursion, so a chain of any length is safe.
 */
export function inOrder(
  roots: Iterable<Blueprint>,
  needsOf: (blueprint: Blueprint) => Blueprint[],
): Set<Blueprint> {
  const done = new Set<Blueprint>()
  const open = new Set<Blueprint>()
  const path: { blueprint: Blueprint; needs: Blueprint[] }[] = []
  const enter = (blueprint: Blueprint): void => {
    if (done.has(blueprint)) return
    if (open.has(blueprint)) throw cycle([...open].slice([...open].indexOf(blueprint)))
    open.add(blueprint)
    path.push({ blueprint, needs: needsOf(blueprint).reverse() })
  }
  for (const root of roots) {
    enter(root)
    for (let last; (last = path.at(-1));) {
      if (last.needs.length > 0) enter(last.needs.pop()!)
      else {
        open.delete(last.blueprint)
        done.add(path.pop()!.blueprint)
      }
    }
  }
  return done
}

function cycle(members: Blueprint[]): Error {
  const names = members.flatMap(({ name }) => (name === undefined ? [] : [describe(name)]))
  const shown = names.length > 8 ? [...names.slice(0, 6), "…", names.at(-1)] : names
  return members[0]!.place.error(
    `each of these needs the next to exist first: ${[...shown, names[0]].join(" → ")}. ` +
      'Remove one base, child or reference; "setup" can link entities in a ring.',
    "CYCLE",
  )
}
