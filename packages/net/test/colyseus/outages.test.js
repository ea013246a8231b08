import { setTimeout as sleep } from "node:timers/promises"
import { afterAll, beforeAll, expect, test, vi } from "vitest"
import { connectionOf } from "../../src/colyseus/client.js"
import { clientOf, fly, follow, pair, startLine, startServer, until } from "../support/sockets.js"

vi.spyOn(console, "info").mockImplementation(() => {})
let server
beforeAll(async () => void (server = await startServer()), 60_000)
afterAll(() => server.kill())

/** Puts Ann through an outage, and expects her to come back to her ship. */
async function survives(outage, type) {
  const line = await startLine(server)
  const [ann, bob] = await pair(server, { via: line, type })
  const ship = bob.ship("Ann")
  await outage(line, ann)
  await until(() => ann.states.length === 4)
  expect(ann.states.slice(2)).toEqual(["reconnecting", "connected"])
  await fly(ann, bob)
  expect([bob.ship("Ann") === ship, bob.world.with("name").size]).toEqual([true, 2])
}

test("a second drop, before the player has the answer to their reconnection", () =>
  survives((line) => {
    line.mode = "once"
    line.cut()
  }))

test("an outage that is only just shorter than reconnectWithin", () =>
  survives(async (line) => {
    line.mode = "down"
    line.cut()
    await sleep(4800)
    line.mode = "up"
  }, "brief"))

test("a line that only the player knows to be broken", () =>
  survives(async (line, ann) => {
    line.mute()
    ann.room.connection.close(4010)
    // The server would notice after six seconds at the earliest.
    await vi.waitUntil(() => ann.states.length === 4, 5000)
  }))

test("a line that falls silent, and swallows the first attempt too", { timeout: 60_000 }, () =>
  survives(async (line, ann) => {
    line.mode = "silent"
    line.mute()
    await until(() => ann.replica.state === "reconnecting")
    await sleep(1000)
    line.mode = "up"
  }),
)

test("the player stops trying when the room has given the seat up", async () => {
  const line = await startLine(server)
  const [ann, bob] = await pair(server, { via: line, type: "hasty" })
  line.mode = "down"
  line.cut()
  await vi.waitUntil(() => ann.replica.reason && !bob.ship("Ann"), 8000)
  expect(ann.replica.reason).toMatch(/did not come back in time/)
})

test("a replica that connects during a drop waits for its end", async () => {
  const line = await startLine(server)
  const room = await clientOf(line).create("arena", { name: "Ann" })
  const connection = connectionOf(room)
  line.mode = "down"
  line.cut()
  await until(() => room.reconnection.isReconnecting)
  const { replica } = follow(connection)
  await until(() => replica.state === "reconnecting")
  line.mode = "up"
  expect((await until(() => replica.entity)).name).toBe("Ann (cadet)")
})
