// How a replica tells the views that the host has put an entity elsewhere (N7).
import { ensure, Signal, type World } from "../kernel/index.js"
import { AS_ANGLES, pose, POSITION, ROTATION } from "./pose.js"
import { placementOf } from "./placement.js"
import { readPose } from "./read-pose.js"
import { anglesToQuaternion } from "./rotations.js"
import type { Placed } from "./types.js"

/** An entity, and its pose in the world on each side of a correction, with quaternions. */
type Correction = [entity: object, before: Float64Array, after: Float64Array]

/** The first view brings the measuring along, so that a replica without views does not ship it. */
interface Corrections {
  readonly signal: Signal<Correction>
  readonly measure: typeof measure
}

const CORRECTIONS = Symbol("corrections")

/** Fires when a correction has moved or turned an entity. */
export function onCorrected(world: World): Signal<Correction> {
  const create = (): Corrections => ({ signal: new Signal(), measure })
  return (ensure(world.context, CORRECTIONS, create) as Corrections).signal
}

/**
 * Notes an entity's pose, and returns the function to call once it has been corrected. Views then
 * ease out the difference. Returns nothing in a world that no view follows.
 */
export function beginCorrection(world: World, entity: object): (() => void) | undefined {
  const corrections = world.context.get(CORRECTIONS) as Corrections | undefined
  return corrections?.signal.size ? corrections.measure(world, entity) : undefined
}

function measure(world: World, entity: object): () => void {
  const placement = placementOf(world)
  const isPlaced = placement?.isPlaced(entity) ?? false
  const before = ownPose(entity, isPlaced)
  return () => {
    // The host has mounted or dropped it, so the two poses are in different spaces.
    if (isPlaced !== (placement?.isPlaced(entity) ?? false)) return
    const after = ownPose(entity, isPlaced)
    if (!before || !after || before.every((number, i) => number === after[i])) return
    if (isPlaced) for (const local of [before, after]) placement!.toWorld(entity, local)
    onCorrected(world).emit(entity, before, after)
  }
}

/** For an entity that transforms place, that is `local`: what its parent does is no correction. */
function ownPose(entity: Placed, isPlaced: boolean): Float64Array | undefined {
  const parts = readPose(isPlaced ? entity.local! : entity, POSITION | ROTATION)
  if (parts & AS_ANGLES) anglesToQuaternion(pose)
  return parts !== 0 && pose.every(Number.isFinite) ? pose.slice() : undefined
}
