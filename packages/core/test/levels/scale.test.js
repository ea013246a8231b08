import { expect, test } from "vitest"
import { restore, snapshot } from "../../src/index.js"
import { workOf } from "../schedule/work.js"
import { createWorkshop, ref } from "./workshop.js"

const list = (n, item) => Array.from({ length: n }, (_, i) => item(i))

/** Levels of `n` entities, in shapes that invite a scan for each. */
const SHAPES = {
  "a ring of references": (n) =>
    list(n, (i) => ({ name: `e${i}`, components: { target: ref(`e${(i + 1) % n}`) } })),
  "a chain of parents, children first": (n) =>
    list(n, (i) => ({ name: `e${i}`, components: i < n - 1 ? { parent: ref(`e${i + 1}`) } : {} })),
  "equal entities without names": (n) => list(n, () => ({ with: ["health"] })),
  "one parent of them all": (n) => [{ children: list(n, () => ({ with: ["health"] })) }],
}

test.each(Object.keys(SHAPES))(
  "ten times the level is not much over ten times the work: %s",
  async (shape) => {
    const works = []
    for (const n of [60, 600]) {
      const { world, schema, start } = createWorkshop()
      const json = { version: 1, entities: SHAPES[shape](n) }
      const play = async () => {
        const level = await start(json)
        await level.reload({ ...json, entities: json.entities.toReversed() }, { keepState: true })
        await level.restart()
        restore(world, snapshot(world, { schema }), { schema })
        for (const entity of world.entities) world.add(schema.clone(entity))
        await level.reload(level.export())
        expect(world.size).toBeGreaterThanOrEqual(2 * n)
        level.stop()
      }
      works.push(await workOf(play))
    }
    expect(works[1] / works[0]).toBeLessThan(13)
  },
)

/** The look-ups that a step of a small level makes for each entity of a crowd that is not its own. */
async function workForEachBystander(step) {
  const works = []
  for (const n of [100, 1100]) {
    const { world, start } = createWorkshop()
    for (let health = 0; health < n; health++) world.add({ health })
    const level = await start({ version: 3, entities: [{ with: ["health"] }] })
    works.push(await workOf(() => step(level)))
  }
  return (works[1] - works[0]) / 1000
}

test("a small level looks a bystander up once to start, and not at all to stop", async () => {
  expect(await workForEachBystander((level) => level.stop())).toBe(0)
  const startAnew = (level) => (level.stop(), level.start())
  expect(await workForEachBystander(startAnew)).toBe(1)
})
