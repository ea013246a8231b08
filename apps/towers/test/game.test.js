import { readFileSync } from "node:fs"
import { Vector3 } from "three"
import { beforeEach, describe, expect, test } from "vitest"
import { buildFirst, history, level, newGame, order, startWave, undo } from "../src/game"
import island from "../src/island.json?raw"
import { currentProblem, resume } from "../src/pause"
import { CREEPS, MODELS } from "../src/prefabs"
import { buildQueue, towers } from "../src/rules/building"
import { creeps } from "../src/rules/creeps"
import { shells, turrets } from "../src/rules/guns"
import { pads } from "../src/rules/map"
import { powers, run, schedule, world } from "../src/world"
import { winningPlan } from "./winning-plan"

beforeEach(() => newGame(island))

const pad = (index) => pads.entities[index]
const modelsOf = (list) => list.entities.map((e) => e.model)

function stepUntil(isDone) {
  for (let steps = 0; !isDone(); steps++) {
    if (steps > 20_000) throw new Error(`Never true: ${isDone}`)
    schedule.step()
  }
}

/** Plays to the end, and buys the next `[kind, pad]` of a plan whenever the gold is there. */
function play(plan) {
  stepUntil(() => {
    while (plan.length > 0 && order(plan[0][0], pad(plan[0][1]))) plan.shift()
    startWave()
    return run.value.phase !== "fight"
  })
  return run.value
}

describe("a game", () => {
  test("is won with a mix of towers", () => {
    expect(play(winningPlan())).toMatchObject({ phase: "won", beaten: 6 })
  })

  test("is lost by an idle player", () => {
    expect(play([])).toMatchObject({ phase: "lost", lives: 0, beaten: 1 })
  })

  test("is lost to the moths with cannons alone", () => {
    expect(play(pads.entities.map((_, i) => ["cannon", i]))).toMatchObject({
      phase: "lost",
      beaten: 3,
    })
  })

  test("is lost with three towers", () => {
    expect(
      play([
        ["cannon", 2],
        ["prism", 3],
        ["prism", 6],
      ]).phase,
    ).toBe("lost")
  })

  test("leaves nothing to the next", async () => {
    const size = world.size
    play([["cannon", 2]])
    schedule.timeScale = 3
    schedule.pause()
    await newGame()
    expect([world.size, run.value.phase, history.canUndo]).toEqual([size, "plan", false])
    expect([schedule.timeScale, schedule.paused]).toEqual([1, false])
  })

  test("pauses with a message when an edit makes a rule throw", () => {
    order("relay", pad(0))
    towers.first.position = { x: 0, y: 0, z: 0 }
    for (let i = 0; i < 2; i++) expect(() => schedule.run(0.1)).toThrow("connect")
    schedule.run(0.1)
    expect([schedule.paused, currentProblem()]).toEqual([true, expect.stringContaining("connect")])
    resume()
    expect([schedule.paused, currentProblem()]).toEqual([false, undefined])
  })
})

