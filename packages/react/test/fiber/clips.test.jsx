import {
  createColumns,
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  World,
} from "@troupe-ecs/core"
import { StrictMode } from "react"
import {
  AnimationClip,
  Box3,
  ColorKeyframeTrack,
  Raycaster,
  Vector3,
  VectorKeyframeTrack,
} from "three"
import { describe, expect, test, vi } from "vitest"
import { InstancedEntities, Systems } from "../../src/fiber/index.js"
import { refusal } from "../support/index.jsx"
import { instancesOf, mountScene, setUpGame } from "../support/scene.jsx"
import { createFigure, poseClone } from "./figures.js"
import { at, meshesOf, render, upload } from "./support.jsx"

async function start(entities, props, figure = createFigure()) {
  const game = setUpGame(entities)
  const element = (more) => (
    <InstancedEntities
      in={game.world}
      model={figure.scene}
      animations={[...figure.animations]}
      clip={(entity) => entity.clip}
      {...props}
      {...more}
    >
      <Systems schedule={game.schedule} />
    </InstancedEntities>
  )
  const scene = await mountScene(element(), { wrapper: StrictMode })
  const [root] = scene.objects()
  return { ...game, scene, root, figure, update: (more) => scene.update(element(more)) }
}

/** How far "Lunge" has got in the first slot, in seconds, by where the hips are in the texture. */
function lungeOf({ skeleton, geometry }) {
  const joints = skeleton.boneTexture.blendRows(geometry.attributes.troupeFrames.array)
  const distance = Math.hypot(joints[12], joints[14]) / 0.8
  return Math.round((distance / 1.5) * 1000) / 1000
}

