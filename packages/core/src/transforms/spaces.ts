import { expectEntity, isObject, wrong } from "../kernel/index.js"
import {
  type Placed,
  pose as shared,
  readPoint,
  TILTED,
  type Vector,
  type VectorLike,
  writePose,
  writeVector,
} from "../poses/index.js"
import { EulerCache } from "./euler-cache.js"
import type { Hierarchy } from "./hierarchy.js"
import { toLocalTransform } from "./missing-parts.js"
import { Pose } from "./pose.js"

/** Converts between the spaces of entities and the world, by their data as it is now. */
export class Spaces {
  readonly #euler = new EulerCache()
  readonly #hierarchy: Hierarchy
  /** One link of a chain at a time. */
  readonly #link = new Pose()
  readonly #point = new Pose()

  constructor(hierarchy: Hierarchy) {
    this.#hierarchy = hierarchy
  }

  toWorld(entity: Placed, point: VectorLike, out: Vector): Vector {
    const pose = this.#start(entity, point, out)
    for (const link of this.#hierarchy.chainOf(entity)) pose.placePosition(this.#read(link))
    return this.#finish(out)
  }

  toLocal(entity: Placed, point: VectorLike, out: Vector): Vector {
    this.#unplacePosition(this.#start(entity, point, out), entity)
    return this.#finish(out)
  }

  /** The pose that the next update would give the entity. */
  poseOf(entity: Placed): Pose {
    let above: Pose | undefined
    for (const link of this.#hierarchy.chainOf(entity).reverse()) {
      const pose = this.#read(link, new Pose())
      if (above) pose.placeOn(above)
      above = pose
    }
    return above!
  }

  /** The `local` with which `child` would stay where it is, were it on `parent`. */
  localOn(child: Placed, parent: Placed): Placed {
    const pose = this.poseOf(child)
    this.#unplacePosition(pose, parent)
    pose.unplaceShape(this.poseOf(parent))
    // The game goes on turning it as it did, and a quaternion would hide a `rotation`.
    const { quaternion } = child.local ?? child
    return toLocalTransform(pose, quaternion != null)
  }

  /** Notes where `child` is on `parent`, and returns the function that puts it there again. */
  grip(parent: Placed, child: Placed): () => void {
    const held = { local: this.localOn(child, parent) }
    return () => {
      const pose = new Pose()
      pose.read(held, true, this.#euler)
      pose.placeOn(this.poseOf(parent))
      writePose(child, pose.store())
    }
  }

  /** Takes ten numbers, with a quaternion, from the space of the entity's parent into the world. */
  placeOnParent(entity: Placed, local: Float64Array): void {
    const parent = this.#hierarchy.parentOf(entity)
    if (!parent) return
    const pose = new Pose()
    shared.set(local)
    pose.load(TILTED)
    pose.placeOn(this.poseOf(parent))
    pose.store()
    local.set(shared)
  }

  #unplacePosition(pose: Pose, entity: Placed): void {
    for (const link of this.#hierarchy.chainOf(entity).reverse())
      pose.unplacePosition(this.#read(link))
  }

  #read(entity: Placed, pose = this.#link): Pose {
    pose.read(entity, this.#hierarchy.members.has(entity), this.#euler)
    return pose
  }

  #start(entity: Placed, point: VectorLike, out: Vector): Pose {
    expectEntity(entity)
    if (!isObject(out)) throw wrong("the vector to fill", out, "an object, or nothing")
    readPoint(point, "the point")
    this.#point.load(0)
    return this.#point
  }

  #finish(out: Vector): Vector {
    this.#point.store()
    writeVector(out, 0, 0)
    return out
  }
}
