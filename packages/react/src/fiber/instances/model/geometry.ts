// Changes to a geometry that is already a copy of the user's.
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  type InstancedMesh,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  Matrix3,
  Matrix4,
  Vector3,
} from "three"

type Attribute = BufferAttribute | InterleavedBufferAttribute

/** The attributes that three's shaders read as floats, whatever they are stored as. */
const STANDARD = /^(position|normal|tangent|color|uv\d?|skinIndex|skinWeight)$/

const vector = /* @__PURE__ */ new Vector3()

/** A compressed model has integers, which could not hold what is worked out from them. */
export function toFloats(attribute: Attribute): BufferAttribute {
  const { count, itemSize } = attribute
  const values = new Float32Array(count * itemSize)
  for (let vertex = 0, at = 0; vertex < count; vertex++) {
    for (let i = 0; i < itemSize; i++) values[at++] = attribute.getComponent(vertex, i)
  }
  return new BufferAttribute(values, itemSize)
}

/** A copy whose standard attributes are floats, and whose morph targets are offsets. */
export function copyGeometry(source: BufferGeometry): BufferGeometry {
  const geometry = source.clone()
  for (const [name, attribute] of Object.entries(geometry.attributes)) {
    if (STANDARD.test(name)) geometry.setAttribute(name, toFloats(attribute))
  }
  geometry.morphAttributes = {}
  for (const name of ["position", "normal", "color"] as const) {
    const base = geometry.attributes[name]?.array
    const targets = source.morphAttributes[name]?.map(toFloats)
    if (!base || !targets?.length) continue
    geometry.morphAttributes[name] = targets
    if (source.morphTargetsRelative) continue
    for (const { array } of targets) base.forEach((value, at) => (array[at]! -= value))
  }
  geometry.morphTargetsRelative = true
  return geometry
}

/** Moves the vertices of such a copy, with their morph targets. */
export function transform(geometry: BufferGeometry, matrix: Matrix4): void {
  const { position, normal, tangent } = geometry.attributes
  const { position: offsets = [], normal: turns = [] } = geometry.morphAttributes
  position?.applyMatrix4(matrix)
  tangent?.transformDirection(matrix)
  const linear = new Matrix3().setFromMatrix4(matrix)
  for (const target of offsets as BufferAttribute[]) target.applyMatrix3(linear)

  const normals = normal ? ([normal, ...turns] as BufferAttribute[]) : []
  const normalMatrix = new Matrix3().getNormalMatrix(matrix)
  for (const attribute of normals) attribute.applyMatrix3(normalMatrix)
  for (let vertex = 0; vertex < (normal?.count ?? 0); vertex++) {
    const length = vector.fromBufferAttribute(normal!, vertex).length() || 1
    for (const { array } of normals) for (let i = 0; i < 3; i++) array[3 * vertex + i]! /= length
  }
  if (matrix.determinant() < 0) reverseWinding(geometry)
  geometry.boundingSphere = geometry.boundingBox = null
}

/** Makes the faces point outward again under a mirror. */
export function reverseWinding(geometry: BufferGeometry): void {
  const { position, tangent } = geometry.attributes
  if (!position) return
  const { array } = indexOf(geometry)
  for (let at = 0; at + 2 < array.length; at += 3) {
    const first = array[at]!
    array[at] = array[at + 2]!
    array[at + 2] = first
  }
  if (tangent) for (let i = 0; i < tangent.count; i++) tangent.setW(i, -tangent.getW(i))
}

/** One geometry that has `source` once for each instance of `mesh`, with their colours as the vertices'. */
export function repeat(source: BufferGeometry, mesh: InstancedMesh): BufferGeometry {
  const vertices = source.attributes.position!.count
  const { length } = indexOf(source).array
  if (mesh.instanceColor && !source.attributes.color) {
    source.setAttribute("color", new BufferAttribute(new Float32Array(3 * vertices).fill(1), 3))
  }
  const copies = Array.from({ length: mesh.count }, (_, i) => {
    const copy = source.clone()
    transform(copy, new Matrix4().fromArray(mesh.instanceMatrix.array, 16 * i))
    if (mesh.instanceColor) tint(copy, new Color().fromBufferAttribute(mesh.instanceColor, i))
    return copy
  })

  const geometry = new BufferGeometry()
  for (const [name, { itemSize }] of Object.entries(source.attributes)) {
    const values = new Float32Array(copies.length * vertices * itemSize)
    copies.forEach(({ attributes }, i) => {
      values.set(toFloats(attributes[name]!).array, i * vertices * itemSize)
    })
    geometry.setAttribute(name, new BufferAttribute(values, itemSize))
  }
  // The faces of each material stay together, so that it is still one draw call.
  const whole = { start: 0, count: length, materialIndex: 0 }
  const index: number[] = []
  for (const { start, count, materialIndex } of Array.isArray(mesh.material)
    ? source.groups
    : [whole]) {
    const first = index.length
    copies.forEach((copy, i) => {
      for (const at of copy.index!.array.subarray(start, start + count))
        index.push(at + i * vertices)
    })
    geometry.addGroup(first, index.length - first, materialIndex)
  }
  return geometry.setIndex(index)
}

/** Puts the standard attributes in one buffer. WebGPU binds only eight, and a character has more. */
export function interleave(geometry: BufferGeometry): void {
  const entries = Object.entries(geometry.attributes).filter(([name]) => STANDARD.test(name))
  const stride = entries.reduce((sum, [, { itemSize }]) => sum + itemSize, 0)
  const vertices = geometry.attributes.position!.count
  const buffer = new InterleavedBuffer(new Float32Array(stride * vertices), stride)
  let offset = 0
  for (const [name, { array, itemSize }] of entries) {
    for (let vertex = 0, at = 0; vertex < vertices; vertex++) {
      for (let i = 0; i < itemSize; i++) buffer.array[vertex * stride + offset + i] = array[at++]!
    }
    geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, itemSize, offset))
    offset += itemSize
  }
}

/** How far a geometry extends from its origin. */
export function reachOf(geometry: BufferGeometry): number {
  // Without positions, a shader makes the vertices up, and they may be anywhere.
  if (!geometry.attributes.position) return Infinity
  if (!geometry.boundingSphere) geometry.computeBoundingSphere()
  const { center, radius } = geometry.boundingSphere!
  return center.length() + radius
}

function indexOf(geometry: BufferGeometry): BufferAttribute {
  const length = geometry.attributes.position!.count
  return geometry.index ?? geometry.setIndex(Array.from({ length }, (_, i) => i)).index!
}

function tint(geometry: BufferGeometry, { r, g, b }: Color): void {
  const color = geometry.attributes.color!
  for (let i = 0; i < color.count; i++) {
    color.setXYZ(i, color.getX(i) * r, color.getY(i) * g, color.getZ(i) * b)
  }
}
