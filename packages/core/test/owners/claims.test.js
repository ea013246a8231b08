// D3: a mounted component or a connected player keeps its entity through restores and rewinds.
import { expect, test, vi } from "vitest"
import {
  createColumns,
  createHistory,
  createSchedule,
  createSchema,
  defineLinks,
  defineRelation,
  restore,
  snapshot,
  World,
} from "../../src/index.js"
import { claimEntity, onLoaded } from "../../src/internal.js"
import { names, refusal } from "../support/index.js"

function createGame(definitions) {
  const world = new World()
  const schedule = createSchedule(world, { fixedStep: 1 })
  schedule.defineTimer("heal", (entity, data) => world.update(entity ?? data, "health", 9))
  createSchema(world, definitions)
  defineRelation(world, "parent", { cascade: true })
  defineRelation(world, "target")
  const likes = defineLinks(world, "likes")
  const mount = (key, entity) => claimEntity(world, entity, "react", key)
  return {
    world,
    schedule,
    likes,
    mount,
    save: (options) => JSON.stringify(snapshot(world, options)),
  }
}

/** A save in which others refer to the hero in every way. */
function savedHero(definitions) {
  const { world, schedule, likes, mount, save } = createGame(definitions)
  const hero = mount("hero", { name: "h", health: 2, bag: ["key"] }).entity
  const dog = world.add({ name: "d", parent: hero, mind: { seen: [hero], fears: new Set([hero]) } })
  likes.add(dog, hero, 5)
  schedule.delay(1, "heal", { entity: hero })
  return save()
}

function expectHeroIsWhole({ world, schedule, likes }, hero) {
  const dog = world.with("mind").first
  expect([world.size, world.has(hero), hero.health, hero.bag]).toEqual([2, true, 2, ["key"]])
  const references = [dog.parent, ...dog.mind.seen, ...dog.mind.fears, ...dog.likes.keys()]
  expect(references.map((one) => one === hero)).toEqual([true, true, true, true])
  expect(likes.sources(hero).first).toBe(dog)
  schedule.step()
  expect(hero.health).toBe(9)
}

test("a restore writes into the owner's own object, which keeps its id and transient components", () => {
  const game = createGame({ mesh: { transient: true } })
  const claim = game.mount("hero", { health: 3, burning: true, mesh: "mesh" })
  const hero = claim.entity
  const restored = restore(game.world, savedHero())
  expect([restored.get(1), game.world.id(hero), hero.mesh, hero.burning]).toEqual([
    hero,
    1,
    "mesh",
    undefined,
  ])
  expectHeroIsWhole(game, hero)
  claim.release()
  expect(game.world.size).toBe(0)
})

test.each([false, true])(
  "an owner who comes after the restore takes over (was here before: %s)",
  (wasHere) => {
    const game = createGame()
    if (wasHere) game.mount("hero", {}).release()
    restore(game.world, savedHero())
    game.world.sync()
    expect(names(game.world)).toBe(wasHere ? "d" : "hd")
    expectHeroIsWhole(game, game.mount("hero", { health: 3 }).entity)
  },
)

test("what waits for its owner is saved again whole", () => {
  const [menu, next] = [createGame(), createGame()]
  menu.mount("hero", {}).release()
  restore(menu.world, savedHero())
  restore(next.world, menu.save())
  expectHeroIsWhole(next, next.mount("hero", {}).entity)
})

test("owners who come one by one find their references to each other", () => {
  const before = createGame()
  const [a, b] = ["a", "b"].map((name) => before.mount(name, { name }).entity)
  Object.assign(a, { friend: b, self: a })
  b.friend = a
  const { world, mount } = createGame()
  restore(world, before.save())
  const [first, second] = ["a", "b"].map((name) => mount(name, {}).entity)
  expect([first.friend === second, first.self === first, second.friend === first]).toEqual([
    true,
    true,
    true,
  ])
})

test("a value that onRemove has disposed of does not pass to the owner", () => {
  const body = { create: ({ mass }) => new Body(mass), encode: ({ mass }) => ({ mass }) }
  class Body {
    constructor(mass) {
      this.mass = mass
    }
  }
  const definitions = { body: { ...body, onRemove: (old) => (old.isFreed = true) } }
  const [before, after] = [createGame(definitions), createGame(definitions)]
  before.mount("hero", { body: new Body(4) })
  restore(after.world, before.save())
  expect(after.mount("hero", {}).entity.body).toEqual(new Body(4))
})

test("a late owner takes over a row of full columns", () => {
  const [before, after] = [createGame(), createGame()]
  createColumns(after.world, { position: { x: Float32Array } }, { capacity: 1 })
  before.mount("hero", { position: { x: 4 } })
  restore(after.world, before.save())
  expect(after.mount("hero", { position: { x: 0 } }).entity.position.x).toBe(4)
})

