import { createHistory, defineRelation, restore, snapshot } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { createReplica } from "../../src/index.js"
import { cable, game, protocol, thrown } from "../support/game.js"

test("a tick is one batch, in place, and leaves the client's own components alone", () => {
  const { world, join, run } = game()
  const player = join()
  const entity = world.add({ name: "a", position: { x: 0, y: 0 }, health: 3, secret: 1 })
  run()
  const shown = player.world.update(player.named("a"), "mesh", {})
  const { position, mesh } = shown
  const changed = vi.fn()
  player.world.onMembersChanged.subscribe(changed)
  entity.position = { x: 4, y: 5 }
  world.removeComponent(entity, "health")
  for (const name of "bcd") world.add({ name })
  run()
  expect(changed).toHaveBeenCalledOnce()
  expect(shown).toEqual({ name: "a", position: { x: 4, y: 5 }, mesh })
  expect(shown.position).toBe(position)
  expect(player.world.with("name").entities.map(({ name }) => name)).toEqual(["a", "b", "c", "d"])
})

test("a replica tells its schedule, and so its world", () => {
  const { replica, world } = game().join()
  expect(replica.schedule.world).toBe(world)
})

test("queries hear of whole values and of fields that are not fractions", () => {
  const { world, join, run } = game()
  const player = join()
  const entity = world.add({ health: 3, aim: { spread: 0, locked: false } })
  const alarmed = player.world.where((e) => e.health < 2 || e.aim?.locked)
  const changes = [() => entity.health--, () => entity.health--, () => entity.health++]
  const sizes = [...changes, () => (entity.aim.locked = true)].map((change) => {
    change()
    run()
    return alarmed.size
  })
  expect(sizes).toEqual([0, 1, 0, 1])
})

test("a dropped connection comes back to the same objects, and what is unchanged causes no event", () => {
  const { world, join, run } = game()
  const player = join({ latency: 0.1 })
  const states = []
  player.replica.onChanged.subscribe(() => states.push(player.replica.state))
  const [, goes] = [world.add({ name: "stays", bag: [1], health: 2 }), world.add({ name: "goes" })]
  run(15)
  const kept = [player.replica.entity, player.named("stays")]
  const heard = vi.fn()
  player.world.watch(kept[1], heard)
  player.cable.drop()
  expect(player.client.connected).toBe(false)
  world.remove(goes)
  world.add({ name: "new" })
  run(15)
  player.cable.restore()
  run(15)
  expect(states).toEqual(["connected", "reconnecting", "connected"])
  expect(player.world.entities.map((e) => kept.indexOf(e))).toEqual([0, 1, -1])
  expect(player.named("new")).toBeDefined()
  expect(heard).not.toHaveBeenCalled()
})

test("another host's entities are other objects, though their ids are the same", () => {
  const [one, two] = [game(), game()]
  const player = one.join()
  one.run()
  const first = player.replica.entity
  const line = cable()
  two.host.accept(line.host)
  player.replica.connect(line.replica)
  two.players.push(player)
  two.run()
  expect(one.host.clients).toEqual([])
  expect(player.world.size).toBe(1)
  expect(player.world.has(first)).toBe(false)
})

test("an entity that the client removes or refuses comes back, with the references to it", () => {
  const { world, join, run } = game()
  const player = join()
  const stop = player.world.guard("mass", () => expect.unreachable("not yet"))
  world.add({ name: "child", parent: world.add({ name: "parent", mass: 1 }) })
  expect(run).toThrow("not yet")
  expect(player.named("child").parent).toBeUndefined()
  stop()
  for (let round = 0; round < 2; round++) {
    run()
    expect(player.world.size).toBe(3)
    expect(player.named("child").parent).toBe(player.named("parent"))
    player.world.clear()
  }
})

test("a listener may disconnect in the middle of a tick", () => {
  const { world, join, run } = game()
  const player = join()
  run()
  player.world.with("mass").onEntityAdded.subscribe(player.replica.disconnect)
  for (const mass of [1, 2, 3]) world.add({ mass })
  run()
  expect(player.world.size).toBe(0)
  expect(player.replica).toMatchObject({ state: "disconnected", entity: undefined })
})

test("replicas follow a host that rewinds or restores", () => {
  const { world, join, run } = game({ onJoin: undefined })
  const player = join()
  const entity = world.add({ name: "a", health: 1 })
  const history = createHistory(world)
  const [checkpoint, save] = [history.checkpoint(), snapshot(world)]
  for (const goBack of [() => history.rewind(checkpoint), () => restore(world, save)]) {
    world.remove(entity)
    world.add({ name: "b" })
    run()
    goBack()
    run()
    expect(player.world.entities).toEqual([{ name: "a", health: 1 }])
  }
})

test("an event comes after its tick, and can name the entity that it destroyed", () => {
  const { world, host, join, run } = game()
  const [ann, bob] = [join(), join()]
  const rock = world.add({ name: "rock" })
  run()
  const shown = ann.named("rock")
  const log = []
  ann.replica.on("hit", (hit) => log.push(["ann", hit.target === shown, ann.world.has(shown)]))
  bob.replica.on("hit", ({ damage }) => log.push(["bob", damage]))
  world.remove(rock)
  host.emit("hit", { target: rock, damage: 4 })
  host.emit("hit", { damage: 5 }, bob.client)
  run()
  expect(log).toEqual([
    ["ann", true, false],
    ["bob", 4],
    ["bob", 5],
  ])
  expect(thrown(() => host.emit("miss", {})).code).toBe("UNKNOWN_NAME")
  expect(thrown(() => ann.replica.on("miss", () => {})).code).toBe("UNKNOWN_NAME")
  expect(() => host.emit("hit", { damage: 0.5 })).toThrow('"hit.damage" of the event')
})

