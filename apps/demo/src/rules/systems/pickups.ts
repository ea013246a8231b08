import type { PickupKind, Ship } from "../entity"
import type { Game, Tick } from "../game"
import { angleTo, distance, ease, nearestShip, polar, touches } from "../maths"
import { hurt, killMotes } from "./combat"
import { explode } from "./effects"
import { MAX_POWER } from "./pilot"

const MAGNET = 5
const NOVA = 14

const BOONS: Record<PickupKind, (ship: Ship, game: Game) => void> = {
  repair(ship) {
    ship.health = Math.min(ship.maxHealth, ship.health + 25)
  },
  power({ player }, { run }) {
    if (player.power < MAX_POWER) player.power++
    else run.value.score += 500
  },
  nova({ position }, game) {
    game.run.value.score += killMotes(game, position, NOVA)
    for (const enemy of game.enemyGrid.near(position, NOVA)) hurt(game, enemy, 12)
    game.world.removeAll(game.bolts)
    explode(game, position, "#ffffff", NOVA / 3)
  },
}

export function collect({ world, context: game, delta }: Tick): void {
  for (const pickup of game.pickups) {
    const { position, velocity } = pickup
    const ship = nearestShip(game, position)
    if (!ship) return
    const speed = distance(position, ship.position) < MAGNET ? 16 : 0
    ease(velocity, polar(angleTo(position, ship.position), speed), 4 * delta)
    if (!touches(pickup, ship)) continue
    BOONS[pickup.pickup](ship, game)
    explode(game, position, pickup.color, 0.6)
    world.queue.remove(pickup)
  }
}
