import type { Bucket, World } from "@troupe-ecs/core"
import { ARENA, type Circle, type Entity } from "../entity"
import type { Game, Tick } from "../game"
import { angleTo, clamp, distance, polar } from "../maths"

export function move({ world, context: game, delta }: Tick): void {
  game.run.value.step++
  // A player's ship is moved by `steer`.
  advance(game, world.with("position", "velocity").without("player"), delta)
  for (const entity of world.with("rotation", "spin")) entity.rotation += entity.spin * delta
}

/** A guest moves only what is there for show. */
export function glide({ world, context: game, delta }: Tick): void {
  advance(game, world.with("position", "velocity", "unsaved"), delta)
}

function advance({ columns }: Game, moving: Bucket<Entity>, delta: number): void {
  const { position, velocity } = columns.arrays
  const rows = columns.rows(moving)
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]!
    position.x[row]! += velocity.x[row]! * delta
    position.y[row]! += velocity.y[row]! * delta
  }
}

export function confine({ world, context: game }: Tick): void {
  for (const body of game.bodies.withAny("enemy", "pickup").without("parent"))
    keepInside(world, body)
}

/** Keeps a body inside the arena and outside what is solid. */
export function keepInside(world: World<Entity>, { position, radius }: Circle): void {
  for (const solid of world.with("solid", "position", "radius").entities) {
    const depth = radius + solid.radius - distance(position, solid.position)
    if (depth <= 0) continue
    const push = polar(angleTo(solid.position, position), depth)
    position.x += push.x
    position.y += push.y
  }
  position.x = clamp(position.x, ARENA.x - radius)
  position.y = clamp(position.y, ARENA.y - radius)
}

export function orbit({ world }: Tick): void {
  for (const { position, orbit, parent } of world.with("position", "orbit", "parent")) {
    const offset = polar(orbit.angle + (parent.rotation ?? 0), orbit.distance)
    position.x = (parent.position?.x ?? 0) + offset.x
    position.y = (parent.position?.y ?? 0) + offset.y
  }
}

export function expire({ world, delta }: Tick): void {
  for (const entity of world.with("life").without("unsaved")) {
    if ((entity.life -= delta) <= 0) world.queue.remove(entity)
  }
}
