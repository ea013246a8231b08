import fc from "fast-check"
import { expect, test, vi } from "vitest"
import { restore, snapshot } from "../../src/index.js"
import { record } from "../support/index.js"
import { createGame, deferred, dump, settle } from "./game.js"
import { ref } from "./workshop.js"

const OLD = {
  version: 3,
  assets: { sky: "day.png" },
  prefabs: {
    gun: { components: { ammo: 3 } },
    drone: {
      with: ["position"],
      components: { health: 5, ai: { speed: 1, sight: 2 } },
      children: ["gun"],
    },
  },
  entities: [
    { name: "boss", prefab: "drone", components: { skin: { $asset: "sky" } } },
    { prefab: "gun", components: { ammo: 1 } },
    { prefab: "gun", components: { ammo: 2 } },
  ],
  systems: ["move", "fall"],
}

/** The old document, with a change. */
function edited(change) {
  const json = structuredClone(OLD)
  change(json)
  return JSON.stringify(json)
}

async function playing(options) {
  const game = createGame()
  const level = game.level(OLD, options)
  await level.start()
  game.logged(1)
  return { ...game, level, boss: level.find("boss") }
}

test("a reload restarts from the new document, swaps the assets, and keeps a pause", async () => {
  const { world, schedule, level, boss, logged } = await playing()
  const mine = world.add({})
  boss.health = 1
  level.pause()
  const text = edited((json) =>
    Object.assign(json, { assets: { sky: "night.png" }, systems: ["steer"] }),
  )
  await level.reload(text)
  expect([level.state, schedule.elapsed, logged()]).toEqual(["paused", 0, "+night.png -<day.png>"])
  expect([world.has(boss), world.has(mine), world.size]).toEqual([false, true, 5])
  expect(level.find("boss")).toMatchObject({ health: 5, skin: "<night.png>" })
  level.resume()
  await level.restart()
  expect([logged(2), level.export()]).toEqual(["steer", JSON.parse(text)])
})

const BAD = {
  INVALID_JSON: "{",
  UNKNOWN_NAME: edited((json) => json.systems.push("gone")),
  ASSET_FAILED: edited((json) => (json.assets.sky = "404")),
  CREATE_FAILED: edited((json) => json.entities.push({ prefab: "broken" })),
}

test.each(
  Object.keys(BAD).flatMap((code) => [
    [code, false],
    [code, true],
  ]),
)("a reload that fails with %s changes nothing (keepState: %s)", async (code, keepState) => {
  const cleanUp = vi.fn()
  const assets = {
    load: (url) => (url === "404" ? Promise.reject(new Error(url)) : url),
    release: vi.fn(),
  }
  const { world, schema, schedule, level, log, logged } = await playing({
    assets,
    setup: () => cleanUp,
  })
  schema.prefab({ name: "broken", setup: () => JSON.parse("no") })
  schedule.delay(1, () => log.push("timer"))
  const { version } = world
  await expect(level.reload(BAD[code], { keepState })).rejects.toMatchObject({ code })
  expect([level.state, world.version, cleanUp.mock.calls, assets.release.mock.calls]).toEqual([
    "running",
    version,
    [],
    [],
  ])
  expect([logged(1), schedule.elapsed, level.export()]).toEqual(["timer fall move", 2, OLD])
})

test.each([false, true])(
  "a reload that a guard refuses leaves the old level running (keepState: %s)",
  async (keepState) => {
    const { world, level, logged } = await playing()
    world.guard("ammo", (_, ammo) => expect(ammo).toBeLessThan(9))
    const [entities, before] = [[...world], dump(world)]
    const text = edited((json) => {
      json.prefabs.drone.components.health = 6
      json.entities[2].components.ammo = 9
      json.entities.push({})
      json.systems = ["steer"]
    })
    await expect(level.reload(text, { keepState })).rejects.toThrow("less than 9")
    expect([level.state, dump(world), logged(1)]).toEqual(["running", before, "fall move"])
    expect(world.entities.every((entity, i) => entity === entities[i])).toBe(true)
  },
)

test("with keepState, only the fields that changed in the file change, on spawned entities too", async () => {
  const setup = vi.fn()
  const { world, schedule, level, boss, log, logged } = await playing({ setup })
  const spawned = level.spawn("drone", { position: { x: 8 } })
  Object.assign(boss, { health: 2, ai: { speed: 1, sight: 7 } })
  schedule.delay(1, () => log.push("timer"), { entity: boss })
  const changed = record(world.onEntityChanged)
  const text = edited((json) => (json.prefabs.drone.components.ai.speed = 4))
  await level.reload(text, { keepState: true })
  expect(boss).toMatchObject({ health: 2, ai: { speed: 4, sight: 7 } })
  expect(spawned).toMatchObject({ position: { x: 8 }, ai: { speed: 4, sight: 2 } })
  expect([changed, setup.mock.calls.length, logged(1)]).toEqual([
    [boss, spawned],
    1,
    "timer fall move",
  ])
  expect(level.spawn("drone").ai.speed).toBe(4)
  expect(level.export().entities[0].components).toEqual({
    skin: { $asset: "sky" },
    ai: { sight: 7 },
    health: 2,
  })
})

