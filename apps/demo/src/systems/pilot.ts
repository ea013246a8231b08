import { angleTo, ease, polar } from "../maths"
import { missile, shot } from "../prefabs"
import type { Tick } from "../schedule"
import { enemyGrid, flockGrid, players, type Vec } from "../world"
import { burst } from "./effects"

const SPEED = 12
const DASH_SPEED = 42
export const DASH_RELOAD = 1.6
export const MAX_POWER = 6

export function fly({ context: { input }, delta }: Tick): void {
  for (const ship of players) {
    const { player, position, velocity } = ship
    const isMoving = input.move.x !== 0 || input.move.y !== 0
    const heading = isMoving ? Math.atan2(input.move.y, input.move.x) : ship.rotation
    player.dash = Math.max(0, player.dash - delta)
    player.shield = Math.max(0, player.shield - delta)
    if (input.dash && player.dash === 0) {
      Object.assign(velocity, polar(heading, DASH_SPEED))
      Object.assign(player, { dash: DASH_RELOAD, shield: Math.max(player.shield, 0.4) })
      burst(position, "#5ff2ff", 14)
    }
    input.dash = false
    ease(velocity, { x: input.move.x * SPEED, y: input.move.y * SPEED }, 7 * delta)
    if (!input.fire) ship.rotation = heading
  }
}

export function fire({ context: { input }, delta }: Tick): void {
  for (const ship of players) {
    const { player, position } = ship
    player.reload -= delta
    player.missile -= delta
    if (!input.fire) continue
    const aim = input.aim ?? nearestThreat(position)
    if (aim) ship.rotation = angleTo(position, aim)

    if (player.reload <= 0) {
      player.reload = 0.17 - 0.01 * player.power
      const count = 1 + Math.floor(player.power / 2)
      for (let i = 0; i < count; i++) {
        const angle = ship.rotation + (i - (count - 1) / 2) * 0.11
        shot.spawn({ position, velocity: polar(angle, 36) })
      }
    }
    if (player.power >= 3 && player.missile <= 0) {
      player.missile = 5 / player.power
      for (const side of [-1, 1]) {
        missile.spawn({ position, velocity: polar(ship.rotation + 2 * side, 14) })
      }
    }
  }
}

function nearestThreat(from: Vec): Vec | undefined {
  const enemy = enemyGrid.nearest(from, 6) ?? flockGrid.nearest(from, 4, (other) => other.mote)
  return (enemy ?? enemyGrid.nearest(from, 24))?.position
}
