// The same trees as entities and as three's objects. A frame moves some of them, and places all.
import { createTransforms, defineRelation, World } from "@troupe-ecs/core"
import { Object3D } from "three"
import { check, hash, time } from "./measure.js"

const COUNT = 10_000
const SHORT = { warmUp: 400, duration: 500 }

/** Trees of 1 + 3 + 9 + 27 nodes, parents first. Every node is shifted and turned. */
function plan(uneven) {
  return Array.from({ length: COUNT }, (_, i) => {
    const random = (n) => hash(8 * i + n) / 2 ** 30
    const place = i % 40
    return {
      parent: place === 0 ? -1 : i - place + Math.floor((place - 1) / 3),
      position: { x: random(0), y: random(1), z: random(2) },
      rotation: { x: random(3), y: random(4), z: 0 },
      scale: { x: uneven ? 0.5 + random(5) : 1, y: 1, z: 1 },
    }
  })
}

function troupe(nodes) {
  const world = new World()
  const transforms = createTransforms(
    defineRelation(world, "parent", { cascade: true, poll: false }),
  )
  const entities = []
  for (const { parent, position, rotation, scale } of nodes) {
    const pose = { position, rotation, scale }
    entities.push(world.add(parent < 0 ? pose : { parent: entities[parent], local: pose }))
  }
  return {
    poses: entities.map((entity) => entity.local ?? entity),
    update: transforms.update,
    xOf: (i) => entities[i].position.x,
  }
}

function three(nodes) {
  const scene = new Object3D()
  // As in a Scene that an expert has tuned: it does not move, so it forces nothing below it.
  scene.matrixAutoUpdate = false
  const objects = []
  for (const { parent, position, rotation, scale } of nodes) {
    const object = new Object3D()
    object.position.copy(position)
    object.rotation.set(rotation.x, rotation.y, rotation.z)
    object.scale.copy(scale)
    ;(objects[parent] ?? scene).add(object)
    objects.push(object)
  }
  return {
    poses: objects,
    update: () => scene.updateMatrixWorld(),
    xOf: (i) => objects[i].matrixWorld.elements[12],
  }
}

/** Both sides keep the moving poses in an array, so the loop that moves them is the same. */
function start(library, { every, turning, uneven }) {
  const { poses, update, xOf } = library(plan(uneven))
  // 101 is no multiple of a tree's size, so every depth has some that move.
  const moving = poses.filter((_, i) => every === 1 || (i * 101) % COUNT < COUNT / every)
  const pose = (frame) => {
    const value = 0.001 * (frame % 1000)
    for (let i = 0; i < moving.length; i++) {
      moving[i].position.x = value
      if (turning) moving[i].rotation.y = value
    }
    update()
  }
  const sum = () => poses.reduce((total, _, i) => total + xOf(i), 0).toFixed(4)
  return { pose, sum }
}

function measure(library, other, workload) {
  const own = start(library, workload)
  let frame = 0
  const { ms } = time(() => own.pose(frame++), SHORT)
  const peer = start(other, workload)
  for (const side of [own, peer]) side.pose(123)
  check(own.sum(), peer.sum())
  return { ms }
}

/** Each workload, for both libraries. One in `every` moves. */
export function treeCases(every, workloads) {
  return Object.fromEntries(
    Object.entries(workloads).flatMap(([suffix, workload]) => [
      [`troupe${suffix}`, () => measure(troupe, three, { every, ...workload })],
      [`three${suffix}`, () => measure(three, troupe, { every, ...workload })],
    ]),
  )
}
