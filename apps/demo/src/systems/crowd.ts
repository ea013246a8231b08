// The stress setting's harmless crowd. It belongs to no level, and no rule of the game looks at it.
import { clamp } from "../maths"
import type { Tick } from "../schedule"
import { ARENA, crowd, players, world } from "../world"
import { scatter } from "./flocking"

/** How near a ship the crowd gives way. */
const BERTH = 4

/** Adds or removes entities at once, so that it shows in a pause too. */
export function resizeCrowd(size: number): void {
  world.batch(() => {
    world.removeAll(crowd.entities.slice(size))
    for (let left = size - crowd.size; left > 0; left--) {
      world.add({ name: "speck", ...scatter(), stress: true, unsaved: true })
    }
  })
}

/** Turns the crowd back at the walls, and parts it round the player. */
export function drift({ delta }: Tick): void {
  const { x: shipX, y: shipY } = players.first?.position ?? { x: Infinity, y: Infinity }
  for (const { position, velocity } of crowd) {
    if (Math.abs(position.x) > ARENA.x && position.x * velocity.x > 0) velocity.x *= -1
    if (Math.abs(position.y) > ARENA.y && position.y * velocity.y > 0) velocity.y *= -1
    const dx = position.x - shipX
    const dy = position.y - shipY
    if (dx * dx + dy * dy > BERTH * BERTH) continue
    const push = (BERTH / (Math.sqrt(dx * dx + dy * dy) + 0.01) - 1) * 12 * delta
    position.x = clamp(position.x + dx * push, ARENA.x)
    position.y = clamp(position.y + dy * push, ARENA.y)
  }
}
