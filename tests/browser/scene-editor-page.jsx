// Each kind of view under a scene editor and an orbit camera, for `scene-editor.test.js`.
import { OrbitControls, OrthographicCamera, View } from "@react-three/drei"
import { Canvas, createPortal, useThree } from "@react-three/fiber"
import {
  createSchedule,
  createTransforms,
  createColumns,
  defineRelation,
  World,
} from "@troupe-ecs/core"
import { createReactAPI } from "@troupe-ecs/react"
import { EntityView, InstancedEntities, Systems } from "@troupe-ecs/react/fiber"
import { Inspector } from "@troupe-ecs/react/inspector"
import { SceneEditor } from "@troupe-ecs/react/scene-editor"
import { useEffect } from "react"
import { createRoot } from "react-dom/client"
import { Group } from "three"

const world = new World()
const schedule = createSchedule(world)
const { Entities } = createReactAPI(world)
createTransforms(defineRelation(world, "parent", { cascade: true }))
if (location.hash === "#columns") {
  createColumns(
    world,
    { position: { x: Float32Array, y: Float32Array, z: Float32Array } },
    { capacity: 16 },
  )
}

const at = (x, y) => ({ x, y, z: 0 })
const crate = world.add({ name: "crate", instanced: true, position: at(-3, 2) })
const ship = world.add({ name: "ship", viewed: true, position: at(2, 2), rotation: 0, scale: 1 })
const base = world.add({ position: at(0, -3), rotation: Math.PI / 2, scale: 2 })
const local = { position: at(0.5, 0) }
const turret = world.add({ name: "turret", instanced: true, parent: base, local })
const waypoint = world.add({ name: "waypoint", position: at(-3, -2) })
const game = { world, schedule, crate, ship, turret, waypoint, clicks: 0 }

const box = (
  <>
    <boxGeometry />
    <meshNormalMaterial />
  </>
)

const scene = (
  <>
    <InstancedEntities in={world.with("instanced", "position")} onClick={() => game.clicks++}>
      {box}
    </InstancedEntities>
    <Entities in={world.with("viewed")}>
      <EntityView>
        <mesh>{box}</mesh>
      </EntityView>
    </Entities>
    <SceneEditor world={world} />
    <Probe />
  </>
)

function Probe() {
  const get = useThree((state) => state.get)
  useEffect(() => void (window.game = Object.assign(game, { get })), [get])
  return null
}

/** Both show the scene at half its size, in the canvas's lower right quarter. */
const quarter = document.body.appendChild(document.createElement("div"))
const holder = new Group().translateX(2.5).translateY(-2.5)
holder.scale.setScalar(0.5)
if (location.hash === "#view")
  quarter.style = "position: absolute; z-index: 1; inset: 200px; width: 200px; height: 200px"
const PLACES = {
  "#view": (
    <View track={{ current: quarter }}>
      <OrthographicCamera makeDefault zoom={20} position-z={10} />
      {scene}
    </View>
  ),
  "#portal": <primitive object={holder}>{createPortal(scene, holder)}</primitive>,
}

createRoot(document.body.appendChild(document.createElement("div"))).render(
  <>
    <Canvas
      style={{ width: 400, height: 400 }}
      orthographic
      camera={{ zoom: 40, position: [0, 0, 10] }}
    >
      <Systems schedule={schedule} />
      <OrbitControls enableDamping={false} />
      {PLACES[location.hash] ?? scene}
    </Canvas>
    <Inspector world={world} defaultOpen />
  </>,
)
