import {
  type BufferAttribute,
  type InstancedMesh,
  type Material,
  MathUtils,
  REVISION,
  StaticDrawUsage,
} from "three"

/** Far outside any camera's view. */
const NOWHERE = 1e30

/** What instances need from WebGPURenderer up to three 0.185, which builds their arrays into its shaders. */
export class OlderWebGPU {
  readonly #mesh: InstancedMesh
  /** The override materials, such as a shadow's, that have the present arrays. */
  #current: WeakSet<Material> | undefined
  #wrapper: InstancedMesh["onBeforeRender"] | undefined

  static isInUse(): boolean {
    return parseInt(REVISION) <= 185
  }

  constructor(mesh: InstancedMesh) {
    this.#mesh = mesh
  }

  /** Has every pass build its shader for the mesh again. */
  rebind(): void {
    const mesh = this.#mesh
    for (const material of [mesh.material].flat()) material.dispose()
    // Before 0.185 that misses the shadow's shader, which is looked up by the mesh's uuid.
    if (parseInt(REVISION) === 185) return
    Object.assign(mesh, { uuid: MathUtils.generateUUID() })
    this.#current = new WeakSet()
    if (mesh.onBeforeRender === this.#wrapper) return
    const own = mesh.onBeforeRender.bind(mesh)
    mesh.onBeforeRender = this.#wrapper = (renderer, scene, ...rest) => {
      const override = scene.overrideMaterial
      if (override && !this.#current!.has(override)) {
        this.#current!.add(override)
        override.needsUpdate = true
      }
      own(renderer, scene, ...rest)
    }
  }

  /** Makes the buffers fit to draw, and returns how many instances to draw from them. */
  prepare(matrices: BufferAttribute, colors: BufferAttribute | null, count: number): number {
    const revision = parseInt(REVISION)
    for (const buffer of [matrices, colors]) {
      // A range would be applied a frame late, and miss the newest instances.
      buffer?.clearUpdateRanges()
      // 0.182 uploads a dynamic buffer only once.
      if (revision === 182) buffer?.setUsage(StaticDrawUsage)
    }
    // On the WebGL back end, a mesh that is first drawn with one instance puts later ones in its
    // place. Before 0.180, and in 0.185, a shader keeps the count that it first met. So spares are
    // drawn, unseen.
    const drawn = revision < 180 || revision === 185 ? matrices.count : Math.max(count, 2)
    for (let at = 16 * count + 12; at < 16 * drawn; at += 16)
      matrices.array.fill(NOWHERE, at, at + 3)
    return drawn
  }
}
