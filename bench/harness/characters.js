// Characters of 24 bones that walk about, all in view: in Troupe and in @three.ez/instanced-mesh.
import { useFrame } from "@react-three/fiber"
import { createSchedule, World } from "@troupe-ecs/core"
import { InstancedEntities, Systems } from "@troupe-ecs/react/fiber"
import { createElement as h, Fragment } from "react"
import * as THREE from "three"
import { openCountingCanvas } from "./counting-canvas.js"
import { check } from "./measure.js"

const BONES = 24
const CLIPS = ["Walk", "Run", "Idle"]
const FADE = 0.2

/** A worm. Each clip lasts a second, and turns every bone through 30 keys. */
function createCharacter() {
  const bones = Array.from({ length: BONES }, (_, i) =>
    Object.assign(new THREE.Bone(), { name: `bone${i}` }),
  )
  bones.reduce((parent, bone) => parent.add(bone.translateY(1 / BONES)) && bone)
  const geometry = new THREE.CylinderGeometry(0.2, 0.2, 1, 12, BONES - 1).translate(0, 0.5, 0)
  const heights = geometry.attributes.position.array.filter((_, at) => at % 3 === 1)
  const indices = [...heights].flatMap((y) => [Math.round(y * (BONES - 1)), 0, 0, 0])
  geometry.setAttribute("skinIndex", new THREE.Uint8BufferAttribute(indices, 4))
  geometry.setAttribute(
    "skinWeight",
    new THREE.Float32BufferAttribute(
      indices.map((_, at) => +(at % 4 === 0)),
      4,
    ),
  )
  const mesh = new THREE.SkinnedMesh(geometry, new THREE.MeshLambertMaterial()).add(bones[0])
  mesh.bind(new THREE.Skeleton(bones))

  const times = Array.from({ length: 31 }, (_, key) => key / 30)
  const animations = CLIPS.map((name, kind) => {
    const tracks = bones.map((bone, i) => {
      const halves = times.map((time) => 0.02 * (kind + 1) * Math.sin(2 * Math.PI * time + i))
      const values = halves.flatMap((half) => [0, 0, Math.sin(half), Math.cos(half)])
      return new THREE.QuaternionKeyframeTrack(`${bone.name}.quaternion`, times, values)
    })
    return new THREE.AnimationClip(name, 1, tracks)
  })
  return { mesh, animations }
}

const VIEWS = {
  troupe: ({ walkers, mesh, animations }) =>
    h(InstancedEntities, { in: walkers, model: mesh, animations, clip: (walker) => walker.clip }),

  /** As in its skinning example: one mixer, which is set to each instance's time in turn. */
  async peer({ walkers, mesh, animations, renderer, schedule }) {
    const { InstancedMesh2 } = await import("@three.ez/instanced-mesh")
    const crowd = new InstancedMesh2(mesh.geometry, mesh.material, {
      capacity: walkers.size,
      renderer,
    })
    crowd.initSkeleton(mesh.skeleton)
    crowd.addInstances(walkers.size)
    const mixer = new THREE.AnimationMixer(mesh)
    const actions = Object.fromEntries(
      animations.map((clip) => [clip.name, mixer.clipAction(clip).play()]),
    )
    const all = Object.values(actions)
    const matrix = new THREE.Matrix4()
    const play = (name, time, weight) =>
      Object.assign(actions[name], { enabled: true, time: time % 1, weight })

    return h(function Crowd() {
      useFrame(() => {
        let i = 0
        for (const { position, rotation, clip, last, since } of walkers) {
          const age = schedule.elapsed - since
          for (const action of all) action.enabled = false
          play(clip, age, Math.min(1, age / FADE))
          if (age < FADE && last !== clip) play(last, age, 1 - age / FADE)
          mixer.update(0)
          crowd.setBonesAt(i)
          crowd.setMatrixAt(
            i++,
            matrix.makeRotationY(rotation.y).setPosition(position.x, position.y, position.z),
          )
        }
      })
      return h("primitive", { object: crowd })
    })
  },
}

/** With `changes`, each character takes another clip every two seconds. */
export async function playCharacters(view, { size, changes }) {
  const world = new World()
  const walkers = world.with("position")
  const row = Math.ceil(Math.sqrt(size))
  for (let i = 0; i < size; i++) {
    const position = {
      x: (i % row) - row / 2 + 0.5,
      y: 0.5,
      z: Math.floor(i / row) - row / 2 + 0.5,
    }
    world.add({
      position,
      rotation: { y: i + 0.5 },
      clip: "Walk",
      last: "Walk",
      since: -(i % 120) / 60 - 0.001,
    })
  }
  const schedule = createSchedule(world)
  schedule.add(({ delta, elapsed }) => {
    const stride = Math.cos(elapsed) * delta
    for (const walker of walkers) {
      walker.position.x += stride
      walker.rotation.y += delta
      if (!changes || elapsed - walker.since < 2) continue
      walker.last = walker.clip
      walker.clip = CLIPS[(CLIPS.indexOf(walker.clip) + 1) % CLIPS.length]
      walker.since += 2
    }
  })

  const canvas = await openCountingCanvas({ position: [0, row, 0], rotation: [-Math.PI / 2, 0, 0] })
  const character = createCharacter()
  const element = await VIEWS[view]({ walkers, schedule, renderer: canvas.get().gl, ...character })
  await canvas.start(h(Fragment, null, h(Systems, { schedule }), element))
  const figures = canvas.measure()
  check([figures.drawn, figures.calls], [size, 1])
  const [mesh] = canvas.scene.children
  const costs = { "MB for the GPU": bytesOf(mesh) / 1e6 }
  if (view === "troupe") costs["ms to bake a clip"] = timeBaking(canvas, character)
  return { ...figures, ...costs }
}

/** What a crowd's poses and places take: the bones' texture, and what each instance has. */
function bytesOf({ boneTexture, matricesTexture, skeleton, instanceMatrix, geometry }) {
  const arrays = matricesTexture
    ? [boneTexture.image.data, matricesTexture.image.data]
    : [
        skeleton.boneTexture.image.data,
        instanceMatrix.array,
        geometry.attributes.troupeFrames.array,
      ]
  return arrays.reduce((sum, { byteLength }) => sum + byteLength, 0)
}

/** The frame in which one character first plays a clip. */
function timeBaking(canvas, { mesh, animations }) {
  const world = new World()
  const walker = world.add({ clip: "Walk" })
  canvas.show(VIEWS.troupe({ walkers: world, mesh, animations }))
  canvas.frame()
  walker.clip = "Run"
  const start = performance.now()
  canvas.frame()
  return performance.now() - start
}
