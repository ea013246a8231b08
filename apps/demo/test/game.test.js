import { snapshot } from "@troupe-ecs/core"
import { expect, test } from "vitest"
import {
  arena,
  game,
  isPaused,
  MAX_CROWD,
  pause,
  play,
  resume,
  run,
  schedule,
  schema,
  showTitle,
  world,
} from "../src/game"
import { resizeCrowd } from "../src/rules/systems/crowd"
import { continueGame, hasSave, saveGame } from "../src/saves"
import earlyBattle from "./early-battle.txt?raw"
import earlySave from "./early-save.txt?raw"
import { at, autopilot, hold, holdWaves, state, store, wait } from "./play"

const { crowd, enemies, family, flock, players, shots } = game

test("a seed plays the same at 30, 60 and 144 frames a second, and another seed does not", async () => {
  autopilot()
  const states = []
  for (const [seed, rate] of [
    [7, 30],
    [7, 60],
    [7, 144],
    [8, 60],
  ]) {
    await play(seed)
    wait(30, rate)
    states.push(state())
  }
  expect(run.value.score).toBeGreaterThan(0)
  expect(states[1]).toEqual(states[0])
  expect(states[2]).toEqual(states[0])
  expect(states[3]).not.toEqual(states[0])
})

test("the ship flies where it is steered, and stays in the arena", () => {
  holdWaves()
  hold({ x: 1 })
  wait(5)
  expect(players.first.position).toEqual({ x: 32 - players.first.radius, y: 0 })
})

test("shots destroy a drone, and score", () => {
  holdWaves()
  arena.spawn("drone", at(10, 0))
  hold({ fire: true })
  wait(1)
  expect([enemies.size, run.value.score, players.first.health]).toEqual([0, 50, 100])
})

test("a ship that does nothing is destroyed, and a restart begins afresh", async () => {
  const start = state()
  wait(40)
  expect([run.value.over, players.size]).toEqual([true, 0])
  await play(7)
  expect([state(), world.size]).toEqual([start, start.length])
})

test("a boss's turrets circle it, and die with it", () => {
  holdWaves()
  const boss = arena.spawn("boss", at(20, 0))
  wait(0.5)
  const reach = ({ position }) =>
    Math.hypot(position.x - boss.position.x, position.y - boss.position.y)
  expect(family.descendants(boss).map(reach)).toEqual(Array(4).fill(expect.closeTo(4.2)))
  boss.health = 0
  wait(0.1)
  expect(enemies.size).toBe(0)
})

test("a missile finds another target when its own dies", () => {
  holdWaves()
  const [near, far] = [arena.spawn("brute", at(12, 0)), arena.spawn("brute", at(-15, 0))]
  const homing = game.prefabs.missile.spawn()
  wait(0.05)
  expect(homing.target).toBe(near)
  world.remove(near)
  wait(2)
  expect([far.health, shots.size]).toEqual([18, 0])
})

test("pickups repair, add power, and clear the swarm", () => {
  holdWaves()
  const ship = Object.assign(players.first, { health: 50 })
  arena.spawn("mote", at(10, 0))
  for (const kind of ["repair", "power", "nova"]) arena.spawn(kind, at(2, 0))
  wait(0.5)
  expect([ship.health, ship.player.power, flock.size]).toEqual([75, 2, 0])
})

test("every wave of the level can be reached, with a swarm of thousands", () => {
  let swarm = 0
  while (run.value.wave <= 10) {
    Object.assign(run.value, { clock: 0 })
    players.first.health = 100
    schedule.step()
    swarm = Math.max(swarm, flock.size)
    world.removeAll(enemies)
  }
  expect(swarm).toBeGreaterThan(3000)
})

test("the stress setting adds and removes entities in a pause too, and saves leave them out", () => {
  const size = world.size
  arena.pause()
  resizeCrowd(game, 6000)
  expect(world.size).toBe(size + 6000)
  saveGame()
  expect([...store.values()][0].length).toBeLessThan(
    JSON.stringify(snapshot(world, { schema })).length / 100,
  )
  resizeCrowd(game, 0)
  expect(world.size).toBe(size)
})

