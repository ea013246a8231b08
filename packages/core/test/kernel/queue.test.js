import { expect, test, vi } from "vitest"
import { World } from "../../src/index.js"
import { names, record, refusal } from "../support/index.js"

test("K7: commands run once each, in order, with those that they queue", () => {
  const world = new World()
  const { queue } = world
  const a = queue.add({ name: "a" })
  queue.run(() => queue.add({ name: "c" }))
  queue.add({ name: "b" })
  queue.addComponent(a, "hot", 1)
  queue.update(a, "hot", 2)
  queue.update(a, (e) => ({ hot: e.hot * 10 }))
  expect([queue.size, world.size]).toEqual([6, 0])

  queue.flush()
  queue.flush()
  expect([names(world), a.hot, queue.size]).toEqual(["abc", 20, 0])
})

test("a command never touches the next life", () => {
  const world = new World()
  const entity = world.add({})
  world.queue.remove(entity)
  world.remove(entity)
  world.queue.addComponent(entity, "hot", true)
  world.add(entity)
  world.sync()
  expect([world.has(entity), entity.hot]).toEqual([true, undefined])
})

test("a command after a queued add is for the life that the add begins", () => {
  const world = new World()
  const entity = world.add({})
  world.queue.remove(entity)
  world.queue.addComponent(entity, "old", true)
  world.queue.add(entity, { disabled: true })
  world.queue.addComponent(entity, "new", true)
  world.sync()
  expect([entity, world.id(entity), world.isEnabled(entity)]).toEqual([{ new: true }, 2, false])
})

test("repeats of reindex merge, but not across a function that may mutate", () => {
  const world = new World()
  const entity = world.add({})
  const hot = record(world.with("hot").onEntityAdded)
  for (let i = 0; i < 3; i++) world.queue.reindex(entity)
  expect(world.queue.size).toBe(1)
  world.queue.run(() => (entity.hot = true))
  world.queue.reindex(entity)
  world.sync()
  expect(hot).toEqual([entity])
})

test("a patch is copied when it is queued", () => {
  const world = new World([{}, {}])
  const patch = { n: 0 }
  for (const entity of world) world.queue.update(entity, Object.assign(patch, { n: patch.n + 1 }))
  world.sync()
  expect(world.entities).toEqual([{ n: 1 }, { n: 2 }])
})

test("a flush is one batch", () => {
  const world = new World()
  const summaries = record(world.onMembersChanged)
  ;[{}, {}, {}].forEach(world.queue.add)
  world.queue.flush()
  expect([world.size, summaries.length]).toEqual([3, 1])
})

test("clearing the queue or the world drops commands, also during a flush", () => {
  const world = new World()
  const command = vi.fn()
  world.queue.run(command)
  world.queue.clear()
  world.queue.run(() => world.clear())
  world.queue.run(command)
  world.sync()
  expect(command).not.toHaveBeenCalled()
})

test("a flush inside a listener keeps to K5", () => {
  const world = new World()
  const old = world.add({})
  const sizes = []
  world.with("trigger").onEntityAdded.subscribe(() => {
    world.queue.remove(old)
    world.queue.addComponent(old, "late", true)
    world.queue.add({})
    world.queue.flush()
    sizes.push(world.size)
  })
  world.add({ trigger: true })
  expect([sizes, world.size, old]).toEqual([[3], 2, {}])
})

test.each([
  ["itself", () => {}],
  ["itself after clearing the queue", (queue) => queue.clear()],
])("a command that queues %s for ever ends in an error", (_, first) => {
  const { queue } = new World()
  const again = () => {
    first(queue)
    queue.run(again)
  }
  again()
  expect(refusal("RUNAWAY", () => queue.flush())).toMatch(/Queued commands/)
  expect(queue.size).toBe(0)
})
