// N5: whatever else `control` and `predict` set off happens once too, however often they are replayed.
import { createLevel, createSchema, defineRelation, restore, snapshot } from "@troupe-ecs/core"
import { describe, expect, test } from "vitest"
import { defineProtocol } from "../../src/index.js"
import { game, protocol as base, STEP } from "../support/game.js"

/** A game in which every tick is followed by a replay. `act` gets the side that it runs on. */
async function replayed(act, { equip, predict, lead } = {}) {
  const sides = new Map()
  const protocol = defineProtocol({
    components: { ...base.components, grenade: "tag", held: "entity" },
    input: base.input,
    control: (hero, { fire }, _, world) => fire && act(hero, sides.get(world)),
  })
  const prepare = (world) => createSchema(world, {}, { hierarchy: defineRelation(world, "parent") })
  const onJoin = () => made.world.add({ ship: true, position: { x: 0, y: 0 }, health: 0 })
  const made = game({ protocol, prepare, onJoin })
  const ann = made.join({ latency: 0.2 }, {}, { predict: predict && ((e) => predict(e, ann)) })
  for (const side of [made, ann]) {
    sides.set(side.world, Object.assign(side, { log: [] }))
    await equip?.(side)
  }
  made.schedule.add(() => ann.client.entity.health++, { phase: "fixed" })
  made.run(30)
  lead?.(ann.client.entity)
  ann.keys = { fire: true }
  made.run(1)
  ann.keys = {}
  return { ...made, ann }
}

class Body {
  #pushes = 0
  place = { x: 0 }
  corners = [{ x: 0 }]
  collider() {
    return { setSensor: () => this.corners }
  }
  push() {
    this.#pushes++
    return this
  }
  get pushes() {
    return this.#pushes
  }
}

async function equip(side) {
  const { world, log } = side
  side.schema.stop()
  const create = () => (log.push("create"), new Body())
  const hierarchy = defineRelation(world, "parent")
  const schema = createSchema(world, { body: { create, transient: true } }, { hierarchy })
  const definition = {
    components: { grenade: true, position: { x: 0, y: 0 }, body: {} },
    setup: (grenade) => void (log.push("setup"), (grenade.speed = { x: 1 })),
  }
  side.prefab = schema.prefab({ ...definition, name: "grenade" })
  side.pool = side.prefab.pool()
  side.carrier = schema.prefab({
    ...definition,
    children: [schema.prefab({ components: { glow: true } })],
  })
  side.level = createLevel(schema, { version: 1 })
  await side.level.start()
}

test.each([
  ["a prefab", ({ prefab }) => prefab.spawn()],
  ["a pool", ({ pool }) => pool.spawn()],
  ["build", ({ world, prefab }) => world.add(prefab.build())],
  ["a prefab with children", ({ carrier }) => carrier.spawn()],
  ["a level", ({ level }) => level.spawn("grenade", {}, { name: "first" })],
])("%s runs create and setup once, and replays do not reach what they made", async (_, spawn) => {
  let runs = 0
  function act(hero, side) {
    const grenade = spawn(side)
    grenade.speed.x *= 2
    grenade.body.push().place.x++
    for (const corner of grenade.body.corners) corner.x++
    for (const corner of grenade.body.collider().setSensor()) corner.x++
    side.world.update(hero, "held", grenade)
    runs++
  }
  const { ann, log, run } = await replayed(act, { equip })
  const grenade = ann.world.with("grenade").first
  for (let step = 0; step < 30; step++, run(1)) expect(ann.replica.entity.held).toBe(grenade)
  expect(runs).toBeGreaterThan(5)
  expect([log, ann.log]).toEqual(Array(2).fill(["create", "setup"]))
  expect([grenade.speed.x, grenade.body.pushes, grenade.body.place.x]).toEqual([2, 1, 1])
  expect(grenade.body.corners).toEqual([{ x: 2 }])
  expect(ann.world.with("grenade").entities).toEqual([grenade])
})

