import { type Camera, Frustum, Object3D } from "three"
import type { Crowd } from "../crowd.js"
import { ADDED, type Appearance } from "./appearance.js"
import { Pass } from "./pass.js"
import { type PassListener, readFrustum, RenderHook } from "./render-hook.js"
import { Selection } from "./selection.js"
import { allSlots } from "./slot-lists.js"

/** The props that say which instances are drawn, and in what order. */
export interface PassProps {
  readonly frustumCulled: boolean
  readonly depthSort: boolean
}

/** The buffers of a camera or a shadow are freed once it has not rendered for so many frames. */
const IDLE_FRAMES = 300

const frustum = /* @__PURE__ */ new Frustum()

/** Draws a large crowd, or one with levels of detail: each camera and shadow gets what it sees. */
export class Passes implements PassListener {
  readonly #appearance: Appearance
  readonly #selection: Selection
  readonly #holder = new Object3D()
  readonly #hook = new RenderHook(this)
  readonly #groups = new Object3D()
  /**
   * A camera's is under the camera, and a shadow's under its place in the order. The one under "all"
   * is shared by those that see nearly the whole crowd, so that it is sent once.
   */
  readonly #passes = new Map<Camera | number | "all", Pass>()
  #nextShadow = 0
  #shown: Pass | undefined
  #crowd!: Crowd
  #props!: PassProps
  #frame = 0
  #hasRendered = false

  constructor(appearance: Appearance) {
    const { root } = (this.#appearance = appearance)
    this.#selection = new Selection(appearance)
    const holder = this.#holder.add(this.#hook, this.#groups)
    ADDED.add(holder)
    // All of it is where the root is.
    holder.updateMatrixWorld = () => {}
    holder.matrixWorld = this.#groups.matrixWorld = root.matrixWorld
    root.add(holder)
  }

  /** Takes the crowd of a new frame. The work is left to the passes that are then rendered. */
  update(crowd: Crowd, props: PassProps, camera: Camera): void {
    const { root, model, hasShadows } = this.#appearance
    this.#crowd = crowd
    this.#props = props
    this.#hook.hasShadows = hasShadows
    if (++this.#frame % IDLE_FRAMES === 0) this.#freeIdle()
    if (this.#hasRendered || !model?.details.length) return
    // The root draws no level itself, so a scene that is only looked into would seem empty.
    root.updateWorldMatrix(true, false)
    camera.updateWorldMatrix(true, false)
    this.#showView(camera)
  }

  beforeView(camera: Camera): void {
    this.#hasRendered = true
    this.#nextShadow = 0
    this.#showView(camera)
  }

  beforeShadow(shadow: Frustum): void {
    this.#show(this.#use(this.#nextShadow++), shadow, undefined)
  }

  dispose(): void {
    for (const pass of this.#passes.values()) pass.dispose()
    this.#hook.dispose()
    this.#holder.removeFromParent()
  }

  #showView(camera: Camera): void {
    const { viewer } = this.#selection
    viewer.position.setFromMatrixPosition(camera.matrixWorld)
    viewer.zoom = (camera as { zoom?: number }).zoom ?? 1
    // Only in a headset does an array of cameras have a frustum that holds all of theirs.
    const hasFrustum = !("isArrayCamera" in camera) || this.#appearance.renderer.xr?.isPresenting
    const sortBy = this.#props.depthSort ? camera : undefined
    this.#show(this.#use(camera), hasFrustum ? readFrustum(camera, frustum) : undefined, sortBy)
  }

  #show(pass: Pass, sight: Frustum | undefined, sortBy: Camera | undefined): void {
    const crowd = this.#crowd
    this.#selection.update(pass, crowd, this.#props.frustumCulled ? sight : undefined, sortBy)
    if (pass.seesAll) {
      pass = this.#use("all")
      pass.lists = crowd.matrices.hasMirrored ? [allSlots(crowd.count)] : []
    }
    pass.show(crowd)
    if (this.#shown) this.#shown.group.visible = false
    pass.group.visible = true
    this.#shown = pass
  }

  #use(key: Camera | number | "all"): Pass {
    let pass = this.#passes.get(key)
    if (!pass) this.#passes.set(key, (pass = new Pass(this.#appearance, this.#groups)))
    pass.frame = this.#frame
    return pass
  }

  #freeIdle(): void {
    for (const [key, pass] of this.#passes) {
      if (pass.frame > this.#frame - IDLE_FRAMES) continue
      pass.dispose()
      this.#passes.delete(key)
    }
  }
}
