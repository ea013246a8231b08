import type { World } from "../kernel/index.js"
import type { EulerAngles, Quaternion, Vector, VectorLike } from "../poses/index.js"
import type { Schedule } from "../schedule/types.js"

/** The type of the component `local`: an entity's pose in the space of its parent. */
export interface LocalTransform {
  /** Where it is. The default is the parent's origin. */
  position?: Vector | undefined
  /** An angle about z, or Euler angles, in radians. */
  rotation?: number | EulerAngles | undefined
  /** How it is turned. It goes before `rotation`. */
  quaternion?: Quaternion | undefined
  /** One factor for all axes, or one for each. */
  scale?: number | Vector | undefined
}

/** Options of `createTransforms`. */
export interface TransformsOptions {
  /** The schedule whose frames place the entities: by default the world's, and with `false` none. */
  schedule?: Schedule | false | undefined
  /** The schema whose classes the added components have: by default the world's, and with `false` none. */
  schema?: { readonly world: World } | false | undefined
}

/** Keeps entities with a `local` in their place on their parents. From `createTransforms`. */
export interface Transforms<E extends object = any> {
  /** Writes the pose in the world of each enabled entity with `local`, and adds what it lacks. */
  update(this: void): void
  /** Gives `child` this parent, and a new `local` that leaves it where it is in the world. */
  attach(this: void, child: E, parent: E): void
  /** Takes away the parent and `local`. The entity stays where it is, and `position` is yours again. */
  detach(this: void, child: E): void
  /** Where a point in the entity's own space is in the world now, even before the next `update`. */
  toWorld(this: void, entity: E, point: VectorLike): { x: number; y: number; z: number }
  toWorld<Out extends Vector>(this: void, entity: E, point: VectorLike, out: Out): Out
  /** Where a point of the world is in the entity's own space now. An axis of scale 0 gives 0. */
  toLocal(this: void, entity: E, point: VectorLike): { x: number; y: number; z: number }
  toLocal<Out extends Vector>(this: void, entity: E, point: VectorLike, out: Out): Out
  /** Ends the updates. Every entity stays where it is. */
  stop(this: void): void
}
