import { angleTo, polar } from "../maths"
import { missile, shot } from "../prefabs"
import type { Tick } from "../game"
import { enemyGrid, flockGrid, IDLE, players, type Vec } from "../entity"
import { burst } from "./effects"
import { DASH_RELOAD, steer } from "./steering"

export const MAX_POWER = 6

export function fly({ delta }: Tick): void {
  for (const ship of players) {
    steer(ship, ship.input ?? IDLE, delta)
    if (ship.player.dash === DASH_RELOAD) burst(ship.position, "#5ff2ff", 14)
  }
}

export function fire({ delta }: Tick): void {
  for (const ship of players) {
    const { player, position, input = IDLE } = ship
    player.reload -= delta
    player.missile -= delta
    if (!input.fire) continue
    const threat = input.aiming ? undefined : nearestThreat(position)
    if (threat) ship.rotation = angleTo(position, threat)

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
