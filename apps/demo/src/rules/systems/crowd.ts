// The stress setting's harmless crowd. It belongs to no level, and no rule of the game looks at it.
import { ARENA } from "../entity"
import type { Game, Tick } from "../game"
import { clamp, scatter } from "../maths"

/** How near a ship the crowd gives way. */
const BERTH = 4

/**
 * Adds or removes entities at once, so that it shows in a pause too. A speck has no rotation, scale
 * or colour, so all that is drawn of it is in the columns, and drawing never visits the entity.
 */
export function resizeCrowd({ world, crowd }: Game, size: number): void {
  world.batch(() => {
    world.removeAll(crowd.entities.slice(size))
    for (let left = size - crowd.size; left > 0; left--) {
      world.add({ name: "speck", ...scatter(), stress: true, unsaved: true })
    }
  })
  // Frees the rows of those that left.
  world.sync()
}

/** Turns the crowd back at the walls, and parts it round the player. */
export function drift({ context: { players, columns, crowd }, delta }: Tick): void {
  const { x: shipX, y: shipY } = players.first?.position ?? { x: Infinity, y: Infinity }
  const { x, y } = columns.arrays.position
  const { x: speedX, y: speedY } = columns.arrays.velocity
  const rows = columns.rows(crowd)
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]!
    if (Math.abs(x[row]!) > ARENA.x && x[row]! * speedX[row]! > 0) speedX[row]! *= -1
    if (Math.abs(y[row]!) > ARENA.y && y[row]! * speedY[row]! > 0) speedY[row]! *= -1
    const dx = x[row]! - shipX
    const dy = y[row]! - shipY
    if (dx * dx + dy * dy > BERTH * BERTH) continue
    const push = (BERTH / (Math.sqrt(dx * dx + dy * dy) + 0.01) - 1) * 12 * delta
    x[row] = clamp(x[row]! + dx * push, ARENA.x)
    y[row] = clamp(y[row]! + dy * push, ARENA.y)
  }
}