test("one tap sets each timer once, and a replay's cancel function is the first run's", async () => {
  const { ann, log, run } = await replayed((hero, { schedule, log }) => {
    schedule.defineTimer("ring", (_, word) => log.push(word))
    schedule.delay(10 * STEP, () => log.push("function"))
    schedule.delay(20 * STEP, "ring", { data: "name" })
    hero.cancel = schedule.delay(1, () => log.push("cancelled"))
  })
  run(30)
  ann.replica.entity.cancel()
  ann.client.entity.cancel()
  run(60)
  expect([log, ann.log]).toEqual(Array(2).fill(["function", "name"]))
})

test("a timer from a prefab's setup is not taken for control's own", async () => {
  function act(hero, { schedule, prefab, log }) {
    prefab.spawn()
    hero.cancel = schedule.delay(1, () => log.push("control's"))
  }
  const { ann, run } = await replayed(act, {
    equip(side) {
      const setup = () => void side.schedule.delay(1, () => side.log.push("setup's"))
      side.prefab = side.schema.prefab({ components: { grenade: true }, setup })
    },
  })
  run(30)
  ann.replica.entity.cancel()
  run(60)
  expect(ann.log).toEqual(["setup's"])
})

test("what such a timer spawns and removes is left to the host", async () => {
  const { world, ann, run } = await replayed(
    (_, { world, schedule }) => {
      schedule.delay(STEP, () => {
        world.queue.add({ name: "blast" })
        schedule.delay(STEP, () => world.add({ name: "smoke" }))
        world.removeAll(world.with("mass").entities)
      })
    },
    { equip: (side) => side.host?.schedule.world.add({ mass: 1 }) },
  )
  run(3)
  expect([ann.world.with("name").size, ann.world.with("mass").size]).toEqual([0, 1])
  run(30)
  const names = (side) => side.entities.map(({ name }) => name)
  expect(names(ann.world)).toEqual([undefined, "blast", "smoke"])
  expect(names(ann.world)).toEqual(names(world))
})

test("a timer that a listener sets for a predicted spawn is an ordinary one", async () => {
  const { ann, run } = await replayed((_, { world }) => world.add({ grenade: true }), {
    equip({ world, schedule }) {
      const puff = () => schedule.delay(STEP, () => world.add({ puff: true }))
      world.with("grenade").onEntityAdded.subscribe(puff)
    },
  })
  run(30)
  expect(ann.world.with("puff").size).toBe(1)
})

test("a teleport in control shifts the views once", async () => {
  const shifts = []
  const { run } = await replayed((hero, { schedule }) => schedule.teleport(hero, { x: 5, y: 0 }), {
    equip: ({ host, schedule }) =>
      host || schedule.onTeleport.subscribe((_, by) => shifts.push(by)),
  })
  run(30)
  expect(shifts.filter(Boolean)).toEqual([{ x: 5, y: 0 }])
})

test.each([false, true])(
  "a spawn that its timer ends early is seen once (restored: %s)",
  async (restores) => {
    let save
    const { ann, run } = await replayed((_, { world, schedule }) => {
      const flash = world.add({ grenade: true })
      schedule.delay(3 * STEP, () => world.remove(flash))
    })
    if (restores) save = snapshot(ann.world)
    run(4)
    if (restores) restore(ann.world, save)
    for (let step = 0; step < 30; step++, run(1)) expect(ann.world.with("grenade").size).toBe(0)
  },
)

test("a step of predict sets its timer once", async () => {
  const { ann, run } = await replayed((_, { world }) => world.add({ grenade: true, health: 0 }), {
    equip({ host, world, schedule }) {
      const age = () => world.with("grenade").entities.forEach((each) => each.health++)
      if (host) schedule.add(age, { phase: "fixed" })
    },
    predict(grenade, { schedule, log }) {
      if (++grenade.health === 20) schedule.delay(0, () => log.push("bounce"))
    },
  })
  run(60)
  expect(ann.log).toEqual(["bounce"])
})

