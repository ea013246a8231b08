// What other tools may ask of a world's transforms, without bringing them into their bundles.
import { ensure, type World } from "../kernel/index.js"
import { POSE_NAMES } from "./pose.js"

/** The running transforms of a world. */
export interface Placement {
  /** The component that names an entity's parent. */
  readonly relation: PropertyKey
  /** Whether transforms write this entity's pose, from its `local`. */
  isPlaced(entity: object): boolean
  /** The entities that are placed on this one, at any depth. */
  placedOn(entity: object): Iterable<object>
  /** Takes a pose with a quaternion from the space of the entity's parent into the world, in place. */
  toWorld(entity: object, local: Float64Array): void
  /**
   * Notes where `child`, which has no `local`, is on `parent`. The returned function puts it there
   * again, wherever the parent is by then, and writes only the parts that the child has.
   */
  grip(parent: object, child: object): () => void
}

const PLACEMENTS = Symbol("placements")

/** The world's transforms, if any are running. After a hot reload, that is the newest. */
export function placementOf(world: World): Placement | undefined {
  return (world.context.get(PLACEMENTS) as Placement[] | undefined)?.at(-1)
}

/** The components of this entity that transforms work out, so that a level need not hold them. */
export function derivedNames(world: World, entity: object): readonly string[] {
  return placementOf(world) && world.isComponentEnabled(entity, "local") ? POSE_NAMES : []
}

/** Makes transforms known to their world, until the returned function is called. */
export function addPlacement(world: World, placement: Placement): () => void {
  const placements = ensure(world.context, PLACEMENTS, () => []) as Placement[]
  placements.push(placement)
  return () => void placements.splice(placements.indexOf(placement), 1)
}
