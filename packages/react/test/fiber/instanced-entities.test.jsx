import fc from "fast-check"
import { Profiler } from "react"
import { Color, Frustum, Matrix4, Vector3 } from "three"
import { expect, onTestFinished, test, vi } from "vitest"
import { InstancedEntities, Systems } from "../../src/fiber/index.js"
import { checkRenderer } from "../../src/fiber/instances/check-props.js"
import { HIDERS, refusal } from "../support/index.jsx"
import { act, instancesOf, mountScene, rounded, setUpGame } from "../support/scene.jsx"

const at = (x, more) => ({ position: { x, y: 0 }, ...more })

async function start(entities, props) {
  const game = setUpGame(entities)
  const onRender = vi.fn()
  const element = (bucket) => (
    <Profiler id="instances" onRender={onRender}>
      <Systems schedule={game.schedule} />
      <InstancedEntities in={bucket} {...props}>
        <boxGeometry args={[0.5, 0.5, 0.5]} />
        <meshBasicMaterial />
      </InstancedEntities>
    </Profiler>
  )
  const scene = await mountScene(element(game.world))
  const [mesh] = scene.objects()
  const xs = () => instancesOf(mesh).map(({ position }) => rounded(position)[0])

  /** Sends a DOM event through r3f's own picking, at the point x of the scene. */
  function point(name, x) {
    const { camera, size, scene: root, events: manager } = scene.state()
    camera.updateMatrixWorld()
    root.updateMatrixWorld()
    const offsetX = ((new Vector3(x, 0, 0).project(camera).x + 1) / 2) * size.width
    return act(async () => manager.handlers[name]({ offsetX, offsetY: size.height / 2 }))
  }
  return { ...game, scene, mesh, xs, point, onRender, element }
}

test("it grows with no React work, and frees the old buffers", async () => {
  const { world, scene, mesh, xs, onRender } = await start([at(0, { color: "red" })])
  const old = mesh.instanceMatrix
  const disposed = []
  mesh.addEventListener("dispose", () => disposed.push(mesh.instanceMatrix))
  onRender.mockClear()
  await act(async () => {
    for (let x = 1; x < 100; x++) world.add(at(x))
  })
  await scene.frame()
  expect(xs()).toEqual(world.entities.map((entity) => entity.position.x))
  expect(instancesOf(mesh)[0].color).toEqual([1, 0, 0])
  expect(disposed).toEqual([old])
  expect(onRender).not.toHaveBeenCalled()
})

test("it follows colours of each kind, and is white without one", async () => {
  const colors = [undefined, "red", 0x00ff00, new Color(0, 0, 1), { r: 0.5, g: 0, b: 0 }]
  const { world, scene, mesh } = await start(colors.map((color, x) => at(x, { color })))
  const shown = () => instancesOf(mesh).map(({ color }) => color.join(" "))
  expect(shown()).toEqual(["1 1 1", "1 0 0", "0 1 0", "0 0 1", "0.5 0 0"])
  world.remove(world.first)
  world.first.color = undefined
  colors[3].g = 1
  await scene.frame()
  expect(shown()).toEqual(["1 1 1", "0 1 0", "0 1 1", "0.5 0 0"])
})

test("it takes colours in arrays, as r3f does, and refuses what is none", async () => {
  const colors = [[1, 0, 0.5], ["blue"], [0x00ff00]]
  const { mesh } = await start(colors.map((color, x) => at(x, { color })))
  expect(instancesOf(mesh).map(({ color }) => color.join(" "))).toEqual([
    "1 0 0.5",
    "0 0 1",
    "0 1 0",
  ])
  await expect(start([at(0, { color: { red: 1 } })])).rejects.toThrow(/"color"/)
})

test("it is not culled by bounds from an earlier frame", async () => {
  const { world, scene, mesh } = await start([at(1000)], { frustumCulled: true })
  const { camera } = scene.state()
  camera.updateMatrixWorld()
  const view = new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse)
  mesh.computeBoundingSphere()
  world.first.position.x = 0
  await scene.frame()
  expect(new Frustum().setFromProjectionMatrix(view).intersectsObject(mesh)).toBe(true)
})

