// What the tests of a game for one share. Each begins with a new game and an empty store.
import { beforeEach, onTestFinished, vi } from "vitest"
import { game, play, rewind, run, schedule, world } from "../src/game"
import { IDLE } from "../src/rules/entity"
import { resizeCrowd } from "../src/rules/systems/crowd"

export const store = new Map()

beforeEach(async () => {
  store.clear()
  vi.stubGlobal("localStorage", {
    getItem: (key) => store.get(key) ?? null,
    setItem: (key, value) => store.set(key, value),
  })
  resizeCrowd(game, 0)
  rewind.button.set(false)
  await play(7)
})

export const at = (x, y) => ({ position: { x, y } })
export const holdWaves = () => (run.value.clock = Infinity)
export const hold = (input) => world.update(game.players.first, "input", { ...IDLE, ...input })

/** Flies in circles, and fires. It acts in each step, so it does the same at every frame rate. */
export function autopilot() {
  const stop = schedule.onBeforeStep.subscribe(() => {
    const angle = run.value.step / 70
    if (game.players.first) hold({ x: Math.cos(angle), y: Math.sin(angle), fire: true })
  })
  onTestFinished(stop)
}

export function wait(seconds, rate = 60) {
  for (let frame = 0; frame < seconds * rate; frame++) schedule.run(1 / rate)
}

/** The game's state, with each entity as its place in the order, since ids differ between games. */
export function state() {
  const kept = world.entities.filter((entity) => !entity.unsaved)
  const place = (entity) => entity && kept.indexOf(entity)
  const references = (e) => ({
    parent: place(e.parent),
    target: place(e.target),
    owner: place(e.owner),
  })
  return structuredClone(kept.map((e) => ({ ...e, ...references(e) })))
}
