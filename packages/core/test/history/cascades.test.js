// A rewind with a filter, where relations cross between what it picks and what it leaves out (D5).
import { expect, test } from "vitest"
import { createHistory, defineRelation, World } from "../../src/index.js"

function createGame() {
  const world = new World()
  defineRelation(world, "parent", { cascade: true })
  const ship = world.add({ mine: true })
  const history = createHistory(world, { filter: (entity) => entity.mine })
  return { world, ship, history }
}

test("an outsider follows its parent through each rewind, also one that joined disabled", () => {
  const { world, ship, history } = createGame()
  const on = history.checkpoint()
  history.rewind(on)
  world.disable(ship)
  const off = history.checkpoint()
  const flame = world.add({ parent: ship })
  const states = [on, off, off, on].map((checkpoint) => {
    history.rewind(checkpoint)
    return world.isEnabled(flame)
  })
  expect(states).toEqual([true, false, false, true])
})

test("a child that the game has enabled under a disabled outsider stays so, and its sibling follows", () => {
  const { world, history } = createGame()
  const dock = world.add({})
  const [lamp, crane] = [0, 1].map(() => world.add({ mine: true, parent: dock }))
  const checkpoint = history.checkpoint()
  world.disable(dock)
  world.enable(lamp)
  history.rewind(checkpoint)
  expect([world.isEnabled(lamp), world.isEnabled(crane)]).toEqual([true, false])
})

test("a child follows an outsider that a listener disables in answer to the rewind", () => {
  const { world, history } = createGame()
  const dock = world.add({})
  const crane = world.add({ mine: true, parent: dock })
  const checkpoint = history.checkpoint()
  world.add({ mine: true })
  world.onEntityRemoved.subscribe(() => world.disable(dock))
  history.rewind(checkpoint)
  expect(world.isEnabled(crane)).toBe(false)
})

test("a rewind does not read the parents of outsiders that have nothing to follow", () => {
  const { world, history } = createGame()
  const planet = world.add({})
  let reads = 0
  world.add({
    get parent() {
      reads++
      return planet
    },
  })
  world.disable(planet)
  const checkpoint = history.checkpoint()
  reads = 0
  world.sync()
  const polled = reads
  reads = 0
  history.rewind(checkpoint)
  expect(reads).toBeLessThanOrEqual(polled)
})

test("an outsider that names a removed entity from after the checkpoint is cut loose", () => {
  const { world, history } = createGame()
  defineRelation(world, "target")
  const checkpoint = history.checkpoint()
  const wreck = world.add({})
  world.remove(wreck)
  const marker = world.add({ target: wreck })
  history.rewind(checkpoint)
  expect(marker.target).toBeUndefined()
})
