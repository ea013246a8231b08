import { angleTo, clamp, distance, polar } from "../maths"
import type { Tick } from "../game"
import { ARENA, columns, enemyGrid, flockGrid, run, solids, type Vec, world } from "../entity"

// A player's ship is moved by `steer`.
const moving = world.with("position", "velocity").without("player")
const spinning = world.with("rotation", "spin")
const orbiting = world.with("position", "orbit", "parent")
const confined = moving.with("radius").withAny("enemy", "pickup").without("parent")
const mortal = world.with("life")

export function move({ delta }: Tick): void {
  run.value.step++
  const { position, velocity } = columns.arrays
  const rows = columns.rows(moving)
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]!
    position.x[row]! += velocity.x[row]! * delta
    position.y[row]! += velocity.y[row]! * delta
  }
  for (const entity of spinning) entity.rotation += entity.spin * delta
}

export function confine(): void {
  for (const body of confined) keepInside(body)
}

/** Keeps a body inside the arena and outside what is solid. */
export function keepInside({ position, radius }: { position: Vec; radius: number }): void {
  for (const solid of solids) {
    const depth = radius + solid.radius - distance(position, solid.position)
    if (depth <= 0) continue
    const push = polar(angleTo(solid.position, position), depth)
    position.x += push.x
    position.y += push.y
  }
  position.x = clamp(position.x, ARENA.x - radius)
  position.y = clamp(position.y, ARENA.y - radius)
}

export function orbit(): void {
  for (const { position, orbit, parent } of orbiting) {
    const offset = polar(orbit.angle + (parent.rotation ?? 0), orbit.distance)
    position.x = (parent.position?.x ?? 0) + offset.x
    position.y = (parent.position?.y ?? 0) + offset.y
  }
}

export function index(): void {
  enemyGrid.rebuild()
  flockGrid.rebuild()
}

export function expire({ delta }: Tick): void {
  for (const entity of mortal) {
    if ((entity.life -= delta) <= 0) world.queue.remove(entity)
  }
}
