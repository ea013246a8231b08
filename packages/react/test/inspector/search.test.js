import { World } from "@troupe-ecs/core"
import fc from "fast-check"
import { expect, test } from "vitest"
import { Search } from "../../src/inspector/entities/search.js"

test("after any changes to a small world, one read gives exactly the matches", () => {
  const step = fc.tuple(fc.constantFrom("add", "remove", "disable", "enable", "flip"), fc.nat(7))
  const property = fc.property(fc.array(fc.array(step)), (samples) => {
    const world = new World()
    const pool = Array.from({ length: 8 }, (_, n) => ({ n, hot: n % 2 ? true : undefined }))
    const [query, search] = [world.with("n"), new Search("hot")]
    for (const steps of samples) {
      for (const [verb, n] of steps) {
        if (verb === "flip") pool[n].hot = pool[n].hot ? undefined : true
        else world[verb](pool[n])
      }
      const matches = query.entities.filter((entity) => entity.hot)
      expect(search.read(query, 1, 2)).toEqual({
        total: matches.length,
        matches: matches.slice(1, 3),
        searching: false,
      })
    }
  })
  fc.assert(property, { seed: 1 })
})

test("verdicts in a large world outlast removals, returns and new lives anywhere in it", () => {
  const world = new World(
    Array.from({ length: 30_000 }, (_, n) => ({ n, hot: n % 3 || undefined })),
  )
  const [query, search, all] = [world.with("n"), new Search("hot"), world.entities]
  while (search.read(query, 0, 1).searching);
  for (const verbs of [["disable"], ["enable"], ["remove", "add"], ["remove"]]) {
    for (let n = 0; n < all.length; n += 100) for (const verb of verbs) world[verb](all[n])
    expect(search.read(query, 0, 1).total).toBe(query.entities.filter((e) => e.hot).length)
  }
})
