import type { World } from "@troupe-ecs/core"
import type { Entity, Input, Ship } from "../entity"
import { angleTo, ease, polar } from "../maths"
import { keepInside } from "./motion"

const SPEED = 12
const DASH_SPEED = 42
export const DASH_RELOAD = 1.6

/**
 * Flies one ship for `delta` seconds. It changes only that ship and keeps no state,
 * so the same inputs can be played again from an earlier state, or on another machine.
 */
export function steer(
  ship: Ship,
  input: Readonly<Input>,
  delta: number,
  world: World<Entity>,
): void {
  const { player, position, velocity } = ship
  const push = Math.hypot(input.x, input.y)
  const heading = push > 0 ? Math.atan2(input.y, input.x) : ship.rotation

  player.dash = Math.max(0, player.dash - delta)
  if (input.dash && player.dash === 0) {
    Object.assign(velocity, polar(heading, DASH_SPEED))
    player.dash = DASH_RELOAD
    player.shield = Math.max(player.shield, 0.4)
  }

  const speed = SPEED / Math.max(1, push)
  ease(velocity, { x: input.x * speed, y: input.y * speed }, 7 * delta)
  position.x += velocity.x * delta
  position.y += velocity.y * delta
  keepInside(world, ship)

  if (!input.fire) ship.rotation = heading
  else if (input.aiming) ship.rotation = angleTo(position, { x: input.aimX, y: input.aimY })
}
