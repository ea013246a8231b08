// Ten times the input may take ten times the work, and a little more.
import { countWork } from "../support/work.js"
import { expect, test } from "vitest"
import { createSchedule, defineLinks, resource, restore, snapshot } from "../../src/index.js"
import { thrown } from "../support/index.js"
import { createGame } from "../support/saves.js"

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))

/** Each child comes before its parent. */
function addChain({ world }, count) {
  const chain = times(count, () => world.add({ health: 1 }))
  for (let i = count - 2; i >= 0; i--) world.update(chain[i], "parent", chain[i + 1])
  return chain
}

const WORLDS = {
  "a cascading chain whose children came first": addChain,
  "such a chain, disabled": (game, count) => game.world.disable(addChain(game, count).at(-1)),
  "a chain whose parents came first": ({ world }, count) => {
    let parent
    times(count, () => (parent = world.add({ parent })))
  },
  "links from and to one entity": ({ world }, count) => {
    const [likes, hub] = [defineLinks(world, "likes"), world.add({})]
    for (const other of times(count, () => world.add({}))) {
      likes.add(hub, other)
      likes.add(other, hub)
    }
  },
  "a ring of data": ({ world }, count) => {
    const cells = times(count, () => ({}))
    cells.forEach((cell, i) => (cell.next = cells[(i + 1) % count]))
    world.add({ ring: cells[0] })
  },
  "entities with methods in a bag": ({ world, unit }, count) => {
    world.add({ bag: times(count, () => unit.build({ velocity: {} })) })
  },
  "a name for each entity": ({ world }, count) =>
    times(count, (i) => world.add({ [`tag${i}`]: `${i},5` })),
  timers: ({ world, schedule }, count) => {
    schedule.defineTimer("tick", () => {})
    times(count, (i) => schedule.delay(count - i, "tick", { entity: world.add({}), data: [i] }))
  },
}

async function workOf(fill, count) {
  const game = createGame()
  const { world, schema } = game
  const options = { schema, schedule: createSchedule(world) }
  fill({ ...game, ...options }, count)
  let save
  const saving = await countWork(() => (save = snapshot(world, options)))
  const restoring = await countWork(() => restore(world, JSON.stringify(save), options))
  world.guard("bad", () => JSON.parse(""))
  save.components.bad = "data"
  save.entities.push({ id: 1e9, components: { bad: true } })
  const refusing = await countWork(() => {
    expect(thrown(() => restore(world, save, options))).toBeInstanceOf(SyntaxError)
  })
  return [saving, restoring, refusing]
}

test.each(Object.keys(WORLDS))(
  "saving, restoring and turning back are linear for %s",
  async (name) => {
    const [small, large] = [await workOf(WORLDS[name], 300), await workOf(WORLDS[name], 3000)]
    for (const [i, work] of large.entries()) expect(work / small[i]).toBeLessThan(14)
  },
  30_000,
)

test("so are encode, decode, and the use of a resource", async () => {
  const work = (count) => {
    const { world, schema } = createGame()
    const crowd = times(count, () => world.add({ health: 2.5, name: "é" }))
    const text = JSON.stringify(snapshot(world))
    const score = resource(world, "score", () => 0)
    return countWork(() => {
      times(count, () => score.value++)
      schema.decode(schema.encode({ crowd }))
      restore(world, text, { schema })
    })
  }
  expect((await work(3000)) / (await work(300))).toBeLessThan(14)
})
