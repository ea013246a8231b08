import { expect, test, vi } from "vitest"
import { World } from "../../src/index.js"

const COUNT = 200_000
const crowd = (make) => new World(Array.from({ length: COUNT }, (_, i) => make(i)))

test("with 10,000 groups, a change costs one call of the key", () => {
  const world = crowd((i) => ({ team: i % 10_000 }))
  const teamOf = vi.fn((e) => e.team)
  const teams = world.groupBy(teamOf)
  const groups = Array.from({ length: 10_000 }, (_, team) => teams.get(team))
  expect(new Set(groups.map((group) => group.with("team").size))).toEqual(new Set([20]))
  expect(teamOf).toHaveBeenCalledTimes(COUNT)

  world.update(world.first, "team", 7)
  expect(teamOf).toHaveBeenCalledTimes(COUNT + 1)
  expect([groups[0].size, groups[7].size]).toEqual([19, 21])
})

test("queries stay true across more mixes of tags than the world caches", () => {
  const tags = Array.from({ length: 14 }, (_, i) => `tag${i}`)
  const world = new World()
  const queries = tags.map((tag) => world.with(tag))
  for (const query of queries) expect(query.size).toBe(0)
  for (let bits = 0; bits < 2 ** 14; bits++) {
    world.add(Object.fromEntries(tags.filter((_, i) => bits & (1 << i)).map((tag) => [tag, true])))
  }
  for (const entity of world) world.update(entity, "tag0", entity.tag0 ? undefined : true)
  expect(queries.map((query) => query.size)).toEqual(tags.map(() => 2 ** 13))
})
