import { useFrame } from "@react-three/fiber"
import { createColumns, createHistory } from "@troupe-ecs/core"
import { StrictMode } from "react"
import { Object3D } from "three"
import { describe, expect, test } from "vitest"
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

  test("a wrap outside a step shows at once", async () => {
    const { world, schedule, play } = await start((entity) => entity.position.x++)
    await play(0.125)
    world.first.position.x -= 100
    schedule.teleport(world.first, { x: -100, y: 0 })
    expect(await play(0.025)).toBe(-99.5)
  })
})
