import { type Frame, sortBy, spatialIndex, type With } from "@troupe-ecs/core"
import { Vector3 } from "three"
import { CREEPS } from "../prefabs"
import { type Entity, run, world } from "../world"
import { alongRoad, turn } from "./road"

export type Creep = With<Entity, "creep" | "health" | "position" | "rotation">

export const waves = sortBy(world.with("wave"), (e) => e.wave.number)
export const creeps = world.with("creep", "health", "position", "rotation")
export const rubble = world.with("rubble", "position")
/** A range is a circle on the ground, however high a moth flies. */
export const creepGrid = spatialIndex(creeps, { cellSize: 4, plane: "xz" })

export function sendCreeps({ delta }: Frame): void {
  const state = run.value
  const wave = waves.entities[state.beaten]?.wave
  if (!wave || state.sent >= wave.count || (state.wait -= delta) > 0) return
  const kinds = wave.creeps.split(" ")
  const { health } = CREEPS.get(kinds[state.sent++ % kinds.length]!)!.spawn()
  health.now = health.full *= wave.toughness
  state.wait = wave.gap
}

export function walk({ delta }: Frame): void {
  for (const entity of creeps) {
    const { creep, position, rotation } = entity
    const isNew = creep.walked === 0
    const heading = alongRoad((creep.walked += creep.speed * delta), position)
    if (heading === undefined) {
      run.value.lives = Math.max(0, run.value.lives - creep.bite)
      world.remove(entity)
      continue
    }
    position.y += creep.altitude + Math.abs(Math.sin(creep.walked * 5)) * 0.1
    rotation.y = turn(rotation.y, heading, isNew ? 1 : delta * 8)
    entity.flash = Math.max(0, (entity.flash ?? 0) - delta * 7)
  }
}

export function hurt(entity: Creep, damage: number): void {
  entity.flash = 1
  if ((entity.health.now -= damage) > 0) return
  run.value.gold += entity.creep.bounty
  world.remove(entity)
  for (let i = 0; i < 3; i++) {
    const velocity = new Vector3().setFromCylindricalCoords(2.5, entity.creep.walked + i * 2, 5)
    const position = entity.position.clone().addScaledVector(velocity, 0.1)
    world.add({ position, rubble: { velocity, life: 3 } })
  }
}

export function clearRubble({ delta }: Frame): void {
  for (const piece of rubble) if ((piece.rubble.life -= delta) <= 0) world.remove(piece)
}
