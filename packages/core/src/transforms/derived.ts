import type { World } from "../kernel/index.js"

const RUNNING = Symbol("transforms")
const POSE_NAMES = ["position", "rotation", "quaternion", "scale"]

/** Counts the transforms that start (1) and stop (-1) in a world. */
export function countRunning(world: World, change: 1 | -1): void {
  world.context.set(RUNNING, ((world.context.get(RUNNING) as number | undefined) ?? 0) + change)
}

/** The components of this entity that transforms work out, so that a level need not hold them. */
export function derivedNames(world: World, entity: object): readonly string[] {
  return world.context.get(RUNNING) && world.isComponentEnabled(entity, "local") ? POSE_NAMES : []
}
