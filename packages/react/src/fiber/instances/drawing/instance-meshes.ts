import {
  type BufferGeometry,
  InstancedMesh,
  InstancedBufferAttribute,
  type Intersection,
  type Material,
  type Raycaster,
  Sphere,
} from "three"
import { findCenter } from "./depth-order.js"
import { GeometryCopy } from "./geometry-copy.js"
import type { InstanceBuffer } from "../buffers/instance-buffer.js"
import type { ModelPart } from "../model/model.js"
import { OlderWebGPU } from "../older-webgpu.js"

const SHADOWS = ["castShadow", "receiveShadow"] as const

/** Each decides for all the meshes of a model. Without it, a mesh does as it does in the model. */
export type ShadowProps = Readonly<Record<(typeof SHADOWS)[number], boolean | undefined>>

/** What there is to draw in one frame. */
export interface InstanceData {
  readonly count: number
  readonly matrices: InstancedBufferAttribute
  /** The matrices of the mirrored instances, in a frame that has some. */
  readonly mirrored: InstancedBufferAttribute | undefined
  readonly colors: InstancedBufferAttribute | null
  readonly attributes: ReadonlyMap<string, InstanceBuffer>
  readonly shadows: ShadowProps
}

/** One draw call. */
interface Call {
  readonly mesh: InstancedMesh
  copy?: GeometryCopy | undefined
}

const NO_ATTRIBUTES = /* @__PURE__ */ new Map<string, InstanceBuffer>()
/** How many instances are enough to sort an opaque mesh by, where order only affects speed. */
const SAMPLES = 64

/**
 * The meshes that draw one set of instances. The root is the user's `<instancedMesh>`. It gets a
 * child for each further part of a model, and another for each part's mirrored instances.
 *
 * A mesh under the root that shares its matrices, as drei's `Outlines` makes, is a borrower. It is
 * kept in step with the root, and gets such children too.
 */
export class InstanceMeshes {
  readonly #root: InstancedMesh
  readonly #parts: readonly ModelPart[] | undefined
  readonly #isWebGPU: boolean
  readonly #olderWebGPU: OlderWebGPU | undefined
  /** For the root and each borrower: part `i` is at `2 * i`, and mirrored at `2 * i + 1`. */
  readonly #calls = new Map<InstancedMesh, (Call | undefined)[]>()
  /** Infinite, since culling and rays trust it. Left `null`, three would compute it. */
  readonly #bounds = new Sphere(undefined, Infinity)
  #data: InstanceData | undefined
  #probe: InstancedMesh | undefined

  constructor(root: InstancedMesh, parts: readonly ModelPart[] | undefined, isWebGPU: boolean) {
    this.#root = root
    this.#parts = parts
    this.#isWebGPU = isWebGPU
    if (isWebGPU && OlderWebGPU.isInUse()) this.#olderWebGPU = new OlderWebGPU(root)
  }