test("with keepState, entities, children and components come and go as in the file, and the dead stay dead", async () => {
  const { world, level, boss } = await playing()
  const [, gun, first, second] = world.entities
  world.remove(second)
  const text = edited((json) => {
    json.entities.splice(1, 1, { name: "ally", components: { target: ref("boss") } })
    json.entities[0] = {
      name: "boss",
      prefab: "drone",
      components: { target: ref("ally") },
      disabled: ["ai"],
    }
    json.prefabs.drone.children.unshift({ with: ["alive"] })
    json.prefabs.gun.components.ammo = 4
  })
  await level.reload(text, { keepState: true })
  const ally = level.find("ally")
  expect([world.has(first), world.size, gun.ammo, boss.skin]).toEqual([false, 4, 4, undefined])
  expect([
    boss.target === ally,
    ally.target === boss,
    world.with("alive").first.parent === boss,
  ]).toEqual([true, true, true])
  expect(world.isComponentEnabled(boss, "ai")).toBe(false)
  const json = JSON.parse(text)
  expect(level.export()).toEqual({ ...json, entities: json.entities.slice(0, 2) })
})

test("with keepState, a spawned entity's children follow their prefab after a new one came first", async () => {
  const { world, level } = await playing()
  const drone = level.spawn("drone")
  const reload = (ammo) =>
    level.reload(
      edited(({ prefabs }) => {
        prefabs.drone.children = [{ with: ["alive"] }, { prefab: "gun", components: { ammo } }]
      }),
      { keepState: true },
    )
  await reload(4)
  await reload(5)
  const children = world.entities.filter(({ parent }) => parent === drone)
  expect(children.map(({ ammo, alive }) => ammo ?? alive)).toEqual([5, true])
  expect(level.export().entities.at(-1)).toEqual({ prefab: "drone" })
})

test("with keepState, a spawned entity's child that the file drops takes its own children along", async () => {
  const { world, schema, level: create } = createGame()
  schema.prefab({ name: "talker", components: { greet() {} } })
  const json = (child) => ({ version: 3, prefabs: { tank: { children: [child] } } })
  const level = create(json({ prefab: ["coded", "talker"], children: [{}] }))
  await level.start()
  level.spawn("tank")
  restore(world, snapshot(world))
  await level.reload(json({ with: ["alive"] }), { keepState: true })
  expect(world.entities.map(({ alive }) => alive)).toEqual([undefined, true])
})

test("with keepState, entities gain and lose methods with their prefab's bases", async () => {
  const { schema, level, boss } = await playing()
  schema.prefab({ name: "talker", components: { greet: () => "hello" } })
  const spawned = level.spawn("drone")
  await level.reload(
    edited((json) => (json.prefabs.drone.extends = "talker")),
    { keepState: true },
  )
  expect([boss.greet(), spawned.greet()]).toEqual(["hello", "hello"])
  await level.reload(OLD, { keepState: true })
  expect([boss.greet, level.export().entities.at(-1)]).toEqual([undefined, { prefab: "drone" }])
})

test("with keepState, new children of what setup spawned are no edit", async () => {
  const { world, level } = await playing({ setup: (own) => void own.spawn("drone") })
  const text = edited((json) => json.prefabs.drone.children.push({ children: ["gun"] }))
  await level.reload(text, { keepState: true })
  expect([world.size, level.export()]).toEqual([10, JSON.parse(text)])
})

test.each([true, false])(
  "with keepState, a child under a disabled parent takes disabled: %s for later",
  async (disabled) => {
    const { world, level: create } = createGame()
    const json = (child) => ({
      version: 3,
      entities: [{ disabled: true, children: [{ disabled: child }] }],
    })
    const level = create(json(!disabled))
    await level.start()
    const [parent, child] = world.entities
    await level.reload(json(disabled), { keepState: true })
    expect([world.isEnabled(child), level.export()]).toEqual([false, json(disabled)])
    world.enable(parent)
    expect(world.isEnabled(child)).toBe(!disabled)
  },
)

test("with keepState, new code replaces the systems in place, and one that is no longer listed stops", async () => {
  const { schedule, level, log, logged } = await playing()
  schedule.add(() => log.push("mine"))
  const systems = {
    move: () => log.push("MOVE"),
    fall: { system: () => log.push("FALL"), phase: "fixed", every: 2 },
  }
  await level.reload(OLD, { keepState: true, systems })
  expect(logged(1)).toBe("FALL MOVE mine")
  await level.reload({ ...OLD, systems: ["move"] }, { keepState: true })
  expect(logged(2)).toBe("MOVE mine")
})

