import { TroupeError } from "@troupe-ecs/core"
import {
  AnimationClip,
  AnimationMixer,
  Box3,
  LoopOnce,
  type Mesh,
  PropertyBinding,
  Vector3,
} from "three"
import type { ModelPart } from "./model.js"
import type { Rig } from "./rig.js"
import { BakedSkeleton } from "./baked-skeleton.js"
import { FrameTexture } from "./frame-texture.js"

/** Where a clip's frames are in the textures. */
export interface BakedClip {
  readonly duration: number
  firstRow: number
  /** How many rows further its last frame is. */
  length: number
}

/** Row 0 is the rest pose too, but to a shader that row means that the mesh is none of ours. */
export const REST: BakedClip = { duration: 0, firstRow: 1, length: 0 }

const FRAMES_PER_SECOND = 60
/** No device in use has a lower limit on the side of a texture. */
const LARGEST_SIDE = 4096
/** The tracks that move a vertex. Any other would change the materials that all instances share. */
const MOVING = /^(position|quaternion|rotation|scale|morphTargetInfluences)$/

const box = /* @__PURE__ */ new Box3()
const corner = /* @__PURE__ */ new Vector3()

/** The clips that have been played so far, each sampled once by a mixer into the rows of textures. */
export class BakedClips {
  readonly rig: Rig
  readonly joints: FrameTexture
  readonly skeleton: BakedSkeleton
  /** For each part that has morph targets. As in three's `morphTexture`, a row starts with a 1. */
  readonly weights = new Map<ModelPart, FrameTexture>()
  /** How far the model extends from its origin, in any of the frames. */
  reach = 0
  readonly #clips = new Map<AnimationClip, BakedClip>()
  #rate = FRAMES_PER_SECOND
  #rows = 0

  constructor(rig: Rig, parts: readonly ModelPart[]) {
    if (4 * rig.joints.length > LARGEST_SIDE) {
      throw new TroupeError(
        "INVALID_ARGUMENT",
        `The model has ${rig.joints.length} bones and meshes, and <InstancedEntities> can animate ` +
          `${LARGEST_SIDE / 4}. Give each entity a clone of the model in an <EntityView>.`,
      )
    }
    this.rig = rig
    this.joints = new FrameTexture(16 * rig.joints.length, 4)
    this.skeleton = new BakedSkeleton(this.joints)
    for (const part of parts) {
      const [targets] = Object.values(part.geometry.morphAttributes)
      if (targets) this.weights.set(part, new FrameTexture(1 + targets.length, 1))
    }
    this.#resize(REST.firstRow + 1)
    this.#writeRow(0)
    this.#writeRow(REST.firstRow)
  }

  /** Bakes the clip, if that has not been done. */
  get(clip: AnimationClip): BakedClip {
    let baked = this.#clips.get(clip)
    if (baked) return baked
    this.#clips.set(clip, (baked = { duration: clip.duration, firstRow: 0, length: 0 }))
    if (this.#rowsWith([clip]) < LARGEST_SIDE) this.#bake([clip])
    else this.#bakeCoarser()
    return baked
  }

  dispose(): void {
    for (const texture of [this.joints, ...this.weights.values()]) texture.dispose()
  }

  #lengthOf({ duration }: AnimationClip): number {
    // A duration is a float, and a hair too much would put the frames between the clip's keys.
    return Math.max(1, Math.ceil(duration * this.#rate - 1e-3))
  }

  #rowsWith(clips: readonly AnimationClip[]): number {
    return clips.reduce((rows, clip) => rows + this.#lengthOf(clip) + 1, this.#rows)
  }

  /** The textures are full, so all clips get fewer frames. */
  #bakeCoarser(): void {
    const clips = [...this.#clips.keys()]
    this.#rows = REST.firstRow + 1
    while (this.#rowsWith(clips) >= LARGEST_SIDE && this.#rate > 0.01) this.#rate /= 2
    this.#bake(clips)
  }

  #bake(clips: readonly AnimationClip[]): void {
    let row = this.#rows
    this.#resize(this.#rowsWith(clips))
    for (const clip of clips) {
      const { name, duration, tracks, blendMode } = clip
      const length = this.#lengthOf(clip)
      Object.assign(this.#clips.get(clip)!, { firstRow: row, length })
      const moving = tracks.filter((track) =>
        MOVING.test(PropertyBinding.parseTrackName(track.name).propertyName),
      )
      const mixer = new AnimationMixer(this.rig.root)
      const action = mixer.clipAction(new AnimationClip(name, duration, moving, blendMode))
      action.setLoop(LoopOnce, 1).play()
      for (let frame = 0; frame <= length; frame++) {
        action.time = (duration * frame) / length
        mixer.update(0)
        this.#writeRow(row++)
      }
      // This puts the rig back in its rest pose.
      action.stop()
    }
  }

  #resize(rows: number): void {
    this.#rows = rows
    // A shader always reads the next row too.
    for (const texture of [this.joints, ...this.weights.values()]) texture.resize(rows + 1)
  }

  #writeRow(row: number): void {
    const { values, stride } = this.joints
    this.rig.writeJoints(values, row * stride)
    const { min, max } = this.rig.measure(values, row * stride, box)
    this.reach = Math.max(this.reach, corner.copy(min).negate().max(max).length())
    for (const [{ node }, weights] of this.weights) {
      const influences = (node as Mesh).morphTargetInfluences?.slice(0, weights.stride - 1) ?? []
      weights.values.set([1, ...influences], row * weights.stride)
    }
  }
}
