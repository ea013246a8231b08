import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest"
import { CHANNEL } from "../../src/colyseus/channel.js"
import { connectionOf } from "../../src/colyseus/client.js"
import { clientOf, fly, follow, pair, play, startServer, until } from "../support/sockets.js"

vi.spyOn(console, "info").mockImplementation(() => {})
let server
beforeAll(async () => void (server = await startServer()), 60_000)
afterAll(() => server.kill())

test("two players share a room, each room has its own world, and an empty one closes", async () => {
  const [ann, bob] = await pair(server)
  const other = await play(server, "Cy")
  expect(bob.ship("Ann").name).toBe("Ann (cadet)")
  await fly(ann, bob)
  expect(other.world.with("name").size).toBe(1)
  ann.replica.disconnect()
  await until(() => !bob.ship("Ann"))
  bob.replica.disconnect()
  await until(() => server.disposed.includes(bob.room.roomId))
})

test("the app refuses a join through onAuth", async () => {
  const ann = await play(server, "Ann")
  const joining = play(server, "Eve", { id: ann.room.roomId, token: "guess" })
  await expect(joining).rejects.toMatchObject({
    code: "REFUSED",
    message: "Members only.",
    cause: { code: 401 },
  })
  expect(ann.ship("Eve")).toBeUndefined()
})

test.each([{}, { latency: 0.15 }])(
  "a dropped connection comes back to its ship: %o",
  async (lag) => {
    const [ann, bob] = await pair(server, { lag })
    const ships = [ann.replica.entity, bob.ship("Ann")]
    await fly(ann, bob)
    for (const count of [4, 6]) {
      ann.drop()
      await until(() => ann.states.length === count)
      await fly(ann, bob)
    }
    const again = ["reconnecting", "connected"]
    expect(ann.states).toEqual(["connecting", "connected", ...again, ...again])
    expect(ann.replica.entity).toBe(ships[0])
    expect(bob.ship("Ann")).toBe(ships[1])
    expect(ann.world.size).toBe(3)
    await until(() => ann.replica.latency >= (lag.latency ?? 0) - 0.04)
  },
)

test("the simulated delay can change in the middle of a game", async () => {
  const [ann, bob] = await pair(server)
  ann.connection.setLag({ latency: 0.5, jitter: 0.05 })
  await until(() => ann.replica.latency > 0.4)
  ann.connection.setLag({})
  await fly(ann, bob)
  await until(() => ann.replica.latency < 0.3)
  expect(ann.states).toEqual(["connecting", "connected"])
})

test("a dropped player who does not come back in time loses the ship", async () => {
  const [ann, bob] = await pair(server, { type: "hasty" })
  Object.assign(ann.room.reconnection, { minDelay: 1000, maxDelay: 1000, maxRetries: 1 })
  ann.drop()
  await until(() => !bob.ship("Ann") && ann.replica.state === "disconnected")
})

test.each([false, true])("the host can send a player away; dropped: %s", async (dropped) => {
  const [ann, bob] = await pair(server)
  Object.assign(ann.room.reconnection, { minDelay: 1000, maxDelay: 1000, maxRetries: 1 })
  if (dropped) ann.drop()
  await fly(bob, bob)
  bob.room.send("kick")
  await until(() => !bob.ship("Ann") && ann.replica.state === "disconnected")
  if (!dropped) expect(ann.replica.reason).toBe("Be nice. ".repeat(20))
})

test("a bad message ends one connection, and a rule that throws ends none", async () => {
  const [ann, bob] = await pair(server)
  ann.room.sendBytes(CHANNEL, new Uint8Array(2000))
  bob.room.send("fail")
  await until(() => ann.replica.reason && !bob.ship("Ann") && server.log.includes("a broken rule"))
  expect(ann.replica.reason).toMatch(/too large/)
  await fly(bob, await play(server, "Cy", { id: bob.room.roomId }))
})

test("when the server is killed, the replica says so and keeps its last picture", async () => {
  const doomed = await startServer()
  onTestFinished(doomed.kill)
  const ann = await play(doomed, "Ann")
  ann.room.reconnection.maxRetries = 2
  doomed.kill()
  await until(() => ann.replica.state === "disconnected")
  expect(ann.states.slice(2)).toEqual(["reconnecting", "disconnected"])
  expect(ann.replica.reason).toBe("The connection was lost, and did not come back in time.")
  expect(ann.world.size).toBe(2)
})

test.each([
  [
    "too many messages",
    /too many messages/,
    ({ room }) => {
      for (let i = 0; i < 2000; i++) room.send("noise")
    },
  ],
  ["a message that is too large", /too large/, ({ room }) => room.send("noise", "x".repeat(5000))],
  ["kickClient", /sent out of the room/, ({ room }) => room.send("kickClient", room.sessionId)],
])(
  "a player who is thrown out for %s is told why, and the ship goes at once",
  async (_, words, offend) => {
    const [ann, bob] = await pair(server)
    offend(ann)
    // Long before a dropped player's 20 seconds are over.
    await vi.waitUntil(() => ann.replica.reason && !bob.ship("Ann"), 8000)
    expect(ann.replica.reason).toMatch(words)
    expect(ann.states.at(-2)).toBe("connected")
  },
)

