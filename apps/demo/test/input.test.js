import { afterAll, beforeEach, expect, onTestFinished, test } from "vitest"
import { arena, game, pause, play, resume, run, schedule, world } from "../src/game"
import { buttons, connectDevices, pointer, releaseButtons } from "../src/input/devices"
import { IDLE } from "../src/rules/entity"
import { steer } from "../src/rules/systems/steering"

const { players, shots } = game

afterAll(connectDevices())
beforeEach(async () => {
  releaseButtons()
  await play(7)
  run.value.clock = Infinity
})

function tap(button) {
  button.set(true)
  button.set(false)
}

test.each([20, 30, 60, 144, 240])("100 presses count as 100 at %i frames a second", (rate) => {
  let count = 0
  onTestFinished(schedule.onAfterStep.subscribe(() => (count += players.first.input.dash)))
  for (let press = 0; press < 100; press++) {
    buttons.dash.set(true)
    // A third of them are over before a frame comes.
    for (let frame = 0; frame < press % 3; frame++) schedule.run(1 / rate)
    buttons.dash.set(false)
    for (let frame = 0; frame < rate / 30; frame++) schedule.run(1 / rate)
  }
  schedule.run(1 / 20)
  expect(count).toBe(100)
})

test("a click between two steps fires one shot, at the cursor and not at the nearest enemy", () => {
  arena.spawn("brute", { position: { x: 12, y: 0 } })
  pointer.cursor = { x: -1, y: 0 }
  tap(buttons.mouse)
  for (let frame = 0; frame < 60; frame++) schedule.run(1 / 144)
  expect(shots.entities.map(({ velocity }) => velocity.x)).toEqual([-36])
})

test("a tap of any other button between two steps counts too", () => {
  for (const name of ["right", "up", "fire"]) tap(buttons[name])
  schedule.step()
  const diagonal = expect.closeTo(Math.SQRT1_2)
  expect(players.first.input).toEqual({ ...IDLE, x: diagonal, y: diagonal, fire: true })
  schedule.step()
  expect(players.first.input).toEqual(IDLE)
})

test("a press carries neither out of a pause nor into a new game, but a held key does", async () => {
  pause()
  tap(buttons.dash)
  buttons.left.set(true)
  resume()
  schedule.step()
  expect(players.first.input).toEqual({ ...IDLE, x: -1 })

  tap(buttons.dash)
  await play(7)
  schedule.step()
  expect(players.first.input).toEqual({ ...IDLE, x: -1 })
})

test("each ship follows its own input, and a longer push is no faster", () => {
  const [left, right] = [-1, 50].map((x) => arena.spawn("ship", { input: { ...IDLE, x } }))
  for (let step = 0; step < 30; step++) schedule.step()
  expect(left.position.x).toBeLessThan(-3)
  expect([right.position.x, players.first.position.x]).toEqual([
    expect.closeTo(-left.position.x),
    0,
  ])
})

test("steering a copy of a ship through the same inputs gives the same ship, and nothing else", () => {
  const ship = players.first
  const copy = structuredClone(ship)
  const inputs = []
  for (let step = 0; step < 200; step++) {
    buttons.right.set(step < 180)
    buttons.mouse.set(step % 50 > 30)
    buttons.dash.set(step % 70 === 5)
    schedule.step()
    inputs.push(Object.freeze({ ...ship.input }))
  }
  const size = world.size
  for (const input of inputs) steer(copy, input, 1 / 60, world)
  const flight = (e) => [e.position, e.velocity, e.rotation, e.player.dash]
  expect([flight(copy), world.size]).toEqual([flight(ship), size])
  expect(copy.position.x).toBeGreaterThan(30)
})
