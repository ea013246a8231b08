import { useFrame } from "@react-three/fiber"
import { createSchedule, World } from "@troupe-ecs/core"
import { StrictMode } from "react"
import { expect, onTestFinished, test, vi } from "vitest"
import { EntityView, Systems, useSystem } from "../../src/fiber/index.js"
import { HIDERS, mount, refusal } from "../support/index.jsx"
import { act, mountScene, setUpGame } from "../support/scene.jsx"

function Use({ schedule, system, ...options }) {
  useSystem(schedule, system, options)
  return null
}

function createLog() {
  const log = []
  return { take: () => log.splice(0).join(""), write: (word) => () => void log.push(word) }
}

test("<Systems> runs its schedule once a frame, ahead of the user's callbacks", async () => {
  const { schedule } = setUpGame()
  const { take, write } = createLog()
  schedule.add(write("s"))
  function User() {
    useFrame(write("u"), -5)
    return null
  }
  const scene = await mountScene([<User key={1} />, <Systems key={2} schedule={schedule} />], {
    wrapper: StrictMode,
  })
  await scene.frame(0.05)
  expect([take(), schedule.elapsed]).toEqual(["su", 0.05])
  expect(scene.state().internal.priority).toBe(0)
  await scene.update(null)
  await scene.frame()
  expect(take()).toBe("")
})

test.each([
  [{}, 0.25],
  [{ maxDelta: 2 }, 2],
  [{ maxDelta: Infinity }, 300],
  [{ fixedStep: 0.5 }, 2.5],
])("with %o, a hidden tab's five minutes count as %s s", async (options, seconds) => {
  const schedule = createSchedule(new World(), options)
  const scene = await mountScene(<Systems schedule={schedule} />)
  await scene.frame(300)
  expect(schedule.elapsed).toBe(seconds)
  schedule.run(1)
  expect(schedule.elapsed).toBe(seconds + 1)
})

test("a system or a view that throws is reported, and the rest of the frame is drawn", async () => {
  const { world, schedule, Entities } = setUpGame([1, 2].map((x) => ({ position: { x, y: 0 } })))
  const [first, second] = world.entities
  const scene = await mountScene(
    <>
      <Entities in={world}>
        <EntityView />
      </Entities>
      <Systems schedule={schedule} />
    </>,
  )
  schedule.add(() => {
    first.position = "nowhere"
    second.position.x++
    throw new Error("Broken.")
  })
  const { set, internal } = scene.state()
  const frame = () => internal.subscribers.forEach(({ ref }) => ref.current(scene.state(), 0.01))
  // A game that calls `advance` gets the error from there.
  expect(frame).toThrow(/Broken/)

  set({ frameloop: "always" })
  const later = vi.spyOn(globalThis, "queueMicrotask").mockImplementation(() => {})
  onTestFinished(() => later.mockRestore())
  frame()
  const [[system], [view]] = later.mock.calls
  later.mockRestore()
  set({ frameloop: "never" })
  expect(scene.objects()[1].position.x).toBe(4)
  expect(system).toThrow(/Broken/)
  expect(view).toThrow(/position/)
})

function Found({ system }) {
  useSystem(system, { phase: "late" })
  return null
}

test("<Systems world> and useSystem find the schedule, also a later one that replaces it", async () => {
  const world = new World()
  const { take, write } = createLog()
  const scene = await mountScene(
    <>
      <Found system={write("a")} />
      <Systems world={world} />
      <Found system={write("b")} />
    </>,
    { wrapper: StrictMode },
  )
  await scene.frame()
  const schedules = []
  for (let i = 0; i < 2; i++) {
    await act(() => schedules.push(createSchedule(world)))
    await scene.frame(0.125)
    expect(take()).toBe("ab")
  }
  expect(schedules.map((one) => [one.elapsed, one.timings.length])).toEqual([
    [0.125, 0],
    [0.125, 2],
  ])
})

test("in an entity, useSystem joins that world's schedule, in a canvas or not", async () => {
  const { schedule, Entity } = setUpGame()
  const other = createSchedule(new World())
  const inside = (
    <Entity>
      <Found system={() => {}} />
    </Entity>
  )
  await mount(inside)
  await mountScene(inside)
  await mountScene(
    <>
      <Systems schedule={other} />
      {inside}
    </>,
  )
  expect([schedule.timings.length, other.timings.length]).toEqual([3, 0])
})

test("useSystem calls the latest closure, in its place, until unmount", async () => {
  const { schedule } = setUpGame()
  const { take, write } = createLog()
  const app = (word, on) => (
    <Use schedule={schedule} system={write(word)} when={() => on} after={["later"]} />
  )
  const view = await mount(app("a", true), { wrapper: StrictMode })
  schedule.add(write("z"))
  const runs = []
  for (const next of [app("b", true), app("c", false), app("d", true), null]) {
    await view.rerender(next)
    schedule.run(0.01)
    runs.push(take())
  }
  expect(runs).toEqual(["bz", "z", "dz", "z"])
})

test("useSystem follows new options and a new schedule", async () => {
  const { world, schedule } = setUpGame()
  const other = createSchedule(world)
  const view = await mount(<Use schedule={schedule} system={() => {}} />)
  await view.rerender(<Use schedule={schedule} system={() => {}} phase="late" />)
  expect(schedule.timings.map(({ phase }) => phase)).toEqual(["late"])
  await view.rerender(<Use schedule={other} system={() => {}} phase="late" />)
  expect([schedule.timings.length, other.timings.length]).toEqual([0, 1])
})

test("before, after and timings know a system of useSystem by its function", async () => {
  const { schedule } = setUpGame()
  function move() {}
  schedule.add(() => {}, { name: "think", after: move })
  await mount(<Use schedule={schedule} system={move} />)
  expect(schedule.timings.map(({ name }) => name)).toEqual(["move", "think"])
})

test.each(Object.entries(HIDERS))("useSystem rests while %s hides it", async (_, Hider) => {
  const { schedule } = setUpGame()
  const { take, write } = createLog()
  const use = <Use schedule={schedule} system={write("a")} />
  const view = await mount(<Hider>{use}</Hider>)
  schedule.add(write("z"))
  const runs = []
  for (const hidden of [true, false, true]) {
    await view.rerender(<Hider hidden={hidden}>{use}</Hider>)
    schedule.run(0.01)
    runs.push(take())
  }
  await view.unmount()
  expect([runs, schedule.timings.length]).toEqual([["z", "az", "z"], 1])
})

test("misuse gets a coded error", async () => {
  const { world, schedule } = setUpGame()
  expect(await refusal(<Systems schedule={world} />)).toMatch(/^INVALID_ARGUMENT: .*createSchedule/)
  expect(await refusal(<Use schedule={schedule} />)).toMatch(/^NOT_A_FUNCTION/)
  expect(await refusal(<Found system={() => {}} />)).toMatch(/^INVALID_ARGUMENT: .*Pass it the/)
  expect(await refusal(<Systems world={world} schedule={schedule} />)).toMatch(/^CONFLICTING_PROPS/)
  const misspelt = <Use schedule={schedule} system={() => {}} phase="fxed" />
  expect(await refusal(misspelt)).toMatch(/^UNKNOWN_NAME/)
})