describe("building", () => {
  test("needs a free pad and the gold", () => {
    const orders = [
      order("relay", pad(0)),
      order("cannon", pad(0)),
      order("prism", pad(1)),
      order("cannon", pad(2)),
    ]
    expect(orders).toEqual([true, false, true, false])
    expect(run.value.gold).toBe(10)
  })

  test("follows the queue, in which an order can move to the front", () => {
    order("cannon", pad(2))
    order("prism", pad(3))
    buildFirst(buildQueue.entities[1])
    expect(modelsOf(buildQueue)).toEqual(["prism", "cannon"])
    startWave()
    stepUntil(() => buildQueue.size === 1)
    expect(modelsOf(buildQueue)).toEqual(["cannon"])
  })

  test("is undone and redone, with its gold, turret and links", () => {
    order("relay", pad(2))
    order("cannon", pad(3))
    const [relay, cannon] = towers.entities
    schedule.step()

    history.undo()
    expect([run.value.gold, towers.size, turrets.size]).toEqual([60, 1, 0])
    expect(relay.powers?.size ?? 0).toBe(0)
    history.redo()
    expect([run.value.gold, turrets.size]).toEqual([20, 1])
    expect(turrets.first.parent).toBe(cannon)
    expect(powers.sources(cannon).first).toBe(relay)
  })

  test("is cancelled during a wave, newest first, until it is built", () => {
    run.value.gold = 150
    order("prism", pad(9))
    order("cannon", pad(10))
    order("relay", pad(8))
    buildFirst(buildQueue.entities[2])
    startWave()
    stepUntil(() => creeps.size > 0)
    undo()
    expect([modelsOf(towers), run.value.gold, creeps.size]).toEqual([["prism", "cannon"], 60, 1])
    stepUntil(() => buildQueue.size === 1)
    undo()
    undo()
    expect([modelsOf(towers), run.value.gold, turrets.size]).toEqual([["prism"], 100, 1])
  })

  test("is taken back after a wave that left it unbuilt", () => {
    order("prism", pad(9))
    startWave()
    run.value.sent = 8
    stepUntil(() => run.value.phase === "plan")
    order("cannon", pad(3))
    for (let i = 0; i < 3; i++) undo()
    expect([towers.size, run.value.gold]).toEqual([0, 145])
  })

  test("is undone without the edits that the map has had since", () => {
    order("cannon", pad(2))
    pad(0).position.x = -9
    level.spawn("pad")
    undo()
    expect([towers.size, pad(0).position.x, pads.size]).toEqual([0, -9, 12])
  })

  test("is undone no further than the last wave", () => {
    order("cannon", pad(2))
    startWave()
    stepUntil(() => run.value.phase === "plan")
    const { gold } = run.value
    order("prism", pad(3))
    history.undo()
    expect([run.value.gold, run.value.beaten, history.canUndo]).toEqual([gold, 1, false])
  })
})

describe("a tower", () => {
  test("on a turned pad aims at its target, and fires from its muzzle", () => {
    world.update(pad(2), "rotation", { y: 2 })
    order("cannon", pad(2))
    startWave()
    stepUntil(() => shells.size > 0)
    stepUntil(() => shells.size === 0)
    let from
    const stop = shells.onEntityAdded.subscribe((shell) => (from = shell.position.clone()))
    stepUntil(() => from)
    stop()

    const { position, target } = turrets.first
    const barrel = from.clone().sub(position).setY(0)
    expect(barrel.length()).toBeCloseTo(0.95)
    expect(
      barrel.angleTo(new Vector3().subVectors(target.position, position).setY(0)),
    ).toBeLessThan(0.1)
  })

  test.each([
    [0, 4],
    [2, 7],
  ])("with %i relays hits %i times in 70 steps", (relays, hits) => {
    run.value.gold = 500
    order("prism", pad(2))
    for (let i = 0; i < relays; i++) order("relay", pad(3 + i))
    for (const tower of towers) world.removeComponent(tower, "site")
    startWave()
    const brute = CREEPS.get("brute").spawn({ creep: { speed: 0, walked: 13 } })
    for (let i = 0; i < 70; i++) schedule.step()
    expect(brute.health.full - brute.health.now).toBe(hits * 5)
  })
})