test("the stress crowd moves, stays in the arena, and changes nothing in the game", async () => {
  autopilot()
  const states = []
  for (const size of [0, 2000]) {
    await play(7)
    resizeCrowd(game, size)
    for (let i = 0; i < 100; i++) arena.spawn("mote", at(i / 10, 15))
    const before = crowd.entities.map(({ position }) => position.x + position.y)
    schedule.step()
    expect(
      crowd.entities.filter(({ position }, i) => position.x + position.y === before[i]),
    ).toEqual([])
    wait(4)
    states.push(state())
  }
  expect(states[1]).toEqual(states[0])
  const far = ({ position }) => Math.abs(position.x) > 33 || Math.abs(position.y) > 23
  expect([crowd.size, crowd.entities.filter(far)]).toEqual([2000, []])
})

test.each([
  ["resuming", resume],
  ["a new game", play],
])("%s ends a pause, whether the game or the inspector began it", async (_, end) => {
  for (const begin of [
    [pause],
    [schedule.pause],
    [schedule.pause, pause],
    [pause, schedule.pause],
  ]) {
    for (const act of begin) act()
    expect([isPaused(), arena.state]).toEqual([true, "paused"])
    await end()
    const { step } = run.value
    wait(0.1)
    expect([isPaused(), arena.state, run.value.step - step]).toEqual([false, "running", 6])
  }
})

test("a saved game goes on exactly as the original does, timers included", async () => {
  autopilot()
  Object.assign(run.value, { wave: 4 })
  Object.assign(players.first.player, { power: 4, shield: 60 })
  for (let i = 0; i < 200; i++) arena.spawn("mote", at(i / 10, 15))
  wait(10)
  while (world.with("portal").size === 0) schedule.step()
  // Half a step is left over.
  schedule.run(1 / 120)
  const time = [schedule.elapsed, schedule.alpha]
  arena.pause()
  expect(saveGame()).toBe("Game saved.")
  resume()
  wait(5)
  const original = state()

  await showTitle()
  expect([await continueGame(), arena.state]).toEqual([undefined, "paused"])
  expect([schedule.elapsed, schedule.alpha]).toEqual(time)
  resume()
  wait(5)
  expect(state()).toEqual(original)
})

test("a game continues beside the largest crowd", async () => {
  for (let i = 0; i < 4000; i++) arena.spawn("mote", at(i / 200, 15))
  saveGame()
  resizeCrowd(game, MAX_CROWD)
  expect([await continueGame(), flock.size, crowd.size]).toEqual([undefined, 4000, MAX_CROWD])
})

test("a save from the game's first version opens, and its ship flies", async () => {
  store.set("murmur.save", earlySave)
  expect(await continueGame()).toBeUndefined()
  expect([{ ...players.first.position }, run.value.score]).toEqual([{ x: 3.1, y: -2 }, 700])
  resume()
  wait(0.1)
  hold({ x: 1 })
  wait(0.5)
  expect(players.first.position.x).toBeGreaterThan(6)
})

test("a battle that the first version saved opens whole, and goes on", async () => {
  store.set("murmur.save", earlyBattle)
  expect(await continueGame()).toBeUndefined()
  const { entities } = JSON.parse(earlyBattle.split("\n")[1])
  const withoutReferences = (entity) => ({ ...entity, parent: undefined })
  expect(state().map(withoutReferences)).toEqual(
    entities.map((e) => withoutReferences(e.components)),
  )
  expect(family.descendants(enemies.first)).toHaveLength(4)
  world.removeAll(enemies)
  resume()
  wait(6)
  expect([run.value.wave, enemies.size > 0]).toEqual([1, true])
})

test.each([
  ["cut off", (text) => text.slice(0, -20)],
  ["altered", (text) => text.replace('"health":100', '"health":null')],
  ["foreign", () => "hello"],
])("a save that is %s gives a message and a playable game", async (_, damage) => {
  saveGame()
  for (const [key, text] of store) store.set(key, damage(text))
  expect(await continueGame()).toMatch(/damaged/)
  arena.resume()
  wait(5)
  expect([players.first.health, run.value.wave]).toEqual([100, 1])
})

test("a full store gives a message", () => {
  localStorage.setItem = () => {
    throw new DOMException("full", "QuotaExceededError")
  }
  expect([saveGame(), hasSave()]).toEqual([expect.stringMatching(/full/), false])
})
