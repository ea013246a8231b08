import { type InstancedMesh, Matrix4 } from "three"
import type { FrameTexture } from "./frame-texture.js"

const IDENTITY = /* @__PURE__ */ new Matrix4()

/**
 * What the renderers ask of a `Skeleton`, for poses that are all baked. Motion vectors get the same
 * pose for the frame before, and so see only how an instance moves as a whole.
 */
export class BakedSkeleton {
  /** So many that three keeps them in the texture, and not in uniforms. */
  readonly bones = { length: 2 ** 16 }
  readonly boneMatrices = new Float32Array(0)
  readonly boneTexture: FrameTexture
  readonly previousBoneTexture: FrameTexture

  constructor(joints: FrameTexture) {
    this.boneTexture = this.previousBoneTexture = joints
  }

  /** If it had these, three would send the texture again in each frame. */
  get previousBoneMatrices(): null {
    return null
  }

  set previousBoneMatrices(_) {}

  update(): void {}

  /** Makes an instanced mesh a skinned one too. `weights` are those of its morph targets. */
  bind(mesh: InstancedMesh, weights: FrameTexture | undefined): void {
    Object.assign(mesh, {
      isSkinnedMesh: true,
      skeleton: this,
      bindMatrix: IDENTITY,
      bindMatrixInverse: IDENTITY,
      morphTexture: weights ?? null,
      previousMorphTexture: weights ?? null,
    })
  }
}
