import { bulletGame, COUNT } from "../harness/bullets.js"
import { check, median, time } from "../harness/measure.js"

export const title = "spawn 1,000 bullets, remove them and sync, from a warm pool"

function run(way) {
  const game = bulletGame(way)
  const frame = () => {
    game.fire()
    return game.sweep()
  }
  let sum = 0
  const { ms, steps } = time(() => (sum += frame()), { warmUp: 500 })
  check(sum, steps * game.expected)

  // A frame in which the collector ran shows less than it allocated; the median passes those over.
  const allocated = Array.from({ length: 101 }, () => {
    const before = process.memoryUsage().heapUsed
    frame()
    return process.memoryUsage().heapUsed - before
  })

  const objects = new Set()
  for (let i = 0; i < 10; i++) {
    game.fire()
    for (const e of game.world) objects.add(e).add(e.position).add(e.velocity)
    game.sweep()
  }
  check(objects.size, 3 * COUNT * (way === "pool" ? 1 : 10))
  return { ms, "bytes a bullet": median(allocated) / COUNT }
}

export const cases = { pool: () => run("pool"), prefab: () => run("prefab") }
export const ratios = [
  { of: "pool", to: "prefab", atMost: 1 },
  { of: "pool", to: "prefab", unit: "bytes a bullet" },
]
