// One game under several views. Every entity moves and turns, and the oldest are replaced.
import { createSchedule, World } from "@troupe-ecs/core"
import { createElement as h, Fragment, useRef } from "react"
import { openCanvas, settle } from "./canvas.js"
import { check, time } from "./measure.js"

const shape = () => [h("boxGeometry", { key: 1 }), h("meshBasicMaterial", { key: 2 })]

/** Each takes the modules and the game, and returns an element. */
const VIEWS = {
  instanced: ({ InstancedEntities }, { moving }) => h(InstancedEntities, { in: moving }, shape()),

  setMatrixAt({ useFrame, Object3D }, { moving }) {
    const dummy = new Object3D()
    return h(function Swarm() {
      const ref = useRef()
      useFrame(() => {
        let i = 0
        for (const { position, rotation } of moving) {
          dummy.position.set(position.x, position.y, position.z)
          dummy.rotation.set(rotation.x, rotation.y, rotation.z)
          dummy.updateMatrix()
          ref.current.setMatrixAt(i++, dummy.matrix)
        }
        ref.current.count = i
        ref.current.instanceMatrix.needsUpdate = true
      })
      return h("instancedMesh", { ref, args: [undefined, undefined, moving.size] }, shape())
    })
  },

  // The rows hand their objects to one loop, which is faster than a useFrame in each.
  drei({ Instances, Instance, useFrame }, { moving, Entities }) {
    const row = (entity) => h(Instance, { ref: (object) => void (entity.object = object) })
    function Copy() {
      useFrame(() => {
        for (const entity of moving) place(entity.object, entity)
      }, -1)
      return null
    }
    const rows = h(Entities, { in: moving }, row)
    return h(Instances, { limit: 2 * moving.size }, shape(), rows, h(Copy))
  },

  entityView: ({ EntityView }, { moving, Entities }) => h(Entities, { in: moving }, h(EntityView)),

  useFrame({ useFrame }, { moving, Entities }) {
    function Row({ entity }) {
      const ref = useRef()
      useFrame(() => place(ref.current, entity))
      return h("group", { ref })
    }
    return h(Entities, { in: moving, as: Row })
  },
}

function place(object, { position, rotation }) {
  object.position.set(position.x, position.y, position.z)
  object.rotation.set(rotation.x, rotation.y, rotation.z)
}

export async function playSwarm(view, { size, replaced, fixedStep }) {
  const modules = Object.assign(
    {},
    await import("three"),
    await import("@react-three/fiber"),
    await import("@troupe-ecs/react/fiber"),
    view === "drei" && (await import("@react-three/drei/core/Instances.js")),
  )
  const { createReactAPI } = await import("@troupe-ecs/react")
  const world = new World()
  const moving = world.with("position", "rotation")
  let spawned = 0
  const spawn = () =>
    world.add({
      position: { x: (spawned++ % 1000) + 0.5, y: 0.5, z: 0.5 },
      rotation: { x: 0.5, y: 0.5, z: 0.5 },
      object: null,
    })
  while (spawned < size) spawn()

  const schedule = createSchedule(world, { fixedStep })
  schedule.add(
    ({ delta }) => {
      for (const { position, rotation } of moving) {
        position.x += delta
        rotation.z += delta
      }
    },
    { phase: "fixed" },
  )

  const canvas = await openCanvas()
  const game = { moving, Entities: createReactAPI(world).Entities }
  canvas.show(h(Fragment, null, h(modules.Systems, { schedule }), VIEWS[view](modules, game)))
  await settle()

  const { ms } = time(() => {
    canvas.commit(() => {
      for (let i = 0; i < replaced; i++) world.remove(moving.first)
      for (let i = 0; i < replaced; i++) spawn()
    })
    canvas.frame()
    // drei reads its instances' world matrices, which the renderer would bring up to date.
    if (view === "drei") canvas.scene.updateMatrixWorld()
  })

  await settle()
  schedule.step()
  schedule.pause()
  for (let i = 0; i < 2; i++) {
    canvas.frame()
    canvas.scene.updateMatrixWorld()
  }
  const sum = (xs) => xs.reduce((total, x) => total + Math.fround(x), 0)
  const drawn = drawnXs(canvas.scene)
  const error = sum(drawn) - sum(moving.entities.map(({ position }) => position.x))
  check([drawn.length, Math.abs(error) < 1], [size, true])
  return { ms }
}

function drawnXs({ children }) {
  const [mesh] = children
  if (!mesh.isInstancedMesh) return children.map(({ position }) => position.x)
  return Array.from({ length: mesh.count }, (_, i) => mesh.instanceMatrix.array[16 * i + 12])
}
