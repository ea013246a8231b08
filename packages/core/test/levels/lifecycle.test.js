import fc from "fast-check"
import { expect, test, vi } from "vitest"
import { refusal, thrown } from "../support/index.js"
import { createGame, deferred, dump, FIXTURE, settle } from "./game.js"

const SMALL = { prefabs: { p: {} }, entities: [{ name: "a", with: ["health"] }], systems: ["move"] }

/** A level with two assets, whose loads the test ends by hand. */
function slow(options) {
  const game = createGame()
  const loads = []
  const assets = {
    load: () => loads[loads.push(deferred()) - 1].promise,
    release: vi.fn(),
  }
  const level = game.level({ ...SMALL, assets: { x: "x", y: "y" } }, { assets, ...options })
  const seen = []
  level.onChanged.subscribe(() => seen.push(`${level.state} ${level.progress}`))
  const finish = () => loads.forEach((load, i) => load.resolve(i))
  const released = () => assets.release.mock.calls.map(([asset]) => asset)
  return { ...game, level, loads, seen, finish, released }
}

test("start loads, then populates, then awaits setup, and only then runs the systems", async () => {
  const gate = deferred()
  const setup = vi.fn((level) => (level.spawn("p"), gate.promise))
  const { world, level, seen, finish, logged } = slow({ setup })
  const starting = level.start()
  await settle()
  expect([world.size, setup.mock.calls]).toEqual([0, []])
  finish()
  await settle()
  expect([world.size, level.state, logged(1)]).toEqual([2, "loading", ""])
  gate.resolve()
  await starting
  expect(logged(1)).toBe("move")
  level.stop()
  expect(seen).toEqual(["loading 0", "loading 0.5", "loading 1", "running 1", "stopped 0"])
})

test("a second start joins the first, and on a running level does nothing", async () => {
  const { world, level, loads, finish } = slow()
  const starts = [level.start(), level.start()]
  finish()
  await Promise.all(starts)
  const { entities } = world
  await level.start()
  expect([loads.length, entities.length, world.entities === entities]).toEqual([2, 1, true])
})

test("stop during loading ends the wait at once, and releases each asset when it lands", async () => {
  const { world, level, loads, finish, released } = slow()
  const starting = level.start()
  loads[0].resolve(0)
  await settle()
  level.stop()
  await starting
  expect(released()).toEqual([0])
  finish()
  await settle()
  expect([level.state, world.size, released()]).toEqual(["stopped", 0, [0, 1]])
})

test("start, stop and start again, as in StrictMode, load and populate once", async () => {
  const { world, level, loads, finish, released } = slow()
  void level.start()
  level.stop()
  const starting = level.start()
  finish()
  await starting
  expect([level.state, world.size, loads.length, released()]).toEqual(["running", 1, 2, []])
})

test("restart during loading populates once, and both promises wait for it", async () => {
  const setup = vi.fn()
  const { world, level, finish } = slow({ setup })
  const waits = [level.start(), level.restart()].map((wait) => wait.then(() => level.state))
  finish()
  expect(await Promise.all(waits)).toEqual(["running", "running"])
  expect([world.size, setup.mock.calls.length]).toEqual([1, 1])
})

test("a setup that a restart overtakes cannot spawn into the new run, and is cleaned up", async () => {
  const { world, level: create } = createGame()
  const gates = [deferred(), deferred(), { promise: undefined }]
  const cleanUp = vi.fn()
  let runs = 0
  const setup = async (level) => {
    const run = runs++
    await gates[run].promise
    if (run !== 1) level.spawn("p")
    return cleanUp
  }
  const level = create(SMALL, { setup })
  for (const _ of gates) await Promise.race([level.restart(), settle()])
  gates[0].resolve()
  gates[1].resolve()
  await settle()
  expect([level.state, world.size, cleanUp.mock.calls.length]).toEqual(["running", 2, 1])
})

