import { TroupeError } from "@troupe-ecs/core"
import type { BufferGeometry } from "three"
import { reverseWinding } from "../model/geometry.js"
import type { InstanceBuffer } from "../buffers/instance-buffer.js"

/** A geometry that a view may change, in place of the user's, which other meshes may be drawing. */
export class GeometryCopy {
  readonly source: BufferGeometry
  readonly geometry: BufferGeometry
  readonly #stamp: unknown[]

  constructor(
    source: BufferGeometry,
    attributes: ReadonlyMap<string, InstanceBuffer>,
    isMirrored: boolean,
  ) {
    this.source = source
    this.#stamp = stampOf(source)
    const geometry = (this.geometry = source.clone())
    if (isMirrored) reverseWinding(geometry)
    for (const [name, { attribute }] of attributes) {
      if (source.hasAttribute(name) || name === "instanceMatrix" || name === "instanceColor") {
        const problem = `The mesh has an attribute "${name}" already.`
        throw new TroupeError("DUPLICATE_NAME", `${problem} Give yours another name.`)
      }
      geometry.setAttribute(name, attribute)
    }
  }

  /** Whether this is a copy of `source` as it is now. */
  matches(source: BufferGeometry): boolean {
    const stamp = stampOf(source)
    return stamp.length === this.#stamp.length && stamp.every((part, i) => part === this.#stamp[i])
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
