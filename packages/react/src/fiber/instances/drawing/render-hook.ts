import {
  BufferGeometry,
  type Camera,
  Frustum,
  LOD,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  Sphere,
} from "three"

/** Hears of each pass that a renderer begins, in time to say what the pass draws. */
export interface PassListener {
  beforeView(camera: Camera): void
  /** The frustum is in the world's space. */
  beforeShadow(frustum: Frustum): void
}

const frustum = /* @__PURE__ */ new Frustum()
const matrix = /* @__PURE__ */ new Matrix4()

/** Sets `out` to a camera's frustum, in the world's space. */
export function readFrustum(camera: Camera, out: Frustum): Frustum {
  matrix.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse)
  return out.setFromProjectionMatrix(matrix, camera.coordinateSystem, camera.reversedDepth)
}

/**
 * Draws nothing, but tells a listener of each pass. three calls back for this purpose only after it
 * has sent a mesh's buffers. But it asks a `LOD` to update itself for each camera, and a mesh if it
 * is in a shadow's frustum, while it walks the scene. So what comes after this in the walk can still
 * be changed.
 */
export class RenderHook extends LOD {
  readonly #listener: PassListener
  readonly #sentinel = new Mesh(new BufferGeometry(), new MeshBasicMaterial())
  /** The walk has just passed `update`, and so is a camera's. */
  #isInView = false

  constructor(listener: PassListener) {
    super()
    this.#listener = listener
    this.layers.enableAll()
    this.#sentinel.layers.enableAll()
    this.add(this.#sentinel)
    Object.assign(this.#sentinel, {
      boundingSphere: new Sphere(undefined, Infinity),
      raycast(): void {},
      intersectsFrustum: (shadow: Frustum): boolean => {
        if (!this.#isInView) listener.beforeShadow(shadow)
        this.#isInView = false
        return false
      },
      // An older WebGLRenderer does not ask, and goes on to draw the empty mesh.
      onBeforeShadow(_renderer: unknown, _mesh: unknown, _view: Camera, shadow: Camera): void {
        listener.beforeShadow(readFrustum(shadow, frustum))
      },
    })
  }

  /** Whether the listener wants to hear of shadows. */
  set hasShadows(value: boolean) {
    this.#sentinel.visible = this.#sentinel.castShadow = value
  }

  override update(camera: Camera): void {
    this.#isInView = true
    this.#listener.beforeView(camera)
  }

  override dispose(): void {
    this.#sentinel.geometry.dispose()
    this.#sentinel.material.dispose()
  }
}
