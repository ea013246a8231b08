import { TroupeError } from "@troupe-ecs/core"
import { sameItems } from "@troupe-ecs/core/internal"
import type { BufferGeometry, InstancedBufferAttribute } from "three"
import { FRAMES } from "../model/frame-texture.js"
import { reverseWinding } from "../model/geometry.js"

const sources = /* @__PURE__ */ new WeakMap<BufferGeometry, BufferGeometry>()

/** The user's geometry that this one is a copy of, or else itself. */
export function sourceOf(geometry: BufferGeometry): BufferGeometry {
  return sources.get(geometry) ?? geometry
}

/** A geometry that a view may change, in place of the user's, which other meshes may be drawing. */
export class GeometryCopy {
  readonly geometry: BufferGeometry
  readonly #stamp: unknown[]

  constructor(
    source: BufferGeometry,
    attributes: Iterable<readonly [string, InstancedBufferAttribute]>,
    isMirrored: boolean,
  ) {
    this.#stamp = stampOf(source)
    const geometry = (this.geometry = source.clone())
    sources.set(geometry, source)
    if (isMirrored) reverseWinding(geometry)
    for (const [name, attribute] of attributes) {
      const isTaken =
        source.hasAttribute(name) || name === "instanceMatrix" || name === "instanceColor"
      // An outline's geometry is made from a copy, and so may have the frames.
      if (isTaken && name !== FRAMES) {
        const problem = `The mesh has an attribute "${name}" already.`
        throw new TroupeError("DUPLICATE_NAME", `${problem} Give yours another name.`)
      }
      geometry.setAttribute(name, attribute)
    }
  }

  /** Whether this is a copy of `source` as it is now. */
  matches(source: BufferGeometry): boolean {
    return sameItems(stampOf(source), this.#stamp)
  }
}

function stampOf(geometry: BufferGeometry): unknown[] {
  const { index, attributes, drawRange } = geometry
  const stamp: unknown[] = [geometry, index, index?.version, drawRange.start, drawRange.count]
  for (const attribute of Object.values(attributes)) {
    stamp.push(attribute, ("data" in attribute ? attribute.data : attribute).version)
  }
  return stamp
}
