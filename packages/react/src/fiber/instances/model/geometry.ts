// Changes to a geometry that is already a copy of the user's.
import { BufferAttribute, type BufferGeometry, type Matrix4 } from "three"

/** Applies morph targets at the given weights, and then a matrix, to the vertices themselves. */
export function bake(geometry: BufferGeometry, matrix: Matrix4, weights: readonly number[]): void {
  for (const name of ["position", "normal", "tangent"] as const) {
    const source = geometry.attributes[name]
    if (!source) continue
    const targets = name === "tangent" ? [] : (geometry.morphAttributes[name] ?? [])
    const { count, itemSize } = source
    // A compressed model has integers here, which could not hold the result.
    const values = new Float32Array(count * itemSize)
    for (let vertex = 0, at = 0; vertex < count; vertex++) {
      for (let i = 0; i < itemSize; i++, at++) {
        const base = (values[at] = source.getComponent(vertex, i))
        const origin = geometry.morphTargetsRelative ? 0 : base
        for (let k = 0; k < targets.length; k++) {
          values[at]! += (weights[k] ?? 0) * (targets[k]!.getComponent(vertex, i) - origin)
        }
      }
    }
    geometry.setAttribute(name, new BufferAttribute(values, itemSize))
  }
  geometry.morphAttributes = {}
  geometry.applyMatrix4(matrix)
  if (matrix.determinant() < 0) reverseWinding(geometry)
}

/** Makes the faces point outward again under a mirror. */
export function reverseWinding(geometry: BufferGeometry): void {
  const { position, tangent } = geometry.attributes
  if (!position) return
  if (!geometry.index) geometry.setIndex(Array.from({ length: position.count }, (_, i) => i))
  const { array } = geometry.index!
  for (let at = 0; at + 2 < array.length; at += 3) {
    const first = array[at]!
    array[at] = array[at + 2]!
    array[at + 2] = first
  }
  if (tangent) for (let i = 0; i < tangent.count; i++) tangent.setW(i, -tangent.getW(i))
}