test("kickClient also frees the seat of a dropped player", async () => {
  const [ann, bob] = await pair(server)
  ann.room.reconnection.enabled = false
  ann.drop()
  await fly(bob, bob)
  bob.room.send("kickClient", ann.room.sessionId)
  await vi.waitUntil(() => !bob.ship("Ann"), 8000)
  expect(bob.replica.state).toBe("connected")
})

test("a room that closes says so", async () => {
  const ann = await play(server, "Ann")
  ann.room.send("disconnect")
  expect(await until(() => ann.replica.reason)).toBe("The room has closed.")
})

test.each(["before", "after"])(
  "a room that closes %s connectionOf, with no replica yet, ends the wait",
  async (when) => {
    const room = await clientOf(server).create("arena", { name: "Ann" })
    const early = when === "after" && connectionOf(room)
    room.send("disconnect")
    await new Promise((resolve) => room.onLeave(resolve))
    const { replica } = follow(early || connectionOf(room))
    await until(() => replica.state === "disconnected")
    expect(replica.reason).toMatch(/room/)
  },
)

test("a shutdown tells the players, and waits for an async dispose", async () => {
  const doomed = await startServer()
  onTestFinished(doomed.kill)
  const ann = await play(doomed, "Ann")
  await doomed.shutDown()
  expect(doomed.disposed).toEqual([ann.room.roomId])
  expect(await until(() => ann.replica.reason)).toBe("The server has shut down.")
})

test("a dispose that rejects is logged, and the other rooms play on", async () => {
  const ann = await play(server, "Ann")
  const other = await play(server, "Unsaved")
  other.replica.disconnect()
  await until(() => server.log.includes("the disk is full"))
  await fly(ann, await play(server, "Bob", { id: ann.room.roomId }))
})

test.each([
  ["Bug", "The server could not open the room."],
  ["Glitch", "The host could not take this player in."],
  ["Late", "Come back tomorrow."],
  ["Banned", "Not you."],
])(
  "what build or onJoin throws stays in the log, unless it is meant for the player: %s",
  async (name, message) => {
    vi.spyOn(console, "warn").mockImplementation(() => {})
    server.log = ""
    await expect(play(server, name)).rejects.toMatchObject({ code: "REFUSED", message })
    if (message.includes("could not")) await until(() => server.log.includes("/srv/secret.json"))
  },
)

test.each([false, true])(
  "a second socket of one session takes over its ship; the first had dropped: %s",
  async (dropped) => {
    const [first, bob] = await pair(server, { account: "ann" })
    const ship = bob.ship("Ann")
    first.room.reconnection.enabled = false
    if (dropped) first.drop()
    await fly(bob, bob)

    const second = await play(server, "Ann", { id: bob.room.roomId, account: "ann" })
    await fly(second, bob)
    if (!dropped) expect(first.replica.reason).toMatch(/from somewhere else/)
    second.drop()
    await until(() => second.states.length === 4)
    second.room.send("echo", "here")
    expect(await new Promise((resolve) => second.room.onMessage("echo", resolve))).toBe("here")
    expect([bob.ship("Ann") === ship, bob.world.with("name").size]).toEqual([true, 2])

    second.replica.disconnect()
    await until(() => bob.world.with("name").size === 1)
    bob.replica.disconnect()
    await until(() => server.disposed.includes(bob.room.roomId))
  },
)

test("a player cannot set the options of build", async () => {
  const room = await clientOf(server).create("counting", { lives: 99, cheats: true })
  expect(await room.request("options")).toEqual({ lives: 3 })
  await room.leave()
})

test("the app's own state and timestep work beside the game", async () => {
  const [ann, bob] = await pair(server, { type: "counting" })
  const { count } = await until(() => ann.room.state)
  await until(() => ann.room.state.count > count + 5)
  await fly(ann, bob)
})

test("the app's messages during a drop arrive after it", async () => {
  const ann = await play(server, "Ann")
  ann.room.onDrop.once(() => ann.room.send("echo", "kept"))
  ann.drop()
  expect(await new Promise((resolve) => ann.room.onMessage("echo", resolve))).toBe("kept")
})

test("someone who joins a paused host sees the world", async () => {
  const ann = await play(server, "Ann")
  ann.room.send("pause")
  const bob = await play(server, "Bob", { id: ann.room.roomId })
  expect([bob.replica.state, bob.ship("Ann").x]).toEqual(["connected", 0])
})
