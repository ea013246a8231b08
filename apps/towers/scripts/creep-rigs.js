// The creeps' bones, and their clips: "<model> Walk" for one unit of road, and "<model> Die".
import * as THREE from "three"

/** A bug's legs. Every other one is in step, so that it always stands on three. */
export const LEGS = [-1, 1].flatMap((side) =>
  [-0.3, 0, 0.3].map((z, i) => ({ name: `leg${side}_${i}`, side, z, step: i % 2 ? side : -side })),
)

const KEYS = 25
const wave = (time, turns) => Math.sin(2 * Math.PI * turns * time)
const between = (time, from, to) => THREE.MathUtils.smoothstep(time, from, to)

/** For each bone: where it is, and for each clip its pose at a time from 0 to 1. */
const BUG = {
  body: {
    at: [0, 0.38, 0],
    Walk: (time) => ({ turn: [0, 0.06 * wave(time, 2), 0.05 * wave(time, 2)] }),
    // It hops, lands on its back, and shrinks away.
    Die: (time) => ({
      lift: 0.9 * Math.sin(Math.PI * Math.min(1, time / 0.4)),
      turn: [0, 0, Math.PI * between(time, 0, 0.4)],
      size: 1 - between(time, 0.75, 1),
    }),
  },
  ...Object.fromEntries(
    LEGS.map(({ name, side, z, step }) => [
      name,
      {
        at: [side * 0.26, 0.28, z],
        Walk: (time) => ({
          turn: [
            0,
            -0.55 * side * step * wave(time, 2),
            0.35 * side * Math.max(0, step * wave(time + 0.125, 2)),
          ],
        }),
        Die: (time) => ({
          turn: [0, 0.4 * step * wave(time, 4), -0.6 * side * between(time, 0, 0.5)],
        }),
      },
    ]),
  ),
}

const MOTH = {
  body: {
    at: [0, 0, 0],
    Walk: (time) => ({ lift: -0.05 * wave(time, 2) }),
    // It spins to the ground.
    Die: (time) => ({
      lift: -1.4 * between(time, 0, 0.75),
      turn: [0, 9 * time, 0.6 * between(time, 0, 0.3)],
      size: 1 - between(time, 0.75, 1),
    }),
  },
  ...Object.fromEntries(
    [-1, 1].map((side) => [
      `wing${side}`,
      {
        at: [side * 0.08, 0, 0],
        Walk: (time) => ({ turn: [0, 0, side * (0.3 + 0.6 * wave(time, 2))] }),
        Die: (time) => ({ turn: [0, 0, side * (0.3 + between(time, 0, 0.4))] }),
      },
    ]),
  ),
}

const RIGS = { beetle: BUG, brute: BUG, moth: MOTH }

function tracksOf(bone, poseAt) {
  const times = Array.from({ length: KEYS }, (_, key) => key / (KEYS - 1))
  const poses = times.map((time) => poseAt(time))
  const { x, y, z } = bone.position
  const places = poses.flatMap(({ lift = 0 }) => [x, y + lift, z])
  const turns = poses.flatMap(({ turn = [0, 0, 0] }) =>
    new THREE.Quaternion().setFromEuler(new THREE.Euler(...turn)).toArray(),
  )
  const sizes = poses.flatMap(({ size = 1 }) => [size, size, size])
  return [
    new THREE.VectorKeyframeTrack(`${bone.name}.position`, times, places),
    new THREE.QuaternionKeyframeTrack(`${bone.name}.quaternion`, times, turns),
    new THREE.VectorKeyframeTrack(`${bone.name}.scale`, times, sizes),
  ]
}

/** Gives a model its bones, if it is a creep. Returns its skeleton and clips, and each bone's index. */
export function animate(model) {
  const rig = RIGS[model.name]
  if (!rig) return undefined
  const names = Object.keys(rig)
  const bones = names.map((name) => {
    const bone = Object.assign(new THREE.Bone(), { name: `${model.name}_${name}` })
    bone.position.set(...rig[name].at)
    return bone
  })
  const [body, ...limbs] = bones
  model.add(body)
  for (const limb of limbs) body.attach(limb)
  model.updateMatrixWorld()

  const clips = ["Walk", "Die"].map((clip) => {
    const tracks = bones.flatMap((bone, i) => tracksOf(bone, rig[names[i]][clip]))
    return new THREE.AnimationClip(`${model.name} ${clip}`, 1, tracks).optimize()
  })
  return { skeleton: new THREE.Skeleton(bones), clips, indexOf: (name) => names.indexOf(name) }
}