describe("clip", () => {
  test("it starts when first asked for, runs on game time, and loops", async () => {
    const { world, schedule, scene, root } = await start([at(0)], { fade: 0 })
    await scene.frame(0.2)
    world.first.clip = "Lunge"
    const seen = []
    const run = async (seconds) => {
      for (let i = 0; i < 5; i++) await scene.frame(seconds / 5)
      seen.push(lungeOf(root))
    }
    await run(0)
    await run(0.33)
    schedule.pause()
    await run(1)
    expect([upload(render(scene)) > 0, (await scene.frame(0.1), upload(render(scene)))]).toEqual([
      true,
      0,
    ])
    schedule.resume()
    schedule.timeScale = 2
    await run(0.5)
    await run(0.5)
    expect(seen).toEqual([0, 0.33, 0.33, 1.33, 0.33])
  })

  test.each([true, false])("speed, loop and time, with poll=%s", async (poll) => {
    const { world, scene, root } = await start([at(0, { clip: "Lunge" })], { poll })
    const seen = []
    for (const options of [
      { speed: 2 },
      { speed: -1 },
      { speed: 20, loop: false },
      { time: 2.5 },
      {},
    ]) {
      world.update(world.first, "clip", { name: "Lunge", ...options })
      await scene.frame(0)
      await scene.frame(0.2)
      seen.push(lungeOf(root))
    }
    expect(seen).toEqual([0.4, 0.2, 2, 0.5, 0.7])
  })

  test("a change fades over 0.2 seconds, to the rest pose too", async () => {
    const { world, scene, root } = await start([at(0, { clip: { name: "Lunge", time: 1 } })])
    world.first.clip = undefined
    const seen = []
    for (const delta of [0, 0.05, 0.1, 0.1]) seen.push((await scene.frame(delta), lungeOf(root)))
    expect(seen).toEqual([1, 0.75, 0.25, 0])
  })

  test("it stays with its entity as others go, and through a render", async () => {
    const { world, scene, root, update } = await start([at(0), at(1, { clip: "Lunge" })])
    await scene.frame(0.2)
    world.remove(world.first)
    await update()
    await scene.frame(0.2)
    expect([scene.objects()[0] === root, lungeOf(root)]).toEqual([true, 0.4])
  })

  test("a rewind takes it back to where it was, with no fade", async () => {
    const { world, scene, root } = await start([at(0, { clip: "Lunge" })])
    const history = createHistory(world)
    await scene.frame(0.2)
    history.commit()
    await scene.frame(0.2)
    world.first.clip = "Bend"
    for (let i = 0; i < 3; i++) await scene.frame(0.2)
    history.commit()
    history.undo()
    await scene.frame(0)
    expect(lungeOf(root)).toBe(0.2)
  })

  test("it finds its world's schedule with no <Systems>, and goes by the frames if there is none", async () => {
    const { scene: model, animations } = createFigure()
    const world = new World()
    world.add(at(0))
    const scene = await mountScene(
      <InstancedEntities in={world} model={model} animations={animations} clip={() => "Lunge"} />,
    )
    await scene.frame(0.25)
    expect(lungeOf(scene.objects()[0])).toBe(0.25)
    const schedule = createSchedule(world)
    await scene.frame(0)
    await scene.frame(0)
    schedule.run(0.1)
    await scene.frame(0.5)
    expect(lungeOf(scene.objects()[0])).toBe(0.1)
  })

  test("only what is played is baked, and a long clip makes all coarser but no less right", async () => {
    const figure = createFigure()
    const far = new VectorKeyframeTrack("hips.position", [0, 100], [0, 0, 0, 150, 0, 0])
    figure.animations.push(new AnimationClip("March", 100, [far]))
    const { world, scene, root } = await start(
      [at(0, { clip: { name: "Lunge", time: 1.01 } })],
      { fade: 0 },
      figure,
    )
    const rows = () => root.skeleton.boneTexture.image.height
    expect(rows()).toBeLessThan(130)
    world.add(at(1, { clip: { name: "March", time: 77.77 } }))
    await scene.frame()
    expect([rows() <= 4096, lungeOf(root)]).toEqual([true, 1.01])
    world.remove(world.first)
    await scene.frame()
    expect(lungeOf(root)).toBe(77.77)
  })

  test("it is one call for each mesh, and the model and its materials stay as they were", async () => {
    const figure = createFigure()
    figure.animations[0].tracks.push(new ColorKeyframeTrack("prop.material.color", [0], [0, 0, 1]))
    const before = JSON.stringify(figure.scene)
    const { scene, root } = await start(
      [at(0, { clip: "Bend" }), at(1, { clip: "Puff" })],
      {},
      figure,
    )
    expect([render(scene).length, meshesOf(scene).length, JSON.stringify(figure.scene)]).toEqual([
      4,
      4,
      before,
    ])
    const onDispose = vi.fn()
    root.skeleton.boneTexture.addEventListener("dispose", onDispose)
    await scene.update(null)
    expect(onDispose).toHaveBeenCalled()
  })

  test.each([
    ["Bend", 0.4],
    ["Lunge", 1.7],
    ["Puff", 0.9],
  ])("a ray hits %s where it hits a clone", async (name, time) => {
    const { scene, root, figure } = await start([at(0, { clip: { name, time } })])
    const clone = poseClone(figure, [name, time])
    clone.updateMatrixWorld()
    scene.state().scene.updateMatrixWorld()
    const { min, max } = new Box3().setFromObject(clone, true).expandByScalar(0.3)
    const distances = (object) =>
      Array.from({ length: 400 }, (_, i) => {
        const origin = new Vector3(
          min.x + ((i % 20) / 19.3) * (max.x - min.x),
          min.y + (i / 401) * (max.y - min.y),
          5,
        )
        return (
          new Raycaster(origin, new Vector3(0, 0, -1)).intersectObject(object)[0]?.distance ?? 0
        )
      })
    const expected = distances(clone)
    expect(expected.filter(Boolean).length).toBeGreaterThan(40)
    expect(distances(root)).toEqual(expected.map((distance) => expect.closeTo(distance, 3)))
  })

  test.each([
    ["Lunch", "UNKNOWN_NAME", /no clip "Lunch"\..* Its clips are "Bend", "Lunge", "Puff"/],
    [3, "INVALID_ARGUMENT", /name of a clip/],
    [{ speed: 1 }, "INVALID_ARGUMENT", /name of a clip/],
    [{ name: "Bend", looping: false }, "INVALID_ARGUMENT", /looping/],
    [{ name: "Bend", time: NaN }, "INVALID_ARGUMENT", /time of the clip "Bend"/],
  ])("%o gets a coded error", async (clip, code, message) => {
    await expect(start([at(0, { clip })])).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    })
  })

  test("without animations, the error says where they go", async () => {
    await expect(start([at(0, { clip: "Bend" })], { animations: undefined })).rejects.toThrow(
      /animations=\{gltf/,
    )
  })

  test.each([
    { clip: "Walk" },
    { clip: () => "Walk" },
    { fade: -1 },
    { linger: "1" },
    { poll: 0 },
    { animations: {} },
  ])("the props %o get a coded error", async (props) => {
    const error = await refusal(<InstancedEntities in={new World()} {...props} />)
    expect(error).toMatch(
      new RegExp(`^(INVALID_ARGUMENT|NOT_A_FUNCTION): .*"${Object.keys(props)[0]}"`),
    )
  })
})

