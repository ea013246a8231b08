// D3 and D5: references and cascades between what a load puts in place and what it leaves alone.
import { expect, test } from "vitest"
import {
  createHistory,
  createSchema,
  defineLinks,
  restore,
  snapshot,
  World,
} from "../../src/index.js"
import { claimEntity } from "../../src/internal.js"
import { createGame, NO_CAMERAS } from "./game.js"

const HERO = { entities: [{ name: "hero" }] }

test("a rewound entity does not get the next life of a pooled outsider", () => {
  const { world, schema } = createGame()
  const pool = schema.prefab({ components: { camera: true } }).pool(1)
  const camera = pool.spawn()
  const guard = world.add({ target: camera, likes: new Map([[camera, 1]]) })
  const history = createHistory(world, NO_CAMERAS)
  const start = history.checkpoint()
  world.remove(camera)
  world.sync()
  expect(pool.spawn()).toBe(camera)
  history.rewind(start)
  expect([world.has(camera), guard.target, guard.likes.size]).toEqual([true, undefined, 0])
})

test("a rewound entity gets the replacement of an outsider", async () => {
  const { world, level: create } = createGame()
  const level = create({ entities: [{ name: "eye", components: { camera: true } }] })
  await level.start()
  const guard = world.add({ parent: level.find("eye") })
  const history = createHistory(world, NO_CAMERAS)
  const start = history.checkpoint()
  await level.restart()
  await level.restart()
  history.rewind(start)
  world.sync()
  expect([world.has(guard), guard.parent === level.find("eye")]).toEqual([true, true])
})

test("links that do not poll follow a rewind", () => {
  const { world } = createGame()
  const knows = defineLinks(world, "knows", { poll: false })
  const guard = world.add({ knows: new Map() })
  const thief = world.add({})
  const history = createHistory(world)
  knows.add(guard, thief)
  history.commit()
  history.undo()
  expect(knows.sources(thief).size).toBe(0)
  history.redo()
  world.remove(thief)
  expect(guard.knows.size).toBe(0)
})

test("a restart gives nobody a new entity that happens to have an old one's saved id", async () => {
  const { world, level: create } = createGame()
  const level = create({ prefabs: { orc: {} }, entities: [{ prefab: "orc" }] })
  const camera = world.add({ camera: true })
  await level.start()
  const spawned = level.spawn("orc")
  const save = snapshot(world, NO_CAMERAS)
  // The restore takes two ids, and the restart the next.
  save.entities[1].id = world.id(spawned) + 3
  const orc = restore(world, save, NO_CAMERAS).get(save.entities[1].id)
  world.update(camera, "target", orc)
  await level.restart()
  expect([world.id(world.entities.at(-1)), camera.target]).toEqual([save.entities[1].id, undefined])
})

test("an outsider's queued commands name the replacement", () => {
  const { world } = createGame()
  const hero = world.add({ hero: true })
  const camera = world.add({ camera: true })
  const save = snapshot(world, NO_CAMERAS)
  world.queue.update(camera, "target", hero)
  world.queue.update(camera, { path: [hero] })
  const second = world.queue.add({ camera: true, parent: hero })
  const next = restore(world, save, NO_CAMERAS).get(save.entities[0].id)
  world.sync()
  const references = [camera.target, camera.path[0], second.parent]
  expect(references.map((one) => one === next)).toEqual([true, true, true])
})

test("an entity that the filter left out at the checkpoint keeps its timers and commands", () => {
  const { world, schedule, steps, fired } = createGame()
  const camera = world.add({ camera: true })
  const history = createHistory(world, NO_CAMERAS)
  const start = history.checkpoint()
  world.removeComponent(camera, "camera")
  schedule.delay(1, "note", { entity: camera, data: "kept" })
  world.queue.update(camera, "zoom", 2)
  history.rewind(start)
  steps(1)
  expect([fired, camera.zoom]).toEqual([["kept"], 2])
})

test("an outsider is disabled and enabled with its parent, by every kind of load", async () => {
  const { world, level: create } = createGame()
  const level = create(HERO)
  await level.start()
  const camera = world.add({ camera: true, parent: level.find("hero") })
  const history = createHistory(world, NO_CAMERAS)
  world.disable(level.find("hero"))
  history.commit()
  const save = snapshot(world, NO_CAMERAS)
  const states = []
  const load = () => restore(world, save, NO_CAMERAS)
  for (const change of [history.undo, history.redo, level.restart, load]) {
    await Promise.resolve(change())
    states.push(world.isEnabled(camera))
  }
  expect(states).toEqual([true, false, true, false])

  world.enable(camera)
  load()
  expect(world.isEnabled(camera)).toBe(true)
})

