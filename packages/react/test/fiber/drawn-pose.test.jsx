import { useFrame } from "@react-three/fiber"
import { createColumns, createHistory, createTransforms, defineRelation } from "@troupe-ecs/core"
import { StrictMode } from "react"
import { Object3D, Vector3 } from "three"
import { describe, expect, test, vi } from "vitest"
import { EntityView, InstancedEntities, Systems, useDrawnPose } from "../../src/fiber/index.js"
import { instancesOf, mountScene, rounded, setUpGame } from "../support/scene.jsx"
import { at } from "./support.jsx"

const instanced = {
  view: ({ world }) => <InstancedEntities in={world} />,
  drawn: (scene) => instancesOf(scene.objects()[0])[0],
}
const VIEWS = {
  "an EntityView": {
    view: ({ world, Entities }) => (
      <Entities in={world}>
        <EntityView />
      </Entities>
    ),
    drawn: (scene) => scene.objects()[0],
  },
  "an instance": instanced,
  "an instance in columns": {
    ...instanced,
    layout: { position: { x: Float32Array, y: Float32Array } },
  },
  "no view": { view: () => null },
}

function Watch({ run }) {
  const poseOf = useDrawnPose()
  useFrame(() => run(poseOf))
  return null
}

describe.each(Object.entries(VIEWS))("with %s", (_, { view, drawn, layout }) => {
  async function start(step) {
    const game = setUpGame([at(0, { rotation: 0, scale: 2 })])
    const { world, schedule } = game
    if (layout) createColumns(world, layout, { capacity: 10 })
    schedule.add(() => step(world.first, schedule), { phase: "fixed" })
    const found = {}
    const run = (poseOf) => Object.assign(found, { poseOf, pose: poseOf(world.first) })
    const scene = await mountScene(
      <>
        <Watch run={run} />
        <Systems schedule={schedule} />
        {view(game)}
      </>,
      { wrapper: StrictMode },
    )
    async function play(delta) {
      await scene.frame(delta)
      const shown = drawn?.(scene) ?? found.pose
      expect(rounded(shown.position)).toEqual(rounded(found.pose.position))
      return rounded(shown.position)[0]
    }
    await play(0)
    return { ...game, play, found }
  }

  test("the pose is the smoothed one of this frame", async () => {
    const { world, play, found } = await start((entity) => {
      entity.position.x++
      entity.rotation++
    })
    expect([await play(0.125), await play(0.05)]).toEqual([0.25, 0.75])
    const object = new Object3D()
    expect(found.poseOf(world.first, object)).toBe(object)
    expect([object.rotation.z, object.scale.x]).toEqual([expect.closeTo(0.75), 2])
    const [first, second] = [world.first, at(9)].map(found.poseOf)
    expect([first.position.x, second.position.x]).toEqual([expect.closeTo(0.75), 9])
    expect(() => found.poseOf(undefined)).toThrow(/entity of poseOf/)
    for (const out of [new Vector3(), null]) {
      expect(() => found.poseOf(world.first, out)).toThrow(/pose to fill. Pass an Object3D/)
    }
  })

  test("a wrap round the edge keeps its smooth motion", async () => {
    const { play } = await start((entity, schedule) => {
      if (++entity.position.x < 2) return
      entity.position.x -= 100
      schedule.teleport(entity, { x: -100, y: 0 })
    })
    expect([await play(0.175), await play(0.05), await play(0.05), await play(0.05)]).toEqual([
      0.75, -98.75, -98.25, -97.75,
    ])
  })

  test("after a rewind, nothing of the abandoned step shows", async () => {
    let speed = 1
    const { world, schedule, play } = await start((entity) => (entity.position.x += speed))
    const history = createHistory(world, { schedule })
    await play(0.125)
    const before = history.checkpoint()
    speed = 100
    await play(0.1)
    history.rewind(before)
    speed = 1
    expect([await play(0.025), await play(0.1)]).toEqual([1, 1.5])
  })

  test("a child stays on its parent, however that is moved", async () => {
    const tank = at(0)
    const { world, schedule, play, found } = await start(() => tank.position.x++)
    createTransforms(defineRelation(world, "parent"), { schedule })
    const turret = world.update(world.first, { parent: tank, local: at(-5) })
    found.poseOf(tank)
    const jump = (offset) => () => {
      tank.position.x += 100
      schedule.teleport(tank, offset)
    }
    const drag = () => (tank.position.x += 7)
    for (const move of [drag, () => {}, drag, jump(), drag, jump({ x: 100, y: 0 })]) {
      for (const delta of [0.125, 0.025]) {
        move()
        expect(await play(delta)).toBeCloseTo(found.poseOf(tank).position.x - 5, 3)
      }
    }
    expect(turret.position.x).toBe(tank.position.x - 5)
  })

  test("a wrap outside a step shows at once", async () => {
    const { world, schedule, play } = await start((entity) => entity.position.x++)
    await play(0.125)
    world.first.position.x -= 100
    schedule.teleport(world.first, { x: -100, y: 0 })
    expect(await play(0.025)).toBe(-99.5)
  })
})

test("many hooks share the work of following an entity that has no view", async () => {
  const { world, schedule } = setUpGame()
  const position = { x: 0, y: 0 }
  const read = vi.fn(() => position)
  const entity = world.add(Object.defineProperty({}, "position", { get: read }))
  schedule.add(() => position.x++, { phase: "fixed" })
  const seen = []
  const app = (keys) => (
    <>
      <Systems schedule={schedule} />
      {keys.map((key) => (
        <Watch key={key} run={(poseOf) => seen.push(poseOf(entity).position.x)} />
      ))}
    </>
  )
  const scene = await mountScene(app([1, 2]), { wrapper: StrictMode })
  await scene.frame(0)
  read.mockClear()
  schedule.run(0.1)
  expect(read).toHaveBeenCalledTimes(2)

  await scene.update(app([2, 3]))
  await scene.frame(0.05)
  expect(seen.slice(2)).toEqual([0.5, 0.5].map((x) => expect.closeTo(x)))
})
