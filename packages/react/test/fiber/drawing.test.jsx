import { advance, context, createPortal } from "@react-three/fiber"
import { createRef, StrictMode } from "react"
import { Euler, InstancedMesh, Quaternion, Scene, Vector3 } from "three"
import { expect, test, vi } from "vitest"
import { EntityView, InstancedEntities, Systems } from "../../src/fiber/index.js"
import { refusal } from "../support/index.jsx"
import { act, instancesOf, mountScene, rounded, setUpGame } from "../support/scene.jsx"
import { at, EachFrame, matrixAt, meshesOf, point } from "./support.jsx"

async function startInstances(entities, props, material = <meshBasicMaterial />) {
  const game = setUpGame(entities)
  const scene = await mountScene(
    <InstancedEntities in={game.world} {...props}>
      <boxGeometry args={[0.5, 0.5, 0.5]} />
      {material}
    </InstancedEntities>,
    { wrapper: StrictMode },
  )
  return { ...game, scene, mesh: scene.objects()[0] }
}

test("a callback that needs a matrix under a view finds this frame's place", async () => {
  const { world, schedule, Entities } = setUpGame([at(0)])
  schedule.add(() => world.first.position.x++)
  const label = createRef()
  const seen = []
  const look = () => seen.push(label.current.getWorldPosition(new Vector3()).x)
  const scene = await mountScene(
    <>
      <Systems schedule={schedule} />
      <EachFrame run={() => (world.first.position.x += 10)} priority={-1} />
      <Entities in={world}>
        <EntityView>
          <group ref={label} />
          <EachFrame run={look} />
        </EntityView>
      </Entities>
    </>,
  )
  await scene.frame()
  await scene.frame()
  expect(seen).toEqual([11, 22])
})

test("a callback that renders the scene finds this frame's instances, drawn once for it", async () => {
  const { world, schedule } = setUpGame([at(0)])
  schedule.add(() => world.first.position.x++)
  const seen = []
  const heat = vi.fn(() => 0)
  const render = ({ scene }) => {
    scene.updateMatrixWorld()
    seen.push(instancesOf(scene.children[0])[0].position.x)
  }
  const scene = await mountScene(
    <>
      <Systems schedule={schedule} />
      <InstancedEntities in={world} attributes={{ heat }} />
      <EachFrame run={render} />
      <EachFrame run={render} />
    </>,
  )
  heat.mockClear()
  await scene.frame()
  scene.state().scene.updateMatrixWorld()
  expect([seen, heat.mock.calls.length]).toEqual([[1, 1], 2])
})

test("a quaternion under rotation turns both kinds of view by its angle", async () => {
  const { x, y, z, w } = new Quaternion().setFromEuler(new Euler(0, Math.PI / 2, 0))
  const { world, Entities } = setUpGame([{ rotation: { x, y, z, w } }])
  const scene = await mountScene(
    <>
      <InstancedEntities in={world} />
      <Entities in={world}>
        <EntityView />
      </Entities>
    </>,
  )
  const [mesh, group] = scene.objects()
  for (const { quaternion } of [instancesOf(mesh)[0], group]) {
    expect(quaternion.angleTo(new Quaternion())).toBeCloseTo(Math.PI / 2)
  }
})

test("angles of any size turn an instance as three turns an object", async () => {
  const angles = Array.from({ length: 400 }, (_, i) => ((i - 200) * Math.PI) / 23)
  const entities = angles.map((x, i) => at(i, { rotation: { x, y: 1000 * x, z: i % 3 && -x / 7 } }))
  const { mesh } = await startInstances(entities)
  entities.forEach(({ rotation: { x, y, z } }, i) => {
    const expected = matrixAt(mesh, i)
      .makeRotationFromEuler(new Euler(x, y, z))
      .setPosition(i, 0, 0)
    expect(matrixAt(mesh, i).elements).toEqual(expected.elements.map((n) => expect.closeTo(n, 6)))
  })
})

test("a first colour that comes late has the material built again", async () => {
  const { world, scene, mesh } = await startInstances([at(0)])
  const { version } = mesh.material
  world.addComponent(world.first, "color", "red")
  await scene.frame()
  expect(mesh.material.version).toBeGreaterThan(version)
})

test("mirrored instances get a call of their own, with the other winding, and can be hit", async () => {
  const onPointerDown = vi.fn()
  const [plain, flipped] = [at(-1), at(0, { scale: { x: -1, y: 1 } })]
  const { scene } = await startInstances([plain, flipped], { onPointerDown })
  const [root, twin] = meshesOf(scene)
  const volumes = (mesh) => [0, 1].map((i) => matrixAt(mesh, i).determinant() + 0)
  expect([volumes(root), volumes(twin)]).toEqual([
    [1, 0],
    [0, -1],
  ])
  const corners = (mesh) => [...mesh.geometry.index.array.slice(0, 3)]
  expect(corners(twin)).toEqual(corners(root).reverse())

  await point(scene, "onPointerDown", 0)
  expect(onPointerDown.mock.calls.map(([event, entity]) => [event.point.z, entity])).toEqual([
    [0.25, flipped],
  ])
  flipped.scale.x = 1
  await scene.frame()
  expect([volumes(root), twin.count]).toEqual([[1, 1], 0])
})

