import { angleTo, distance, ease, polar, random } from "../maths"
import { bolt } from "../prefabs"
import type { Tick } from "../game"
import { enemies, enemyGrid, players, shots, world } from "../entity"

const chasers = enemies.with("chase")
const lungers = enemies.with("lunge")
const gunners = enemies.with("gun")
const missiles = shots.with("missile")
const STILL = { x: 0, y: 0 }

export function chase({ delta }: Tick): void {
  const goal = players.first?.position ?? STILL
  for (const enemy of chasers) {
    const { position, velocity, chase } = enemy
    // Inside its range it turns aside, and then away.
    const closeness = Math.min(1, Math.max(0, (chase.range + 2 - distance(position, goal)) / 4))
    const angle = angleTo(position, goal) + (chase.range > 0 ? closeness * Math.PI : 0)
    ease(velocity, polar(angle, chase.speed), 2 * delta)
    if (!enemy.spin) enemy.rotation = Math.atan2(velocity.y, velocity.x)

    for (const other of enemyGrid.near(position, 2 * enemy.radius)) {
      if (other === enemy || other.parent) continue
      velocity.x += (position.x - other.position.x) * 8 * delta
      velocity.y += (position.y - other.position.y) * 8 * delta
    }
  }
}

export function lunge({ delta }: Tick): void {
  const goal = players.first?.position ?? STILL
  for (const enemy of lungers) {
    const { position, velocity, lunge } = enemy
    lunge.clock -= delta
    ease(velocity, STILL, (lunge.clock < 0.6 ? 8 : 1) * delta)
    if (lunge.clock < 0.6 && lunge.clock > 0.15) enemy.rotation = angleTo(position, goal)
    if (lunge.clock > 0) continue
    lunge.clock = lunge.every * random(0.8, 1.2)
    Object.assign(velocity, polar(enemy.rotation ?? 0, lunge.speed))
  }
}

export function shoot({ delta }: Tick): void {
  const player = players.first
  if (!player) return
  for (const enemy of gunners) {
    const { position, gun } = enemy
    const aim = angleTo(position, player.position)
    if (!enemy.spin) enemy.rotation = aim
    if ((gun.clock -= delta) > 0) continue
    gun.clock = gun.every * random(0.85, 1.15)
    for (let i = 0; i < gun.count; i++) {
      const angle = aim + ((i + 0.5) / gun.count - 0.5) * gun.arc
      bolt.spawn({ position, velocity: polar(angle, gun.speed) })
    }
  }
}

/** When a missile's target dies, the relation takes `target` away, and it picks another. */
export function home({ delta }: Tick): void {
  for (const missile of missiles) {
    const { position, velocity } = missile
    if (!missile.target) world.update(missile, "target", enemyGrid.nearest(position, 30))
    const goal = missile.target?.position
    if (goal) ease(velocity, polar(angleTo(position, goal), 26), 5 * delta)
    missile.rotation = Math.atan2(velocity.y, velocity.x)
  }
}
