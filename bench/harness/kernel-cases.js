// The cases of the scenarios that measure one operation at a time.
import { check, perLibrary, time } from "./measure.js"

/** A step fills a query with 1,000 entities and empties it, and returns how many it lost. */
export function changeCases(kind) {
  return perLibrary(["troupe", "miniplex", "koota", "bitecs"], (adapter) => {
    const step = adapter[kind](1000)
    let changed = 0
    const { ms, steps } = time(() => (changed += step()), { warmUp: 300, duration: 400 })
    check(changed, 1000 * steps)
    return { ms }
  })
}

/** There are `count` entities of each shape. Each of a step's `visits` adds 1 to a value. */
export function loopCases(kind, shapes, count, visits) {
  const libraries = ["troupe", "miniplex", "koota", "koota-stores", "bitecs", "array"]
  return perLibrary(libraries, (adapter) => {
    const { step, total } = adapter.loops(kind, shapes, count)
    const { ms, steps } = time(step, { warmUp: 200, duration: 250 })
    check(total(), visits * steps)
    return { ms }
  })
}

/** How many times faster Troupe is than each other case. */
export function speedUps(cases, targets = {}) {
  return Object.keys(cases)
    .filter((of) => of !== "troupe")
    .map((of) => ({ of, to: "troupe", atLeast: targets[of] }))
}