test("saving an export over the file does not make its new entities twice", async () => {
  const { world, level } = await playing()
  level.spawn("gun")
  await level.reload(JSON.stringify(level.export()), { keepState: true })
  expect(world.size).toBe(5)
})

test("the level plays on while a reload loads, and a later reload or a stop overtakes it", async () => {
  const gates = { a: deferred(), b: deferred(), c: deferred() }
  const assets = { load: (url) => gates[url]?.promise.then(() => url) ?? url, release: vi.fn() }
  const { world, level, logged } = await playing({ assets })
  const reload = (url) => level.reload(edited((json) => (json.assets.sky = url)))
  const reloads = [reload("a"), reload("b")]
  await settle()
  expect([level.state, logged(1)]).toEqual(["running", "fall move"])
  gates.b.resolve()
  await reloads[1]
  gates.a.resolve()
  await reloads[0]
  expect(level.find("boss").skin).toBe("b")
  const last = reload("c")
  level.stop()
  gates.c.resolve()
  await last
  expect([level.state, world.size]).toEqual(["stopped", 0])
  expect(assets.release.mock.calls.map(([url]) => url)).toEqual(["day.png", "a", "b", "c"])
  await level.start()
  expect(level.find("boss").skin).toBe("c")
})

test("a reload starts a level that had failed, and only checks for one that is stopped", async () => {
  const { world, level: create } = createGame()
  world.guard("ammo", (_, ammo) => expect(ammo).not.toBe(2))
  const level = create({})
  await level.reload(OLD)
  expect([level.state, world.size]).toEqual(["stopped", 0])
  await expect(level.start()).rejects.toThrow("not to be 2")
  await level.reload(
    edited((json) => json.entities.pop()),
    { keepState: true },
  )
  expect([level.state, world.size]).toEqual(["running", 3])
})

test("after any calls, reloads and failures at any moments, a level is whole and holds just its assets", async () => {
  const call = fc.constantFrom(
    "start",
    "restart",
    "stop",
    "pause",
    "reload",
    "patch",
    "break",
    "mend",
  )
  const steps = fc.array(fc.tuple(call, fc.nat(12), fc.boolean(), fc.nat(2)), {
    maxLength: 14,
    size: "max",
  })
  const versions = [0, 1, 2].map((n) =>
    edited((json) => {
      json.assets.sky = `sky-${n}`
      json.entities.length = n + 1
      json.systems.length = n
    }),
  )
  const check = async (list) => {
    const { world, schedule, log, level: create } = createGame()
    let [open, broken] = [0, false]
    const setup = async (own) => (
      own.spawn("gun"),
      broken && JSON.parse("no"),
      open++,
      () => open--
    )
    const level = create(versions[0], { setup })
    const calls = {
      ...level,
      reload: (n) => level.reload(versions[n]),
      patch: (n) => level.reload(versions[n], { keepState: true }),
      break: () => void (broken = true),
      mend: () => void (broken = false),
    }
    const failures = new Set()
    const make = ([name, , , n]) => void calls[name](n)?.catch((error) => failures.add(error.name))
    const armed = []
    level.onChanged.subscribe(() => armed.length > 0 && make(armed.pop()))
    for (const step of list) {
      if (step[2]) armed.push(step)
      else make(step)
      for (let i = 0; i < step[1]; i++) await Promise.resolve()
    }
    await settle()
    armed.length = 0
    const held = () =>
      log.filter((e) => e[0] === "+").length - log.filter((e) => e[0] === "-").length
    expect([...failures].filter((name) => name !== "SyntaxError")).toEqual([])
    if (level.state === "running" || level.state === "paused") {
      const n = versions.indexOf(JSON.stringify(level.export()))
      const facts = [world.size, schedule.timings.length, level.find("boss").skin, held(), open]
      expect(facts).toEqual([n + 3, n, `<sky-${n}>`, 1, 1])
    } else expect([level.state === "loading", open]).toEqual([false, 0])
    level.stop()
    expect([world.size, schedule.timings.length, held(), open]).toEqual([0, 0, 0, 0])
  }
  await fc.assert(fc.asyncProperty(steps, check), {
    seed: 1,
    numRuns: Number(process.env.RUNS ?? 200),
  })
})

test("keepState disables a component that was listed as disabled before it was there", async () => {
  const { world, schema, level: create } = createGame()
  schema.prefab({ name: "scripted", setup: () => {} })
  const turret = (components) => ({
    version: 3,
    entities: [{ prefab: "scripted", components, disabled: ["gun"] }],
  })
  const level = create(turret({}))
  await level.start()
  await level.reload(turret({ gun: 2 }), { keepState: true })
  expect([world.first.gun, world.isComponentEnabled(world.first, "gun")]).toEqual([2, false])
})