test("a failed asset fails the level, releases the others, and start tries again", async () => {
  const { world, level, loads, finish, released } = slow()
  const starting = level.start()
  const cause = new Error("404")
  loads[1].reject(cause)
  const error = await starting.catch((reason) => reason)
  expect(error).toMatchObject({ code: "ASSET_FAILED", cause })
  expect(error.message).toBe('In the level, at assets.y: the asset "y" did not load: 404')
  finish()
  await settle()
  expect([level.state, level.error, world.size, released()]).toEqual(["failed", error, 0, [0]])
  const again = level.start()
  finish()
  await again
  expect([level.state, level.error]).toEqual(["running", undefined])
})

test("a setup that throws leaves nothing behind", async () => {
  const cause = new Error("no")
  const { world, schedule, level, finish, released } = slow({ setup: () => Promise.reject(cause) })
  const starting = level.start()
  finish()
  await expect(starting).rejects.toBe(cause)
  expect([level.state, world.size, schedule.timings, released()]).toEqual(["failed", 0, [], [0, 1]])
})

test("an entity that cannot be made fails the level with its place, and none joins", async () => {
  const { world, schema, level } = createGame()
  schema.prefab({ name: "bad", setup: () => JSON.parse("no") })
  const error = await level({ entities: [{}, { prefab: "bad" }] })
    .start()
    .catch((reason) => reason)
  expect([error.code, world.version]).toEqual(["CREATE_FAILED", 0])
  expect(error.message).toContain("entities[1]")
})

test("restart puts entities, timers and systems back, runs setup again and keeps the assets", async () => {
  const { world, schedule, log, level: create, logged } = createGame()
  const setup = () => {
    schedule.delay(2, () => log.push("timer"))
    return () => log.push("clean-up")
  }
  const level = create([FIXTURE, { version: 1, systems: ["fall"] }], { setup })
  world.add({ mine: true })
  await level.start()
  schedule.add(() => log.push("mine"))
  const start = dump(world)
  logged(1)
  level.find("flagship").position.x = 99
  level.spawn("boat")
  level.pause()
  await level.restart()
  expect([dump(world), schedule.elapsed, logged()]).toEqual([start, 0, "clean-up"])
  expect([logged(1), logged(1)]).toEqual(["steer move mine", "timer fall steer move mine"])
})

test("a system, or a listener that hears its own restart, may restart the level", async () => {
  const { world, schedule, level: create } = createGame()
  const level = create(SMALL)
  world.with("health").onEntityRemoved.subscribe(level.restart)
  await level.start()
  schedule.add(() => world.remove(level.find("a")))
  schedule.run(1)
  await settle()
  await level.restart()
  expect([level.state, world.size]).toEqual(["running", 1])
  level.stop()
  await settle()
  expect([level.state, world.size]).toEqual(["stopped", 0])
})

test("stop also removes what listeners spawn as the entities leave", async () => {
  const { world, level: create } = createGame()
  const level = create(SMALL)
  await level.start()
  world.with("health").onEntityRemoved.subscribe(() => level.spawn("p"))
  level.stop()
  expect(world.size).toBe(0)
})

test("stop finishes though user code throws, and then reports it", async () => {
  const cause = new Error("no")
  const fail = () => {
    throw cause
  }
  const { world, level: create, logged } = createGame()
  const level = create(FIXTURE, { setup: () => fail })
  await level.start()
  logged()
  expect(thrown(level.stop)).toBe(cause)
  expect([level.state, world.size, logged(1)]).toEqual(["stopped", 0, "-<steel.png> -<horn.ogg>"])
})

test("pause stops systems and timers, step still works, and it can be asked for while loading", async () => {
  const { schedule, log, level: create, logged } = createGame()
  const level = create(SMALL, { setup: ({ pause }) => pause() })
  await level.start()
  schedule.delay(2, () => log.push("timer"))
  expect([level.state, logged(5)]).toEqual(["paused", ""])
  schedule.step()
  level.resume()
  expect([level.state, logged(1)]).toEqual(["running", "move timer move"])
  level.pause()
  level.stop()
  expect(schedule.paused).toBe(false)
})

