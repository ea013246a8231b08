import { createSchedule, World } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { createHost, createReplica, defineProtocol, loopback } from "../../src/index.js"
import { game, protocol, seeded, STEP } from "../support/game.js"

test.each([
  [0, 0],
  [0.15, 0.05],
  [0.6, 0.3],
  [2.5, 0],
])(
  "input acts in its own step and nothing jumps, at latency %d and jitter %d",
  (latency, jitter) => {
    const { join, run } = game()
    const player = join({ latency, jitter })
    const random = seeded(1)
    while (!player.replica.entity) run(1)
    const { position } = player.replica.entity
    let x = 0
    for (let step = 0; step < 300; step++) {
      if (step === 100) player.cable.host.stall()
      if (step === 120) player.cable.host.flow()
      player.keys = { x: random() }
      run(1)
      expect(position.x).toBe((x += Math.fround(player.keys.x) * STEP))
    }
    player.keys = {}
    run(200)
    expect([position.x, player.client.entity.position.x]).toEqual([x, x])
  },
)

test("the host's word wins, and the unanswered inputs are replayed on top of it", () => {
  const { join, run } = game()
  const player = join({ latency: 0.2 })
  player.keys = { x: 1 }
  run(50)
  const before = player.replica.entity.position.x
  player.client.entity.position.x += 100
  run(20)
  expect(player.replica.entity.position.x).toBeCloseTo(before + 100 + 20 * STEP, 9)
})

test("whatever control changes is put back before a replay", () => {
  const rules = defineProtocol({
    ...protocol,
    control(ship, { fire }) {
      if (!fire) return
      ship.health--
      ship.bag.push(ship.health)
    },
  })
  const { world, join, run } = game({
    protocol: rules,
    onJoin: () => world.add({ health: 10, bag: [] }),
  })
  const player = join({ latency: 0.2 })
  run(20)
  player.keys = { fire: true }
  run(3)
  player.keys = {}
  for (let step = 0; step < 20; step++, run(1)) {
    expect(player.replica.entity).toEqual({ health: 7, bag: [9, 8, 7] })
  }
  const { bag } = player.replica.entity
  run()
  expect(player.replica.entity.bag).toBe(bag)
})

test.each([
  ["a number", (ship) => ship.health--, (world) => world.where(({ health }) => health === 0)],
  ["a field", (ship) => (ship.aim.locked = true), (world) => world.where((e) => e.aim?.locked)],
  ["a tag", (ship) => (ship.ship = true), (world) => world.with("ship")],
])("queries hear of %s that control has changed ahead of the host", (_, change, select) => {
  const { world, join, run } = game({
    protocol: defineProtocol({ ...protocol, control: (ship, { fire }) => fire && change(ship) }),
    onJoin: () => world.add({ health: 1, aim: { spread: 0, locked: false } }),
  })
  const players = [join({ latency: 0.2 }), join()]
  const queries = players.map((player) => select(player.world))
  run(30)
  expect(queries.map(({ size }) => size)).toEqual([0, 0])
  players[0].keys = { fire: true }
  run(1)
  players[0].keys = {}
  run(30)
  expect(queries.map(({ size }) => size)).toEqual([1, 1])
})

test("control gets the world of its own side, so both stop at the same wall", () => {
  const rules = defineProtocol({
    ...protocol,
    control({ position }, _input, _delta, world) {
      position.x = Math.min(position.x + 1, world.with("mass").first.mass)
    },
  })
  const { world, join, run } = game({ protocol: rules })
  world.add({ mass: 3 })
  const { replica, client } = join({ latency: 0.4 })
  while (!replica.entity) run(1)
  run(5)
  expect([replica.entity.position.x, client.entity.position.x]).toEqual([3, 0])
  run(20)
  expect([replica.entity.position.x, client.entity.position.x]).toEqual([3, 3])
})

test("a player can lose an entity and be given another", () => {
  const { world, join, run } = game()
  const player = join({ latency: 0.1 })
  player.keys = { x: 1 }
  run(20)
  const [first, shown] = [player.client.entity, player.replica.entity]
  player.client.entity = world.add({ name: "second", position: { x: 50, y: 0 } })
  run(20)
  expect(player.replica.entity).toBe(player.named("second"))
  expect(shown.position.x).toBeCloseTo(first.position.x, 2)
  world.remove(player.client.entity)
  run(20)
  expect(player.replica.entity).toBeUndefined()
})

test("other entities move evenly through jitter, inside the step that views smooth", () => {
  const { world, schedule, join, run } = game()
  const rock = world.add({ name: "rock", position: { x: 0, y: 0 } })
  schedule.add(() => rock.position.x++, { phase: "fixed" })
  const player = join({ latency: 0.1, jitter: 0.08 })
  run(200)
  const { position } = player.named("rock")
  const moves = []
  let before
  player.schedule.onBeforeStep.subscribe(() => (before = position.x))
  player.schedule.onAfterStep.subscribe(() => moves.push(position.x - before))
  run(300)
  expect(moves.filter((move) => move !== 1).length).toBeLessThanOrEqual(3)
  expect(rock.position.x - position.x).toBeLessThanOrEqual(10)
})

