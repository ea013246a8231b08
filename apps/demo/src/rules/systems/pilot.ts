import { IDLE, type Vec } from "../entity"
import type { Game, Tick } from "../game"
import { angleTo, polar } from "../maths"
import { burst } from "./effects"
import { DASH_RELOAD, steer } from "./steering"

export const MAX_POWER = 6

export function fly({ world, context: game, delta }: Tick): void {
  for (const ship of game.players) steer(ship, ship.input ?? IDLE, delta, world)
}

export function trail({ context: game }: Tick): void {
  for (const { player, position, color } of game.players) {
    if (player.dash > DASH_RELOAD - 0.1) burst(game, position, color, 3)
  }
}

export function fire({ context: game, delta }: Tick): void {
  for (const ship of game.players) {
    const { player, position, input = IDLE } = ship
    player.reload -= delta
    if (!input.fire) continue
    const threat = input.aiming ? undefined : nearestThreat(game, position)
    if (threat) ship.rotation = angleTo(position, threat)

    if (player.reload > 0) continue
    player.reload = 0.17 - 0.01 * player.power
    const count = 1 + Math.floor(player.power / 2)
    for (let i = 0; i < count; i++) {
      const angle = ship.rotation + (i - (count - 1) / 2) * 0.11
      game.prefabs.shot.spawn({ position, velocity: polar(angle, 36), owner: ship })
    }
  }
}

export function launch({ context: game, delta }: Tick): void {
  for (const ship of game.players) {
    const { player, position, rotation, input } = ship
    player.missile -= delta
    if (!input?.fire || player.power < 3 || player.missile > 0) continue
    player.missile = 5 / player.power
    for (const side of [-1, 1]) {
      const velocity = polar(rotation + 2 * side, 14)
      game.prefabs.missile.spawn({ position, velocity, owner: ship })
    }
  }
}

function nearestThreat({ enemyGrid, flockGrid }: Game, from: Vec): Vec | undefined {
  const enemy = enemyGrid.nearest(from, 6) ?? flockGrid.nearest(from, 4, (other) => other.mote)
  return (enemy ?? enemyGrid.nearest(from, 24))?.position
}