const arm = (hero) => (hero.mass = 1)

test("a timer that only a replay sets is not taken for another", async () => {
  function act(hero, { schedule, log }) {
    if (hero.mass) schedule.delay(0.5, () => log.push("shell"))
    schedule.delay(1, () => log.push("click"))
  }
  const { ann, log, run } = await replayed(act, { lead: arm })
  run(80)
  expect([log, ann.log]).toEqual(Array(2).fill(["shell", "click"]))
})

test("such a timer can change the player's own entity, and cannot remove it", async () => {
  const { ann, run } = await replayed((hero, { host, world, schedule }) => {
    world.addComponent(hero, "flash", true)
    schedule.delay(0.5, () => {
      world.removeComponent(hero, "flash")
      if (!host) world.remove(hero)
    })
  })
  ann.world.onEntityRemoved.subscribe(() => ann.log.push("removed"))
  expect(ann.replica.entity.flash).toBe(true)
  run(30)
  expect([ann.replica.entity.flash, ann.log]).toEqual([undefined, []])
})

test("such a timer is no part of the client's save, and goes on through a restore", async () => {
  const { ann, run } = await replayed((_, { world, schedule, log }) => {
    schedule.defineTimer("boom", () => world.add({ name: "blast" }))
    schedule.delay(0.5, "boom")
    schedule.delay(0.5, () => log.push("rang"))
  })
  restore(ann.world, snapshot(ann.world))
  run(60)
  expect([ann.world.with("name").size, ann.log]).toEqual([1, ["rang"]])
})

/** A blast has a body that must be freed, and a glow that is only shown and hidden. */
function withBodies(side) {
  const bodies = (side.bodies = new Set())
  side.schema.stop()
  const schema = createSchema(side.world, {
    body: {
      transient: true,
      create: () => [...bodies.add(new Body())].at(-1),
      onRemove: (body) => bodies.delete(body) || side.log.push("freed twice"),
    },
    glow: { onAdd: () => side.log.push("shown"), onRemove: () => side.log.push("hidden") },
  })
  side.schema = schema
  side.prefab = schema.prefab({ components: { grenade: true, body: {}, glow: true } })
  side.pool = side.prefab.pool(1)
}

const withBody = (schema, entity) => (schema.ensure(entity, "body"), entity)
const bareOf = (schema) => (schema.bare ??= schema.prefab({ components: { grenade: true } }))

describe.each([
  ["a prefab", ({ prefab }) => prefab.spawn()],
  ["a pool", ({ pool }) => pool.spawn()],
  ["build", ({ world, prefab }) => world.queue.add(prefab.build())],
  ["ensure", ({ world, schema }) => withBody(schema, world.add({ grenade: true }))],
  ["ensure on a prefab", ({ schema }) => withBody(schema, bareOf(schema).spawn())],
])("what %s makes for a spawn that is left to the host is freed", (_, make) => {
  function spawn(side) {
    const { body } = make(side)
    if (body instanceof Body && !side.host) side.wasLive ??= side.bodies.has(body)
  }
  function predict(shell, side) {
    spawn(side)
    side.world.remove(shell)
  }
  test.each([
    ["in a timer", (_, side) => side.schedule.delay(STEP, () => spawn(side)), {}],
    ["in a replay", (hero, side) => hero.mass && spawn(side), { lead: arm }],
    ["in a move", (_, { host, world }) => host || world.add({ mass: 1 }), { predict }],
  ])("%s", async (_, act, options) => {
    const { ann, run } = await replayed(act, { equip: withBodies, ...options })
    run(30)
    expect([ann.wasLive, ann.bodies.size, ann.pool.available, ann.log]).toEqual([true, 0, 1, []])
  })
})