test("transparent instances are sorted by their centre", async () => {
  const entities = [1, 5, NaN].map((z) => ({ position: { x: 2, y: 0, z } }))
  const { mesh } = await startInstances(entities, {}, <meshBasicMaterial transparent />)
  expect(rounded(mesh.boundingSphere.center)).toEqual([2, 0, 3])
})

test("depthSort draws from far to near, each with its colour and attributes", async () => {
  const onPointerDown = vi.fn()
  const entities = [2, -3, 0, 1].map((z, x) => ({
    position: { x, y: 0, z },
    color: { r: z, g: 0, b: 0 },
  }))
  const attributes = { depth: (entity) => entity.position.z }
  const { scene, mesh } = await startInstances(entities, {
    depthSort: true,
    attributes,
    onPointerDown,
  })
  const drawn = () =>
    entities.map((_, i) => [
      matrixAt(mesh, i).elements[14],
      mesh.instanceColor.getX(i),
      mesh.geometry.attributes.depth.getX(i),
    ])
  expect(drawn()).toEqual([-3, 0, 1, 2].map((z) => [z, z, z]))
  await point(scene, "onPointerDown", 2)
  expect(onPointerDown.mock.calls.map(([, entity]) => entity)).toEqual([entities[2]])

  scene.state().camera.rotation.set(0, Math.PI, 0)
  await scene.frame()
  expect(drawn()).toEqual([2, 1, 0, -3].map((z) => [z, z, z]))
})

test("a mesh that borrows the matrices keeps up as they grow", async () => {
  const { world, scene, mesh } = await startInstances([at(0)])
  const outline = new InstancedMesh(mesh.geometry, mesh.material, mesh.count)
  outline.instanceMatrix = mesh.instanceMatrix
  const stranger = new InstancedMesh(mesh.geometry, mesh.material, 3)
  mesh.add(outline, stranger)
  for (let x = 1; x < 100; x++) world.add(at(x))
  await scene.frame()
  expect([outline.count, outline.instanceMatrix === mesh.instanceMatrix, stranger.count]).toEqual([
    100,
    true,
    3,
  ])
})

test("no two entities share a hit, whatever their ids and slots", async () => {
  const onPointerDown = vi.fn()
  const { world, scene } = await startInstances([], { onPointerDown })
  const all = Array.from({ length: 30 }, () => world.add(at(0)))
  const withId = (id) => all.find((entity) => world.id(entity) === id)
  // Entity 21 in slot 1, and entity 2 in slot 11.
  const order = [3, 21, 4, 5, 6, 7, 8, 9, 10, 11, 12, 2].map(withId)
  await scene.update(
    <InstancedEntities in={world.with("shown")} onPointerDown={onPointerDown}>
      <boxGeometry />
    </InstancedEntities>,
  )
  for (const entity of order) world.addComponent(entity, "shown", true)
  await scene.frame()
  await point(scene, "onPointerDown", 0)
  expect(new Set(onPointerDown.mock.calls.map(([, entity]) => world.id(entity))).size).toBe(12)
})

test.each([
  ["loses its position", (world, entity) => world.removeComponent(entity, "position")],
  ["is removed and reset", (world, entity) => (world.remove(entity).position.x = 0)],
])("the view of a lingering row stays in place when its entity %s", async (_, leave) => {
  const { world, Entities } = setUpGame([at(7)])
  const scene = await mountScene(
    <Entities in={world.with("position")} options={{ linger: 60 }}>
      <EntityView />
    </Entities>,
  )
  const [group] = scene.objects()
  const xs = []
  await act(() => {
    leave(world, world.first)
    advance(1, false, scene.state())
    xs.push(group.position.x)
  })
  await scene.frame()
  expect([xs, scene.objects(), group.position.x]).toEqual([[7], [group], 7])
})

test("in a portal, the error for a missing entity names drei's View", async () => {
  const mounted = mountScene(createPortal(<EntityView />, new Scene()))
  await expect(mounted).rejects.toThrow(/drei's <View>.*child of <Entity>/)
})

test.each([{}, { subscribe() {}, subscribers: [], scheduler: {} }])(
  "a frame loop that is not r3f 9's gets a coded error: case %#",
  async (internal) => {
    const { schedule } = setUpGame()
    const app = (
      <context.Provider value={{ getState: () => ({ internal }) }}>
        <Systems schedule={schedule} />
      </context.Provider>
    )
    expect(await refusal(app)).toMatch(/^UNSUPPORTED_VERSION: .*version 9/)
  },
)
