// The rules of the frame, which every adapter plays. All that happens to an entity follows from
// its own seed, so the outcome is the same in any order of iteration.
import { check, hash, time } from "./measure.js"

export const TAGS = Array.from({ length: 12 }, (_, i) => `tag${i}`)
/** A power of two, so that sums are exact. */
export const DELTA = 1 / 64
export const BURN_FRAMES = 5
export const COOL_FRAMES = 20

export const tagOf = (seed) => seed % 12
export const hasHp = (seed) => (seed & 0x1000) === 0
export const speedX = (seed) => ((seed >> 4) % 64) / 4 - 7.875
export const speedY = (seed) => ((seed >> 10) % 64) / 4 - 7.875
export const lifespan = (seed) => 1 + ((seed >> 13) % 99)
export const firstCool = (seed) => 1 + ((seed >> 20) % (COOL_FRAMES + BURN_FRAMES))
/** The seed of the entity that replaces one which expires. */
export const nextSeed = hash

/** A fresh entity for the libraries whose entities are objects. */
export function createEntity(seed) {
  const entity = {
    pos: { x: 0.5, y: 0.5 },
    vel: { x: speedX(seed), y: speedY(seed) },
    life: { left: lifespan(seed), seed },
  }
  if (hasHp(seed)) entity.hp = { value: 100, cool: firstCool(seed) }
  entity[TAGS[tagOf(seed)]] = true
  return entity
}

/** What an adapter reports: sums over its entities, and over the sizes of the 24 tag queries. */
export function totalsOf(entities, tagged) {
  const totals = { x: 0, hp: 0, tagged }
  for (const { pos, hp } of entities) {
    totals.x += pos.x
    totals.hp += hp?.value ?? 0
  }
  return totals
}

export async function checkFrame(game, options, steps) {
  const model = (await import("../adapters/array.js")).frame(options)
  for (let i = 0; i < steps; i++) model.step()
  check(game.totals(), model.totals())
}

/** Times an adapter's frame, and checks its outcome against the bare array's. */
export async function playFrame(adapter, extra = {}) {
  const options = { count: 10_000, duration: 600, ...extra }
  const game = adapter.frame(options)
  const { ms, steps } = time(game.step, options)
  await checkFrame(game, options, steps)
  return { ms }
}
