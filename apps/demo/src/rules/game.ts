import { createSchedule, type Frame, type Level } from "@troupe-ecs/core"
import { type Entity, world } from "./entity"

interface Context {
  /** Spawns through the level that is being played, so that they go when it ends. */
  spawn: Level<Entity>["spawn"]
}

export type Tick = Frame<Entity, Context>

export const context: Context = {
  spawn: () => {
    throw new Error("No level has started.")
  },
}

// On a machine that cannot keep up, the game slows down after three steps a frame.
export const schedule = createSchedule(world, { fixedStep: 1 / 60, maxDelta: 3 / 60, context })