test("a rewound child follows an outsider that has been disabled since", () => {
  const { world } = createGame()
  const camera = world.add({ camera: true })
  const lens = world.add({ parent: camera })
  const history = createHistory(world, NO_CAMERAS)
  const start = history.checkpoint()
  world.disable(camera)
  history.rewind(start)
  expect(world.isEnabled(lens)).toBe(false)
  world.enable(camera)
  expect(world.isEnabled(lens)).toBe(true)
})

test("an owner who is newer than the checkpoint loses a target that is newer too", () => {
  const { world } = createGame()
  const history = createHistory(world)
  const hero = { target: world.add({}) }
  claimEntity(world, hero, "react", "hero")
  history.commit()
  history.undo()
  expect([world.size, hero.target]).toEqual([1, undefined])
})

/** Restores a save of the hero once its owner has left. Returns the function that brings the owner back. */
function leaveAndRestore(world, hero) {
  const claim = claimEntity(world, hero, "react", "hero")
  const save = snapshot(world)
  claim.release()
  restore(world, save)
  return () => claimEntity(world, {}, "react", "hero").entity
}

test("an undo to when an entity waited for its owner keeps its references and timers", () => {
  const { world, schedule, steps, fired } = createGame()
  const old = world.add({})
  world.add({ target: old })
  schedule.delay(1, "note", { entity: old, data: "hero" })
  const comeBack = leaveAndRestore(world, old)
  const history = createHistory(world)
  const hero = comeBack()
  world.add({})
  history.commit()
  history.undo()
  steps(1)
  expect([world.with("target").first.target === hero, fired]).toEqual([true, ["hero"]])
})

test("an entity that waits for its owner follows a restart", async () => {
  const { world, level: create } = createGame()
  const level = create(HERO)
  await level.start()
  const comeBack = leaveAndRestore(world, { target: level.find("hero") })
  await level.restart()
  expect(comeBack().target).toBe(level.find("hero"))
})

test("and does not get the next life of a pooled target", () => {
  const { world, schema, steps } = createGame()
  const pool = schema.prefab({ components: { bullet: true } }).pool(1)
  const hero = { target: pool.spawn() }
  const claim = claimEntity(world, hero, "react", "hero")
  const history = createHistory(world)
  const start = history.checkpoint()
  claim.release()
  history.rewind(start)
  world.remove(world.with("bullet").first)
  steps(1)
  pool.spawn()
  const next = claimEntity(world, {}, "react", "hero").entity
  steps(1)
  expect(next.target).toBe(undefined)
})

test("an entity that an undo brings back still waits for its owner, who has not been here", () => {
  const before = createGame().world
  claimEntity(before, { health: 2 }, "react", "hero")
  const { world } = createGame()
  restore(world, snapshot(before))
  const history = createHistory(world)
  restore(world, snapshot(before))
  history.commit()
  history.undo()
  const { entity } = claimEntity(world, { health: 9 }, "react", "hero")
  expect([world.size, entity.health]).toEqual([1, 2])
})

test("an owner's entity that a level's system has respawned is still the owner's", async () => {
  const { world, level: create, steps } = createGame()
  const { entity: hero } = claimEntity(world, { health: 0 }, "react", "hero")
  function respawn() {
    world.remove(hero)
    world.add(hero).health = 5
  }
  const level = create({ systems: ["respawn"] }, { systems: { respawn } })
  await level.start()
  steps(1)
  await level.restart()
  expect(world.has(hero)).toBe(true)
  const save = snapshot(world)
  hero.health = 1
  restore(world, save)
  expect([world.size, world.has(hero), hero.health]).toEqual([1, true, 5])
})

test("a save that a removal's listener makes has none of those that the cascade will remove", () => {
  const { world } = createGame()
  const saves = []
  const boss = world.add({})
  const turrets = [world.add({ parent: boss }), world.add({ parent: boss })]
  world.add({ hero: true, target: world.add({ parent: turrets[1] }) })
  const stop = world.onEntityRemoved.subscribe(() => saves.push(snapshot(world)))
  world.remove(boss)
  stop()
  for (const save of saves) {
    restore(world, save)
    expect(world.entities).toEqual([{ hero: true }])
  }
})

test("a pooled entity's replacement does not stand for its later lives", async () => {
  const { world, schema, level: create } = createGame()
  const pool = schema.prefab({ components: { bullet: true } }).pool(2)
  const level = create({}, { setup: () => void pool.spawn() })
  await level.start()
  const { target: bullet } = world.add({ target: world.first })
  await level.restart()
  world.sync()
  const log = world.add({ last: world.remove(pool.spawn()) })
  const history = createHistory(world)
  const start = history.checkpoint()
  await level.restart()
  history.rewind(start)
  expect(log.last).toBe(bullet)
})