test("events from onJoin and from just before a close both arrive", () => {
  const { host, join, run } = game({ onJoin: (client) => host.emit("hit", { damage: 1 }, client) })
  const player = join({ latency: 0.1 })
  const log = []
  player.replica.on("hit", ({ damage }) => log.push(damage))
  run(10)
  host.emit("hit", { damage: 2 })
  player.asleep = true
  run(1)
  host.stop()
  run(10)
  player.schedule.step()
  expect(log).toEqual([1, 2])
})

test("a teleport on the host is one on the replica", () => {
  const { world, schedule, join, run } = game()
  const player = join()
  const [a, b] = [world.add({ name: "a" }), world.add({ name: "b" })]
  run()
  const log = []
  player.schedule.onTeleport.subscribe(({ name }, offset) => log.push([name, offset]))
  schedule.teleport(a)
  for (const x of [1, 2]) schedule.teleport(b, { x, y: 0 })
  run()
  expect(log).toEqual([
    ["a", undefined],
    ["b", { x: 3, y: 0, z: 0 }],
  ])
})

test("neither side keeps an entity that has gone", async () => {
  const { world, join, run } = game()
  const player = join()
  const references = (() => {
    const entity = world.add({ name: "a", position: { x: 0, y: 0 }, parent: player.client.entity })
    run()
    entity.position.x++
    run()
    const both = [new WeakRef(entity), new WeakRef(player.named("a"))]
    world.remove(entity)
    return both
  })()
  run()
  vi.useRealTimers()
  await new Promise((resolve) => setTimeout(resolve))
  globalThis.gc()
  expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined])
})

test("listeners hear of a tick when all of it is there, references included", () => {
  const { world, join, run } = game()
  const player = join()
  const board = world.add({ name: "board", health: 0, bag: [] })
  run()
  const seen = []
  const look = () => {
    const { health, bag } = player.named("board")
    const [first, second] = ["first", "second"].map(player.named)
    seen.push(
      health === 1 && bag[0] === second && first.parent === second && second.bag.to === first,
    )
  }
  player.world.onEntityAdded.subscribe(look)
  player.world.onComponentChanged("health").subscribe(look)
  const [first, second] = [world.add({ name: "first" }), world.add({ name: "second" })]
  Object.assign(board, { health: 1, bag: [second] })
  first.parent = second
  second.bag = { to: first }
  run()
  expect(seen).toEqual([true, true, true])
})

test("a long chain of parents is turned round in one pass", () => {
  const prepare = (each) => void defineRelation(each, "parent", { cascade: true })
  const { world, join, run } = game({ prepare, onJoin: undefined })
  const player = join()
  const chain = []
  for (let i = 0; i < 300; i++) chain.push(world.add({ name: `${i}`, parent: chain.at(-1) }))
  run()
  const writes = vi.fn()
  player.world.guard("parent", writes)
  for (const link of chain) world.removeComponent(link, "parent")
  chain.forEach((link, i) => world.update(link, "parent", chain[i + 1]))
  run()
  expect(player.world.entities.map(({ parent }) => parent?.name)).toEqual(
    chain.map((_, i) => chain[i + 1]?.name),
  )
  expect(writes).toHaveBeenCalledTimes(299)
})

test("what the client writes over a replicated component is put back", () => {
  const { world, join, run } = game()
  const player = join()
  const rock = world.add({ name: "rock", health: 3, position: { x: 1, y: 2 } })
  run()
  player.world.update(player.named("rock"), { health: undefined, mass: 1 }).position.x = 9
  run(1)
  expect(player.named("rock")).toEqual(rock)
})

test("the listeners of a tick know the entity that it gives the player, and the one that it takes", () => {
  const { world, join, run } = game()
  const { world: ours, replica, client } = join()
  const log = []
  ours.onEntityAdded.subscribe((entity) => log.push(entity === replica.entity))
  ours.onEntityRemoved.subscribe((entity) => log.push(entity === replica.entity))
  run()
  world.remove(client.entity)
  run()
  expect([log, replica.entity]).toEqual([[true, true], undefined])
})

test.each(["is connected", "has lost its host"])(
  "a new replica that connects takes the place of one that %s",
  (state) => {
    const { world, host, join, run } = game()
    world.add({ name: "rock" })
    const ann = join()
    run()
    const old = ann.replica
    if (state === "has lost its host") ann.client.close("The server restarts.")
    ann.replica = createReplica(ann.schedule, protocol)
    run()
    expect(ann.world.size).toBe(2)
    ann.connect()
    run()
    expect([old.state, host.clients.length]).toEqual(["disconnected", 1])
    old.stop()
    expect(new Set(ann.world)).toEqual(new Set([ann.named("rock"), ann.replica.entity]))
  },
)
