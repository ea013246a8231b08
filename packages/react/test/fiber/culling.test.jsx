import { advance } from "@react-three/fiber"
import { createColumns, createHistory } from "@troupe-ecs/core"
import { beginCorrection } from "@troupe-ecs/core/internal"
import fc from "fast-check"
import { StrictMode } from "react"
import {
  BoxGeometry,
  Frustum,
  Matrix4,
  Mesh,
  PerspectiveCamera,
  Raycaster,
  Sphere,
  Vector3,
} from "three"
import { describe, expect, test, vi } from "vitest"
import { InstancedEntities, Systems } from "../../src/fiber/index.js"
import { instancesOf, mountScene, rounded, setUpGame } from "../support/scene.jsx"
import { createTree } from "./figures.js"
import { at, meshesOf, onGPU, render, upload } from "./support.jsx"

const XYZ = { x: Float64Array, y: Float64Array, z: Float64Array }
const grid = (count) =>
  Array.from({ length: count }, (_, i) => ({
    position: { x: 2 * (i % 50) - 50, y: 2 * Math.floor(i / 50) - 40, z: 0 },
  }))

async function start(entities, props, prepare) {
  const game = setUpGame()
  prepare?.(game.world)
  for (const entity of entities) game.world.add(entity)
  const geometry = props?.model ? {} : { geometry: new BoxGeometry() }
  const element = (more) => (
    <InstancedEntities in={game.world} {...geometry} {...props} {...more}>
      <Systems schedule={game.schedule} />
    </InstancedEntities>
  )
  const scene = await mountScene(element(), { wrapper: StrictMode })
  const update = (more) => scene.update(element(more))
  return { ...game, scene, update, root: scene.objects()[0], camera: scene.state().camera }
}

const SOURCES = {
  objects: [{}],
  columns: [{}, (world) => createColumns(world, { position: XYZ, scale: XYZ }, { capacity: 4000 })],
  "no polling": [{ poll: false }],
}

describe.each(Object.entries(SOURCES))("from %s", (_, [props, prepare]) => {
  test("each camera gets all that it sees and little more, and rays hit as on clones", async () => {
    const { world, scene, root, camera } = await start(
      grid(1500),
      { ...props, "rotation-z": 0.3, scale: 1.5 },
      prepare,
    )
    const other = new PerspectiveCamera(40, 1).translateZ(30)
    const change = (entity, name, value) => {
      if (props.poll === false || !entity[name]) world.update(entity, name, value)
      else Object.assign(entity[name], value)
    }
    const nth = (n) => world.entities[n % world.size]
    const CHANGES = [
      (n) =>
        world.entities.forEach(
          (e, i) =>
            i % 2 &&
            change(e, "position", { ...e.position, x: e.position.x + (i % 7) / 10 - n / 9999 }),
        ),
      (n) => change(nth(n), "position", { x: (n % 9) - 4, y: n % 5, z: 0 }),
      (n) => change(nth(n), "position", { x: NaN, y: 0, z: 0 }),
      (n) => change(nth(n), "scale", { x: n % 2 ? 60 : -2, y: 1, z: 1 }),
      (n) => world.update(nth(n), "color", { r: n, g: 0, b: 0 }),
      (n) => world.removeAll(world.entities.slice(n % 1000, (n % 1000) + 20)),
      (n) =>
        grid(n % 100).map(({ position: { x } }) =>
          world.add({ position: { x: x / 3, y: (n % 11) - 5.25, z: 0 } }),
        ),
      (n) => (camera.position.x = (n % 60) - 30),
      (n) => (other.rotation.y = (n % 20) / 10 - 1),
    ]
    const cloneOf = ({ position, scale = { x: 1, y: 1, z: 1 } }) =>
      new Matrix4()
        .makeScale(scale.x, scale.y, scale.z)
        .setPosition(position.x, position.y, position.z)
    const key = (m, at, red) => `${m[at + 12].toFixed(2)} ${m[at + 13].toFixed(2)} ${m[at]} ${red}`
    const probe = new Mesh(new BoxGeometry())
    const frames = fc.array(fc.tuple(fc.nat(CHANGES.length - 1), fc.nat(2999)), { maxLength: 4 })
    let hitCount = 0

    for (const [turn, changes] of fc.sample(frames, { seed: 25, numRuns: 50 }).entries()) {
      for (const [kind, n] of changes) CHANGES[kind](n)
      await scene.frame()
      const placed = world.entities.filter((e) => !Number.isNaN(e.position.x))
      for (const eye of turn % 3 ? [camera] : [camera, other]) {
        const meshes = render(scene, eye)
        upload(meshes)
        const drawn = new Set()
        for (const { count, instanceMatrix, instanceColor } of meshes) {
          for (let i = 0; i < count; i++) {
            drawn.add(
              key(
                onGPU.get(instanceMatrix).array,
                16 * i,
                onGPU.get(instanceColor)?.array[3 * i] ?? 1,
              ),
            )
          }
        }
        const frustum = new Frustum().setFromProjectionMatrix(
          eye.projectionMatrix.clone().multiply(eye.matrixWorldInverse),
        )
        const seen = placed.filter((e) =>
          frustum.intersectsSphere(
            new Sphere(undefined, 0.86).applyMatrix4(cloneOf(e).premultiply(root.matrixWorld)),
          ),
        )
        const keys = seen.map((e) => key(new Float32Array(cloneOf(e).elements), 0, e.color?.r ?? 1))
        expect(keys.filter((each) => !drawn.has(each))).toEqual([])
        expect(meshes[0]?.count ?? 0).toBeLessThanOrEqual(
          seen.length + 5 + world.size - placed.length,
        )
      }

      const raycaster = new Raycaster(
        new Vector3(-90, turn - 25.1, 0.9),
        new Vector3(1, 0.1, -0.005).normalize(),
      )
      const expected = placed.filter((entity) => {
        probe.matrixWorld = cloneOf(entity).premultiply(root.matrixWorld)
        return raycaster.intersectObject(probe).length > 0
      })
      const ids = (entities) => entities.map((entity) => world.id(entity)).sort((a, b) => a - b)
      expect(ids(raycaster.intersectObject(root).map((hit) => hit.entity))).toEqual(ids(expected))
      hitCount += expected.length
    }
    expect(hitCount).toBeGreaterThan(100)
  })

  test.each([900, 2000])("of %i, only what has changed is sent", async (count) => {
    const entities = grid(count).map((entity, i) => ({ ...entity, rotation: i, color: "red" }))
    const { world, scene, camera } = await start(
      entities,
      { ...props, attributes: { heat: (e) => e.heat } },
      prepare,
    )
    camera.position.set(-40, -32, 12)
    const frame = async () => (await scene.frame(0.07), upload(render(scene)))
    await frame()
    expect([await frame(), await frame()]).toEqual([0, 0])
    world.update(entities[205], "heat", 1)
    expect(await frame()).toSatisfy((bytes) => bytes > 0 && bytes <= 16 * 4 * 2)
    world.update(entities[205], "rotation", 0)
    expect(await frame()).toSatisfy((bytes) => bytes > 0 && bytes <= 16 * 64 * 2)
  })
})

