import fc from "fast-check"
import { expect, test } from "vitest"
import { World } from "../../src/index.js"

// Enough entities, changed in runs, to fill, split, drop and repack a bucket's pages.
const COUNT = 400
const run = fc.record({
  kind: fc.constantFrom("join", "join", "leave", "leave", "respawn", "start", "step", "step"),
  from: fc.nat(COUNT - 1),
  length: fc.integer({ min: 1, max: 300 }),
  stride: fc.constantFrom(1, 1, 2, 7, COUNT - 1, COUNT - 3),
})

test("a large bucket keeps its order, and its open loops their place, through any changes", () => {
  fc.assert(
    fc.property(fc.array(run, { maxLength: 40, size: "max" }), (runs) => {
      const world = new World(Array.from({ length: COUNT }, (_, key) => ({ key })))
      const entities = world.entities
      const query = world.with("stamp")
      const expected = () =>
        entities.filter((e) => e.stamp).sort((a, b) => world.id(a) - world.id(b))
      const loops = []
      let stamps = 0

      for (const { kind, from, length, stride } of runs) {
        if (kind === "start") {
          loops.push({
            iterator: query[Symbol.iterator](),
            left: expected().map((e) => [e, e.stamp]),
          })
        } else if (kind === "step" && loops.length > 0) {
          const loop = loops[from % loops.length]
          loop.left = loop.left.filter(([e, stamp]) => e.stamp === stamp)
          const visited = Array.from({ length: length >> 2 }, () => loop.iterator.next().value?.key)
          expect(visited).toEqual(visited.map(() => loop.left.shift()?.[0].key))
        }
        for (let i = 0; i < length; i++) {
          const entity = entities[(from + i * stride) % COUNT]
          if (kind === "join") world.addComponent(entity, "stamp", ++stamps)
          if (kind === "leave") world.removeComponent(entity, "stamp")
          if (kind === "respawn")
            world.add(Object.assign(world.remove(entity), { stamp: ++stamps }))
        }
        expect([...query].map((e) => e.key)).toEqual(expected().map((e) => e.key))
        expect(entities.filter((e) => query.has(e) !== !!e.stamp)).toEqual([])
        expect(entities.filter((e) => world.entity(world.id(e)) !== e)).toEqual([])
      }
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 200) },
  )
})