  show(data: InstanceData): void {
    const root = this.#root
    const owners = [root, ...this.#findBorrowers()]
    const last = this.#data
    this.#data = data
    const isSame = (key: keyof InstanceData): boolean => data[key] === last?.[key]
    if (!isSame("matrices") || !isSame("colors") || !isSame("attributes"))
      this.#rebuild(owners, data, last)
    for (const owner of this.#calls.keys()) if (!owners.includes(owner)) this.#release(owner)

    const materials = [root, ...(this.#parts ?? [])].flatMap(({ material }) => material)
    const stride = materials.some(isSeeThrough) ? 1 : Math.ceil(data.count / SAMPLES)
    findCenter(data.matrices.array as Float32Array, data.count, stride, this.#bounds.center)
    this.#bounds.radius = Infinity
    for (const owner of owners) this.#showOwner(owner, data)
  }

  /** Draws and hits nothing until the next `show`. */
  hide(): void {
    for (const calls of this.#calls.values())
      for (const call of calls) if (call) call.mesh.count = 0
  }

  /** The hits on every part, with the root as their object. */
  raycast(raycaster: Raycaster): Intersection[] {
    const root = this.#root
    const hits: Intersection[] = []
    const probe = (this.#probe ??= new InstancedMesh(root.geometry, root.material, 0))
    probe.matrixWorld = root.matrixWorld
    probe.boundingSphere = this.#bounds
    for (const call of this.#calls.get(root) ?? []) {
      if (!call) continue
      const { geometry, material, instanceMatrix, count } = call.mesh
      // A ray is tested in the instance's own space, where a mirrored one has its first winding.
      Object.assign(probe, {
        geometry: call.copy?.source ?? geometry,
        material,
        instanceMatrix,
        count,
      })
      probe.raycast(raycaster, hits)
    }
    for (const hit of hits) hit.object = root
    return hits.filter(({ distance }) => distance < Infinity)
  }

  /** Frees all that it has made, and gives the root its own geometry back. */
  dispose(): void {
    for (const owner of this.#calls.keys()) this.#release(owner, true)
    for (const { geometry } of this.#parts ?? []) geometry.dispose()
  }

  #findBorrowers(): InstancedMesh[] {
    const root = this.#root
    const own = new Set([...this.#calls.values()].flat().map((call) => call?.mesh))
    const borrowers: InstancedMesh[] = []
    root.traverse((object) => {
      const mesh = object as InstancedMesh
      if (mesh === root || mesh.instanceMatrix !== root.instanceMatrix) return
      if (this.#calls.has(mesh) || !own.has(mesh)) borrowers.push(mesh)
    })
    return borrowers
  }

  /** Frees the old buffers on the GPU, and has the renderer bind the new ones. */
  #rebuild(
    owners: readonly InstancedMesh[],
    data: InstanceData,
    last: InstanceData | undefined,
  ): void {
    const root = this.#root
    const hasBeenDrawn = root.instanceMatrix.count > 0
    const isGrown = data.matrices !== root.instanceMatrix
    const isRecolored = !data.colors !== !root.instanceColor
    const hasNewKinds = isRecolored || (!isGrown && data.attributes !== last?.attributes)
    if (hasBeenDrawn) this.#olderWebGPU?.rebind()
    for (const owner of owners) {
      this.#release(owner, isGrown)
      // The mesh stays usable.
      if (isGrown) owner.dispose()
      owner.instanceMatrix = data.matrices
      for (const material of [owner.material].flat()) {
        // WebGPURenderer builds the kinds of buffer into its shaders, the shadow's too.
        if (this.#isWebGPU && hasBeenDrawn && hasNewKinds) material.dispose()
        if (isRecolored && !this.#parts) material.needsUpdate = true
      }
    }
    root.instanceColor = data.colors
  }

  #showOwner(owner: InstancedMesh, data: InstanceData): void {
    const [plain, mirrored] = this.#calls.get(owner) ?? []
    const geometry = owner.geometry === plain?.copy?.geometry ? plain.copy.source : owner.geometry
    // Copies share the instances' attributes, so that one cannot be freed without the others.
    if ([plain, mirrored].some((call) => call?.copy?.matches(geometry) === false))
      this.#release(owner)
    const calls = this.#calls.get(owner) ?? [{ mesh: owner }]
    this.#calls.set(owner, calls)
    const parts = this.#parts ?? []
    const hasOwnMaterials = owner.material === parts[0]?.material
    const attributes = owner === this.#root ? data.attributes : NO_ATTRIBUTES

    for (let i = 0; i < 2 * (parts.length || 1); i++) {
      const isMirrored = i % 2 === 1
      const matrices = isMirrored ? data.mirrored : data.matrices
      if (!matrices) {
        if (calls[i]) calls[i]!.mesh.count = 0
        continue
      }
      const part = i < 2 ? undefined : parts[i >> 1]!
      const call = (calls[i] ??= { mesh: addChild(owner, matrices) })
      const { mesh } = call
      if (mesh !== owner) {
        mesh.material = part && hasOwnMaterials ? part.material : owner.material
        copySettings(owner, mesh)
      }
      for (const name of part && owner === this.#root ? SHADOWS : []) {
        const isDecided = data.shadows[name] !== undefined || owner[name] !== parts[0]![name]
        if (!isDecided) mesh[name] = part![name]
      }
      mesh.count = this.#olderWebGPU?.prepare(matrices, data.colors, data.count) ?? data.count
      mesh.boundingSphere = this.#bounds
      mesh.boundingBox = null
      this.#setGeometry(call, part?.geometry ?? geometry, attributes, isMirrored)
    }
  }

  #setGeometry(
    call: Call,
    source: BufferGeometry,
    attributes: InstanceData["attributes"],
    isMirrored: boolean,
  ): void {
    // WebGPURenderer sorts a mesh by its geometry's sphere, and not by its own.
    const needsBounds = this.#isWebGPU && [call.mesh.material].flat().some(isSeeThrough)
    if (needsBounds || isMirrored || attributes.size > 0) {
      call.copy ??= new GeometryCopy(source, attributes, isMirrored)
    }
    call.mesh.geometry = call.copy?.geometry ?? source
    if (needsBounds) call.mesh.geometry.boundingSphere = this.#bounds
  }

  #release(owner: InstancedMesh, freesBuffers = false): void {
    for (const call of this.#calls.get(owner) ?? []) {
      if (!call) continue
      const { mesh, copy } = call
      if (mesh !== owner) {
        if (!freesBuffers)
          Object.assign(mesh, {
            instanceMatrix: new InstancedBufferAttribute(new Float32Array(), 16),
            instanceColor: null,
          })
        mesh.removeFromParent().dispose()
      }
      if (!copy) continue
      if (mesh.geometry === copy.geometry) mesh.geometry = copy.source
      copy.geometry.dispose()
    }
    this.#calls.delete(owner)
  }
}

function isSeeThrough(material: Material): boolean {
  return material.transparent || (material as { transmission?: number }).transmission! > 0
}

function addChild(owner: InstancedMesh, matrices: InstancedBufferAttribute): InstancedMesh {
  const mesh = new InstancedMesh(owner.geometry, owner.material, 0)
  mesh.instanceMatrix = matrices
  mesh.instanceColor = owner.instanceColor
  // The root answers for all its parts.
  mesh.raycast = () => {}
  owner.add(mesh)
  return mesh
}

function copySettings(from: InstancedMesh, to: InstancedMesh): void {
  to.castShadow = from.castShadow
  to.receiveShadow = from.receiveShadow
  to.customDepthMaterial = from.customDepthMaterial
  to.customDistanceMaterial = from.customDistanceMaterial
  to.frustumCulled = from.frustumCulled
  to.renderOrder = from.renderOrder
  to.layers.mask = from.layers.mask
}