test.each(["objects", "columns"])(
  "a crowd in %s that all moves is sent whole until it stops, and can be hit",
  async (source) => {
    const { world, schedule, scene, root } = await start(grid(600), {}, SOURCES[source][1])
    const ray = new Raycaster(new Vector3(), new Vector3(0, 0, -1))
    let speed = 0.5
    schedule.add(() => world.entities.forEach(({ position }) => (position.y += speed)), {
      phase: "fixed",
    })
    // A ray has the steps measured for a while, so these frames go both ways.
    for (let frame = 0; frame < 140; frame++) {
      await scene.frame(frame === 0 ? 0.15 : 0.1)
      upload([root])
      const y = world.first.position.y - 0.25
      expect(onGPU.get(root.instanceMatrix).array[13]).toBeCloseTo(y)
      if (frame !== 3 && frame !== 139) continue
      ray.ray.origin.set(-50, y, 5)
      expect(ray.intersectObject(root).map((hit) => hit.entity)).toEqual([world.first])
    }
    speed = 0
    const send = async () => (await scene.frame(0.1), upload([root]))
    expect([(await send()) > 0, await send()]).toEqual([true, 0])
  },
)

test("a small crowd is one mesh, which is culled as a whole, also after it has been large", async () => {
  const { world, scene, root, update } = await start(grid(2000))
  expect([root.count, render(scene).includes(root)]).toEqual([2000, false])
  await update({ frustumCulled: false })
  await scene.frame()
  expect(render(scene)).toEqual([root])
  await update()
  world.clear()
  const entity = world.add(at(0))
  await scene.frame()
  expect([render(scene), meshesOf(scene)]).toEqual([[root], [root]])
  entity.position.x = 100
  await scene.frame()
  expect(render(scene)).toEqual([])
})

test("a camera that moves on is sent only the instances that come into view", async () => {
  const { scene, camera } = await start(grid(2000))
  camera.position.z = 25
  const [{ count }] = render(scene)
  upload(render(scene))
  camera.position.y += 1
  await scene.frame()
  expect(upload(render(scene))).toSatisfy((bytes) => bytes > 0 && bytes < (64 * count) / 3)
})

test("the buffers of a camera that is no longer used are freed", async () => {
  const { scene } = await start(grid(2000))
  const onDispose = vi.fn()
  render(scene, new PerspectiveCamera().translateZ(9))[0].addEventListener("dispose", onDispose)
  for (let i = 0; i < 600; i++) await scene.frame()
  expect([onDispose.mock.calls.length, render(scene).length]).toEqual([1, 1])
})

