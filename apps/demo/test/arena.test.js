// The server's arena and its pages, in one process, 150 ms apart.
import { loopback } from "@troupe-ecs/net"
import { afterEach, beforeEach, expect, test, vi } from "vitest"
import { createArena } from "../server/arena"
import * as rules from "../src/rules"
import { IDLE, PYLONS } from "../src/rules/entity"
import { Game } from "../src/rules/game"
import { distance } from "../src/rules/maths"
import { steer } from "../src/rules/systems/steering"
import { follow } from "../src/together/replica"

let arena, server, pages

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ["setTimeout"] })
  arena = await createArena()
  server = arena.game
  pages = []
})
afterEach(() => vi.useRealTimers())

function wait(seconds) {
  for (let step = 0; step < seconds * 60; step++) {
    for (const { schedule } of [server, ...pages]) schedule.step()
    vi.advanceTimersByTime(1000 / 60)
  }
}

async function join(name) {
  const game = new Game()
  for (const { x, y, radius } of PYLONS) game.world.add({ position: { x, y }, radius, solid: true })
  const keys = { ...IDLE }
  const { replica } = follow(
    game,
    () => rules,
    () => ({ ...keys }),
  )
  await rules.defineLevel(game, "guest", () => {}).start()
  const [near, far] = loopback({ latency: 0.15 })
  const client = arena.host.accept(far, { sessionId: `s${pages.length}`, options: { name } })
  replica.connect(near)
  pages.push(game)
  wait(0.5)
  const seats = () => game.world.with("seat").entities.map(({ seat }) => seat)
  return { game, keys, replica, client, near, seats, run: () => game.world.with("run").first.run }
}

const holdWaves = () => (server.run.value.clock = 1e6)

test("the waves wait for a second player, and then both see the server's enemies", async () => {
  const ann = await join("Ann")
  wait(5)
  expect(ann.run().wave).toBe(0)
  const bob = await join("Bob")
  wait(5)
  server.schedule.disable("waves")
  wait(1)
  const counts = [server, ann.game, bob.game].map(({ enemies, players }) => [
    enemies.size,
    players.size,
  ])
  expect([counts[0][0] > 2, ...counts]).toEqual([true, counts[0], counts[0], counts[0]])
  expect(bob.seats().map(({ name }) => name)).toEqual(["Ann", "Bob"])
})

test("a ship answers at once, and flies as it does alone, through dashes and round a pylon", async () => {
  const { game, keys, replica, client } = await join("Ann")
  const alone = structuredClone(replica.entity)
  for (let step = 0; step < 150; step++) {
    Object.assign(keys, { x: 0.75, y: 0.5, dash: step % 100 === 20 })
    wait(1 / 60)
    steer(alone, keys, 1 / 60, game.world)
    expect({ ...replica.entity.position }).toEqual(alone.position)
  }
  Object.assign(keys, IDLE)
  wait(3)
  expect(replica.latency).toBeCloseTo(0.16, 1)
  expect(client.entity.position.x).toBeCloseTo(replica.entity.position.x)
})

test("a player's shots show at once and only once, and the server's do the harm", async () => {
  const [ann, bob] = [await join("Ann"), await join("Bob")]
  holdWaves()
  Object.assign(ann.keys, { fire: true, aiming: true, aimY: 10 })
  wait(1 / 60)
  ann.keys.fire = false
  const shots = () => [ann.game, server, bob.game].map((game) => game.shots.size)
  expect(shots()).toEqual([1, 0, 0])
  wait(0.3)
  expect(shots()).toEqual([1, 1, 1])

  const heard = vi.fn()
  bob.game.onEffect.subscribe(heard)
  server.spawn("drone", { position: { x: -12, y: 0 } })
  Object.assign(ann.keys, { fire: true, aiming: false })
  wait(1.5)
  expect([ann.run().score, bob.run().score, bob.game.enemies.size]).toEqual([50, 50, 0])
  expect(heard).toHaveBeenCalledWith(expect.objectContaining({ color: "#ff5d9e", sparks: 20 }))
})

