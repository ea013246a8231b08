// Relations, links, sorted lists, the grid, trackers and transforms, at N and 10 N in unfriendly orders.
import { countWork } from "./support/work.js"
import { expect, test } from "vitest"
import {
  createSchedule,
  createTransforms,
  defineLinks,
  defineRelation,
  restore,
  snapshot,
  sortBy,
  spatialIndex,
  track,
  World,
} from "../src/index.js"

const times = (n, make) => Array.from({ length: n }, (_, i) => make(i))
const cascade = (world) => defineRelation(world, "parent", { cascade: true })

/** The deepest first. */
function chain(n, make = () => ({})) {
  const links = times(n, make)
  for (let i = 1; i < n; i++) links[i - 1].parent = links[i]
  return links
}

function crowd(n, cellSize, side = Math.sqrt(n)) {
  const at = (i) => ({ position: { x: side * ((i * 0.618034) % 1), y: (side * i) / n } })
  const world = new World(times(n, at))
  return { world, grid: spatialIndex(world, { cellSize }) }
}

const afar = (i) => ({ x: 5000 * Math.cos(i), y: 5000 * Math.sin(i) })

/** Each sets a scene of size `n`, and returns the work to count. */
const scenes = {
  "reinserting a crowd, while a listener removes an entity for each"(n) {
    const world = new World(times(4 * n, () => ({ old: true })))
    const entries = world.entities.map((entity) => ({ entity, id: world.id(entity) }))
    world.clear()
    world.with("old").onEntityAdded.subscribe(() => world.remove(world.add({})))
    return () => world.reinsert(entries)
  },
  "adding a chain, children first"(n) {
    const { world } = cascade(new World())
    return () => chain(n).forEach(world.add)
  },
  "defining a relation on such a chain"(n) {
    const world = new World(chain(n))
    return () => cascade(world)
  },
  "restoring such a chain"(n) {
    const { world } = cascade(new World(chain(n)))
    const save = snapshot(world)
    return () => restore(world, save)
  },
  "listing, disabling, enabling and removing a chain"(n) {
    const world = new World(chain(n))
    const family = cascade(world)
    const root = world.entities.at(-1)
    return () => {
      family.ancestors(world.first)
      family.descendants(root)
      world.remove(world.enable(world.disable(root)))
    }
  },
  "moving children one by one, with the sources of each read"(n) {
    const world = new World(times(n, () => ({})))
    const family = cascade(world)
    const [parent, other] = [world.add({}), world.add({})]
    return () => {
      for (const child of world.entities.slice(0, n).reverse()) {
        for (const next of [parent, other]) world.update(child, "parent", next)
        expect(family.sources(other).first === child && family.sources(child).size).toBe(0)
      }
    }
  },
  "linking one entity to all, which then leave"(n) {
    const world = new World(times(n, () => ({})))
    const { add, sources } = defineLinks(world, "likes")
    const [hub, ...others] = world.entities
    return () => {
      for (const other of others) {
        add(hub, other)
        expect(sources(hub).size).toBe(0)
      }
      others.forEach(world.remove)
    }
  },
  "linking all to one, and each to the next, with the sources of each read"(n) {
    const world = new World(times(n, () => ({})))
    const { add, remove, sources } = defineLinks(world, "likes")
    const [hub, ...others] = world.entities
    return () => {
      others.toReversed().forEach((other, i) => {
        add(other, hub)
        add(other, others[i])
        expect(sources(hub).first === other && sources(others[i]).has(other)).toBe(true)
      })
      others.forEach((other, i) => remove(other, others.at(-1 - i)))
      world.remove(hub)
    }
  },
  "a sorted list that fills from the front, turns round and drains through first"(n) {
    const world = new World()
    const list = sortBy(world, (entity) => entity.key)
    return () => {
      for (let i = 0; i < n; i++) expect(world.add({ key: -i })).toBe(list.first)
      for (const entity of list) world.update(entity, "key", -entity.key)
      while (list.first) world.remove(list.first)
    }
  },
  "nearest from far outside the crowd"(n) {
    const { grid } = crowd(n, 1)
    return () => times(n, (i) => grid.nearest(afar(i)))
  },
  "nearest in a crowd that fits in one cell"(n) {
    const { world, grid } = crowd(n, 100, 10)
    return () => world.entities.map((e) => grid.nearest(e.position, 50, (other) => other !== e))
  },
  "near round each member, beside one that is very far off"(n) {
    const { world, grid } = crowd(n, 1)
    world.add({ position: { x: 1e12, y: 0 } })
    return () => world.entities.map((entity) => grid.near(entity.position, 1))
  },
  "a tracker that is taken after each change"(n) {
    const world = new World(times(n, () => ({})))
    const { take } = track(world)
    return () => world.entities.map((entity) => take(world.remove(entity)))
  },
  "placing a chain, and teleporting every link"(n) {
    const world = new World()
    const schedule = createSchedule(world, { fixedStep: 1 })
    createTransforms(cascade(world), { schedule })
    return () => {
      chain(n, () => ({ local: { position: { x: 1, y: 0 } } })).forEach(world.add)
      schedule.run(1)
      world.entities.forEach(schedule.teleport)
      schedule.run(1)
    }
  },
  "attaching to and detaching from one parent"(n) {
    const world = new World(times(n, (x) => ({ position: { x, y: 0 } })))
    const { attach, detach, toWorld } = createTransforms(cascade(world))
    const [parent, ...others] = world.entities
    return () => {
      for (const other of others) attach(other, parent)
      for (const other of others) toWorld(other, parent.position)
      others.forEach(detach)
    }
  },
}

/** Linear work grows 10 times, and quadratic 100. */
async function growthOf(scene) {
  const small = await countWork(scene(300))
  expect(small).toBeGreaterThan(300)
  return (await countWork(scene(3000))) / small
}

// The margin is for logarithms.
test.each(Object.keys(scenes))("%s", async (name) => {
  expect(await growthOf(scenes[name])).toBeLessThan(18)
})

// Each search looks along the rim of the hole, which grows with the root of N.
test("removing the nearest until none is left, with no rebuild", async () => {
  const growth = await growthOf((n) => {
    const { world, grid } = crowd(n, 1)
    return () => times(n, () => world.remove(grid.nearest({ x: 0, y: 0 })))
  })
  expect(growth).toBeLessThan(10 * Math.sqrt(10))
})

test("a loop over the first ten of a sorted list costs the same however long that is", async () => {
  const growth = await growthOf((n) => {
    const ranking = sortBy(new World(times(n, (score) => ({ score }))), (e) => -e.score)
    expect(ranking.entities).toHaveLength(n)
    function readTopTen() {
      let count = 0
      for (const _ of ranking) if (++count === 10) break
    }
    return () => times(20, readTopTen)
  })
  expect(growth).toBeLessThan(1.1)
})
