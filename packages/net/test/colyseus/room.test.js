import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest"
import { CHANNEL } from "../../src/colyseus/channel.js"
import { play, startServer, until } from "../support/sockets.js"

vi.spyOn(console, "info").mockImplementation(() => {})
let server
beforeAll(async () => void (server = await startServer()), 60_000)
afterAll(() => server.kill())

async function pair(options) {
  const ann = await play(server, "Ann", options)
  const bob = await play(server, "Bob", { id: ann.room.roomId })
  await until(() => ann.ship("Bob"))
  return [ann, bob]
}

/** Flies a little, and waits until the other player sees the ship where its pilot does. */
async function fly(pilot, watcher) {
  const ship = pilot.replica.entity
  const start = ship.x
  pilot.keys.move = 10
  await until(() => ship.x > start + 1)
  pilot.keys.move = 0
  await until(() => Math.abs(watcher.ship(ship.name).x - ship.x) < 0.006)
  expect(ship.x).toBeGreaterThan(start + 1)
}

test("two players share a room, each room has its own world, and an empty one closes", async () => {
  const [ann, bob] = await pair()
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
  await expect(joining).rejects.toMatchObject({ code: 401, message: "Members only." })
  expect(ann.ship("Eve")).toBeUndefined()
})

test.each([{}, { latency: 0.15 }])(
  "a dropped connection comes back to its ship: %o",
  async (lag) => {
    const [ann, bob] = await pair({ lag })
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
  const [ann, bob] = await pair()
  ann.connection.setLag({ latency: 0.5, jitter: 0.05 })
  await until(() => ann.replica.latency > 0.4)
  ann.connection.setLag({})
  await fly(ann, bob)
  await until(() => ann.replica.latency < 0.3)
  expect(ann.states).toEqual(["connecting", "connected"])
})

test("a dropped player who does not come back in time loses the ship", async () => {
  const [ann, bob] = await pair({ type: "hasty" })
  Object.assign(ann.room.reconnection, { minDelay: 1000, maxRetries: 1 })
  ann.drop()
  await until(() => !bob.ship("Ann") && ann.replica.state === "disconnected")
})

test.each([false, true])("the host can send a player away; dropped: %s", async (dropped) => {
  const [ann, bob] = await pair()
  Object.assign(ann.room.reconnection, { minDelay: 1000, maxRetries: 1 })
  if (dropped) ann.drop()
  await fly(bob, bob)
  bob.room.send("kick")
  await until(() => !bob.ship("Ann") && ann.replica.state === "disconnected")
  if (!dropped) expect(ann.replica.reason).toBe("Be nice. ".repeat(20))
})

test("a bad message ends one connection, and a rule that throws ends none", async () => {
  const [ann, bob] = await pair()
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
  expect(ann.replica.reason).toMatch(/Reconnection failed/)
  expect(ann.world.size).toBe(2)
})
