// Morphs and skins on the processor, as three's shaders do: for a pose that is kept, and for rays.
import type { BufferGeometry } from "three"

/** What bends a geometry: 16 numbers for each joint, and a weight for each morph target. */
export interface Deformation {
  readonly joints: ArrayLike<number> | undefined
  readonly weights: ArrayLike<number>
}

/** Writes one attribute, deformed, over the first three numbers of each item in `out`. */
export function deform(
  geometry: BufferGeometry,
  name: string,
  { joints, weights }: Deformation,
  out: Float32Array,
): void {
  const { [name]: source, skinIndex, skinWeight } = geometry.attributes
  const targets = geometry.morphAttributes[name as "position"] ?? []
  const isSkinned = joints && skinIndex && skinWeight && name !== "color"
  const w = name === "position" ? 1 : 0
  for (let vertex = 0, at = 0; vertex < source!.count; vertex++, at += source!.itemSize) {
    let x = source!.getX(vertex)
    let y = source!.getY(vertex)
    let z = source!.getZ(vertex)
    for (let i = 0; i < targets.length; i++) {
      const weight = weights[i]
      if (!weight) continue
      x += weight * targets[i]!.getX(vertex)
      y += weight * targets[i]!.getY(vertex)
      z += weight * targets[i]!.getZ(vertex)
    }
    out[at] = isSkinned ? 0 : x
    out[at + 1] = isSkinned ? 0 : y
    out[at + 2] = isSkinned ? 0 : z
    for (let i = 0; isSkinned && i < 4; i++) {
      const weight = skinWeight.getComponent(vertex, i)
      if (weight === 0) continue
      for (let k = 0, m = 16 * skinIndex.getComponent(vertex, i); k < 3; k++, m++) {
        const moved = joints[m]! * x + joints[m + 4]! * y + joints[m + 8]! * z + joints[m + 12]! * w
        out[at + k]! += weight * moved
      }
    }
  }
}

/** Keeps a copied geometry in one pose for good, so that it needs no skin and no morph targets. */
export function freeze(geometry: BufferGeometry, deformation: Deformation): void {
  for (const name of ["position", "normal", "tangent", "color"]) {
    const attribute = geometry.attributes[name]
    if (attribute) deform(geometry, name, deformation, attribute.array as Float32Array)
  }
  if (geometry.attributes.normal) geometry.normalizeNormals()
  geometry.deleteAttribute("skinIndex").deleteAttribute("skinWeight")
  geometry.morphAttributes = {}
}