test("equal keys pair up in order, and an entity that the game had removed stays away", () => {
  const before = createGame()
  const coins = [1, 2, 3].map((worth) => before.mount("coin", { worth }).entity)
  before.world.remove(coins[0])
  for (const isLate of [false, true]) {
    const { world, mount } = createGame()
    if (isLate) restore(world, before.save())
    const mounted = [0, 0, 0].map((worth) => mount("coin", { worth }).entity)
    if (!isLate) restore(world, before.save())
    expect(mounted.map((coin) => world.has(coin) && coin.worth)).toEqual([false, 2, 3])
    expect(world.size).toBe(2)
  }
})

test("an owner gets its own values, though one before it has left", () => {
  const { world, mount, save } = createGame()
  const claims = [1, 2, 3].map((worth) => mount("coin", { worth }))
  const text = save()
  claims[1].release()
  claims[2].entity.worth = 0
  restore(world, text)
  expect(world.entities.map(({ worth }) => worth)).toEqual([1, 3])
})

test("an owner who is newer than the save keeps its entity and timers, and follows replacements", () => {
  const { world, schedule, mount, save } = createGame()
  const orc = world.add({ name: "o" })
  const text = save()
  const hero = mount("hero", { name: "h", target: orc }).entity
  schedule.delay(1, "heal", { entity: hero })
  restore(world, text)
  schedule.step()
  expect([names(world), hero.target === world.entities[1], hero.health]).toEqual(["ho", true, 9])
})

test("a restore brings back an owner's entity that the game has removed since", () => {
  const { world, mount, save } = createGame()
  const claim = mount("hero", { health: 3 })
  const text = save()
  world.clear()
  restore(world, text)
  expect(world.first).toBe(claim.entity)
  claim.release()
  expect(world.size).toBe(0)
})

test("a refused restore leaves an owner's entity as it was", () => {
  const { world, mount } = createGame()
  const hero = mount("hero", { health: 3 }).entity
  world.guard("mind", () => JSON.parse("no"))
  expect(() => restore(world, savedHero())).toThrow("JSON")
  expect([world.entities, hero.bag]).toEqual([[{ health: 3 }], undefined])
})

test("a cycle through an owner's entity is refused before anything changes", () => {
  const { world, mount } = createGame()
  mount("hero", {})
  const save = JSON.parse(savedHero())
  save.entities[0].components.parent = { $ref: 2 }
  refusal("CYCLE", () => restore(world, save))
})

test("undo takes an entity that was mounted after the first step back to how it was mounted", () => {
  const { world, mount } = createGame()
  const history = createHistory(world)
  const crate = mount("crate", { position: { x: 1 } }).entity
  const { position } = crate
  position.x = 5
  history.commit()
  world.remove(crate)
  history.commit()
  const seen = [history.undo, history.undo, history.redo, history.redo].map((step) => {
    step()
    return world.has(crate) && crate.position === position && position.x
  })
  expect(seen).toEqual([5, 1, 5, false])
})

test("mounting and unmounting are no undo steps", () => {
  const { world, mount } = createGame()
  const history = createHistory(world)
  const claim = mount("spark", { life: { left: 1 } })
  history.commit()
  claim.entity.life.left = 0
  claim.release()
  history.commit()
  expect(history.canUndo).toBe(false)
})

test("a rewind brings no entity for an owner who has left, and soon ends the references to it", () => {
  const { world, schedule, mount } = createGame()
  const claim = mount("hero", { name: "h" })
  const dog = world.add({ name: "d", target: claim.entity })
  schedule.delay(1, () => world.add({ name: "t" }), { entity: claim.entity })
  const history = createHistory(world)
  const start = history.checkpoint()
  claim.release()
  history.rewind(start)
  schedule.step()
  schedule.step()
  expect([names(world), dog.target]).toEqual(["d", undefined])
  expect(snapshot(world).entities).toHaveLength(1)
})

test.each(["before", "after"])(
  "an owner who mounts anew %s a rewind gets the values of that time",
  (when) => {
    const game = createGame()
    const first = game.mount("hero", {})
    restore(game.world, savedHero())
    const history = createHistory(game.world)
    const start = history.checkpoint()
    first.entity.bag.pop()
    first.release()
    const hero = { health: 3 }
    if (when === "before") game.mount("hero", hero)
    history.rewind(start)
    game.world.sync()
    if (when === "after") game.mount("hero", hero)
    expectHeroIsWhole(game, hero)
  },
)

test("an entity that the game removes and adds again is no longer the owner's to remove", () => {
  const { world, mount } = createGame()
  const claim = mount("hero", {})
  world.add(world.remove(claim.entity))
  claim.release()
  expect(world.size).toBe(1)
})

test("onLoaded and onRestored fire once the world is whole", () => {
  const { world, schedule, save } = createGame()
  const history = createHistory(world)
  const [heard, restored] = [vi.fn(), vi.fn()]
  schedule.onRestored.subscribe(() => restored(world.size))
  onLoaded(world).subscribe((kind) => heard(kind, world.size))
  const start = history.checkpoint()
  world.add({})
  restore(world, save())
  history.rewind(start)
  expect(restored.mock.calls).toEqual([[1], [0]])
  expect(heard.mock.calls).toEqual([
    ["restore", 1],
    ["rewind", 0],
  ])
})