test.each([
  ["through jitter", 0.04, 1],
  ["when a slow page sends three inputs in each frame", 0, 3],
])("another player's ship moves evenly %s", (_, jitter, steps) => {
  const { join, run } = game()
  const [ann, bob] = [join({ latency: 0.15, jitter }), join({ latency: 0.15 })]
  Object.assign(ann, { keys: { x: 1 / STEP }, asleep: true })
  const places = []
  for (let step = 0; step < 600; step++, run(1)) {
    if (step % steps === 0) for (let i = 0; i < steps; i++) ann.schedule.step()
    places.push(bob.world.entities[0]?.position.x)
  }
  const moves = places.map((x, i) => Math.round(x - places[i - 1])).slice(100)
  expect(moves.filter((move) => move !== 1).length).toBeLessThanOrEqual(3)
})

test("inputs that were kept in hand are used up when the network is calm again", () => {
  const player = numbered({ latency: 0.15 })
  const before = player.lag()
  player.cable.host.stall()
  play(player, 4 * STEP)
  player.cable.host.flow()
  play(player, 3)
  expect(player.lag()).toBeLessThanOrEqual(before + 1)
})

test.each([15, 100, 400])("the delay comes back down after a stall of %i steps", (steps) => {
  const { world, schedule, join, run } = game()
  const clock = world.add({ name: "clock", health: 0 })
  schedule.add(() => clock.health++, { phase: "fixed" })
  const player = join({ latency: 0.1 })
  run(50)
  for (const end of [player.cable.host, player.cable.replica]) end.stall()
  run(steps)
  for (const end of [player.cable.host, player.cable.replica]) end.flow()
  run(150)
  expect(clock.health - player.named("clock").health).toBeLessThanOrEqual(6)
  run(1200)
  player.keys = { fire: true }
  run(12)
  expect(player.client.input.fire).toBe(true)
})

/** A player whose inputs are numbered by the step in which they were read. */
function numbered(lag) {
  const rules = defineProtocol({ ...protocol, input: { step: "int" }, control: note })
  const { world, schedule, join, run } = game({ protocol: rules })
  const player = join(lag)
  const [sent, applied] = [[], []]
  let now = 0
  function note(_ship, { step }, _delta, side) {
    // A player who has been silent for a second gets idle inputs.
    if (step === 0) return
    if (side === world) applied.push(step)
    else if (step === now) sent.push(step)
  }
  player.schedule.onBeforeStep.subscribe(() => (player.keys = { step: ++now }))
  run(100)
  return { ...player, host: schedule, run, sent, applied, lag: () => now - applied.at(-1) }
}

/** Steps the replica, and the host as often as its own `run` says. */
function play({ host, schedule }, seconds) {
  for (let step = 0; step < seconds / STEP; step++) {
    host.run(STEP)
    vi.advanceTimersByTime(500 * STEP)
    schedule.step()
    vi.advanceTimersByTime(500 * STEP)
  }
}

const HOLD_UPS = {
  "a pause of the host": ({ host }, on) => (on ? host.pause() : host.resume()),
  "a stall on the way there": ({ cable }, on) => cable.host[on ? "stall" : "flow"](),
  "a stall on the way back": ({ cable }, on) => cable.replica[on ? "stall" : "flow"](),
}

test.each(Object.keys(HOLD_UPS).flatMap((name) => [0.5, 4, 10].map((time) => [name, time])))(
  "two seconds after %s of %d s, inputs act as soon as before, each once and in order",
  (name, seconds) => {
    const player = numbered({ latency: 0.15 })
    const before = player.lag()
    HOLD_UPS[name](player, true)
    play(player, seconds)
    HOLD_UPS[name](player, false)
    play(player, 2)
    expect(player.lag()).toBeLessThanOrEqual(before + 7)
    const { length } = player.sent
    play(player, 1)
    expect(player.sent).toHaveLength(length + 1 / STEP)
    expect(player.applied).toEqual(player.sent.slice(0, player.applied.length))
    expect(player.replica.latency).toBeCloseTo(0.15, 1)
  },
)

test.each([0.9, 0.5, 0.25])("inputs do not pile up at a host with a time scale of %d", (scale) => {
  const player = numbered({ latency: 0.15 })
  player.host.timeScale = scale
  play(player, 30)
  expect(player.sent.length - player.applied.length).toBeLessThanOrEqual(0.5 / STEP)
})

test("the latency shows that a host has fallen silent", () => {
  const player = numbered({ latency: 0.15 })
  player.cable.replica.stall()
  play(player, 3)
  expect(player.replica.latency).toBeGreaterThan(2)
})

test("a replica whose clock is fast, or whose host is paused, is never sent away", () => {
  const { schedule, join, run } = game()
  const player = join()
  run()
  for (let i = 0; i < 1000; i++) player.schedule.step()
  for (let i = 0; i < 1000; i++) {
    schedule.step()
    player.schedule.run(1.5 * STEP)
  }
  expect(player.replica.state).toBe("connected")
})

test.each([0.06, 0.15, 0.5])("a latency of %d is measured to within a step", (latency) => {
  const { join, run } = game()
  const { replica } = join({ latency })
  run(150)
  expect(Math.abs(replica.latency - latency)).toBeLessThanOrEqual(STEP + 1e-9)
})

test("systems see this step's input, whenever they were added", () => {
  const [here, there] = [0, 1].map(() => createSchedule(new World(), { fixedStep: STEP }))
  const seen = []
  there.add(() => seen.push(client.input.x), { phase: "fixed" })
  const [a, b] = loopback()
  const client = createHost(there, protocol).accept(a)
  createReplica(here, protocol, { input: () => ({ x: 3 }) }).connect(b)
  for (const schedule of [there, here, there]) schedule.step()
  expect(seen).toEqual([0, 3])
})
