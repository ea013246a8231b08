import { bulletGame, bytesPerBullet, COUNT } from "../harness/bullets.js"
import { check, time } from "../harness/measure.js"

export const title = "spawn 1,000 bullets, remove as many and sync, from a warm pool"

const GAMES = {
  "": {},
  ", living 60 frames": { frames: 60 },
  ", with 64 floats": { trail: 64 },
}

function run(way, options) {
  const game = bulletGame(way, options)
  const frame = () => {
    game.fire()
    return game.sweep()
  }
  let sum = 0
  const { ms, steps } = time(() => (sum += frame()), { warmUp: 300, duration: 500 })
  check(sum, steps * game.expected)
  const bytes = bytesPerBullet(frame)

  game.fire()
  const volley = game.world.entities.slice(0, COUNT)
  const objects = new Set(volley.flatMap((e) => [e, e.position, e.velocity]))
  game.sweep()
  game.fire()
  for (const e of game.world.entities.slice(-COUNT)) objects.add(e).add(e.position).add(e.velocity)
  check(objects.size, 3 * COUNT * (way === "pool" ? 1 : 2))
  return { ms, "bytes a bullet": bytes }
}

export const cases = Object.fromEntries(
  Object.entries(GAMES).flatMap(([game, options]) =>
    ["pool", "prefab"].map((way) => [way + game, () => run(way, options)]),
  ),
)
// The engine's allocator wins on small objects, so a pool has to be quicker only with a typed array.
export const ratios = Object.entries(GAMES).flatMap(([game, { trail }]) => [
  { of: `pool${game}`, to: `prefab${game}`, atMost: trail ? 1 : undefined },
  { of: `pool${game}`, to: `prefab${game}`, unit: "bytes a bullet" },
])
