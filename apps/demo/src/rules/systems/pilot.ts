import { IDLE, type Input, type Ship, type Vec } from "../entity"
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
    const input = autoAim(game, ship, ship.input ?? IDLE)
    if (input.fire && input.aiming)
      ship.rotation = angleTo(ship.position, { x: input.aimX, y: input.aimY })
    fireGuns(game, ship, input, delta)
  }
}

/** In a game with others, all that one input does: on the server, and ahead of it on the player's page. */
export function pilot(game: Game, ship: Ship, input: Readonly<Input>, delta: number): void {
  steer(ship, input, delta, game.world)
  fireGuns(game, ship, input, delta)
}

/** Aims for a player who fires without aiming, at what their own page shows. */
export function autoAim(game: Game, { position }: Pick<Ship, "position">, input: Input): Input {
  const threat = input.fire && !input.aiming && nearestThreat(game, position)
  return threat ? { ...input, aiming: true, aimX: threat.x, aimY: threat.y } : input
}

function fireGuns({ prefabs }: Game, ship: Ship, input: Readonly<Input>, delta: number): void {
  const { player, position, rotation } = ship
  player.reload = Math.max(0, player.reload - delta)
  player.missile = Math.max(0, player.missile - delta)
  if (!input.fire) return

  if (player.reload === 0) {
    player.reload = 0.17 - 0.01 * player.power
    const count = 1 + Math.floor(player.power / 2)
    for (let i = 0; i < count; i++) {
      const angle = rotation + (i - (count - 1) / 2) * 0.11
      prefabs.shot.spawn({ position, velocity: polar(angle, 36), owner: ship })
    }
  }
  if (player.missile === 0 && player.power >= 3) {
    player.missile = 5 / player.power
    for (const side of [-1, 1]) {
      prefabs.missile.spawn({ position, velocity: polar(rotation + 2 * side, 14), owner: ship })
    }
  }
}

function nearestThreat({ enemyGrid, flockGrid }: Game, from: Vec): Vec | undefined {
  const enemy = enemyGrid.nearest(from, 6) ?? flockGrid.nearest(from, 4, (other) => other.mote)
  return (enemy ?? enemyGrid.nearest(from, 24))?.position
}
