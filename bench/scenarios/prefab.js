import { bulletGame, bytesPerBullet } from "../harness/bullets.js"
import { check, time } from "../harness/measure.js"

export const title = "spawn 1,000 entities of a four-component prefab, with an override"

/** Only the spawning is timed. */
function run(way) {
  const game = bulletGame(way)
  let [spawning, frames] = [0, 0]
  const frame = () => {
    const start = performance.now()
    game.fire()
    spawning += performance.now() - start
    frames++
    check(game.sweep(), game.expected)
  }
  time(frame, { warmUp: 0, duration: 500 })
  spawning = frames = 0
  time(frame, { warmUp: 0 })
  return { ms: spawning / frames, "bytes a bullet": bytesPerBullet(game.fire, game.sweep) }
}

export const cases = { prefab: () => run("prefab"), add: () => run("add") }
export const ratios = [
  { of: "prefab", to: "add" },
  { of: "prefab", to: "add", unit: "bytes a bullet" },
]
