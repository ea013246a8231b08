import { expectEntity, isObject, wrong } from "../kernel/index.js"
import {
  type Placed,
  pose,
  readPoint,
  type Vector,
  type VectorLike,
  writePose,
  writeVector,
} from "../poses/index.js"
import { EulerCache } from "./euler-cache.js"
import type { Hierarchy } from "./hierarchy.js"
import { toLocalTransform } from "./missing-parts.js"
import { begin, finish, Space } from "./space.js"

/** Converts between the spaces of entities and the world, by their data as it is now. */
export class Conversions {
  readonly #euler = new EulerCache()
  readonly #hierarchy: Hierarchy
  /** Used again by each call. */
  readonly #links: Space[] = []

  constructor(hierarchy: Hierarchy) {
    this.#hierarchy = hierarchy
  }

  toWorld(entity: Placed, point: VectorLike, out: Vector): Vector {
    const links = this.#linksOf(entity)
    readPoint(point, "the point")
    for (const link of links) link.placePosition()
    return fill(out)
  }

  toLocal(entity: Placed, point: VectorLike, out: Vector): Vector {
    const links = this.#linksOf(entity).reverse()
    readPoint(point, "the point")
    for (const link of links) link.unplacePosition()
    return fill(out)
  }

  /** The pose that the next update would give the entity. */
  spaceOf(entity: Placed): Space {
    let space: Space | undefined
    for (const link of this.#hierarchy.chainOf(entity).reverse()) {
      this.#begin(entity, link)
      space?.place()
      space = (space ?? new Space()).keep()
    }
    return space!
  }

  /** The `local` with which `child` would stay where it is, were it on `parent`. */
  localOn(child: Placed, parent: Placed): Placed {
    const space = this.spaceOf(parent)
    const links = this.#linksOf(parent).reverse()
    this.spaceOf(child).resume()
    for (const link of links) link.unplacePosition()
    space.unplaceShape()
    // The game goes on turning it as it did, and a quaternion would hide a `rotation`.
    const { quaternion } = child.local ?? child
    return toLocalTransform(new Space().keep(), quaternion != null)
  }

  /** Notes where `child` is on `parent`, and returns the function that puts it there again. */
  grip(parent: Placed, child: Placed): () => void {
    const local = this.localOn(child, parent)
    return () => {
      this.#placeOn(parent, local)
      writePose(child, finish())
    }
  }

  /** Takes ten numbers, with a quaternion, from the space of the entity's parent into the world. */
  placeOnParent(entity: Placed, numbers: Float64Array): void {
    const parent = this.#hierarchy.parentOf(entity)
    if (!parent) return
    const [x = 0, y = 0, z, qx = 0, qy = 0, qz = 0, w = 1] = numbers
    this.#placeOn(parent, { position: { x, y, z }, quaternion: { x: qx, y: qy, z: qz, w } })
    numbers.set(pose)
  }

  #placeOn(parent: Placed, local: Placed): void {
    const space = this.spaceOf(parent)
    begin(local, false, this.#euler)
    space.place()
  }

  /** The pose of the entity and of each above it, in the space of the next. */
  #linksOf(entity: Placed): Space[] {
    expectEntity(entity)
    return this.#hierarchy.chainOf(entity).map((link, depth) => {
      this.#begin(entity, link)
      return (this.#links[depth] ??= new Space()).keep()
    })
  }

  #begin(entity: Placed, link: Placed): void {
    begin(link, this.#hierarchy.isPlacedFor(entity, link), this.#euler)
  }
}

function fill(out: Vector): Vector {
  if (!isObject(out)) throw wrong("the vector to fill", out, "an object, or nothing")
  writeVector(out, 0, 0)
  return out
}
