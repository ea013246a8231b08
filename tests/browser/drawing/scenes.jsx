// Scenes for drawing.test.js. Each returns the colours that it saw, by name.
import { Html } from "@react-three/drei/web/Html.js"
import { View } from "@react-three/drei/web/View.js"
import { Outlines } from "@react-three/drei/core/Outlines.js"
import { RenderTexture } from "@react-three/drei/core/RenderTexture.js"
import { createColumns } from "@troupe-ecs/core"
import { EntityView, InstancedEntities } from "@troupe-ecs/react/fiber"
import { Activity } from "react"
import { createRoot } from "react-dom/client"
import { Group, Mesh, MeshBasicMaterial, ShaderMaterial, SphereGeometry } from "three"
import { GLTFExporter } from "three/addons/exporters/GLTFExporter.js"
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js"
import { attribute } from "three/tsl"
import { MeshBasicNodeMaterial } from "three/webgpu"

const at = (x, y = 0, z = 0) => ({ position: { x, y, z } })

/** Adds entities far out of sight, so that the next one needs larger buffers. */
function crowd(world, count) {
  for (let i = 0; i < count; i++) world.add(at(100))
}

const square = (props) => (
  <>
    <planeGeometry />
    <meshBasicMaterial {...props} />
  </>
)

/** A red ball, a green one above it, and a blue one below that is mirrored. */
async function loadModel() {
  const scene = new Group()
  for (const [color, y] of Object.entries({ red: 0, lime: 1, blue: -1 })) {
    const mesh = new Mesh(new SphereGeometry(0.55), new MeshBasicMaterial({ color }))
    mesh.position.y = y
    mesh.scale.x = y < 0 ? -1 : 1
    scene.add(mesh)
  }
  const file = await new GLTFExporter().parseAsync(scene, { binary: true })
  return (await new GLTFLoader().parseAsync(file, "")).scene
}

function createTinted(isWebGPU) {
  if (isWebGPU) return new MeshBasicNodeMaterial({ colorNode: attribute("tint", "vec3") })
  return new ShaderMaterial({
    vertexShader: `attribute vec3 tint; varying vec3 shade;
      void main() {
        shade = tint;
        gl_Position = projectionMatrix * modelViewMatrix * instanceMatrix * vec4(position, 1.0);
      }`,
    fragmentShader: "varying vec3 shade; void main() { gl_FragColor = vec4(shade, 1.0); }",
  })
}

