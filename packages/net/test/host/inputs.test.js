// What systems see of a player's inputs, and what happens when there are none.
import { expect, test } from "vitest"
import { defineProtocol, loopback } from "../../src/index.js"
import { game, protocol as base, seeded, STEP } from "../support/game.js"

function orders(lag, next) {
  const protocol = defineProtocol({
    ...base,
    input: { ...base.input, order: "int", say: "string" },
  })
  const made = game({ protocol })
  const [sent, seen] = [[], []]
  const input = () => sent[sent.push(next(sent.length)) - 1]
  const player = made.join(lag, {}, { input })
  made.schedule.add(() => seen.push(player.client.input), { phase: "fixed" })
  function stall(steps) {
    player.cable.host.stall()
    made.run(steps)
    player.cable.host.flow()
  }
  return { ...made, player, sent, seen, stall }
}

test.each([0.1, 0.5, 1])(
  "a system sees each press once, with its fields, at a rate of %d",
  (rate) => {
    const random = seeded(7)
    const presses = [{ fire: true }, { order: 3 }, { say: "hi" }]
    const next = (i) => ({ x: i, ...(i < 600 && random() < rate && random.pick(presses)) })
    const { sent, seen, stall, run } = orders({ latency: 0.1, jitter: 0.06 }, next)
    for (let round = 0; round < 12; round++) {
      run(random.int(60))
      stall(random.int(70))
    }
    run(600)
    const pressesIn = (inputs) =>
      inputs.flatMap(({ x, fire, order, say }) =>
        fire || order || say ? [[x, fire || order || say]] : [],
      )
    expect(pressesIn(seen)).toEqual(pressesIn(sent))
    expect(sent.at(-1).x - seen.at(-1).x).toBeLessThan(12)
  },
)

test("a field that is held does not flicker in a short stall, and does not keep systems behind", () => {
  const { sent, seen, stall, run } = orders({}, (i) => ({ x: i, order: 2, fire: true }))
  run(100)
  stall(5)
  run(50)
  expect(seen.slice(100).every(({ order }) => order === 2)).toBe(true)
  stall(40)
  run(150)
  expect(sent.at(-1).x - seen.at(-1).x).toBeLessThan(4)
})

test.each([
  ["a hidden tab", (player) => (player.asleep = true)],
  ["a drop", (player) => player.cable.drop()],
])("after a second of %s, control gets idle inputs", (_, silence) => {
  const fall = ({ position }, { fire }) => void (position.y = fire ? 100 : position.y - 1)
  const { join, run } = game({ protocol: defineProtocol({ ...base, control: fall }) })
  const player = join()
  player.keys = { fire: true }
  run(10)
  expect(player.client.silent).toBe(false)
  silence(player)
  run(1 / STEP)
  expect(player.client.entity.position.y).toBe(100)
  run(20)
  expect(player.client.entity.position.y).toBeCloseTo(80, -0.5)
  expect(player.client.silent).toBe(true)
})

test("a connection that does not greet loses its seat, and a dropped one keeps it", () => {
  const { host, join, run } = game()
  const dropped = join()
  const [mute, theirs] = loopback()
  host.accept(mute)
  let reason
  theirs.onClose.subscribe((text) => (reason = text))
  theirs.onMessage.subscribe(() => {})
  dropped.cable.drop()
  run(31 / STEP)
  expect([host.clients, reason]).toEqual([[dropped.client], "The player never said hello."])
})

test.each([
  ["paused", (schedule) => schedule.pause()],
  ["at a time scale of 0", (schedule) => (schedule.timeScale = 0)],
])("someone who joins a host that is %s sees the world", (_, stop) => {
  const { world, schedule, join } = game()
  world.add({ name: "rock" })
  stop(schedule)
  const player = join()
  schedule.run(STEP)
  player.schedule.step()
  expect([player.replica.state, player.named("rock")]).toEqual(["connected", { name: "rock" }])
})

test.each([
  ["is slow for 20 s", 2000, 200, [1800, 300, 1800]],
  ["takes 6 s for the first snapshot", 9000, 20, [300, 300, 300]],
])("a player catches up on a line that %s", (_, count, moving, rates) => {
  const { world, join, run } = game({ onJoin: undefined })
  const all = Array.from({ length: count }, (_, x) => world.add({ position: { x, y: x } }))
  const player = join()
  const movers = all.slice(0, moving)
  for (const rate of rates) {
    player.cable.replica.stall()
    for (let step = 0; step < 15 / STEP; step++, run(1)) {
      for (const { position } of movers) position.x += 0.1
      player.cable.replica.trickle(rate)
    }
  }
  expect(all[0].position.x - player.world.first.position.x).toBeLessThan(0.1 * (0.5 / STEP))
})
