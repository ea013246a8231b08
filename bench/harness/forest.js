// 100,000 trees on a square, of which a camera sees a few: in Troupe, @three.ez/instanced-mesh and by hand.
import { useFrame } from "@react-three/fiber"
import { createColumns, createSchedule, World } from "@troupe-ecs/core"
import { InstancedEntities, Systems } from "@troupe-ecs/react/fiber"
import { createElement as h, Fragment } from "react"
import {
  BoxGeometry,
  Frustum,
  InstancedMesh,
  Matrix4,
  MeshBasicMaterial,
  Raycaster,
  Vector2,
} from "three"
import { openCountingCanvas } from "./counting-canvas.js"
import { check, hash, time } from "./measure.js"

const SIZE = 100_000
const ROW = 316
const SPACING = 4
const XYZ = { x: Float32Array, y: Float32Array, z: Float32Array }

function EachFrame({ run }) {
  useFrame(run)
  return null
}

/** A mesh, and what keeps it in step with the entities. */
const driving = (object, run) =>
  h(Fragment, null, h("primitive", { object }), run && h(EachFrame, { run }))

const VIEWS = {
  troupe: ({ trees, geometry, material, poll }) =>
    h(InstancedEntities, { in: trees, geometry, material, poll }),

  /** With its BVH for what stands still, as its manual says, and without for what moves. */
  async peer({ trees, geometry, material, renderer, moves }) {
    const { InstancedMesh2 } = await import("@three.ez/instanced-mesh")
    const mesh = new InstancedMesh2(geometry, material, { capacity: SIZE, renderer })
    mesh.addInstances(SIZE, ({ position }, i) => position.copy(trees.entities[i].position))
    if (!moves) mesh.computeBVH()
    const matrix = new Matrix4()
    const follow = () => {
      let i = 0
      for (const {
        position: { x, y, z },
      } of trees)
        mesh.setMatrixAt(i++, matrix.setPosition(x, y, z))
    }
    return driving(mesh, moves && follow)
  },

  /** Writes and draws every tree in every frame. */
  byHand({ trees, geometry, material }) {
    const mesh = Object.assign(new InstancedMesh(geometry, material, SIZE), {
      frustumCulled: false,
    })
    return driving(mesh, () => {
      const out = mesh.instanceMatrix.array
      let at = 12
      for (const { position } of trees) {
        out[at] = position.x
        out[at + 1] = position.y
        out[at + 2] = position.z
        at += 16
      }
      mesh.instanceMatrix.needsUpdate = true
    })
  },
}

async function openForest(view, { height = 41, inColumns, moves, poll, uploads }) {
  const world = new World()
  const columns = inColumns && createColumns(world, { position: XYZ }, { capacity: SIZE })
  const trees = world.with("position")
  for (let i = 0; i < SIZE; i++) {
    // In no order, as a game's entities are.
    const cell = (i * 7919) % SIZE
    const [x, z] = [cell % ROW, Math.floor(cell / ROW)].map((n) => (n - ROW / 2) * SPACING + 0.5)
    world.add({ position: { x, y: 0.5, z } })
  }
  const schedule = createSchedule(world)
  if (moves) schedule.add(columns ? walkColumns(columns, trees) : walkObjects(trees))

  const above = { position: [0, height, 0], rotation: [-Math.PI / 2, 0, 0] }
  const canvas = await openCountingCanvas(above, { uploads })
  const { gl: renderer, camera } = canvas.get()
  const parts = { geometry: new BoxGeometry(), material: new MeshBasicMaterial() }
  const element = await VIEWS[view]({ trees, renderer, moves, poll, ...parts })
  await canvas.start(h(Fragment, null, h(Systems, { schedule }), element))
  return { canvas, camera, trees }
}

// Each walks at 3 units a second, half of them each way, and all turn round every ten seconds.
const strideOf = ({ delta, elapsed }) => (elapsed % 20 < 10 ? 3 : -3) * delta

const walkObjects = (trees) => (frame) => {
  let stride = strideOf(frame)
  for (const { position } of trees) position.x += stride = -stride
}

const walkColumns = (columns, trees) => (frame) => {
  const { x } = columns.arrays.position
  const rows = columns.rows(trees)
  for (let i = 0, stride = strideOf(frame); i < rows.length; i++) x[rows[i]] += stride = -stride
}

/** Times a frame. With `pans`, the camera circles at about 6 units a second. */
export async function playForest(view, options = {}) {
  const { canvas, camera, trees } = await openForest(view, options)
  let angle = 0
  const pan = () =>
    camera.position.set(100 * Math.sin((angle += 0.001)), camera.position.y, 100 * Math.cos(angle))
  const figures = canvas.measure(options.pans ? pan : undefined)

  const matrix = camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse)
  const frustum = new Frustum().setFromProjectionMatrix(matrix)
  const inView = trees.entities.filter(({ position }) => frustum.containsPoint(position)).length
  check(figures.drawn > 0.9 * inView, true)
  return { ...figures, "in view": inView }
}

/** Times a ray from the camera, through one point of the screen after another. */
export async function castIntoForest(view, options = {}) {
  const { canvas, camera } = await openForest(view, options)
  const raycaster = new Raycaster()
  const point = new Vector2()
  let rays = 0
  const cast = () => {
    point.set(hash(rays++) / 2 ** 29 - 1, hash(-rays) / 2 ** 29 - 1)
    raycaster.setFromCamera(point, camera)
    return raycaster.intersectObject(canvas.scene.children[0], false)
  }
  const { ms } = time(cast, { warmUp: 500, duration: 300 })
  raycaster.ray.origin.set(0.5, 10, 0.5)
  raycaster.ray.direction.set(0.01, -1, 0).normalize()
  check(raycaster.intersectObject(canvas.scene.children[0], false)[0].point.y.toFixed(3), "1.000")
  return { ms }
}
