import type { With } from "@troupe-ecs/core"
import { angleTo, polar, random, touches } from "../maths"
import type { Tick } from "../game"
import {
  bolts,
  enemies,
  enemyGrid,
  type Entity,
  flockGrid,
  players,
  run,
  shots,
  solids,
  type Vec,
  world,
} from "../entity"
import { burst, explode } from "./effects"

const LARGEST_ENEMY = 3
const MOTE_DAMAGE = 0.4
const living = world.with("health", "position", "radius")
const flashing = world.with("flash")
const projectiles = world.with("position", "radius").withAny("shot", "bolt")

export function hurt(entity: With<Entity, "health">, damage: number): void {
  entity.health = Math.max(0, entity.health - damage)
  world.update(entity, "flash", 0.09)
}

/** Destroys the motes within a circle, and returns how many there were. */
export function killMotes(at: Vec, radius: number): number {
  const motes = flockGrid.near(at, radius).filter((boid) => boid.mote)
  for (const mote of motes.slice(0, 60)) burst(mote.position, mote.color, 1)
  world.removeAll(motes)
  return motes.length
}

export function hitEnemies(): void {
  for (const shot of shots) {
    run.value.score += killMotes(shot.position, shot.radius + 0.15)
    const enemy = enemyGrid.nearest(shot.position, LARGEST_ENEMY + 1, (e) => touches(e, shot))
    if (!enemy) continue
    hurt(enemy, shot.damage)
    burst(shot.position, enemy.color, shot.missile ? 10 : 3)
    world.remove(shot)
  }
  for (const projectile of projectiles) {
    if (!solids.entities.some((solid) => touches(solid, projectile))) continue
    burst(projectile.position, "#8f9bff", 2)
    world.remove(projectile)
  }
}

export function hitPlayer(): void {
  for (const ship of players) {
    const { player, position } = ship
    const stings = killMotes(position, ship.radius + 0.2)
    if (player.shield > 0) continue
    if (stings > 0) hurt(ship, stings * MOTE_DAMAGE)

    const touching = (other: { position: Vec; radius: number }): boolean => touches(other, ship)
    const attacker = bolts.entities.find(touching) ?? enemies.entities.find(touching)
    if (!attacker) continue
    hurt(ship, attacker.damage ?? 0)
    player.shield = 0.8
    Object.assign(ship.velocity, polar(angleTo(attacker.position, position), 18))
    explode(position, "#ff5d73", 1)
    if (attacker.bolt) world.remove(attacker)
  }
}

export function die({ context, delta }: Tick): void {
  for (const entity of flashing) {
    if ((entity.flash -= delta) <= 0) world.removeComponent(entity, "flash")
  }
  for (const entity of living) {
    if (entity.health > 0) continue
    const { position, brood } = entity
    explode(position, entity.color, entity.player ? 4 : entity.radius)
    run.value.score += entity.points ?? 0
    if (entity.player) run.value.over = true
    for (let i = 0; brood && i < brood.count; i++) {
      context.spawn(brood.prefab, { position, velocity: polar(random(0, 7), 12) })
    }
    if (entity.enemy && random() < 0.05) {
      context.spawn(random() < 0.7 ? "repair" : "nova", { position })
    }
    world.queue.remove(entity)
  }
}