test("an owner who came to find its entity removed gets it from a rewind", () => {
  const { world } = createGame()
  const claim = claimEntity(world, { health: 2 }, "react", "hero")
  const history = createHistory(world)
  const start = history.checkpoint()
  world.remove(claim.entity)
  const save = snapshot(world)
  claim.release()
  restore(world, save)
  const { entity } = claimEntity(world, { health: 9 }, "react", "hero")
  expect(world.size).toBe(0)
  history.rewind(start)
  expect([world.has(entity), entity.health]).toEqual([true, 2])
})

test("the undo of a restore takes back what it left waiting for an owner, and a redo has it wait again", () => {
  const { world } = createGame()
  const boss = world.add({ boss: true })
  const history = createHistory(world)
  const comeBack = leaveAndRestore(world, { target: boss })
  history.commit()
  history.undo()
  expect(snapshot(world).entities).toHaveLength(1)
  history.redo()
  expect(comeBack().target).toBe(world.with("boss").first)
})

test.each(["has come and gone", "has been replaced by another save's"])(
  "a rewind brings back an entity that waited for its owner, and %s",
  (fate) => {
    const { world } = createGame()
    const first = claimEntity(world, { oil: { left: 5 } }, "react", "lamp")
    world.add({ name: "moth", target: first.entity, likes: new Map([[first.entity, 1]]) })
    world.add({ name: "flame", parent: first.entity })
    const save = snapshot(world)
    first.release()
    restore(world, save)
    const history = createHistory(world)
    const waiting = history.checkpoint()
    if (fate === "has come and gone") {
      const visitor = claimEntity(world, {}, "react", "lamp")
      visitor.entity.oil.left = 0
      visitor.release()
    } else restore(world, snapshot(createGame().world))
    history.rewind(waiting)
    for (let i = 0; i < 3; i++) world.sync()
    const { entity: lamp } = claimEntity(world, {}, "react", "lamp")
    const [moth, flame] = world.entities
    const references = [moth.target, ...moth.likes.keys(), flame.parent]
    expect([lamp.oil.left, ...references.map((one) => one === lamp)]).toEqual([5, true, true, true])
  },
)

test("an owner who is newer than the save keeps a target that an earlier restore brought", () => {
  const { world } = createGame()
  world.add({ name: "orc" })
  const save = snapshot(world)
  restore(world, save)
  const { entity: camera } = claimEntity(world, { target: world.first }, "react", "camera")
  const [orc] = restore(world, save).values()
  expect(camera.target).toBe(orc)
})

test("an undo finds the entity that a second restore has left waiting for its owner", () => {
  const { world, schedule, fired, steps } = createGame()
  const first = claimEntity(world, {}, "react", "lamp")
  world.add({ target: first.entity })
  schedule.delay(1, "note", { entity: first.entity, data: "lit" })
  const save = snapshot(world)
  first.release()
  const [moth] = [...restore(world, save).values()].filter(({ target }) => target)
  const history = createHistory(world)
  restore(world, save)
  history.commit()
  history.undo()
  world.sync()
  const { entity: lamp } = claimEntity(world, {}, "react", "lamp")
  steps(1)
  expect([moth.target === lamp, fired]).toEqual([true, ["lit"]])
})

test("an entity that a rewind leaves waiting refers to the owner who has come meanwhile", () => {
  const { world } = createGame()
  const firstLamp = claimEntity(world, {}, "react", "lamp")
  const firstMoth = claimEntity(world, {}, "react", "moth")
  world.update(firstMoth.entity, "target", firstLamp.entity)
  const save = snapshot(world)
  firstLamp.release()
  restore(world, save)
  const history = createHistory(world)
  const waiting = history.checkpoint()
  const { entity: lamp } = claimEntity(world, {}, "react", "lamp")
  firstMoth.release()
  history.rewind(waiting)
  expect(claimEntity(world, {}, "react", "moth").entity.target).toBe(lamp)
})

test.each([
  ["is disabled meanwhile", [], ["disable parent"], false],
  ["is enabled meanwhile", ["disable parent"], ["enable parent"], true],
  ["was disabled without it", ["disable parent", "enable child"], [], true],
])("a child that waits for its owner, and whose parent %s", (_, before, meanwhile, isEnabled) => {
  const { world } = createGame()
  const first = claimEntity(world, { parent: world.add({}) }, "react", "child")
  const toggle = (step) => {
    const [method, who] = step.split(" ")
    world[method](who === "child" ? first.entity : world.entities[0])
  }
  before.forEach(toggle)
  const save = snapshot(world)
  first.release()
  restore(world, save)
  meanwhile.forEach(toggle)
  expect(world.isEnabled(claimEntity(world, {}, "react", "child").entity)).toBe(isEnabled)
})

