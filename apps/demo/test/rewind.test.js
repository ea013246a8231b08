import { expect, test } from "vitest"
import { arena, game, play, resume, rewind, run, schedule, world } from "../src/game"
import { REACH } from "../src/rewind"
import { resizeCrowd } from "../src/rules/systems/crowd"
import { continueGame, saveGame } from "../src/saves"
import { at, autopilot, hold, holdWaves, state, wait } from "./play"

/** Within the time between two checkpoints. */
const about = (seconds) => expect.closeTo(seconds, 0.8)

function turnBack(seconds, rate) {
  rewind.button.set(true)
  wait(seconds, rate)
  rewind.button.set(false)
}

test.each([30, 60, 144])(
  "at %i frames a second, a second takes back two, and the same future follows",
  (rate) => {
    autopilot()
    run.value.wave = 4
    Object.assign(game.players.first.player, { power: 4, shield: 60 })
    for (let i = 0; i < 100; i++) arena.spawn("mote", at(i / 10, 15))
    const past = new Map()
    const remember = () => run.value.step > 270 && past.set(run.value.step, state())
    const stop = schedule.onAfterStep.subscribe(remember)
    wait(7, rate)
    stop()
    const { step } = run.value

    turnBack(1, rate)
    expect([rewind.active, schedule.elapsed, rewind.seconds]).toEqual([true, about(5), about(2)])
    const withoutInput = (entities) => entities.map((entity) => ({ ...entity, input: undefined }))
    expect(withoutInput(state())).toEqual(withoutInput(past.get(run.value.step)))
    while (run.value.step < step) schedule.step()
    expect([rewind.active, state()]).toEqual([false, past.get(step)])
  },
)

test("it brings back the very ship that was destroyed, and stands still when the meter is empty", () => {
  holdWaves()
  const ship = game.players.first
  wait(6)
  ship.health = 0
  // The meter does not run out behind the game-over screen.
  wait(20)
  expect([run.value.over, rewind.seconds]).toEqual([true, about(REACH)])
  turnBack(3)
  expect([run.value.over, ship.health, rewind.seconds]).toEqual([false, 100, 0])
  expect(schedule.elapsed).toEqual(about(6 - REACH))
  expect(arena.find("player")).toBe(ship)
  hold({ x: 1 })
  wait(0.5)
  expect(ship.position.x).toBeGreaterThan(3)
})

test("an enemy that has arrived goes back into its portal, and comes once more", () => {
  const portals = world.with("portal")
  while (portals.size === 0) schedule.step()
  holdWaves()
  wait(1)
  expect([portals.size, game.enemies.size]).toEqual([0, 1])
  turnBack(0.3)
  expect([portals.size, game.enemies.size]).toEqual([1, 0])
  wait(2)
  expect([portals.size, game.enemies.size]).toEqual([0, 1])
})

test("it leaves the stress crowd alone", () => {
  wait(1)
  resizeCrowd(game, 500)
  wait(1)
  const places = () => game.crowd.entities.map(({ position }) => ({ ...position }))
  const before = places()
  turnBack(2)
  expect([schedule.elapsed < 0.1, places()]).toEqual([true, before])
})

test.each([
  ["a new game", () => play(8)],
  ["Continue", () => continueGame()],
])("neither it nor the inspector's undo leads back across %s", async (_, begin) => {
  wait(1)
  saveGame()
  run.value.score = 123
  wait(2)
  rewind.history.commit("An edit")
  await begin()
  resume()
  const start = schedule.elapsed
  wait(0.5)
  turnBack(2)
  expect([run.value.score, schedule.elapsed, rewind.history.canUndo]).toEqual([
    0,
    about(start),
    false,
  ])
})

test("after the inspector's undo, it does not lead to the future that was undone", () => {
  wait(1)
  rewind.history.commit()
  run.value.score = 123
  wait(2)
  rewind.history.commit("An edit")
  rewind.history.undo()
  turnBack(0.1)
  expect([run.value.score, schedule.elapsed]).toEqual([0, about(1)])
})
