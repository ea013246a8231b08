import { angleTo, distance, ease, polar, touches } from "../maths"
import type { Tick } from "../game"
import {
  bolts,
  enemyGrid,
  type PickupKind,
  pickups,
  players,
  run,
  type Ship,
  world,
} from "../entity"
import { hurt, killMotes } from "./combat"
import { explode } from "./effects"
import { MAX_POWER } from "./pilot"

const MAGNET = 5
const NOVA = 14

const BOONS: Record<PickupKind, (ship: Ship) => void> = {
  repair(ship) {
    ship.health = Math.min(ship.maxHealth, ship.health + 25)
  },
  power({ player }) {
    if (player.power < MAX_POWER) player.power++
    else run.value.score += 500
  },
  nova({ position }) {
    run.value.score += killMotes(position, NOVA)
    for (const enemy of enemyGrid.near(position, NOVA)) hurt(enemy, 12)
    world.removeAll(bolts)
    explode(position, "#ffffff", NOVA / 3)
  },
}

export function collect({ delta }: Tick): void {
  const ship = players.first
  if (!ship) return
  for (const pickup of pickups) {
    const { position, velocity } = pickup
    const speed = distance(position, ship.position) < MAGNET ? 16 : 0
    ease(velocity, polar(angleTo(position, ship.position), speed), 4 * delta)
    if (!touches(pickup, ship)) continue
    BOONS[pickup.pickup](ship)
    explode(position, pickup.color, 0.6)
    world.queue.remove(pickup)
  }
}
