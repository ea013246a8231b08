import type { With } from "@troupe-ecs/core"
import type { Circle, Entity, Shot, Vec } from "../entity"
import type { Game, Tick } from "../game"
import { angleTo, polar, random, touches } from "../maths"
import { burst, explode } from "./effects"
import { guide } from "./enemies"

const LARGEST_ENEMY = 3
const MOTE_DAMAGE = 0.4

export function hurt({ world }: Game, entity: With<Entity, "health">, damage: number): void {
  entity.health = Math.max(0, entity.health - damage)
  world.update(entity, "flash", 0.09)
}

/** Destroys the motes within a circle, and returns how many there were. */
export function killMotes(game: Game, at: Vec, radius: number): number {
  const motes = game.flockGrid.near(at, radius).filter((boid) => boid.mote)
  for (const mote of motes.slice(0, 60)) burst(game, mote.position, mote.color, 1)
  game.world.removeAll(motes)
  return motes.length
}

export function hitEnemies({ world, context: game }: Tick): void {
  for (const shot of game.shots) {
    game.run.value.score += killMotes(game, shot.position, shot.radius + 0.15)
    const enemy = enemyHitBy(game, shot)
    if (!enemy) continue
    hurt(game, enemy, shot.damage)
    burst(game, shot.position, enemy.color, shot.missile ? 10 : 3)
    world.remove(shot)
  }
  for (const projectile of game.bodies.withAny("shot", "bolt")) {
    if (!isBlocked(game, projectile)) continue
    burst(game, projectile.position, "#8f9bff", 2)
    world.remove(projectile)
  }
}

/** On a guest's page, one step of its own shot, as the server's systems will take it. It does no harm. */
export function predictShot(game: Game, shot: With<Shot, "life">, delta: number): void {
  shot.position.x += shot.velocity.x * delta
  shot.position.y += shot.velocity.y * delta
  if (shot.missile) guide(game, shot, delta)
  shot.life -= delta
  if (shot.life <= 0 || enemyHitBy(game, shot) || isBlocked(game, shot)) game.world.remove(shot)
}

export function hitPlayer({ world, context: game, delta }: Tick): void {
  for (const ship of game.players) {
    const { player, position } = ship
    const stings = killMotes(game, position, ship.radius + 0.2)
    // Not in `steer`, which a server runs only for a player who sends input.
    player.shield = Math.max(0, player.shield - delta)
    if (player.shield > 0) continue
    if (stings > 0) hurt(game, ship, stings * MOTE_DAMAGE)

    const touching = (other: Circle): boolean => touches(other, ship)
    const attacker = game.bolts.entities.find(touching) ?? game.enemies.entities.find(touching)
    if (!attacker) continue
    hurt(game, ship, attacker.damage ?? 0)
    player.shield = 0.8
    Object.assign(ship.velocity, polar(angleTo(attacker.position, position), 18))
    explode(game, position, "#ff5d73", 1)
    if (attacker.bolt) world.remove(attacker)
  }
}

export function die({ world, context: game, delta }: Tick): void {
  const run = game.run.value
  for (const entity of world.with("flash")) {
    if ((entity.flash -= delta) <= 0) world.removeComponent(entity, "flash")
  }
  for (const entity of world.with("health", "position", "radius")) {
    if (entity.health > 0) continue
    const { position, brood } = entity
    explode(game, position, entity.color, entity.player ? 4 : entity.radius)
    run.score += entity.points ?? 0
    if (entity.player && game.players.entities.every((ship) => ship.health <= 0 || ship.away))
      run.over = true
    for (let i = 0; brood && i < brood.count; i++) {
      game.spawn(brood.prefab, { position, velocity: polar(random(game, 0, 7), 12) })
    }
    if (entity.enemy && random(game) < 0.05) {
      game.spawn(random(game) < 0.7 ? "repair" : "nova", { position })
    }
    world.queue.remove(entity)
  }
}

function enemyHitBy(game: Game, shot: Shot): With<Entity, "health"> | undefined {
  return game.enemyGrid.nearest(shot.position, LARGEST_ENEMY + 1 + game.lead, (enemy) => {
    const position = game.seenBy(shot.owner, enemy)
    return position !== undefined && touches({ position, radius: enemy.radius }, shot)
  })
}

function isBlocked({ solids }: Game, projectile: Circle): boolean {
  return solids.entities.some((solid) => touches(solid, projectile))
}
