import {
  createSchedule,
  createSchema,
  createTransforms,
  defineLinks,
  defineRelation,
  type LevelMarks,
  resource,
  type With,
  World,
} from "@troupe-ecs/core"
import { Vector3 } from "three"

export type Entity = LevelMarks & {
  position?: Vector3
  rotation?: { y: number }
  /** Transforms write this for a tower and its turret. */
  quaternion?: { x: number; y: number; z: number; w: number }
  scale?: number
  parent?: Entity
  local?: { position: { x: number; y: number; z: number }; rotation: { y: number } }
  /** The name of a node in models.glb. */
  model?: string
  /** Tints the model. */
  color?: string

  // The map.
  pad?: true
  /** The road runs through these, from the lowest to the highest. */
  waypoint?: number
  wave?: { number: number; creeps: string; count: number; gap: number; toughness: number }

  // The defence.
  tower?: { range: number }
  /** A tower that is yet to be built. The lowest ticket goes first. */
  site?: { ticket: number; progress: number }
  gun?: { damage: number; reload: number; heat: number; muzzle: Vector3; splash?: number }
  target?: Entity
  /** The towers that a relay speeds up, and by how much. */
  powers?: Map<Entity, number>
  shell?: { velocity: Vector3; damage: number; splash: number }

  // The attack.
  creep?: { speed: number; bounty: number; bite: number; altitude: number; walked: number }
  health?: { now: number; full: number }
  /** 1 at a hit, fading to 0. */
  flash?: number
  rubble?: { velocity: Vector3; life: number }

  run?: Run
}

export type Placed = With<Entity, "position">

export type Run = {
  phase: "plan" | "fight" | "won" | "lost"
  gold: number
  lives: number
  /** How many waves are beaten, how many creeps this one has sent, and the time to its next. */
  beaten: number
  sent: number
  wait: number
}

export const world = new World<Entity>()
export const schedule = createSchedule(world, { fixedStep: 1 / 60 })

export const family = defineRelation(world, "parent", { cascade: true })
export const transforms = createTransforms(family)
export const powers = defineLinks(world, "powers")
defineRelation(world, "target")

export const WAVE = { number: 1, creeps: "beetle", count: 10, gap: 1, toughness: 1 }

export const schema = createSchema(
  world,
  {
    position: { class: Vector3 },
    rotation: { defaults: { y: 0 } },
    scale: { defaults: 1 },
    local: {
      defaults: { position: { x: 0, y: 0, z: 0 }, rotation: { y: 0 } },
      requires: ["position"],
    },
    waypoint: { defaults: 0, requires: ["position"] },
    wave: { defaults: WAVE },
  },
  // With `classes`, a map can hold a gun's muzzle.
  { hierarchy: family, classes: { Vector3 } },
)

export const newRun = (): Run => ({
  phase: "plan",
  gold: 120,
  lives: 10,
  beaten: 0,
  sent: 0,
  wait: 0,
})
export const run = resource(world, "run", newRun)