describe("the map", () => {
  test("exports as it was written, even during a fight", () => {
    order("cannon", pad(2))
    startWave()
    stepUntil(() => creeps.size > 2 && shells.size > 0)
    expect(level.export()).toEqual(JSON.parse(island))
  })

  test("keeps its edits in a file, and in a new game", async () => {
    pad(0).position.x = -9
    level.spawn("pad", { position: { z: 7 } })
    const file = JSON.stringify(level.export())
    await newGame(island)
    expect(pads.size).toBe(11)
    await newGame(file)
    await newGame()
    expect([pads.size, pad(0).position.x, pad(11).position.z]).toEqual([12, -9, 7])
  })

  test("keeps the towers and creeps that were placed in it, which then fight", async () => {
    level.spawn("prism", { local: { position: { x: -9 } } })
    level.spawn("relay", { local: { position: { x: -8 } } })
    level.spawn("brute")
    schedule.step()
    await newGame(JSON.stringify(level.export()))
    undo()
    expect([modelsOf(towers), modelsOf(creeps), turrets.size, run.value.gold]).toEqual([
      ["prism", "relay"],
      ["brute"],
      1,
      120,
    ])
    startWave()
    stepUntil(() => creeps.entities.some(({ health }) => health.now < health.full))
    expect(powers.sources(towers.first).size).toBe(1)
  })

  const mistakes = [
    [
      "a null position",
      '"position": { "x": -6, "z": 4 }',
      '"position": null',
      /position.*null|null.*position/s,
    ],
    ["a null wave", /"wave": \{ "number": 4.*\}/, '"wave": null', /wave/],
    ["a misspelt field", '"count": 18', '"cont": 3', /"cont".*count/s],
    ["half a creep", '"count": 18', '"count": 0.5', /whole number/],
    ["an endless gap", '"gap": 0.6', '"gap": 1e9', /0 to 60 seconds/],
  ]
  describe.each([1, 3])("of version %i", (version) => {
    test.each(mistakes)("with %s is refused with the line", async (_, good, bad, message) => {
      const file = island.replace('"version": 3', `"version": ${version}`).replace(good, bad)
      const line = file.slice(0, file.indexOf(bad)).split("\n").length
      const error = await newGame(file).catch((thrown) => thrown)
      expect(error.message).toMatch(message)
      // A guard names the line where the entity starts.
      expect([line, line - 2]).toContain(Number(/line (\d+)/.exec(error.message)[1]))
      expect(play(winningPlan()).phase).toBe("won")
    })
  })

  test.each([
    ["holds rubble", island.replace('"model": "gate"', '"rubble": {}'), /line \d+.*rubble/],
    ["has a bad colour", island.replace('"model": "gate"', '"color": {}'), /color is text/],
    [
      "has a still creep",
      island.replace('"model": "gate"', '"creep": { "speed": 0 }'),
      /stands still/,
    ],
    ["has no pads", island.replaceAll('"prefab": "pad"', '"prefab": "rock"'), /no pad is in reach/],
    ["is too tough", island.replace('"toughness": 2.2', '"toughness": 1e4'), /stop wave 4/],
    ["has an endless road", island.replace('"x": 9.6, "z": 2.5', '"x": 1e30'), /too long/],
    ["is cut off", island.slice(0, 300), /line \d+/],
    ["is empty", "", /JSON/],
    [
      "names no prefab",
      island.replace('"prefab": "pine"', '"prefab": "pin"'),
      /Did you mean "pine"/,
    ],
    ["names no model", island.replace('"model": "gate"', '"model": "door"'), /no model "door"/],
    ["names no creep", island.replace('"creeps": "moth"', '"creeps": "wasp"'), /no creep "wasp"/],
    ["lists its creeps", island.replace('"creeps": "moth"', '"creeps": ["moth"]'), /as text/],
    ["has a scale per axis", island.replace('"scale": 1.1', '"scale": [1, 2, 1]'), /one number/],
    ["has no road", '{ "version": 1 }', /two waypoints/],
  ])("is refused if it %s, and the game goes on", async (_, file, message) => {
    pad(0).position.x = -9
    order("cannon", pad(2))
    await expect(newGame(file)).rejects.toThrow(message)
    expect([level.state, pad(0).position.x, towers.size, run.value.gold]).toEqual([
      "running",
      -9,
      1,
      80,
    ])
  })
})

test("models.glb has each model that the game names", () => {
  const glb = readFileSync(new URL("../src/views/models.glb", import.meta.url))
  const { nodes, scenes } = JSON.parse(glb.toString("utf8", 20, 20 + glb.readUInt32LE(12)))
  expect(scenes[0].nodes.map((index) => nodes[index].name)).toEqual(MODELS)
})
