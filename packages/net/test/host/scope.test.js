import {
  createHistory,
  createSchedule,
  createSchema,
  createTransforms,
  defineRelation,
  World,
} from "@troupe-ecs/core"
import { expect, test } from "vitest"
import { createHost, defineProtocol, loopback } from "../../src/index.js"
import { game, protocol, STEP, thrown } from "../support/game.js"

const namesIn = ({ world }) => world.with("name").entities.map(({ name }) => name)

test("only the members of `entities` are replicated, also if they have nothing to send", () => {
  const { world, schedule, host: unused, join, run } = game()
  const player = join()
  unused.stop()
  const [theirs, ours] = loopback()
  createHost(schedule, protocol, { entities: world.with("shared") }).accept(theirs)
  player.replica.connect(ours)
  const group = world.add({ shared: true })
  const member = world.add({ shared: true, name: "member", parent: group })
  world.add({ name: "private" })
  run()
  expect(player.world.entities).toEqual([{}, { name: "member", parent: {} }])
  world.removeComponent(member, "shared")
  run()
  expect(player.world.entities).toEqual([{}])
})

test("interest may change its order, repeat entities, and name what is not replicated", () => {
  let seen = []
  const { world, join, run } = game({ interest: () => seen })
  const player = join()
  const all = Array.from({ length: 40 }, (_, i) => world.add({ name: `${i}` }))
  const lists = [
    all,
    all.toReversed().slice(5),
    [all[3], undefined, {}, all[3]],
    new Set(all.slice(30)),
  ]
  for (seen of lists) {
    run()
    const wanted = all.filter((entity) => [...seen].includes(entity)).map(({ name }) => name)
    expect(new Set(namesIn(player))).toEqual(new Set(wanted))
  }
  seen = undefined
  expect(thrown(run).message).toMatch(/the result of "interest"/)
})

test("a mounted child brings its ancestors, and arrives where its transform put it", () => {
  const { world, schedule, schema, join, run } = game({
    prepare: (each) =>
      createSchema(each, {}, { hierarchy: defineRelation(each, "parent", { cascade: true }) }),
    interest: () => world.with("gun"),
  })
  createTransforms(schema.hierarchy, { schedule })
  const player = join()
  const tank = world.add({ name: "tank", position: { x: 10, y: 0 } })
  const local = () => ({ position: { x: 1, y: 0 } })
  const turret = world.add({ name: "turret", parent: tank, local: local() })
  world.add({ name: "gun", gun: true, parent: turret, local: local() })
  world.add({ name: "driver", parent: tank })
  run()
  expect(namesIn(player)).toEqual(["tank", "turret", "gun"])
  expect(player.named("gun").position).toEqual({ x: 12, y: 0 })
})

test("transforms bring a child's ancestors too, in a world without a hierarchy", () => {
  const prepare = (each) => void createTransforms(defineRelation(each, "parent"))
  const { world, join, run } = game({ prepare, interest: () => world.with("local") })
  const player = join()
  const tank = world.add({ name: "tank", position: { x: 10, y: 0 } })
  world.add({ name: "gun", parent: tank, local: { position: { x: 1, y: 0 } } })
  run()
  expect(player.named("gun").parent?.name).toBe("tank")
})

test("events beyond those of one tick wait for the next, in order", () => {
  const { host, join, run } = game()
  const heard = []
  join().replica.on("hit", ({ damage }) => heard.push(damage))
  const damages = [...Array(10_005).keys()]
  for (const damage of damages) host.emit("hit", { damage })
  run()
  expect(heard).toEqual(damages)
})

test("a connection that throws is closed, and the others get their tick", () => {
  const { host, join, run } = game()
  const [broken, sound] = [join(), join()]
  broken.cable.host.send = () => expect.unreachable("broken pipe")
  expect(run).toThrow("broken pipe")
  expect(sound.cable.replica.received).toHaveLength(1)
  expect(host.clients).toEqual([sound.client])
})

test("one entity too many is an error, once", () => {
  const world = new World(Array.from({ length: 250_001 }, () => ({ ship: true })))
  const schedule = createSchedule(world, { fixedStep: STEP })
  createHost(schedule, protocol)
  expect(thrown(schedule.step).code).toBe("LIMIT_EXCEEDED")
  expect(schedule.step).not.toThrow()
})

test("one tick can replace all of the most entities that a host takes", () => {
  const { world, join, run } = game({ onJoin: undefined })
  const fill = (health) => {
    for (let i = 0; i < 250_000; i++) world.add({ health })
  }
  fill(1)
  run(1)
  const old = world.entities
  fill(2)
  world.removeAll(old)
  const player = join()
  run()
  expect(player.world.size).toBe(250_000)
  expect(player.world.entities.every(({ health }) => health === 2)).toBe(true)
})

test("with poll: false, a tick has what moves and transforms did", () => {
  const moves = { ship: ({ position }) => void (position.x = Math.min(3, position.x + 1)) }
  const rules = defineProtocol({ components: protocol.components, moves })
  const { world, join, run } = game({ protocol: rules, poll: false, onJoin: undefined })
  createTransforms(defineRelation(world, "parent"))
  const ann = join()
  run()
  const ship = world.add({ name: "ship", ship: true, position: { x: 0, y: 0 } })
  world.add({ name: "flag", parent: ship, local: { position: { x: 0, y: 2 } } })
  run(30)
  expect([ann.named("ship").position, ann.named("flag").position]).toEqual([
    { x: 3, y: 0 },
    { x: 3, y: 2 },
  ])
})

test("with poll: false, a tick has what went through the world, what control did, and a load", () => {
  const { world, join, run } = game({ poll: false })
  const [ann, bob] = [join(), join()]
  const rocks = Array.from({ length: 600 }, (_, i) => world.add({ name: `${i}`, health: 1 }))
  run()
  const history = createHistory(world)
  const start = history.checkpoint()
  for (const rock of rocks.slice(1)) world.update(rock, "health", 2)
  world.removeComponent(rocks[9], "health")
  rocks[0].health = 7
  ann.keys = { x: 1 / STEP }
  run(1)
  ann.keys = {}
  run()
  expect(bob.world.entities.slice(3)).toEqual(rocks.slice(1))
  expect([bob.world.first.position.x, bob.named("0").health]).toEqual([1, 1])
  history.rewind(start)
  run()
  expect(bob.world.entities).toEqual(world.entities)
})

test("an entity leaves the view in a tick whose listener throws", () => {
  let seen = []
  const { world, join, run } = game({ interest: () => seen })
  const player = join()
  seen = [world.add({ name: "far" })]
  run()
  seen = [world.add({ name: "near" })]
  player.world.onEntityAdded.subscribe(() => {
    throw new Error("Slip.")
  })
  expect(thrown(run).message).toBe("Slip.")
  expect(namesIn(player)).toEqual(["near"])
})
