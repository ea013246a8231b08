import fc from "fast-check"
import { expect, test } from "vitest"
import { World } from "../../src/index.js"
import { churn } from "../support/index.js"

// Enough entities, changed in runs, to fill and empty a bucket's words, and to compact the roll.
const COUNT = 400
const KINDS = ["join", "join", "leave", "leave", "respawn", "churn", "start", "step", "step"]
const run = fc.record({
  kind: fc.constantFrom(...KINDS, "stop"),
  from: fc.nat(COUNT - 1),
  length: fc.integer({ min: 1, max: 300 }),
  stride: fc.constantFrom(1, 1, 2, 7, COUNT - 1, COUNT - 3),
})

const stamped = (e) => e.stamp !== undefined

test.each([
  ["query of names", 200, (world) => world.with("stamp")],
  ["where query", 40, (world) => world.where(stamped)],
  ["group", 40, (world) => world.groupBy(stamped).get(true)],
])("a large %s keeps its order, and its open loops their place", (_, numRuns, ask) => {
  fc.assert(
    fc.property(fc.array(run, { maxLength: 40, size: "max" }), (runs) => {
      const world = new World(Array.from({ length: COUNT }, (_, key) => ({ key })))
      const entities = world.entities
      const query = ask(world)
      const expected = () => entities.filter(stamped).sort((a, b) => world.id(a) - world.id(b))
      const keys = (list) => Array.from(list, (e) => e.key).join()
      const loops = []
      let stamps = 0

      for (const { kind, from, length, stride } of runs) {
        const loop = loops[from % loops.length]
        if (kind === "start") {
          loops.push({
            iterator: query[Symbol.iterator](),
            left: expected().map((e) => [e, e.stamp]),
          })
        } else if (kind === "step" && loop) {
          loop.left = loop.left.filter(([e, stamp]) => e.stamp === stamp)
          const visited = Array.from({ length: length >> 2 }, () => loop.iterator.next().value?.key)
          expect(visited).toEqual(visited.map(() => loop.left.shift()?.[0].key))
        } else if (kind === "stop" && loop) {
          loop.iterator.return()
          loop.left = []
        } else if (kind === "churn") churn(world, 10 * length)
        for (let i = 0; i < length; i++) {
          const entity = entities[(from + i * stride) % COUNT]
          if (kind === "join") world.addComponent(entity, "stamp", ++stamps)
          if (kind === "leave") world.removeComponent(entity, "stamp")
          if (kind === "respawn")
            world.add(Object.assign(world.remove(entity), { stamp: ++stamps }))
        }
        expect(keys(query)).toBe(keys(expected()))
        expect(entities.filter((e) => query.has(e) !== stamped(e))).toEqual([])
        expect(entities.filter((e) => world.entity(world.id(e)) !== e)).toEqual([])
      }
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? numRuns) },
  )
})

test("groups that are asleep, or never asked for, stay true while another is awake", () => {
  const world = new World()
  const teams = world.groupBy((e) => e.team)
  teams.get("heard").onEntityAdded.subscribe(() => {})
  const slept = teams.get("slept")
  churn(world, 100)
  const members = ["heard", "slept", "unasked"].map((team) => world.add({ team }))
  expect(slept.size).toBe(1)
  churn(world, 5000)
  expect(members.map(({ team }) => teams.get(team).first)).toEqual(members)
})
