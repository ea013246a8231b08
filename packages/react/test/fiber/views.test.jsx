import { advance, createPortal, useFrame } from "@react-three/fiber"
import { createSchedule } from "@troupe-ecs/core"
import { createRef, StrictMode } from "react"
import { Euler, Quaternion, Scene, Vector3 } from "three"
import { describe, expect, test, vi } from "vitest"
import { EntityView, InstancedEntities, Systems } from "../../src/fiber/index.js"
import { refusal, setUp } from "../support/index.jsx"
import { act, instancesOf, mountScene, rounded, setUpGame } from "../support/scene.jsx"

const VIEWS = {
  EntityView: {
    view: ({ world, Entities }, props) => (
      <Entities in={world}>
        <EntityView {...props} />
      </Entities>
    ),
    read: (scene) => scene.objects().toSorted((a, b) => a.position.x - b.position.x),
  },
  InstancedEntities: {
    view: ({ world }, props) => <InstancedEntities in={world} {...props} />,
    read: (scene) => instancesOf(scene.objects()[0]),
  },
}

const turn = (x, y, z, order) => new Quaternion().setFromEuler(new Euler(x, y, z, order))

function EachFrame({ run }) {
  useFrame(run)
  return null
}

describe.each(Object.entries(VIEWS))("%s", (_, { view, read }) => {
  async function start(entities, step, { props, after } = {}) {
    const game = setUpGame(entities)
    if (step) game.schedule.add(() => game.world.entities.forEach(step), { phase: "fixed" })
    const scene = await mountScene(
      <>
        {view(game, props?.(game))}
        {step && <Systems schedule={game.schedule} />}
        {after}
      </>,
      { wrapper: StrictMode },
    )
    const shown = () => read(scene)
    const xs = () => shown().map(({ position }) => rounded(position)[0])
    return { ...game, scene, shown, xs, play: (delta) => scene.frame(delta).then(xs) }
  }
  const walk = (entity) => (entity.position.x += 1)

  test.each([
    [{ position: { x: 1, y: 2 }, scale: 2 }, [1, 2, 0], turn(0, 0, 0), [2, 2, 2]],
    [{ position: new Vector3(1, 2, 3), rotation: 1 }, [1, 2, 3], turn(0, 0, 1), [1, 1, 1]],
    [
      { rotation: { x: 1, y: 2, z: 3 }, scale: { x: 2, y: 3 } },
      [0, 0, 0],
      turn(1, 2, 3),
      [2, 3, 1],
    ],
    [{ rotation: new Euler(1, 2, 3, "YXZ") }, [0, 0, 0], turn(1, 2, 3, "YXZ"), [1, 1, 1]],
    [{ position: { x: 1, z: 3 } }, [1, 0, 3], turn(0, 0, 0), [1, 1, 1]],
    [{ scale: { x: 2, z: 3 } }, [0, 0, 0], turn(0, 0, 0), [2, 1, 3]],
    [{ quaternion: turn(0, 1, 0), rotation: 2 }, [0, 0, 0], turn(0, 1, 0), [1, 1, 1]],
  ])("it is in place before the first frame: case %#", async (entity, at, facing, size) => {
    const [{ position, quaternion, scale }] = (await start([entity])).shown()
    expect([rounded(position), rounded(scale)]).toEqual([at, size])
    expect(quaternion.angleTo(facing)).toBeCloseTo(0, 2)
  })

  test("it shows in the same frame what a later useFrame moves", async () => {
    const entity = { position: { x: 0, y: 0 } }
    const { play } = await start([entity], null, { after: <EachFrame run={() => walk(entity)} /> })
    expect([await play(), await play()]).toEqual([[1], [2]])
  })

  test("it follows a replaced component, and forgets a removed one", async () => {
    const { world, play, shown } = await start([{ position: { x: 1, y: 0 }, scale: 2 }])
    world.update(world.first, { position: { x: 4, y: 0 }, scale: undefined })
    expect([await play(), rounded(shown()[0].scale)]).toEqual([[4], [1, 1, 1]])
  })

  test("fixed steps are smooth on a faster screen", async () => {
    const { play } = await start([{ position: { x: 0, y: 0 } }], walk)
    await play(0.1)
    const xs = []
    for (let i = 0; i < 6; i++) xs.push(...(await play(0.025)))
    expect(xs).toEqual([0.25, 0.5, 0.75, 1, 1.25, 1.5])
  })

  test("rotation is smoothed the short way round, and scale too", async () => {
    const { play, shown } = await start([{ rotation: { x: 1, y: 0, z: 3 }, scale: 1 }], (entity) =>
      Object.assign(entity, { rotation: { x: 1, y: 0, z: -3 }, scale: 3 }),
    )
    await play(0.125)
    const expected = turn(1, 0, 3).slerp(turn(1, 0, -3), 0.25)
    expect(shown()[0].quaternion.angleTo(expected)).toBeCloseTo(0, 2)
    expect(rounded(shown()[0].scale)).toEqual([1.5, 1.5, 1.5])
  })

  test.each([0.01, 0.099, 0.101, 3])("a turn of %d a step is smoothed evenly", async (angle) => {
    const { play, shown } = await start([{ rotation: 0 }], (entity) => (entity.rotation += angle))
    await play(0.11)
    expect(new Euler().setFromQuaternion(shown()[0].quaternion).z).toBeCloseTo(angle / 10, 5)
  })

  test("movement outside the fixed phase shows at once", async () => {
    const { world, play } = await start([{ position: { x: 0, y: 0 } }], walk)
    await play(0.125)
    world.first.position.x += 10
    expect(await play(0.025)).toEqual([10.5])
  })

  test("a teleport snaps, and smoothing then goes on", async () => {
    const game = await start([{ position: { x: 0, y: 0 } }], (entity) => {
      if (walk(entity) !== 2) return
      entity.position.x = 50
      game.schedule.teleport(entity)
    })
    await game.play(0.15)
    const xs = [await game.play(0.1), await game.play(0.025), await game.play(0.075)]
    expect(xs).toEqual([[50], [50], [50.5]])
  })

  test("a new life snaps, while the others stay smooth", async () => {
    const [a, b] = [{ position: { x: 0, y: 0 } }, { position: { x: 10, y: 0 } }]
    const game = await start([a, b], (entity) => {
      if (walk(entity) === 2)
        game.world.add(Object.assign(game.world.remove(a), { position: at50 }))
    })
    const at50 = { x: 50, y: 0 }
    await game.play(0.15)
    expect(await game.play(0.1)).toEqual([11.5, 50])
  })

  test("a position that arrives in a step does not fly in from the origin", async () => {
    const { play } = await start([{}], (entity) => (entity.position = { x: 9, y: 0 }))
    expect(await play(0.15)).toEqual([9])
  })

  test("the schedule prop goes before the canvas's", async () => {
    let slow
    const props = ({ world }) => ({ schedule: (slow = createSchedule(world, { fixedStep: 1 })) })
    const { world, play } = await start([{ position: { x: 0, y: 0 } }], () => {}, { props })
    slow.add(() => walk(world.first), { phase: "fixed" })
    slow.run(1.25)
    expect(await play(0.15)).toEqual([0.25])
  })

  test("on demand, a change through the world asks for a frame", async () => {
    const { world, scene } = await start([{ position: { x: 0, y: 0 } }])
    const invalidate = vi.fn()
    await act(async () => scene.state().set({ frameloop: "demand", invalidate }))
    invalidate.mockClear()
    world.update(world.first, "position", { x: 1, y: 0 })
    expect(invalidate).toHaveBeenCalled()
  })

  test("in a portal it follows the canvas's frameloop, also once the portal has gone", async () => {
    const game = setUpGame([{ position: { x: 0, y: 0 } }])
    const scene = await mountScene(createPortal(view(game), new Scene()))
    const invalidate = vi.fn()
    await act(() => scene.state().set({ frameloop: "demand", invalidate }))
    for (const next of [undefined, view(game)]) {
      if (next) await scene.update(next)
      invalidate.mockClear()
      game.world.reindex(game.world.first)
      expect(invalidate).toHaveBeenCalled()
    }
  })

  test("it leaves nothing behind", async () => {
    const { world, schedule, scene, play } = await start([{ position: { x: 0, y: 0 } }], walk)
    await play(0.1)
    await scene.update(null)
    const signals = [schedule.onBeforeStep, schedule.onTeleport, world.onEntityAdded]
    expect(signals.map((signal) => signal.size)).toEqual([0, 0, 0])
    expect(scene.state().internal.subscribers).toEqual([])
  })

  test("a position on the ground, with no y, is smoothed", async () => {
    const { play, shown } = await start([{ position: { x: 0, z: 2 } }], walk)
    await play(0.125)
    expect(rounded(shown()[0].position)).toEqual([0.25, 0, 2])
  })

  test("a position that is no vector gets a coded error", async () => {
    const { world, scene } = await start([{}])
    world.first.position = { row: 1, column: 2 }
    const state = scene.state()
    expect(() => advance(1, false, state)).toThrow(/"position". Pass { x, y, z } or \[x, y, z\]/)
  })
})

