import { expectEntity, isObject, wrong } from "../kernel/index.js"
import type { Point } from "../spatial/point.js"
import { EulerCache } from "./euler.js"
import type { Hierarchy } from "./hierarchy.js"
import { Pose } from "./pose.js"
import { type Placed, readPose, readPosition } from "./read-pose.js"
import type { LocalTransform, Vector } from "./types.js"
import { toLocalTransform, writePosition } from "./write-pose.js"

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

  toWorld(entity: Placed, point: Point, out: Vector): Vector {
    const pose = this.#start(entity, point, out)
    for (const link of this.#hierarchy.chainOf(entity)) pose.placePosition(this.#read(link))
    writePosition(out, pose)
    return out
  }

  toLocal(entity: Placed, point: Point, out: Vector): Vector {
    const pose = this.#start(entity, point, out)
    this.#unplacePosition(pose, entity)
    writePosition(out, pose)
    return out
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
  localOn(child: Placed, parent: Placed): LocalTransform {
    const pose = this.poseOf(child)
    this.#unplacePosition(pose, parent)
    pose.unplaceShape(this.poseOf(parent))
    return toLocalTransform(pose)
  }

  #unplacePosition(pose: Pose, entity: Placed): void {
    for (const link of this.#hierarchy.chainOf(entity).reverse())
      pose.unplacePosition(this.#read(link))
  }

  #read(entity: Placed, pose = this.#link): Pose {
    readPose(entity, this.#hierarchy.members.has(entity), pose, this.#euler)
    return pose
  }

  #start(entity: Placed, point: Point, out: Vector): Pose {
    expectEntity(entity)
    if (!isObject(out)) throw wrong("the vector to fill", out, "an object, or nothing")
    if (isObject(point) && readPosition(point, this.#point)) return this.#point
    throw wrong("the point", point, "{ x, y } or { x, y, z }")
  }
}