test("missiles leave from where their player sees the ship, and show only once", async () => {
  const { game, keys, replica, client } = await join("Ann")
  client.entity.player.power = 3
  keys.x = 1
  wait(1)
  keys.fire = true
  wait(1 / 60)
  keys.fire = false
  const missiles = game.shots.with("missile")
  const { x } = replica.entity.position
  expect(missiles.entities.map(({ position }) => position.x)).toEqual(
    [0, 1].map(() => expect.closeTo(x + (14 * Math.cos(2)) / 60)),
  )
  wait(0.3)
  expect([missiles.size, server.shots.with("missile").size]).toEqual([2, 2])
})

test("a shot hits a fast enemy where its player saw it", async () => {
  const { game, keys, replica } = await join("Ann")
  holdWaves()
  const counts = []
  for (let pass = 0; pass < 5; pass++) {
    const drone = server.spawn("drone", {
      position: { x: -20, y: 3 },
      velocity: { x: 20, y: 0 },
      health: 50,
    })
    server.world.removeComponent(drone, "chase")
    // The shot needs four steps to get there, and the drone covers 1.3 in them.
    while (!(game.enemies.first?.position.x > replica.entity.position.x - 1.6)) wait(1 / 60)
    Object.assign(keys, { fire: true, aiming: true, aimX: 0, aimY: 10 })
    wait(1 / 60)
    keys.fire = false
    wait(0.1)
    const stoppedOnPage = game.shots.size === 0
    wait(0.4)
    counts.push([stoppedOnPage, 50 - drone.health, game.shots.size])
    server.world.remove(drone)
    wait(0.5 + pass / 60)
  }
  expect(counts).toEqual(Array.from({ length: 5 }, () => [true, 1, 0]))
})

test("a held trigger makes each shot once, and it flies on without a jump when the server confirms it", async () => {
  const { game, keys } = await join("Ann")
  const made = [0, 0]
  for (const [side, { shots }] of [game, server].entries())
    shots.onEntityAdded.subscribe(() => made[side]++)
  Object.assign(keys, { fire: true, aiming: true, aimY: 100 })
  wait(1 / 60)
  const { position } = game.shots.first
  for (let step = 2; step < 30; step++) {
    wait(1 / 60)
    expect(position.y).toBeCloseTo((36 * step) / 60, 1)
  }
  wait(2)
  keys.fire = false
  wait(1.5)
  expect([...made, game.shots.size]).toEqual([15, 15, 0])
})

test("a knock that a page hears of late ends where the server has it", async () => {
  const { replica, client } = await join("Ann")
  client.entity.velocity.y = 18
  wait(2)
  expect(replica.entity.position.y).toBeGreaterThan(2)
  expect(replica.entity.position.y).toBeCloseTo(client.entity.position.y, 3)
})

test("a ship that has lost its server holds its fire", async () => {
  const { game, keys, client } = await join("Ann")
  keys.fire = true
  wait(0.5)
  client.close()
  wait(0.2)
  const fired = vi.fn()
  game.shots.onEntityAdded.subscribe(fired)
  wait(1.5)
  expect(fired).not.toHaveBeenCalled()
})

test("4,000 motes take under 200 kB a second, and a page has each near its place", async () => {
  const { game, near, client } = await join("Ann")
  server.world.remove(client.entity)
  for (let i = 0; i < 4000; i++) {
    server.spawn("mote", { position: { x: (i % 80) * 0.7 - 28, y: Math.floor(i / 80) * 0.3 + 5 } })
  }
  wait(0.3)
  let bytes = 0
  near.onMessage.subscribe(({ length }) => (bytes += length))
  wait(0.4)
  const places = server.flock.entities.map(({ position }) => ({ ...position }))
  wait(0.1)
  const errors = game.flock.entities.map(({ position }, i) => distance(position, places[i]))
  expect([errors.length, game.world.with("mote").size]).toEqual([4000, 4000])
  expect(errors.filter((error) => !(error < 0.5)).length).toBeLessThan(40)
  expect(bytes / 0.5).toBeLessThan(200_000)

  server.world.removeAll(server.flock)
  wait(0.3)
  expect([server, game].map(({ world }) => world.with("flock").size)).toEqual([0, 0])
}, 30_000)