describe("EntityView alone", () => {
  test("useFrame finds a view with a ref already in place", async () => {
    const { world, schedule, Entity } = setUpGame([{ position: { x: 0, y: 0 } }])
    schedule.add(() => world.first.position.x++)
    const ref = createRef()
    const seen = []
    const scene = await mountScene(
      <Entity entity={world.first}>
        <EachFrame run={() => seen.push(ref.current.position.x)} />
        <EntityView ref={ref} />
        <Systems schedule={schedule} />
      </Entity>,
    )
    await scene.frame()
    await scene.frame()
    expect(seen).toEqual([1, 2])
  })

  test("nested views are relative, and props fill in what the entity lacks", async () => {
    const { Entity, Component } = setUp()
    const at = (x) => <Component name="position" initial={{ x, y: 0 }} />
    const scene = await mountScene(
      <Entity>
        <EntityView scale={2}>
          <Entity entity={{ rotation: { x: 0, y: 3, z: 0 } }}>
            {at(1)}
            <EntityView />
          </Entity>
        </EntityView>
        {at(10)}
      </Entity>,
    )
    await scene.frame()
    const [inner] = scene.objects()[0].children
    expect([inner.getWorldPosition(new Vector3()).x, inner.rotation.y]).toEqual([12, 3])
  })

  test("a part goes back to its latest props when the entity loses it", async () => {
    const { world, Entity } = setUp([{ scale: 5, position: { x: 5, y: 5 }, rotation: 1 }])
    const app = (scale) => (
      <Entity entity={world.first}>
        <EntityView scale={scale} position-y={1} rotation-z={2} />
      </Entity>
    )
    const scene = await mountScene(app(2))
    await scene.update(app(3))
    world.update(world.first, { scale: undefined, position: undefined })
    await scene.frame()
    const [{ scale, position, rotation }] = scene.objects()
    expect([scale.x, rounded(position), rotation.z]).toEqual([3, [0, 1, 0], 1])
  })

  test("a new entity does not inherit the pose of the last", async () => {
    const { world, Entity } = setUp([{ scale: 5, rotation: 1 }, {}])
    const app = (entity) => (
      <Entity entity={entity}>
        <EntityView scale={2} />
      </Entity>
    )
    const scene = await mountScene(app(world.first))
    await scene.update(app(world.entities[1]))
    const [{ scale, rotation }] = scene.objects()
    expect([scale.x, rounded(rotation)[2]]).toEqual([2, 0])
  })

  test("in an array's row it follows an entity that has left, and its next life", async () => {
    const { world, Entities } = setUp([{ position: { x: 1, y: 0 } }])
    const entity = world.first
    const scene = await mountScene(
      <Entities in={[entity]}>
        <EntityView />
      </Entities>,
    )
    for (const step of [world.remove, world.add]) {
      await act(() => step(entity).position.x++)
      await scene.frame()
      expect(scene.objects()[0].position.x).toBe(entity.position.x)
    }
  })

  test("a row that is yet to go does not follow its object into the next life", async () => {
    const { world, Entities } = setUp([{ position: { x: 1, y: 0 } }])
    const scene = await mountScene(
      <Entities in={world}>
        <EntityView />
      </Entities>,
    )
    const [group] = scene.objects()
    await act(() => {
      world.add(world.remove(world.first)).position.x = 9
      advance(1, false, scene.state())
    })
    expect([group.position.x, scene.objects()[0].position.x]).toEqual([1, 9])
  })

  test("outside an entity it gets a coded error", async () => {
    expect(await refusal(<EntityView />)).toBe(
      "NO_ENTITY: <EntityView> must be a child of <Entity>.",
    )
  })
})

test("an EntityView is smoothed by its world's schedule, whoever runs that", async () => {
  const { world, schedule, Entity } = setUpGame([{ position: { x: 0, y: 0 } }])
  schedule.add(() => world.first.position.x++, { phase: "fixed" })
  const scene = await mountScene(
    <Entity entity={world.first}>
      <EntityView />
    </Entity>,
  )
  schedule.run(0.125)
  await scene.frame()
  expect(rounded(scene.objects()[0].position)).toEqual([0.25, 0, 0])
})