test("depthSort orders a large crowd for each camera", async () => {
  const { scene } = await start(grid(2000), { depthSort: true })
  for (const side of [1, -1]) {
    const camera = new PerspectiveCamera().translateX(10 * side).translateZ(10)
    camera.lookAt(0, 0, 0)
    const [{ count, instanceMatrix }] = render(scene, camera)
    const xs = Array.from({ length: count }, (_, i) => side * instanceMatrix.array[16 * i + 12])
    expect([count > 50, xs]).toEqual([true, xs.toSorted((a, b) => a - b)])
  }
})

describe("levels of detail", () => {
  const deep = (z) => ({ position: { x: 0, y: 0, z } })
  const levelsOf = (meshes) =>
    Object.fromEntries(
      meshes.map((mesh) => [
        mesh.material.color.getHexString(),
        instancesOf(mesh).map(({ position }) => position.z),
      ]),
    )

  test("each instance has the level for its own distance, whichever the model showed last", async () => {
    const model = createTree(10, 20)
    model.children[1].update(new PerspectiveCamera())
    const { scene, root, camera } = await start([deep(0), deep(-10), deep(-30)], { model })
    expect(levelsOf(render(scene))).toEqual({
      "0000ff": [0, -10, -30],
      ff0000: [0],
      "00ff00": [-10],
    })

    const raycaster = new Raycaster(new Vector3(0, 0.5, 9), new Vector3(0, 0, -1))
    raycaster.camera = camera
    expect(raycaster.intersectObject(root).map((hit) => rounded(hit.point)[2])).toEqual([0.4, -9.7])
  })

  test("hysteresis keeps a level a little longer", async () => {
    const { scene, camera } = await start([deep(0)], { model: createTree(10, 20, 0.2) })
    const crownAt = (z) => {
      camera.position.z = z
      return render(scene).at(-1).material.color.getHexString()
    }
    expect([9, 11, 9, 7].map(crownAt)).toEqual(["ff0000", "00ff00", "00ff00", "ff0000"])
  })
})

describe("poll={false}", () => {
  const xs = (root) => instancesOf(root).map(({ position }) => rounded(position)[0])

  test("an entity is read only when the world has changed it, or a prop has", async () => {
    const heat = vi.fn(() => 0)
    const { world, scene, root, update } = await start([at(1), at(2)], {
      poll: false,
      attributes: { heat },
    })
    const read = vi.fn(() => ({ x: 9, y: 0 }))
    Object.defineProperty(world.first, "position", { get: read })
    heat.mockClear()
    world.update(world.entities[1], at(3))
    for (let i = 0; i < 3; i++) await scene.frame(0.1)
    expect([xs(root), read.mock.calls.length, heat.mock.calls.length]).toEqual([[1, 3], 0, 1])
    await update({ attributes: { heat: () => 5 } })
    await scene.frame()
    expect(root.geometry.attributes.heat.getX(0)).toBe(5)
  })

  test("a move in a step is smoothed from its first step on, and comes to rest", async () => {
    const { world, schedule, scene, root } = await start([at(0)], { poll: false })
    const targets = [4, 8]
    schedule.add(() => targets.splice(0, 1).forEach((x) => world.update(world.first, at(x))), {
      phase: "fixed",
    })
    const seen = []
    for (const delta of [0.125, 0.05, 0.05, 0.1, 0.1])
      seen.push((await scene.frame(delta), xs(root)[0]))
    expect(seen).toEqual([1, 3, 5, 8, 8])
  })

  test("a change is not lost to a frame that throws", async () => {
    const heat = (entity) => entity.heat
    const { world, scene, root } = await start([at(1), at(2)], {
      poll: false,
      attributes: { heat },
    })
    world.update(world.entities[0], "heat", "hot")
    world.update(world.entities[1], "heat", 7)
    expect(() => advance(1, false, scene.state())).toThrow(/"heat"/)
    world.update(world.entities[0], "heat", 3)
    await scene.frame()
    expect([...root.geometry.attributes.heat.array.slice(0, 2)]).toEqual([3, 7])
  })

  test("a rewind shows", async () => {
    const { world, scene, root } = await start([at(1)], { poll: false })
    const history = createHistory(world)
    history.commit()
    world.update(world.first, at(5))
    history.commit()
    await scene.frame()
    history.undo()
    await scene.frame()
    expect(xs(root)).toEqual([1])
  })

  test.each([true, false])("a correction is eased out, with poll=%s", async (poll) => {
    const { world, scene, root } = await start([at(0)], { poll })
    await scene.frame(0.1)
    const end = beginCorrection(world, world.first)
    world.update(world.first, at(9))
    end()
    const seen = []
    for (let i = 0; i < 6; i++) seen.push((await scene.frame(i && 0.1), xs(root)[0]))
    expect(seen).toEqual([0, 0, 5, 8, 9, 9])
  })
})
