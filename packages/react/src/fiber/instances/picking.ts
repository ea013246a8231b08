import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  type Intersection,
  Matrix4,
  Mesh,
  Plane,
  Ray,
  type Raycaster,
  Sphere,
  Vector3,
} from "three"
import type { BakedClips } from "./model/baked-clips.js"
import { FRAMES } from "./model/frame-texture.js"
import type { Crowd } from "./crowd.js"
import type { Appearance } from "./drawing/appearance.js"
import { sourceOf } from "./drawing/geometry-copy.js"
import { deform } from "./model/deform.js"
import type { Viewer } from "./model/detail.js"
import type { ModelPart } from "./model/model.js"

const matrix = /* @__PURE__ */ new Matrix4()
const ray = /* @__PURE__ */ new Ray()
const box = /* @__PURE__ */ new Box3()
const planes = /* @__PURE__ */ Array.from({ length: 6 }, () => new Plane())

/** Casts rays at a crowd, with three's own test for the few instances that are near one. */
export class Picking {
  readonly #appearance: Appearance
  readonly #probe = new Mesh()
  /** For each animated part, a geometry to put one instance's pose in. */
  readonly #posed = new Map<ModelPart, BufferGeometry>()

  constructor(appearance: Appearance) {
    this.#appearance = appearance
  }

  /** The nearest hit on each instance, with its slot as `instanceId` and the root as its object. */
  raycast(crowd: Crowd, raycaster: Raycaster): Intersection[] {
    const { root } = this.#appearance
    const { tree, matrices, count, reach } = crowd
    surround(ray.copy(raycaster.ray).applyMatrix4(matrix.copy(root.matrixWorld).invert()))
    const viewer = viewerOf(raycaster)
    const hits: Intersection[] = []
    for (const slot of tree.found.subarray(0, tree.search(planes, count, reach))) {
      // A ray is tested in the instance's own space, where a mirrored one has its first winding.
      this.#probe.matrixWorld.fromArray(matrices.values, 16 * slot).premultiply(root.matrixWorld)
      let nearest: Intersection | undefined
      for (const hit of this.#hitsOn(slot, crowd, raycaster, viewer)) {
        if (hit.distance < (nearest?.distance ?? Infinity)) nearest = hit
      }
      if (nearest) hits.push(Object.assign(nearest, { object: root, instanceId: slot }))
    }
    return hits
  }

  #hitsOn(slot: number, crowd: Crowd, raycaster: Raycaster, viewer: Viewer): Intersection[] {
    const { root, model } = this.#appearance
    const probe = this.#probe
    const hits: Intersection[] = []
    const cast = (geometry: BufferGeometry, part?: ModelPart): void => {
      probe.geometry = geometry
      probe.material = this.#appearance.materialOf(root, part)
      probe.raycast(raycaster, hits)
    }
    if (!model) {
      cast(sourceOf(root.geometry))
      return hits
    }

    const poseOf = model.clips && this.#findPose(model.clips, crowd, slot, raycaster)
    if (model.clips && !poseOf) return hits
    for (const { levels, parts } of model.tiers) {
      const isShown = levels.every(
        ({ detail, index }) =>
          detail.choose(crowd.matrices, slot, root.matrixWorld, viewer, 0) === index,
      )
      if (isShown) for (const part of parts) cast(poseOf?.(part) ?? part.geometry, part)
    }
    return hits
  }

  /** Returns what gives each part in an instance's pose, unless the ray misses the box of that pose. */
  #findPose(
    clips: BakedClips,
    crowd: Crowd,
    slot: number,
    raycaster: Raycaster,
  ): ((part: ModelPart) => BufferGeometry) | undefined {
    const frames = crowd.attributes.get(FRAMES)!.values.subarray(4 * slot, 4 * slot + 4)
    const joints = clips.joints.blendRows(frames)
    ray.copy(raycaster.ray).applyMatrix4(matrix.copy(this.#probe.matrixWorld).invert())
    if (!ray.intersectsBox(clips.rig.measure(joints, 0, box))) return undefined
    return (part) => {
      const posed = this.#posed.get(part) ?? createPosed(part.geometry)
      this.#posed.set(part, posed)
      const weights = clips.weights.get(part)?.blendRows(frames).subarray(1) ?? []
      deform(
        part.geometry,
        "position",
        { joints, weights },
        posed.attributes.position!.array as Float32Array,
      )
      box.getBoundingSphere(posed.boundingSphere!)
      return posed
    }
  }
}

/** Sets `planes` to a volume that is the ray itself: four planes through it, and one across its start. */
function surround({ origin, direction }: Ray): void {
  const [ahead, again, left, right, up, down] = planes as [Plane, Plane, Plane, Plane, Plane, Plane]
  // Level, so that it cuts through few of the boxes of a crowd that stands on the ground.
  left.normal.set(direction.z, 0, -direction.x)
  if (left.normal.lengthSq() < 1e-12) left.normal.set(1, 0, 0)
  up.normal.crossVectors(direction, left.normal.normalize())
  ahead.normal.copy(direction)
  for (const plane of [ahead, left, up]) plane.constant = -origin.dot(plane.normal)
  again.copy(ahead)
  right.copy(left).negate()
  down.copy(up).negate()
}

/** Levels of detail are those that the ray's camera sees. */
function viewerOf({ camera, ray: { origin } }: Raycaster): Viewer {
  if (!camera) return { position: origin, zoom: 1 }
  const position = new Vector3().setFromMatrixPosition(camera.matrixWorld)
  return { position, zoom: (camera as { zoom?: number }).zoom ?? 1 }
}

function createPosed({ attributes, index, groups, drawRange }: BufferGeometry): BufferGeometry {
  const position = new BufferAttribute(new Float32Array(3 * attributes.position!.count), 3)
  const own = { attributes: { ...attributes, position }, boundingSphere: new Sphere() }
  return Object.assign(new BufferGeometry(), { index, groups, drawRange }, own)
}
