import { createSchedule, type Frame, type Level } from "@troupe-ecs/core"
import { type Entity, type Vec, world } from "./world"

export interface Input {
  /** Where to fly: at most 1 long. */
  move: Vec
  /** The point to shoot at. Without one, the ship aims at the nearest enemy. */
  aim: Vec | undefined
  fire: boolean
  dash: boolean
}

interface Context {
  readonly input: Input
  /** The number of harmless entities to add. */
  stress: number
  /** Spawns through the level that is being played, so that they go when it ends. */
  spawn: Level<Entity>["spawn"]
}

export type Tick = Frame<Entity, Context>

export const context: Context = {
  input: { move: { x: 0, y: 0 }, aim: undefined, fire: false, dash: false },
  stress: 0,
  spawn: () => {
    throw new Error("No level has started.")
  },
}

// On a machine that cannot keep up, the game slows down after three steps a frame.
export const schedule = createSchedule(world, { fixedStep: 1 / 60, maxDelta: 3 / 60, context })
