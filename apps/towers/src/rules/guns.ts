import type { Frame, With } from "@troupe-ecs/core"
import { Vector3 } from "three"
import { type Entity, powers, transforms, world } from "../world"
import { type Creep, creepGrid, hurt } from "./creeps"
import { alongRoad, turn } from "./road"

const GRAVITY = 22
const FLIGHT_TIME = 0.6

export const turrets = world.with("gun", "parent", "local", "position")
export const shells = world.with("shell", "position")

/** The creep in range that is furthest along the road. Shells cannot hit what flies. */
function pickTarget({ gun, parent, position }: With<Entity, "gun" | "parent" | "position">) {
  let best: Creep | undefined
  for (const other of creepGrid.near(position, parent.tower?.range ?? 0)) {
    if (gun.splash && other.creep.altitude > 0) continue
    if (!best || other.creep.walked > best.creep.walked) best = other
  }
  return best
}

function rateOf(tower: Entity): number {
  let rate = 1
  for (const relay of powers.sources(tower)) if (!relay.site) rate += relay.powers.get(tower)!
  return rate
}

export function shoot({ delta }: Frame): void {
  for (const turret of turrets) {
    const { gun, local, parent: tower } = turret
    const target = tower.site ? undefined : pickTarget(turret)
    if (target !== turret.target) world.update(turret, "target", target)
    gun.heat -= delta * rateOf(tower)
    if (!target) continue

    // The turret turns in its tower's space, so this holds on a pad that is turned or scaled.
    const { x, z } = transforms.toLocal(tower, target.position)
    local.rotation.y = turn(local.rotation.y, Math.atan2(x, z), delta * 14)
    if (gun.heat > 0) continue

    gun.heat = gun.reload
    if (gun.splash)
      lob(transforms.toWorld(turret, gun.muzzle, new Vector3()), target, gun.damage, gun.splash)
    else hurt(target, gun.damage)
  }
}

/** Fires a shell that lands where the creep will be. */
function lob(position: Vector3, { creep }: Creep, damage: number, splash: number): void {
  const velocity = new Vector3()
  alongRoad(creep.walked + creep.speed * FLIGHT_TIME, velocity)
  velocity.sub(position).divideScalar(FLIGHT_TIME).y += (GRAVITY * FLIGHT_TIME) / 2
  world.add({ model: "shell", position, shell: { velocity, damage, splash } })
}

export function flyShells({ delta }: Frame): void {
  for (const entity of shells) {
    const { position, shell } = entity
    shell.velocity.y -= GRAVITY * delta
    if (position.addScaledVector(shell.velocity, delta).y > 0) continue
    world.remove(entity)
    for (const other of creepGrid.near(position, shell.splash)) {
      if (other.creep.altitude === 0) hurt(other, shell.damage)
    }
  }
}
