// One game under several views. Every entity moves, may turn, and the oldest are replaced.
import { createColumns, createSchedule, World } from "@troupe-ecs/core"
import { createElement as h, Fragment } from "react"
import { openCanvas, settle } from "./canvas.js"
import { check, time } from "./measure.js"
import { VIEWS } from "./swarm-views.js"

const floats = (...fields) => Object.fromEntries(fields.map((field) => [field, Float32Array]))

/** How the entities turn: what they start with, its columns, and the systems that drive them. */
const MOTIONS = {
  none: {
    create: (position) => ({ position, object: null }),
    inObjects(moving, delta) {
      for (const { position } of moving) position.x += delta
    },
    inColumns({ position: { x } }, rows, delta) {
      for (let i = 0; i < rows.length; i++) x[rows[i]] += delta
    },
  },
  angles: {
    create: (position) => ({ position, rotation: { x: 0.5, y: 0.5, z: 0.5 }, object: null }),
    layout: { rotation: floats("x", "y", "z") },
    inObjects(moving, delta) {
      for (const { position, rotation } of moving) {
        position.x += delta
        rotation.z += delta
      }
    },
    inColumns({ position: { x }, rotation: { z } }, rows, delta) {
      for (let i = 0; i < rows.length; i++) {
        x[rows[i]] += delta
        z[rows[i]] += delta
      }
    },
  },
  heading: {
    create: (position) => ({ position, rotation: { z: position.x } }),
    layout: { rotation: floats("z") },
    inColumns: (...args) => MOTIONS.angles.inColumns(...args),
  },
}

export async function playSwarm(view, { size, replaced, fixedStep, turns = "angles", inColumns }) {
  const isDrei = view.startsWith("drei")
  const modules = Object.assign(
    {},
    await import("three"),
    await import("@react-three/fiber"),
    await import("@troupe-ecs/react/fiber"),
    isDrei && (await import("@react-three/drei/core/Instances.js")),
  )
  const { createReactAPI } = await import("@troupe-ecs/react")
  const motion = MOTIONS[turns]
  const world = new World()
  const layout = { position: floats("x", "y", "z"), ...motion.layout }
  const columns = inColumns && createColumns(world, layout, { capacity: size + replaced })
  const moving = world.with("position")
  let spawned = 0
  const spawn = () => world.add(motion.create({ x: (spawned++ % 1000) + 0.5, y: 0.5, z: 0.5 }))
  while (spawned < size) spawn()

  const schedule = createSchedule(world, { fixedStep })
  const move = columns
    ? ({ delta }) => motion.inColumns(columns.arrays, columns.rows(moving), delta)
    : ({ delta }) => motion.inObjects(moving, delta)
  schedule.add(move, { phase: "fixed" })

  const canvas = await openCanvas()
  const game = { moving, columns, Entities: createReactAPI(world).Entities }
  canvas.show(h(Fragment, null, h(modules.Systems, { schedule }), VIEWS[view](modules, game)))
  await settle()

  const frame = () => {
    canvas.commit(() => {
      for (let i = 0; i < replaced; i++) world.remove(moving.first)
      for (let i = 0; i < replaced; i++) spawn()
    })
    canvas.frame()
    // The renderer would do this. drei reads the world matrices that it gives its instances.
    if (view !== "entityView" && view !== "groups") canvas.scene.updateMatrixWorld()
  }
  const { ms } = time(frame, { warmUp: 800, duration: 500 })

  await settle()
  schedule.step()
  schedule.pause()
  for (let i = 0; i < 2; i++) {
    canvas.frame()
    canvas.scene.updateMatrixWorld()
  }
  const sum = (xs) => xs.reduce((total, x) => total + Math.fround(x), 0)
  const meshes = canvas.scene.getObjectsByProperty("isInstancedMesh", true)
  const drawn = meshes[0]
    ? xsOf(meshes[0])
    : canvas.scene.children.map(({ position }) => position.x)
  const error = sum(drawn) - sum(moving.entities.map(({ position }) => position.x))
  check([drawn.length, Math.abs(error) < 1], [size, true])
  return view.endsWith("Model") ? { ms, calls: meshes.length } : { ms }
}

function xsOf(mesh) {
  return Array.from({ length: mesh.count }, (_, i) => mesh.instanceMatrix.array[16 * i + 12])
}