test("a spawn that ended too early comes back without what has been freed", async () => {
  let hasEnded = false
  function predict(grenade, { world }) {
    if (!hasEnded) world.remove(grenade)
    hasEnded = true
  }
  const options = { equip: withBodies, predict }
  const { world, ann, run } = await replayed((_, { prefab }) => prefab.spawn(), options)
  run(30)
  expect(ann.world.with("grenade", "glow").without("body").size).toBe(1)
  world.remove(world.with("grenade").first)
  run(30)
  expect(ann.log).toEqual(["shown", "hidden", "shown", "hidden"])
})

/** A schema whose functions keep a log. `position` is replicated, and `body` is not. */
function withMakers(side) {
  const logged = (name, make) => (input) => (side.log.push(name), make(input))
  const body = {
    create: logged("body", () => new Body()),
    clone: logged("clone", () => new Body()),
  }
  const aim = { create: logged("aim", (spread) => ({ spread, locked: false })) }
  side.schema.stop()
  side.schema = createSchema(side.world, { body, aim })
  side.model = { grenade: true, body: new Body() }
}

test.each([
  ["schema.clone", "clone", ({ world, schema, model }) => world.add(schema.clone(model))],
  ["ensure", "body", ({ world, schema }) => withBody(schema, world.add({ grenade: true }))],
])("%s makes a spawn's handle once, and replays do not reach it", async (_, maker, spawn) => {
  let runs = 0
  const act = (_, side) => (runs++, spawn(side).body.push())
  const { ann, log, run } = await replayed(act, { equip: withMakers })
  run(30)
  expect(runs).toBeGreaterThan(5)
  expect([log, ann.log]).toEqual([[maker], [maker]])
  expect(ann.world.with("grenade").entities.map(({ body }) => body.pushes)).toEqual([1])
})

test.each([
  ["a prefab", ({ schema }) => schema.prefabs.get("shell").spawn()],
  [
    "ensure",
    ({ schema, world }, shell = world.add({ grenade: true })) => (
      schema.ensure(shell, "rig"),
      shell
    ),
  ],
])("replays do not reach a handle inside a component that %s has made", async (_, spawn) => {
  function equip(side) {
    side.schema.stop()
    side.schema = createSchema(side.world, { rig: { create: () => ({ bodies: [new Body()] }) } })
    side.schema.prefab({ name: "shell", components: { grenade: true, rig: {} } })
  }
  const { ann, run } = await replayed((_, side) => spawn(side).rig.bodies[0].push(), { equip })
  run(30)
  expect(ann.world.with("grenade").entities.map(({ rig }) => rig.bodies[0].pushes)).toEqual([1])
})

test("ensure makes the player's own component once, and each replay starts from it as made", async () => {
  const act = (hero, { schema }) => schema.ensure(hero, "aim", 1).spread++
  const { ann, run } = await replayed(act, { equip: withMakers })
  for (let step = 0; step < 30; step++, run(1)) expect(ann.replica.entity.aim.spread).toBe(2)
  expect(ann.log).toEqual(["aim"])
})

test("clone and ensure follow a correction of what they are made from", async () => {
  function act(hero, { schema }) {
    const { mass = 0 } = schema.clone(hero)
    schema.ensure(hero, "aim", mass)
  }
  const { ann, run } = await replayed(act, { equip: withMakers, lead: arm })
  while (!ann.replica.entity.mass) run(1)
  expect(ann.client.entity.aim).toBeUndefined()
  expect(ann.replica.entity.aim.spread).toBe(1)
})

test("ensure on another's entity gives a value, which is freed and not kept", async () => {
  function act(_, { world, schema, log }) {
    if (schema.ensure(world.with("name").first, "body").pushes === 0) log.push("usable")
  }
  function equip(side) {
    withBodies(side)
    if (side.host) side.world.add({ name: "crate" })
  }
  const { ann, run } = await replayed(act, { equip })
  run(30)
  expect([ann.named("crate").body, ann.bodies.size]).toEqual([undefined, 0])
  expect(new Set(ann.log)).toEqual(new Set(["usable"]))
})
