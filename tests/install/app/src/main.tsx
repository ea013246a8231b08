import { Canvas } from "@react-three/fiber"
import { createSchedule, World } from "@troupe-ecs/core"
import { createReactAPI, useEntities } from "@troupe-ecs/react"
import { EntityView, InstancedEntities, Systems } from "@troupe-ecs/react/fiber"
import { StrictMode } from "react"
import { createRoot } from "react-dom/client"

type Thing = { position: { x: number; y: number }; ship?: true; rock?: true }

const world = new World<Thing>()
const ships = world.with("ship")
const rocks = world.with("rock")
const { Entity, Entities, Component } = createReactAPI(world)

world.add({ position: { x: 50, y: 0 }, rock: true })

// The ship flies in from outside the picture, and stops on its left half.
const schedule = createSchedule(world, { fixedStep: 1 / 60 })
schedule.add(
  ({ delta }) => {
    for (const { position } of ships) position.x = Math.min(position.x + 600 * delta, -50)
  },
  { phase: "fixed" },
)

const Hud = () => <output>{useEntities(rocks).size} rocks</output>

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <Canvas orthographic gl={{ preserveDrawingBuffer: true }} style={{ width: 200, height: 100 }}>
      <Systems schedule={schedule} />
      <Entity>
        <Component name="ship" />
        <Component name="position" initial={{ x: -200, y: 0 }} />
      </Entity>
      <Entities in={ships}>
        <EntityView>
          <mesh>
            <circleGeometry args={[10]} />
            <meshBasicMaterial color="lime" toneMapped={false} />
          </mesh>
        </EntityView>
      </Entities>
      <InstancedEntities in={rocks} onClick={(_, rock) => world.remove(rock)}>
        <circleGeometry args={[10]} />
        <meshBasicMaterial color="red" toneMapped={false} />
      </InstancedEntities>
    </Canvas>
    <Hud />
  </StrictMode>,
)