test("a player who is down comes back, and the game is over when all are", async () => {
  const [ann, bob] = [await join("Ann"), await join("Bob")]
  holdWaves()
  ann.client.entity.health = 0
  wait(1)
  expect([ann.replica.entity, bob.seats()[0].down, bob.run().over]).toEqual([
    undefined,
    true,
    false,
  ])
  await arena.again()
  wait(5)
  expect([ann.replica.entity.health, bob.seats()[0].down, server.run.value.clock]).toEqual([
    100,
    false,
    expect.closeTo(1e6, -2),
  ])

  for (const ship of server.players) ship.health = 0
  wait(6)
  expect([ann.run().over, server.players.size]).toEqual([true, 0])
  await arena.again()
  wait(2)
  expect([ann.run(), bob.game.players.size, bob.replica.entity.mine]).toEqual([
    expect.objectContaining({ score: 0, wave: 1, over: false }),
    2,
    true,
  ])
})

test("a player who leaves takes their ship and frees their colour", async () => {
  const [ann, bob] = [await join("Ann"), await join("Bob")]
  const { color } = ann.replica.entity
  ann.replica.disconnect()
  wait(0.5)
  expect([bob.seats().length, bob.game.players.size]).toEqual([1, 1])
  expect((await join("Cy")).replica.entity.color).toBe(color)
})

test("a hidden tab's ship is shielded until its player is back", async () => {
  const [ann, bob] = [await join("Ann"), await join("Bob")]
  holdWaves()
  pages.shift()
  wait(1.5)
  const drone = server.spawn("drone", { position: { ...ann.client.entity.position } })
  wait(3)
  expect([ann.client.entity.health, bob.seats()[0].away]).toEqual([100, true])
  server.world.remove(drone)
  pages.push(ann.game)
  wait(3)
  expect([ann.client.entity.player.shield, bob.seats()[0].away]).toEqual([0, false])
})

test("the ship of a player who is away does not prevent Game over", async () => {
  const [ann, bob] = [await join("Ann"), await join("Bob")]
  holdWaves()
  pages.shift()
  wait(1.5)
  // It would never get past the nearer ship.
  server.spawn("drone", { position: { x: -5, y: 0 }, damage: 100 })
  wait(4)
  expect([bob.run().over, server.players.size]).toEqual([true, 0])
  pages.push(ann.game)
  await arena.again()
  wait(6)
  expect([bob.run().over, server.players.size]).toEqual([false, 2])
})

test.each([
  [undefined, "Pilot 1"],
  [{ length: 3 }, "Pilot 1"],
  [" \u202e\n\ud800 ", "Pilot 1"],
  ["🚀".repeat(500), "🚀".repeat(16)],
])("a name is cut to a few visible characters (%#)", async (given, shown) => {
  expect((await join(given)).seats()[0].name).toBe(shown)
})

test("the whole cast fits the protocol", async () => {
  const [ann] = [await join("Ann"), await join("Bob")]
  ann.keys.fire = true
  const seen = new Set()
  ann.game.world.onEntityAdded.subscribe(({ name }) => seen.add(name))
  for (const ship of server.players) Object.assign(ship.player, { power: 6, shield: 99 })
  for (const name of [
    "drone",
    "dart",
    "gunner",
    "brute",
    "boss",
    "mote",
    "repair",
    "power",
    "nova",
  ]) {
    server.spawn(name, { position: { x: 20, y: 15 } })
  }
  wait(3)
  expect([...seen]).toEqual(
    expect.arrayContaining(["turret", "bolt", "missile", "mote", "nova", "dart"]),
  )
  expect([ann.replica.state, server.schedule.lastError]).toEqual(["connected", undefined])
})

test("two arenas share nothing", async () => {
  const other = await createArena()
  await join("Ann")
  expect([server.players.size, other.game.players.size]).toEqual([1, 0])
})
