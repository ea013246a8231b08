// How views draw an entity that a replica has corrected (N7).
import { useFrame } from "@react-three/fiber"
import { createHistory, createSchedule, createTransforms, defineRelation } from "@troupe-ecs/core"
import { beginCorrection } from "@troupe-ecs/core/internal"
import fc from "fast-check"
import { Euler, Vector3 } from "three"
import { describe, expect, test } from "vitest"
import { EntityView, Systems, useDrawnPose } from "../../src/fiber/index.js"
import { setUp } from "../support/index.jsx"
import { mountScene } from "../support/scene.jsx"
import { at } from "./support.jsx"

const STEP = 1 / 64

function Watch({ run }) {
  const poseOf = useDrawnPose()
  useFrame(() => run(poseOf))
  return null
}

describe.each(["an EntityView", "no view"])("with %s", (kind) => {
  /** A hero who walks 1 a second, on a platform if `isMounted`, and carries a gun at arm's length. */
  async function start(isMounted = false) {
    const { world, Entities } = setUp()
    const schedule = createSchedule(world, { fixedStep: STEP })
    createTransforms(defineRelation(world, "parent"))
    const own = at(0, { rotation: 0 })
    const platform = isMounted && world.add(at(0, { scale: 2 }))
    const hero = world.add(platform ? { parent: platform, local: own } : own)
    const gun = world.add({ parent: hero, local: at(1) })
    const inStep = []
    schedule.add(
      () => {
        for (const run of inStep.splice(0)) run()
        own.position.y += STEP
      },
      { phase: "fixed" },
    )
    let drawn
    const scene = await mountScene(
      <>
        <Systems schedule={schedule} />
        <Watch run={(poseOf) => (drawn = [hero, gun].map((entity) => poseOf(entity)))} />
        {kind === "an EntityView" && (
          <Entities in={world}>
            <EntityView />
          </Entities>
        )}
      </>,
    )
    /** The drawn poses in each quarter of a step. */
    async function play(steps) {
      const frames = []
      for (let i = 0; i < 4 * steps; i++) {
        await scene.frame(STEP / 4)
        scene
          .objects()
          .slice(-2)
          .forEach((object, which) => {
            expect(object.position.distanceTo(drawn[which].position)).toBeCloseTo(0, 9)
            expect(object.quaternion.angleTo(drawn[which].quaternion)).toBeCloseTo(0, 3)
          })
        const turn = new Euler().setFromQuaternion(drawn[0].quaternion).z
        frames.push({ ...drawn[0].position, turn, hero: drawn[0], gun: drawn[1] })
      }
      return frames
    }
    function correct(x, rotation = 0) {
      const end = beginCorrection(world, hero)
      own.position.x = x
      own.rotation = rotation
      end()
    }
    await play(3)
    return { world, schedule, hero, inStep, play, correct }
  }

  const changes = (frames, name) => frames.slice(1).map((frame, i) => frame[name] - frames[i][name])

  test("any run of corrections is drawn without a jump and ends in place, and only teleports snap", async () => {
    const { schedule, hero, inStep, play, correct } = await start()
    const turns = fc.record({
      x: fc.integer({ min: -20, max: 20 }),
      kind: fc.constantFrom("in a step", "in a step", "between steps", "teleport"),
      steps: fc.constantFrom(2, 3, 7, 22),
    })
    let last = (await play(1)).at(-1)
    for (const { x, kind, steps } of fc.sample(turns, { seed: 7, numRuns: 40 })) {
      // What is left of earlier corrections goes on being eased until this one's step is drawn.
      const gap = Math.max(Math.abs(x - last.x), Math.abs(hero.position.x - last.x))
      if (kind === "between steps") correct(x)
      else inStep.push(() => correct(x))
      if (kind === "teleport") inStep.push(() => schedule.teleport(hero))
      const frames = [last, ...(await play(steps))]
      last = frames.at(-1)
      const fastest = Math.max(...changes(frames, "x").map(Math.abs))
      if (kind !== "teleport") expect(fastest).toBeLessThanOrEqual(gap / 20)
      if (kind === "teleport" || steps * STEP > 0.33) expect(last.x).toBeCloseTo(x, 9)
    }
  })

  test.each([
    ["in a step", false, true],
    ["between steps", false, false],
    ["of its local", true, true],
  ])(
    "a correction %s is eased out, and what it carries stays on",
    async (_, isMounted, isInStep) => {
      const { inStep, play, correct } = await start(isMounted)
      const size = isMounted ? 2 : 1
      const frames = await play(1)
      if (isInStep) inStep.push(() => correct(2, 0.5))
      else correct(2, 0.5)
      frames.push(...(await play(24)))

      for (const [name, whole] of [
        ["x", 2 * size],
        ["turn", 0.5],
      ]) {
        expect(Math.min(...changes(frames, name))).toBeGreaterThan(-1e-6)
        expect(Math.max(...changes(frames, name))).toBeLessThan(whole / 30)
        expect(frames.at(-1)[name]).toBeCloseTo(whole, 6)
      }
      for (const change of changes(frames, "y")) expect(change).toBeCloseTo((size * STEP) / 4, 9)
      for (const { hero, gun } of frames) {
        const hand = new Vector3(size).applyQuaternion(hero.quaternion).add(hero.position)
        expect(gun.position.distanceTo(hand)).toBeLessThan(0.04 * size)
      }
    },
  )

  test("a second correction starts from where the first is drawn", async () => {
    const { inStep, play, correct } = await start()
    inStep.push(() => correct(2))
    const frames = await play(5)
    inStep.push(() => correct(-1))
    frames.push(...(await play(24)))
    expect(Math.max(...changes(frames, "x").map(Math.abs))).toBeLessThan(0.1)
    expect(frames.at(-1).x).toBe(-1)
  })

  test.each(["before", "after", "later"])("a teleport %s snaps", async (when) => {
    const { schedule, hero, inStep, play, correct } = await start()
    const teleport = () => schedule.teleport(hero)
    inStep.push(() => correct(50))
    if (when === "later") await play(2)
    if (when === "before") inStep.unshift(teleport)
    else inStep.push(teleport)
    const { x, gun } = (await play(1)).at(-1)
    expect([x, gun.position.x]).toEqual([50, 51])
  })

  test("a rewind ends the easing", async () => {
    const { world, inStep, play, correct } = await start()
    const history = createHistory(world)
    const moment = history.checkpoint()
    inStep.push(() => correct(50))
    await play(2)
    history.rewind(moment)
    expect((await play(1)).map(({ x }) => x)).toEqual([0, 0, 0, 0])
  })
})

test("a world without views notes no correction", () => {
  const { world } = setUp([at(0)])
  expect(beginCorrection(world, world.first)).toBeUndefined()
})