test("a click hands over the right entity, after removals and growth too", async () => {
  const clicked = []
  const onClick = (event, entity) => clicked.push([event.object.isInstancedMesh, entity])
  const [a, b, c] = [at(-1), at(0), at(1)]
  const { world, scene, point } = await start([a, b], { onClick })
  const click = async (x) => [await point("onPointerDown", x), await point("onClick", x)]

  world.remove(a)
  world.add(c)
  await click(-1)
  await click(0)
  for (let x = 10; x < 50; x++) world.add(at(x))
  await scene.frame()
  await click(1)
  await click(0)
  expect(clicked).toEqual([b, c, b].map((entity) => [true, entity]))
})

test("the pointer leaves the entity that it entered, when another takes its slot", async () => {
  const log = []
  const { world, scene, point } = await start([at(0, { name: "a" })], {
    onPointerOver: (_, { name }) => log.push(`over ${name}`),
    onPointerOut: (_, { name }) => log.push(`out ${name}`),
  })
  await point("onPointerMove", 0)
  world.clear()
  world.add(at(0, { name: "b" }))
  await scene.frame()
  await point("onPointerMove", 0)
  expect(log).toEqual(["over a", "out a", "over b"])
})

test("it follows a new bucket in the same mesh", async () => {
  const { world, scene, mesh, xs, element } = await start([at(1), at(2, { on: true })])
  await scene.update(element(world.with("on")))
  expect([scene.objects(), xs()]).toEqual([[mesh], [2]])
})

test("each instance stays on its own trail, whoever comes and goes", async () => {
  const { world, schedule, scene, xs } = await start([])
  let spawned = 0
  schedule.add(
    () => {
      for (const entity of world) entity.position.x += entity.back = entity.speed
    },
    { phase: "fixed" },
  )
  const frames = fc.sample(fc.tuple(fc.array(fc.nat(99)), fc.nat(12)), { seed: 4, numRuns: 80 })
  for (const [removals, additions] of frames) {
    for (const n of removals) world.removeAll(world.entities.slice(n % 40, (n % 40) + 1))
    for (let i = 0; i < additions; i++) world.add(at(spawned++, { speed: spawned % 7, back: 0 }))
    await scene.frame(0.04)
    const expected = world.entities.map((e) => e.position.x - (1 - schedule.alpha) * e.back)
    expect(xs()).toEqual(expected.sort((a, b) => a - b).map((x) => expect.closeTo(x, 3)))
  }
})

test("what is no bucket gets a coded error", async () => {
  expect(await refusal(<InstancedEntities in={[]} />)).toMatch(/^INVALID_ARGUMENT: .*"in"/)
})

test.each(Object.entries(HIDERS))("nothing is hit while %s hides it", async (_, Hider) => {
  const onPointerDown = vi.fn()
  const { world, scene, point, element } = await start([at(0)], { onPointerDown })
  await scene.update(<Hider>{element(world)}</Hider>)
  await point("onPointerDown", 0)
  await scene.update(<Hider hidden>{element(world)}</Hider>)
  world.clear()
  await point("onPointerDown", 0)
  expect(onPointerDown).toHaveBeenCalledTimes(1)
})

test("where no frame is drawn, a click never hands over an entity that took another's slot", async () => {
  const onPointerDown = vi.fn()
  const { world, point } = await start([at(0), at(2)], { onPointerDown })
  world.remove(world.first)
  for (let i = 0; i < 10_010; i++) world.remove(world.add(at(9)))
  await point("onPointerDown", 0)
  expect(onPointerDown).not.toHaveBeenCalled()
})

test.each([
  ["around the geometry gets a warning", null, [[expect.stringContaining("Remove the <mesh>")]]],
  ["beside a geometry gets none", <boxGeometry key="own" />, []],
])("a <mesh> %s", async (_, own, warnings) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  await mountScene(
    <InstancedEntities in={setUpGame([at(0)]).world}>
      {own}
      <mesh>
        <boxGeometry />
      </mesh>
    </InstancedEntities>,
  )
  expect(warn.mock.calls.filter(([text]) => text.includes("InstancedEntities"))).toEqual(warnings)
})

test("a three before 0.186 gets a coded error on WebGPURenderer, and only there", () => {
  checkRenderer({ isWebGLRenderer: true }, 162)
  checkRenderer({ isWebGPURenderer: true }, 186)
  const message = expect.stringMatching(/needs three 0\.186 or later, and this is 0\.185/)
  expect(() => checkRenderer({ isWebGPURenderer: true }, 185)).toThrow(
    expect.objectContaining({ code: "UNSUPPORTED_VERSION", message }),
  )
})
