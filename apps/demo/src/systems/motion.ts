import { angleTo, clamp, distance, polar } from "../maths"
import type { Tick } from "../schedule"
import { ARENA, enemyGrid, flockGrid, run, solids, world } from "../world"

const moving = world.with("position", "velocity")
const spinning = world.with("rotation", "spin")
const orbiting = world.with("position", "orbit", "parent")
const ships = moving.with("radius").withAny("player", "enemy", "pickup").without("parent")
const mortal = world.with("life")

export function move({ delta }: Tick): void {
  run.value.step++
  for (const { position, velocity } of moving) {
    position.x += velocity.x * delta
    position.y += velocity.y * delta
  }
  for (const entity of spinning) entity.rotation += entity.spin * delta
}

/** Keeps ships inside the arena and outside what is solid. */
export function confine(): void {
  for (const { position, radius } of ships) {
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
