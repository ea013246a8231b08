// One definition of a level, with its systems and `setup`, started on both sides.
import {
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  defineRelation,
  restore,
  snapshot,
  World,
} from "@troupe-ecs/core"
import { startedLevels } from "@troupe-ecs/core/internal"
import { expect, test, vi } from "vitest"
import { createReplica } from "../../src/index.js"
import { SNAPSHOT } from "../../src/protocol/messages.js"
import { cable, game, protocol, STEP } from "../support/game.js"

const gate = { name: "gate", components: { name: "gate", health: 1000 } }
const siege = { version: 1, systems: ["waves"], entities: [gate] }

function define({ world, schedule, schema }, document) {
  const log = []
  function waves() {
    log.push("waves")
    if (log.length % 10 === 0) world.add({ name: "orc" })
  }
  function setup(level) {
    level.spawn(schema.prefab({ components: { name: "king" } }))
    world.add({ torch: true })
    schedule.delay(1, "dragon")
    schedule.add(() => log.push("added by setup"), { phase: "fixed", every: 0.5 })
    return world.with("name").onEntityRemoved.subscribe(() => world.add({ name: "loot" }))
  }
  schedule.defineTimer("dragon", () => world.add({ name: "dragon" }))
  const systems = { waves: { system: waves, phase: "fixed" } }
  return { level: createLevel(schema, document, { systems, setup }), log }
}

const namesIn = (world) =>
  world
    .with("name")
    .entities.map(({ name }) => name)
    .sort()

async function both(document = siege, { connectsFirst = false, alone } = {}) {
  const made = game({ prepare: createSchema, onJoin: undefined })
  const ann = made.join({}, {}, {}, connectsFirst)
  const [there, here] = [define(made, document), define(ann, document)]
  await there.level.start()
  made.run(5)
  await here.level.start()
  made.run(25)
  alone?.(ann)
  if (!connectsFirst) ann.connect()
  made.run(10)
  /** The replica is a few steps behind, and an orc comes in every tenth. */
  function expectSame() {
    const names = namesIn(made.world)
    made.run(5)
    expect([names, namesIn(made.world)]).toContainEqual(namesIn(ann.world))
    expect(ann.world.with("torch").size).toBe(1)
  }
  return { ...made, ann, there, here, expectSame }
}

test.each([
  ["before it connects", siege, false],
  ["after it has connected", siege, true],
  ["and it lists no entity", { ...siege, entities: [] }, false],
])("the host alone plays a level that the client starts %s", async (_, document, connectsFirst) => {
  const { world, here, run, expectSame } = await both(document, { connectsFirst })
  expectSame()
  here.log.length = 0
  world.remove(world.with("name").entities.find(({ name }) => name === "king"))
  run(80)
  expectSame()
  expect(namesIn(world)).toEqual(expect.arrayContaining(["dragon", "loot", "orc"]))
  expect([here.log, here.level.state]).toEqual([[], "running"])
})

test("it stays the host's through a restart and a drop, and plays on alone after disconnect", async () => {
  const { ann, here, run, expectSame } = await both()
  here.log.length = 0
  await here.level.restart()
  expect(namesIn(ann.world).filter((name) => name === "king")).toEqual(["king"])
  ann.cable.drop()
  run(60)
  ann.cable.restore()
  run(20)
  expectSame()
  expect(here.log).toEqual([])
  ann.replica.disconnect()
  run(3)
  expect(here.log).toEqual(["waves", "waves", "waves"])
})

function save(world) {
  const saved = snapshot(world)
  return () => restore(world, saved)
}

function checkpoint(world) {
  const history = createHistory(world)
  history.commit()
  return () => (history.commit(), history.undo())
}

test.each([
  ["save", save],
  ["checkpoint", checkpoint],
])("a client's %s from before it joined brings no spawns or timers back", async (_, record) => {
  let goBack
  const { run, expectSame } = await both(siege, { alone: ({ world }) => (goBack = record(world)) })
  goBack()
  run(60)
  expectSame()
})

test("once it has stopped on both sides, the client can play it alone", async () => {
  const { ann, here, there, run } = await both()
  there.level.stop()
  here.level.stop()
  run()
  await here.level.start()
  run(60)
  expect(namesIn(ann.world)).toEqual(expect.arrayContaining(["gate", "king", "orc", "dragon"]))
})

test("it is the client's own again with a host that lacks it", async () => {
  const { ann, here } = await both()
  const other = game({ onJoin: undefined })
  const line = cable()
  other.host.accept(line.host)
  other.players.push(ann)
  ann.replica.connect(line.replica)
  other.run()
  await here.level.restart()
  other.run(60)
  expect(namesIn(ann.world)).toEqual(expect.arrayContaining(["gate", "king", "orc", "dragon"]))
})

test("a level that only the client has keeps its systems and its spawns", async () => {
  const { join, run } = game({ prepare: createSchema, onJoin: undefined })
  const ann = join()
  await define(ann, siege).level.start()
  run(60)
  expect(new Set(namesIn(ann.world))).toEqual(new Set(["gate", "king", "orc", "dragon"]))
})

