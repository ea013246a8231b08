// What other tools may ask of a world's transforms, without bringing them into their bundles.
import { ensure, type World } from "../kernel/index.js"

/** The running transforms of a world. */
export interface Placement {
  /** Whether transforms write this entity's pose, from its `local`. */
  isPlaced(entity: object): boolean
  /** The entities that are placed on this one, at any depth. */
  placedOn(entity: object): Iterable<object>
  /** Takes a pose with a quaternion from the space of the entity's parent into the world, in place. */
  toWorld(entity: object, local: Float64Array): void
  /** Places every entity now. */
  update(): void
}

const PLACEMENTS = Symbol("placements")

/** The world's transforms, if any are running. After a hot reload, that is the newest. */
export function placementOf(world: World): Placement | undefined {
  return (world.context.get(PLACEMENTS) as Placement[] | undefined)?.at(-1)
}

/** Makes transforms known to their world, until the returned function is called. */
export function addPlacement(world: World, placement: Placement): () => void {
  const placements = ensure(world.context, PLACEMENTS, () => []) as Placement[]
  placements.push(placement)
  return () => void placements.splice(placements.indexOf(placement), 1)
}