test("two levels share a world, a schedule, a system and an asset", async () => {
  const { world, schedule, log, level, logged } = createGame()
  const a = level({ ...SMALL, name: "a", assets: { x: { url: "x", n: 1 }, y: "y" } })
  const b = level({ ...SMALL, assets: { z: { n: 1, url: "x" } }, systems: ["move", "steer"] })
  await Promise.all([a.start(), b.start()])
  expect([logged(1), world.size, a.find("a") === b.find("a")]).toEqual([
    "+x +y move steer",
    2,
    false,
  ])
  b.pause()
  expect(logged(1)).toBe("move")
  b.resume()
  schedule.delay(1, () => log.push("timer"))
  a.stop()
  expect([logged(1), world.entities]).toEqual(["-<y> timer move steer", [b.find("a")]])
  b.stop()
  expect(logged(1)).toBe("-<x>")
})

test("levels of two worlds share an asset, which neither releases under the other", async () => {
  const assets = { load: vi.fn((url) => ({ url })), release: vi.fn() }
  const [a, b] = [0, 1].map(() => createGame().level({ assets: { sky: "sky.png" } }, { assets }))
  await Promise.all([a.start(), b.start()])
  expect(a.asset("sky")).toBe(b.asset("sky"))
  a.stop()
  expect(assets.release).not.toHaveBeenCalled()
  b.stop()
  expect([assets.load.mock.calls.length, assets.release.mock.calls.length]).toEqual([1, 1])
})

test("two levels with different code under one system name each run their own", async () => {
  const { log, level, logged } = createGame()
  await level(SMALL).start()
  await level(SMALL, { name: "b", systems: { move: () => log.push("other") } }).start()
  expect(logged(1)).toBe("move other")
})

test("the next level's systems run in its own order", async () => {
  const { level, logged } = createGame()
  const first = level({ systems: ["move", "steer"] })
  await first.start()
  first.stop()
  await level({ systems: ["steer", "move"] }).start()
  expect(logged(1)).toBe("steer move")
})

test("a second level of the same name fails, and leaves the first alone", async () => {
  const { world, level, logged } = createGame()
  const [first, second] = [level(SMALL), level(SMALL)]
  await first.start()
  await expect(second.start()).rejects.toMatchObject({ code: "DUPLICATE_NAME" })
  refusal("INVALID_STATE", () => second.spawn("p"))
  second.stop()
  expect([world.size, logged(1)]).toEqual([1, "move"])
})

test("after any calls at any moments, also from its own listener, a level is whole or gone", async () => {
  const call = fc.constantFrom("start", "restart", "stop", "pause", "resume")
  const steps = fc.array(fc.tuple(call, fc.nat(8), fc.boolean()))
  const check = async (list) => {
    const { world, schedule, log, level: create } = createGame()
    let open = 0
    const setup = async (level) => (level.spawn("hull"), open++, () => open--)
    const level = create(FIXTURE, { setup })
    const armed = []
    level.onChanged.subscribe(() => armed.length > 0 && level[armed.pop()]())
    for (const [name, ticks, inListener] of list) {
      if (inListener) armed.push(name)
      else void level[name]()
      for (let i = 0; i < ticks; i++) await Promise.resolve()
    }
    await settle()
    const held = log.filter((e) => e[0] === "+").length - log.filter((e) => e[0] === "-").length
    const facts = [world.size, schedule.timings.length, held, open, schedule.paused]
    if (level.state === "stopped") expect(facts).toEqual([0, 0, 0, 0, false])
    else expect(facts).toEqual([6, 2, 2, 1, level.state === "paused"])
    expect(["stopped", "running", "paused"]).toContain(level.state)
  }
  await fc.assert(fc.asyncProperty(steps, check), { seed: 1, numRuns: 300 })
})