test("an owner who is newer than the checkpoint follows its target back through two loads", async () => {
  const { world, level: create } = createGame()
  const level = create(HERO)
  await level.start()
  const hero = level.find("hero")
  const history = createHistory(world)
  const start = history.checkpoint()
  restore(world, snapshot(world))
  const { entity: camera } = claimEntity(world, { target: level.find("hero") }, "react", "camera")
  await level.restart()
  history.rewind(start)
  expect(camera.target).toBe(hero)
})

test("a save has no entity for an absent owner whose parent has been removed", () => {
  const { world } = createGame()
  const first = claimEntity(world, { parent: world.add({}) }, "react", "child")
  const save = snapshot(world)
  first.release()
  restore(world, save)
  world.remove(world.first)
  const later = createGame().world
  restore(later, snapshot(world))
  claimEntity(later, {}, "react", "child")
  expect(later.size).toBe(0)
})

test.each(["older", "newer"])(
  "a removed entity of an owner who is %s than the save returns with nothing that was freed",
  (age) => {
    class Shape {
      size = 1
    }
    const freed = new Set()
    const onRemove = (value) => freed.add(value)
    const world = new World()
    createSchema(world, {
      body: { transient: true, onRemove },
      socket: { transient: true },
      shape: { class: Shape, onRemove },
    })
    const hero = { body: {}, socket: 7, shape: new Shape() }
    if (age === "older") claimEntity(world, hero, "host", "ann")
    const save = snapshot(world)
    if (age === "newer") claimEntity(world, hero, "host", "ann")
    world.remove(hero)
    restore(world, save)
    expect(world.entities).toEqual([{ socket: 7, shape: new Shape() }])
    expect([freed.size, freed.has(hero.shape)]).toEqual([2, false])
  },
)

test("an owner who is newer than the checkpoint gets its parent back, whose replacement was removed", () => {
  const { world } = createGame()
  const boss = world.add({ boss: true })
  const history = createHistory(world)
  const start = history.checkpoint()
  restore(world, snapshot(world))
  const { entity: turret } = claimEntity(world, { parent: world.first }, "react", "turret")
  world.remove(turret.parent)
  history.rewind(start)
  world.sync()
  expect([world.has(turret), turret.parent === boss]).toEqual([true, true])
})

test("an owner who is newer than the save follows a parent that the save has disabled", () => {
  const { world } = createGame()
  const boss = world.add({ boss: true }, { disabled: true })
  const save = snapshot(world)
  world.enable(boss)
  const { entity: turret } = claimEntity(world, { parent: boss }, "react", "turret")
  restore(world, save)
  expect([world.has(turret), world.isEnabled(turret)]).toEqual([true, false])
})

test.each(["is newer than the checkpoint", "has mounted anew"])(
  "an outsider is enabled with the entity of an owner who %s",
  (when) => {
    const { world } = createGame()
    const mount = () => claimEntity(world, {}, "react", "hero")
    const first = when === "has mounted anew" ? mount() : undefined
    const history = createHistory(world, NO_CAMERAS)
    const start = history.checkpoint()
    first?.release()
    const camera = world.add({ camera: true, parent: world.disable(mount().entity) })
    history.rewind(start)
    expect(world.isEnabled(camera)).toBe(true)
  },
)

test("an owner who has mounted anew follows an outsider that has been disabled since", () => {
  const { world } = createGame()
  const camera = world.add({ camera: true })
  const first = claimEntity(world, { parent: camera }, "react", "lens")
  const history = createHistory(world, NO_CAMERAS)
  const start = history.checkpoint()
  first.release()
  world.disable(camera)
  const { entity: lens } = claimEntity(world, {}, "react", "lens")
  history.rewind(start)
  expect([lens.parent, world.isEnabled(lens)]).toEqual([camera, false])
})

test("an owner who is newer than the checkpoint loses a newer target at each rewind", () => {
  const { world } = createGame()
  const history = createHistory(world)
  const start = history.checkpoint()
  const { entity: hero } = claimEntity(world, { target: world.add({}) }, "react", "hero")
  for (let i = 0; i < 2; i++) {
    history.rewind(start)
    world.sync()
    expect(hero.target).toBe(undefined)
  }
})