describe("linger", () => {
  const dying = {
    linger: 1,
    fade: 0,
    clip: (_, isLeaving) => (isLeaving ? { name: "Lunge", loop: false } : undefined),
  }

  test.each([true, false])(
    "a copy plays on for that much game time, with poll=%s",
    async (poll) => {
      const { world, schedule, scene, root } = await start([at(3)], { ...dying, poll })
      // As a pool would.
      world.remove(world.first).position.x = 0
      for (const delta of [0, 0.25, 0.25]) await scene.frame(delta)
      schedule.pause()
      for (let i = 0; i < 5; i++) await scene.frame(0.25)
      expect([root.count, root.instanceMatrix.array[12], lungeOf(root)]).toEqual([1, 3, 0.5])
      schedule.resume()
      for (let i = 0; i < 2; i++) await scene.frame(0.25)
      expect(root.count).toBe(0)
    },
  )

  test("a copy keeps its place and colour when another entity gets its row in the columns", async () => {
    const { world, scene, root } = await start([at(3, { color: "red" })], dying)
    createColumns(world, { position: { x: Float32Array, y: Float32Array } }, { capacity: 1 })
    await scene.frame(0)
    world.remove(world.first)
    await scene.frame(0.1)
    world.add(at(8))
    await scene.frame(0.1)
    const seen = instancesOf(root).map(({ position, color }) => [position.x, color.join()])
    expect(seen).toEqual([
      [3, "1,0,0"],
      [8, "1,1,1"],
    ])
  })

  test("a copy cannot be hit, and gives way to its entity if that matches again", async () => {
    const { world, scene, root, update } = await start([at(0, { alive: true })], dying)
    await update({ in: world.with("alive") })
    const hits = () =>
      new Raycaster(new Vector3(0, 0, 5), new Vector3(0, 0, -1)).intersectObject(root).length
    world.removeComponent(world.first, "alive")
    await scene.frame(0)
    expect([root.count, hits()]).toEqual([1, 0])
    world.addComponent(world.first, "alive", true)
    await scene.frame(0.2)
    expect([root.count, hits(), lungeOf(root)]).toEqual([1, 1, 0])
  })

  test("a copy shares an entity that has left before it", async () => {
    const targets = []
    function clip(entity, isLeaving) {
      if (isLeaving) targets.push(entity.target)
    }
    const { world, scene } = await start([at(0)], { ...dying, clip })
    const [hunter] = world
    const prey = world.add(at(1))
    hunter.target = prey
    world.removeAll([prey, hunter])
    await scene.frame(0)
    expect(targets.find(Boolean)).toBe(prey)
  })

  test("what a level's restart or stop takes away does not linger", async () => {
    const { world, scene, root } = await start([at(0)], dying)
    const json = { version: 1, entities: [{ components: at(7) }] }
    const level = createLevel(createSchema(world), json)
    await level.start()
    await level.restart()
    await scene.frame(0)
    expect(root.count).toBe(2)
    level.stop()
    await scene.frame(0)
    expect(root.count).toBe(1)
  })

  test("what a rewind takes away does not linger, and what it brings back is there once", async () => {
    const { world, scene, root } = await start([at(0)], dying)
    const history = createHistory(world)
    history.commit()
    world.remove(world.first)
    world.add(at(7))
    history.commit()
    await scene.frame(0)
    history.undo()
    await scene.frame(0)
    expect([root.count, root.instanceMatrix.array[12], lungeOf(root)]).toEqual([1, 0, 0])
  })
})