export const SCENES = {
  async growth({ world, show, look }) {
    await show(<InstancedEntities in={world}>{square()}</InstancedEntities>)
    const seen = [await look([-2, 0])]
    const first = world.add(at(-2))
    seen.push(await look([-2, 0]))
    first.color = "red"
    seen.push(await look([-2, 0]))
    world.add(at(0, -2))
    seen.push(await look([0, -2]))
    world.remove(world.entities[1])
    seen.push(await look([0, -2]))
    // Past the size from which each camera gets only what it sees, too.
    for (const [count, x] of [
      [100, 0],
      [1100, 2],
    ]) {
      crowd(world, count)
      world.add({ ...at(x), color: "blue" })
      seen.push(await look([-2, 0], [x, 0]))
    }
    world.add({ ...at(2, -2), color: "red" })
    seen.push(await look([2, -2]))
    first.position.y = 2
    first.color = "lime"
    return [...seen, await look([-2, 0], [-2, 2])]
  },

  // Every other round fits in the buffers, and so meets the shader that was built for fewer.
  async filling({ world, show, look }) {
    await show(<InstancedEntities in={world}>{square()}</InstancedEntities>)
    const seen = []
    for (const count of [2, 11, 20, 25]) {
      crowd(world, count)
      const newest = world.add(at(0))
      seen.push(await look([0, 0]))
      newest.position.x = 100
    }
    return seen
  },

  async columns({ world, show, look }) {
    const xyz = { x: Float32Array, y: Float32Array, z: Float32Array }
    const { arrays } = createColumns(world, { position: xyz }, { capacity: 4 })
    world.add(at(0))
    await show(<InstancedEntities in={world}>{square()}</InstancedEntities>)
    const before = await look([0, 0], [2, 0])
    arrays.position.x.fill(2)
    return [before, await look([0, 0], [2, 0])]
  },

  async mirror({ world, show, look }) {
    world.add(at(-2))
    const flipped = world.add({ ...at(0), scale: { x: -1, y: 1 }, color: "red" })
    await show(<InstancedEntities in={world}>{square()}</InstancedEntities>)
    const seen = [await look([-2, 0], [0, 0])]
    crowd(world, 100)
    flipped.position.x = 2
    seen.push(await look([0, 0], [2, 0]))
    flipped.scale.x = 1
    flipped.position.x = 0
    return [...seen, await look([0, 0], [2, 0])]
  },

  // With no depth to test against, what is drawn last is what shows.
  async transparency({ world, show, look }) {
    const glass = { transparent: true, depthWrite: false }
    const near = world.add({ ...at(0, 0, 3), color: "red" })
    world.add({ ...at(0, 0, 2), color: "lime" })
    await show(
      <>
        <InstancedEntities in={world} depthSort>
          {square(glass)}
        </InstancedEntities>
        <mesh position-z={1}>{square({ ...glass, color: "blue" })}</mesh>
      </>,
    )
    const seen = [await look([0, 0])]
    for (const z of [1.5, -3]) {
      near.position.z = z
      seen.push(await look([0, 0]))
    }
    return seen
  },

  async model({ world, show, look, drawCalls }) {
    const model = await loadModel()
    const column = (x) => look([x, 1], [x, 0], [x, -1])
    const scene = (mode) => (
      <>
        <Activity mode={mode}>
          <InstancedEntities in={world} model={model} />
        </Activity>
        <group position-x={3}>
          <primitive object={model} />
        </group>
      </>
    )
    world.add(at(-2))
    await show(scene("visible"))
    const seen = [await column(-2)]
    crowd(world, 100)
    world.add({ ...at(0), rotation: Math.PI })
    seen.push(await column(0))
    const calls = drawCalls()
    await show(scene("hidden"))
    seen.push(await column(0), calls - drawCalls(), await column(3))
    await show(scene("visible"))
    world.first.color = "yellow"
    return [...seen, await column(-2)]
  },

  async attributes({ world, show, look, isWebGPU }) {
    const props = {
      in: world,
      attributes: { tint: (entity) => entity.tint },
      material: createTinted(isWebGPU),
    }
    await show(
      <>
        <InstancedEntities {...props}>
          <planeGeometry />
        </InstancedEntities>
        <InstancedEntities {...props} model={await loadModel()} position-x={4} />
      </>,
    )
    const seen = [await look([-3, 0])]
    const first = world.add({ ...at(-3), tint: [1, 0, 0] })
    seen.push(await look([-3, 0], [1, 1]))
    crowd(world, 100)
    world.add({ ...at(-1), tint: [0, 0, 1], scale: { x: -1, y: 1 } })
    seen.push(await look([-1, 0], [3, -1]))
    first.tint[1] = 1
    return [...seen, await look([-3, 0], [1, 1])]
  },

  // The light comes from the right, so that each shadow falls 2 to the left of its caster.
  async shadows({ world, show, look }) {
    world.add(at(0, 2, 2))
    await show(
      <>
        <directionalLight
          position={[5, 0, 5]}
          intensity={10}
          castShadow
          shadow-mapSize={[128, 128]}
        />
        <mesh receiveShadow>
          <planeGeometry args={[8, 8]} />
          <meshLambertMaterial />
        </mesh>
        <InstancedEntities
          in={world}
          castShadow
          model={await loadModel()}
          attributes={{ heat: () => 1 }}
        />
        <InstancedEntities in={world} castShadow position-x={3.5}>
          <boxGeometry />
          <meshBasicMaterial />
        </InstancedEntities>
      </>,
    )
    const seen = [await look([-2, 2], [-2, 3], [1.5, 2], [-2, -2])]
    crowd(world, 100)
    world.add(at(0, -2, 2))
    return [...seen, await look([-2, -2], [-2, -3], [1.5, -2], [-2, 0])]
  },

  async outlines({ world, show, look }) {
    const outlines = <Outlines color="red" thickness={0.9} screenspace toneMapped={false} />
    world.add(at(-2, 2))
    await show(
      <>
        <InstancedEntities in={world}>
          <sphereGeometry args={[0.4]} />
          <meshBasicMaterial />
          {outlines}
        </InstancedEntities>
        <InstancedEntities in={world} model={await loadModel()} position-x={4}>
          {outlines}
        </InstancedEntities>
      </>,
    )
    const seen = [await look([-2, 2], [-1.2, 2], [2, 3], [2.75, 3.5])]
    crowd(world, 100)
    world.add({ ...at(-2, -2), scale: { x: -1, y: 1 } })
    return [...seen, await look([-2, -2], [-1.2, -2])]
  },

  async renderTexture({ world, schedule, Entities, show, look }) {
    world.add(at(-4))
    schedule.add(() => (world.first.position.x += 2))
    await show(
      <mesh>
        <planeGeometry args={[8, 8]} />
        <meshBasicMaterial>
          <RenderTexture attach="map" samples={0}>
            <InstancedEntities in={world}>{square({ color: "red" })}</InstancedEntities>
            <Entities in={world}>
              <EntityView>
                <mesh position-y={2}>{square({ color: "blue" })}</mesh>
              </EntityView>
            </Entities>
          </RenderTexture>
        </meshBasicMaterial>
      </mesh>,
    )
    return [await look([-2, 0], [-2, 2]), await look([0, 0], [0, 2], [-2, 0])]
  },

  async html({ world, Entities, show, get, pixelsPerUnit }) {
    world.add(at(0))
    await show(
      <Entities in={world}>
        <EntityView>
          <Html wrapperClass="label" />
        </EntityView>
      </Entities>,
    )
    const rest = async () => {
      do await new Promise(requestAnimationFrame)
      while (get().internal.frames > 0)
      return document.querySelector(".label").getBoundingClientRect().x / pixelsPerUnit
    }
    get().setFrameloop("demand")
    get().invalidate()
    const before = await rest()
    world.update(world.first, at(2))
    return [(await rest()) - before]
  },

  async view({ world, Entities, Entity, show, look }) {
    world.add(at(2))
    const root = createRoot(document.body.appendChild(document.createElement("div")))
    root.render(
      <Entities in={world}>
        {(entity) => (
          <View style={{ position: "fixed", top: 0, left: 0, width: 32, height: 32 }}>
            <Entity entity={entity}>
              <EntityView>
                <mesh onAfterRender={() => (root.isDrawn = true)}>{square({ color: "red" })}</mesh>
              </EntityView>
            </Entity>
          </View>
        )}
      </Entities>,
    )
    await show(<View.Port />)
    while (!root.isDrawn) await look()
    const seen = [await look([2, 0])]
    root.unmount()
    return [...seen, world.size]
  },
}
