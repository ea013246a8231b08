import type { Shot } from "../entity"
import type { Game, Tick } from "../game"
import { angleTo, distance, ease, nearestShip, polar, random } from "../maths"

const STILL = { x: 0, y: 0 }

export function chase({ context: game, delta }: Tick): void {
  for (const enemy of game.enemies.with("chase")) {
    const { position, velocity, chase } = enemy
    const goal = nearestShip(game, position)?.position ?? STILL
    // Inside its range it turns aside, and then away.
    const closeness = Math.min(1, Math.max(0, (chase.range + 2 - distance(position, goal)) / 4))
    const angle = angleTo(position, goal) + (chase.range > 0 ? closeness * Math.PI : 0)
    ease(velocity, polar(angle, chase.speed), 2 * delta)
    if (!enemy.spin) enemy.rotation = Math.atan2(velocity.y, velocity.x)

    for (const other of game.enemyGrid.near(position, 2 * enemy.radius)) {
      if (other === enemy || other.parent) continue
      velocity.x += (position.x - other.position.x) * 8 * delta
      velocity.y += (position.y - other.position.y) * 8 * delta
    }
  }
}

export function lunge({ context: game, delta }: Tick): void {
  for (const enemy of game.enemies.with("lunge")) {
    const { position, velocity, lunge } = enemy
    const goal = nearestShip(game, position)?.position ?? STILL
    lunge.clock -= delta
    ease(velocity, STILL, (lunge.clock < 0.6 ? 8 : 1) * delta)
    if (lunge.clock < 0.6 && lunge.clock > 0.15) enemy.rotation = angleTo(position, goal)
    if (lunge.clock > 0) continue
    lunge.clock = lunge.every * random(game, 0.8, 1.2)
    Object.assign(velocity, polar(enemy.rotation ?? 0, lunge.speed))
  }
}

export function shoot({ context: game, delta }: Tick): void {
  for (const enemy of game.enemies.with("gun")) {
    const { position, gun } = enemy
    const ship = nearestShip(game, position)
    if (!ship) return
    const aim = angleTo(position, ship.position)
    if (!enemy.spin) enemy.rotation = aim
    if ((gun.clock -= delta) > 0) continue
    gun.clock = gun.every * random(game, 0.85, 1.15)
    for (let i = 0; i < gun.count; i++) {
      const angle = aim + ((i + 0.5) / gun.count - 0.5) * gun.arc
      game.prefabs.bolt.spawn({ position, velocity: polar(angle, gun.speed) })
    }
  }
}

export function home({ context: game, delta }: Tick): void {
  for (const missile of game.shots.with("missile")) guide(game, missile, delta)
}

/** When a missile's target dies, the relation takes `target` away, and it picks another. */
export function guide(game: Game, missile: Shot, delta: number): void {
  const { position, velocity } = missile
  if (!missile.target) game.world.update(missile, "target", game.enemyGrid.nearest(position, 30))
  const goal = missile.target && game.seenBy(missile.owner, missile.target)
  if (goal) ease(velocity, polar(angleTo(position, goal), 26), 5 * delta)
  missile.rotation = Math.atan2(velocity.y, velocity.x)
}
