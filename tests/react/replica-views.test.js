// What the views of a replica draw, frame by frame.
import { act, create } from "@react-three/test-renderer"
import {
  createColumns,
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  createTransforms,
  defineRelation,
  restore,
  snapshot,
  World,
} from "@troupe-ecs/core"
import { createHost, createReplica, defineProtocol, loopback } from "@troupe-ecs/net"
import { InstancedEntities, Systems } from "@troupe-ecs/react/fiber"
import { createElement as h, StrictMode } from "react"
import { expect, onTestFinished, test, vi } from "vitest"

globalThis.IS_REACT_ACT_ENVIRONMENT = true

const STEP = 1 / 32
const at = (x, more) => ({ position: { x, y: 0 }, ...more })

const protocol = defineProtocol({
  components: {
    position: { x: "f32", y: "f32" },
    fox: "tag",
    dashing: "tag",
    mana: "int",
    fuse: "int",
  },
  input: { dash: "bool", lob: "bool" },
  moves: { fuse: (grenade) => grenade.position.x++ },
  control(hero, { dash, lob }, _delta, world) {
    if (lob) world.add(at(0, { fuse: 1 }))
    if (!dash) return
    world.update(hero, "dashing", true)
    hero.position.x++
  },
})

/** A host, and a player who draws all that has `component`. `prepare` runs on each side. */
async function start(component, { props, prepare, interest } = {}) {
  vi.useFakeTimers({ toFake: ["setTimeout"] })
  const [server, player] = [new World(), new World()]
  const [theirs, ours] = [server, player].map((world) => createSchedule(world, { fixedStep: STEP }))
  const prepared = await prepare?.(server)
  await prepare?.(player)
  const keys = {}
  const [there, here] = loopback({ latency: 6 * STEP })
  const host = createHost(theirs, protocol, { onJoin: () => server.add(at(0)), interest })
  const hero = host.accept(there).entity
  const replica = createReplica(ours, protocol, { input: () => keys })
  replica.connect(here)
  const crowd = h(InstancedEntities, { in: player.with(component), ...props }, h("boxGeometry"))
  const view = await create(h(StrictMode, null, h(Systems, { world: player }), crowd))
  onTestFinished(async () => {
    await view.unmount()
    vi.useRealTimers()
  })

  /** The pictures that differ from the one before, at two frames a step. Each lists x, rising. */
  async function play(steps = 20) {
    const pictures = []
    for (let frame = 0; frame < 2 * steps; frame++) {
      if (frame % 2 === 0) theirs.step()
      vi.advanceTimersByTime(500 * STEP)
      await act(() => view.advanceFrames(1, STEP / 2))
      const { count, instanceMatrix } = view.scene.children[0].instance
      const xs = Array.from({ length: count }, (_, slot) => instanceMatrix.array[16 * slot + 12])
      const picture = xs.sort((a, b) => a - b).join()
      if (picture !== pictures.at(-1)) pictures.push(picture)
    }
    return pictures
  }
  await play()
  return { server, player, theirs, hero, replica, keys, prepared, play }
}

test.each([
  ["restore", (world, save = snapshot(world)) => restore.bind(null, world, save)],
  ["rewind", (world, past = createHistory(world)) => past.rewind.bind(past, past.checkpoint())],
])("all snaps into place after the host's %s, and is smooth again", async (_, mark) => {
  const { server, hero, play } = await start("position")
  const fox = server.add(at(1))
  const load = mark(server)
  hero.position.x = 100
  fox.position.x = 200
  await play(30)
  load()
  expect(await play()).toEqual(["100,200", "0,1"])
  server.entities.at(-1).position.x = 3
  expect(await play()).toEqual(["0,1", "0,2", "0,3"])
})

test("a shared level's entity snaps back when the host restarts the level", async () => {
  async function prepare(world) {
    const entities = [{ name: "fox", components: at(1, { fox: true }) }]
    const level = createLevel(createSchema(world), { version: 1, entities })
    await level.start()
    return level
  }
  const { prepared: level, play } = await start("fox", { prepare })
  level.find("fox").position.x = 101
  await play()
  await level.restart()
  expect(await play()).toEqual(["101", "1"])
})

test("instances that do not poll follow the host", async () => {
  const { server, play } = await start("fox", { props: { poll: false } })
  const fox = server.add(at(1, { fox: true }))
  await play()
  server.update(fox, "position", { x: 9, y: 0 })
  expect(await play()).toEqual(["1", "5", "9"])
})

test("what dies lingers, and what passes out of view or goes with the connection does not", async () => {
  const seen = []
  const prepare = (world) => defineRelation(world, "parent", { cascade: true })
  const options = { props: { linger: 5 }, prepare, interest: () => seen }
  const { server, player, replica, play } = await start("fox", options)
  const fox = server.add(at(1, { fox: true }))
  seen.push(fox)
  await play()
  player.add(at(2, { fox: true, parent: player.with("fox").first }))
  seen.pop()
  expect(await play()).toEqual(["1,2", ""])
  seen.push(fox, server.add(at(3, { fox: true })))
  expect(await play()).toEqual(["", "1,3"])
  server.remove(fox)
  expect(await play()).toEqual(["1,3"])
  replica.disconnect()
  expect(await play()).toEqual(["1"])
})

test.each([
  ["objects", {}],
  ["a view that lingers", { props: { linger: 1 } }],
  [
    "columns",
    { prepare: (w) => createColumns(w, { position: { x: Float32Array, y: Float32Array } }) },
  ],
])(
  "a replay that adds a component again costs its instance no motion, in %s",
  async (_, options) => {
    const { theirs, hero, keys, play } = await start("dashing", options)
    theirs.add(({ elapsed }) => (hero.mana = elapsed / STEP), { phase: "fixed" })
    await play()
    keys.dash = true
    const drawn = (await play(12)).filter(Boolean).map(Number)
    expect(drawn.length).toBeGreaterThan(20)
    expect(drawn).toEqual(drawn.map((_, frame) => 1 + frame / 2))
  },
)

test("a spawn flies evenly through the tick that pairs it and corrects its player", async () => {
  const { theirs, hero, keys, play } = await start("fuse")
  theirs.add(({ elapsed }) => (hero.mana = elapsed / STEP), { phase: "fixed" })
  await play()
  keys.lob = true
  await play(1)
  keys.lob = false
  const drawn = (await play()).map(Number)
  expect(drawn).toEqual(Array.from({ length: 39 }, (_, frame) => 1 + frame / 2))
})

test("a player who rides a vehicle is drawn in their seat", async () => {
  const prepare = (world) => createTransforms(defineRelation(world, "parent"))
  const { server, theirs, hero, prepared, play } = await start("position", { prepare })
  const car = server.add(at(-1))
  prepared.attach(hero, car)
  theirs.add(() => car.position.x++, { phase: "fixed" })
  await play()
  const seats = (await play()).map((picture) => picture.split(",").reduce((a, b) => b - a))
  expect(seats).toEqual(Array(40).fill(1))
})
