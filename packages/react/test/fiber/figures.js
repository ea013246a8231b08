// Generated models, with what characters from asset packs have. The browser's tests use them too.
import {
  AnimationClip,
  AnimationMixer,
  Bone,
  BoxGeometry,
  Euler,
  Float32BufferAttribute,
  Group,
  LOD,
  Mesh,
  MeshLambertMaterial,
  NumberKeyframeTrack,
  Quaternion,
  QuaternionKeyframeTrack,
  Skeleton,
  SkinnedMesh,
  Uint8BufferAttribute,
  VectorKeyframeTrack,
} from "three"
import { clone } from "three/addons/utils/SkeletonUtils.js"

const named = (object, name) => Object.assign(object, { name })
const paint = (color) => new MeshLambertMaterial({ color })

function turns(name, times, angles) {
  const values = angles.flatMap((z) => new Quaternion().setFromEuler(new Euler(0, 0, z)).toArray())
  return new QuaternionKeyframeTrack(`${name}.quaternion`, times, values)
}

/** An upright box from y = 0 to 2 that bends at y = 1. */
function createLimb(x) {
  const geometry = new BoxGeometry(0.4, 2, 0.4, 1, 4, 1).translate(x, 1, 0)
  const { position } = geometry.attributes
  const upper = Array.from({ length: position.count }, (_, i) =>
    Math.min(1, Math.max(0, position.getY(i) - 0.5)),
  )
  const indices = upper.flatMap(() => [0, 1, 0, 0])
  const weights = upper.flatMap((share) => [1 - share, share, 0, 0])
  return geometry
    .setAttribute("skinIndex", new Uint8BufferAttribute(indices, 4))
    .setAttribute("skinWeight", new Float32BufferAttribute(weights, 4))
}

/**
 * Two skinned meshes on one skeleton, a prop on a bone, and a mesh with a morph target, all under a
 * node that is turned and scaled. "Bend" turns the elbow, "Lunge" takes the hips 3 along x, and
 * "Puff" blows up the belly.
 */
export function createFigure() {
  const hips = named(new Bone(), "hips")
  const elbow = named(new Bone(), "elbow").translateY(1)
  const prop = named(new Mesh(new BoxGeometry(1, 0.3, 0.3), paint("gold")), "prop").translateY(1.2)
  prop.scale.set(-1, 2, 1)
  hips.add(elbow.add(prop))

  const belly = new BoxGeometry(0.5, 0.5, 0.5)
  belly.morphAttributes.position = [belly.clone().scale(3, 1.5, 1).attributes.position]
  const limbs = [-0.3, 0.3].map(
    (x) => new SkinnedMesh(createLimb(x), paint(x < 0 ? "red" : "cyan")),
  )
  const body = new Group().add(hips, ...limbs, named(new Mesh(belly, paint("lime")), "belly"))
  body.updateMatrixWorld()
  const skeleton = new Skeleton([hips, elbow])
  for (const limb of limbs) limb.bind(skeleton, limb.matrixWorld)
  body.rotation.y = 0.3
  body.scale.setScalar(0.8)

  const animations = [
    new AnimationClip("Bend", 1, [turns("elbow", [0, 0.5, 1], [0, 1.5, 0])]),
    new AnimationClip("Lunge", 2, [
      new VectorKeyframeTrack("hips.position", [0, 2], [0, 0, 0, 3, 0, 0]),
    ]),
    new AnimationClip("Puff", 1, [
      new NumberKeyframeTrack("belly.morphTargetInfluences", [0, 1], [0, 1]),
    ]),
  ]
  return { scene: new Group().add(body), animations }
}

/** A clone as a mixer has it, for each of `plays`: `[name, time, weight?]`. */
export function poseClone({ scene, animations }, ...plays) {
  const mixer = new AnimationMixer(clone(scene))
  for (const [name, time, weight = 1] of plays) {
    const action = mixer.clipAction(AnimationClip.findByName(animations, name))
    Object.assign(action.play(), { time, weight })
  }
  mixer.update(0)
  return mixer.getRoot()
}

/** A red box up to the distance `near`, a green one up to `far`, and then nothing, all on a blue foot. */
export function createTree(near, far, hysteresis = 0) {
  const box = (color, y, size) =>
    named(new Mesh(new BoxGeometry(size, size, size), paint(color)), color).translateY(y)
  const crown = new LOD()
    .addLevel(box("red", 0.5, 0.8), 0)
    .addLevel(box("lime", 0.5, 0.6), near, hysteresis)
    .addLevel(new Group(), far)
  return new Group().add(box("blue", 0, 0.3), crown)
}
