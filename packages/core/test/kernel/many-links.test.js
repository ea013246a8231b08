import { countWork } from "../support/work.js"
import { expect, test } from "vitest"
import { defineLinks, World } from "../../src/index.js"
import { record } from "../support/index.js"

function stage(count, hub = {}) {
  const world = new World([hub])
  const links = defineLinks(world, "likes")
  const targets = Array.from({ length: count }, () => world.add({}))
  return { world, links, hub, targets }
}

const WATCHERS = {
  read: (sources) => sources.size,
  observed: (sources) => sources.observe(() => {}),
  narrowed: (sources) => sources.with("alive").observe(() => {}),
}

test.each(Object.keys(WATCHERS))(
  "linking and changing a hub is linear when each target's sources are %s",
  async (way) => {
    function workOf(count) {
      const { world, links, hub, targets } = stage(count, { alive: true })
      return countWork(() => {
        for (const target of targets) {
          WATCHERS[way](links.sources(target))
          links.add(hub, target)
        }
        for (let i = 0; i < count; i++) world.update(hub, "health", i)
        expect(links.sources(targets[0]).first).toBe(hub)
        for (const target of targets) links.remove(hub, target)
      })
    }
    expect((await workOf(8000)) / (await workOf(1000))).toBeLessThan(12)
  },
)

test("what lies below a target's sources still hears of the hub's changes", () => {
  const { world, links, hub, targets } = stage(1, { health: 1 })
  const sources = links.sources(targets[0])
  links.add(hub, targets[0])
  sources.observe(() => {})
  world.update(hub, "health", 2)

  const frozen = sources.with("frozen")
  const thawed = []
  frozen.onEntityRemoved.subscribe((entity) => thawed.push(entity.frozen))
  world.update(hub, "health", 3)
  world.update(hub, "frozen", "ice")
  expect(frozen.size).toBe(1)

  const changes = record(frozen.onEntityChanged)
  const dying = sources.where((entity) => entity.health <= 0, { poll: false })
  expect(dying.size).toBe(0)
  world.update(hub, "health", 0)
  expect([dying.size, changes.length]).toEqual([1, 1])
  world.removeComponent(hub, "frozen")
  expect(thawed).toEqual(["ice"])
})

test("groups of a target's sources hear of the hub's changes", () => {
  const { world, links, hub, targets } = stage(1, { team: "red" })
  links.add(hub, targets[0])
  const teams = links.sources(targets[0]).groupBy((entity) => entity.team, { poll: false })
  expect(teams.get("blue").size).toBe(0)
  world.update(hub, "team", "blue")
  expect(teams.get("blue").first).toBe(hub)
})