test("a client needs no code for the systems, and a world without a replica does", async () => {
  const made = game({ prepare: createSchema, onJoin: undefined })
  await define(made, siege).level.start()
  const ann = made.join()
  const level = createLevel(ann.schema, siege, { systems: false })
  await level.start()
  made.world.with("health").first.health = 7
  made.run(9)
  expect(level.find("gate").health).toBe(7)
  expect(() => createLevel(ann.schema, siege)).toThrow(/no system "waves".*systems: false/)
})

test("a setup that makes the replica is the client's own", async () => {
  const { host, schema, run } = game({ prepare: createSchema })
  const document = { version: 1, entities: [gate] }
  await createLevel(schema, document).start()
  const world = new World()
  const schedule = createSchedule(world, { fixedStep: STEP })
  let replica
  const setup = () => (replica = createReplica(schedule, protocol)).stop
  await createLevel(createSchema(world), document, { setup }).start()
  const line = cable()
  host.accept(line.host)
  replica.connect(line.replica)
  for (let step = 0; step < 10; step++, run(1)) schedule.step()
  expect([replica.state, namesIn(world)]).toEqual(["connected", ["gate"]])
})

test("a listed entity that returns has anew what onRemove had freed, and so has its child", async () => {
  const body = {
    transient: true,
    create: ({ size }) => ({ size, isFreed: false }),
    onRemove: (old) => (old.isFreed = true),
  }
  const prepare = (world) =>
    createSchema(world, { body }, { hierarchy: defineRelation(world, "parent", { cascade: true }) })
  const crateOf = (size) => ({
    version: 1,
    entities: [
      {
        name: "crate",
        components: { name: "crate", body: { size } },
        children: [{ components: { body: { size: 1 } } }],
      },
    ],
  })
  const { world, schema, join, run } = game({ prepare, onJoin: undefined })
  const ann = join()
  for (const level of [schema, ann.schema].map((each) => createLevel(each, crateOf(2)))) {
    await level.start()
    await level.reload(crateOf(3), { keepState: true })
  }
  run()
  const crate = world.with("name").first
  world.disable(crate)
  run()
  expect(ann.world.size).toBe(0)
  world.enable(crate)
  run()
  expect(ann.world.entities.map((each) => each.body)).toEqual([
    { size: 3, isFreed: false },
    { size: 1, isFreed: false },
  ])
})

test("a level that starts has no other hashed again, and a host lists none until it is asked", async () => {
  const made = game({ prepare: createSchema, onJoin: undefined })
  const ann = made.join()
  const start = ({ schema }, name) =>
    createLevel(schema, { version: 3, name, entities: [{ components: { name } }] }).start()
  const spyOnFirst = ({ world }, method) => vi.spyOn([...startedLevels(world).all][0], method)

  await start(made, "north")
  const listed = spyOnFirst(made, "listed")
  await start(made, "south")
  made.run(10)
  expect(listed).not.toHaveBeenCalled()

  await start(ann, "north")
  made.run(10)
  const texts = [spyOnFirst(made, "text"), spyOnFirst(ann, "text")]
  await start(ann, "south")
  await start(made, "east")
  made.run(30)
  expect(listed).toHaveBeenCalled()
  for (const text of texts) expect(text).not.toHaveBeenCalled()
  expect(namesIn(ann.world)).toEqual(["east", "north", "south"])
})

test("a client may restart its level and rewind to before it, while the host answers", async () => {
  const guard = { components: { name: "guard", parent: { $entity: "gate" } } }
  const document = { version: 3, entities: [gate, guard] }
  const made = game({ prepare: createSchema, onJoin: undefined })
  const ann = made.join()
  await createLevel(made.schema, document).start()
  const history = createHistory(ann.world)
  const empty = history.checkpoint()
  made.run(30)
  const level = createLevel(ann.schema, document)
  await level.start()
  ann.schedule.step()
  await level.restart()
  history.rewind(empty)
  made.run(30)
  expect([ann.replica.reason, namesIn(ann.world)]).toEqual([undefined, ["gate", "guard"]])
})

test("a level that stops just before the client disconnects leaves nothing behind", async () => {
  const { ann, here, run } = await both()
  here.level.stop()
  run(1)
  ann.replica.disconnect()
  expect(namesIn(ann.world)).toEqual([])
})

test("the next level is one set after a round trip, and a restless client gets few snapshots", async () => {
  const { ann, here, there, schema, run } = await both()
  const next = { version: 1, name: "next", entities: [gate] }
  const [theirs, ours] = [schema, ann.schema].map((each) => createLevel(each, next))
  run(60)
  there.level.stop()
  await theirs.start()
  here.level.stop()
  run(1)
  await ours.start()
  run(5)
  expect(namesIn(ann.world)).toEqual(["gate"])

  ann.cable.replica.received.length = 0
  for (let step = 0; step < 2 / STEP; step++, run(1)) await ours.restart()
  expect(ann.cable.replica.received.filter(([type]) => type === SNAPSHOT)).toHaveLength(4)
})
