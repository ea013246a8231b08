// D3: only queries miss an entity that waits outside the world for its owner. Relations, saves and
// checkpoints treat it as any other.
import { expect, test } from "vitest"
import { createHistory, defineRelation, restore, snapshot } from "../../src/index.js"
import { claimEntity } from "../../src/internal.js"
import { names } from "../support/index.js"
import { createGame, NO_CAMERAS } from "./game.js"

const mount = (world, entity = {}) => claimEntity(world, entity, "react", "rider")

/** A horse, its rider, whose owner has left, and the rider's lance. */
function stage() {
  const game = createGame()
  const { world } = game
  const claim = mount(world, { name: "r", parent: world.add({ name: "h" }) })
  world.add({ name: "l", parent: claim.entity })
  const save = snapshot(world)
  claim.release()
  restore(world, save)
  const [horse, lance] = world.entities
  return { ...game, save, horse, lance }
}

function reopen(world) {
  const next = createGame().world
  restore(next, snapshot(world))
  mount(next)
  return next
}

test("disabling cascades through it at once, and a save says so", () => {
  const { world, horse } = stage()
  world.disable(horse)
  expect(names(world.with("name"))).toBe("")
  const next = reopen(world)
  expect(names(next.with("name"))).toBe("")
  next.enable(next.entities[0])
  expect(names(next.with("name"))).toBe("hlr")
  world.enable(horse)
  expect([names(world.with("name")), names(reopen(world).with("name"))]).toEqual(["hl", "hlr"])
})

test("so does a removal, and an undo takes either back", () => {
  const { world, horse } = stage()
  const history = createHistory(world)
  world.disable(horse)
  history.commit()
  world.remove(horse)
  history.commit()
  expect([world.size, reopen(world).size]).toEqual([0, 0])
  history.undo()
  expect([reopen(world).size, names(reopen(world).with("name"))]).toEqual([3, ""])
  history.undo()
  mount(world)
  expect(names(world.with("name"))).toBe("hlr")
})

test("a relation that is defined later covers it, and lists only what is in the world", () => {
  const { world, horse, lance } = stage()
  lance.parent.steed = horse
  const steeds = defineRelation(world, "steed", { cascade: true })
  expect([steeds.descendants(horse), steeds.sources(horse).size]).toEqual([[], 0])
  world.removeComponent(lance.parent, "parent")
  world.remove(horse)
  expect(world.size).toBe(0)
})

test("a cycle through it is refused", () => {
  const { world, horse, lance } = stage()
  expect(() => world.update(horse, "parent", lance)).toThrow("its own ancestor")
})

test("an outsider follows it through a restore and the undo of that", () => {
  const { world, save, lance } = stage()
  const camera = world.add({ camera: true, parent: lance.parent })
  const history = createHistory(world, NO_CAMERAS)
  restore(world, save, NO_CAMERAS)
  history.commit()
  world.sync()
  expect(camera.parent).toBe(world.entities.at(-1).parent)
  history.undo()
  world.sync()
  const { entity: rider } = mount(world)
  expect([world.has(camera), camera.parent === rider]).toEqual([true, true])
})

test("a load that disables an outsider disables the outsiders below it", () => {
  const { world } = createGame()
  const hero = world.add({ hero: true })
  const lens = world.add({ camera: true, parent: world.add({ camera: true, parent: hero }) })
  world.disable(hero)
  const save = snapshot(world, NO_CAMERAS)
  world.enable(hero)
  restore(world, save, NO_CAMERAS)
  expect(world.isEnabled(lens)).toBe(false)
})

test.each([
  ["react", true],
  ["host", false],
])(
  "a save straight after a rewind has the entity of a %s owner who has left",
  (owner, isAwaited) => {
    const { world } = createGame()
    const claim = claimEntity(world, { health: 2 }, owner, "hero")
    world.add({ name: "o", target: claim.entity })
    const history = createHistory(world)
    const start = history.checkpoint()
    claim.release()
    history.rewind(start)
    restore(world, snapshot(world))
    world.sync()
    const { entity: hero } = claimEntity(world, {}, owner, "hero")
    expect(hero.health).toBe(2)
    expect(world.with("name").first.target).toBe(isAwaited ? hero : undefined)
  },
)

test("owners who return late after a rewind still refer to each other", () => {
  const { world, steps } = createGame()
  const horse = claimEntity(world, {}, "react", "horse")
  const rider = mount(world, { parent: horse.entity })
  const history = createHistory(world)
  const start = history.checkpoint()
  for (const claim of [rider, horse]) claim.release()
  history.rewind(start)
  steps(3)
  const { entity } = claimEntity(world, {}, "react", "horse")
  expect(mount(world).entity.parent).toBe(entity)
})
