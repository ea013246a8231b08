import { once } from "node:events"
import { createServer } from "node:http"
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from "vitest"
import { JoinError, joinRoom } from "../../src/colyseus/client.js"
import { clientOf, fly, freePort, play, startLine, startServer, until } from "../support/sockets.js"

vi.spyOn(console, "info").mockImplementation(() => {})
let server
beforeAll(async () => void (server = await startServer()), 60_000)
afterAll(() => server.kill())
afterEach(() => vi.unstubAllGlobals())

/** Loads a page into a tab: the modules are new, and the storage is the tab's. */
async function load(tab) {
  vi.resetModules()
  vi.stubGlobal("sessionStorage", {
    getItem: (key) => tab.get(key) ?? null,
    setItem: (key, value) => tab.set(key, value),
    removeItem: (key) => tab.delete(key),
  })
  return { join: (await import("../../src/colyseus/client.js")).joinRoom }
}

/** A page that is unloaded runs no more code. */
function unload({ room }) {
  const { events, transport } = room.connection
  events.onclose = events.onmessage = undefined
  transport.ws.close()
}

test("a reload returns each player of a page to their ship, even in a full room", async () => {
  const bob = await play(server, "Bob")
  const id = bob.room.roomId
  const tab = new Map()
  let page = await load(tab)
  let players = [
    await play(server, "Ann", { ...page, id }),
    await play(server, "Cy", { ...page, id }),
  ]
  players[1].drop()
  await until(() => players[1].states.length === 4)
  await fly(players[0], bob)
  const { x } = players[0].replica.entity

  for (const invitation of [id, undefined]) {
    players.forEach(unload)
    page = await load(tab)
    const again = () => play(server, "Somebody", { ...page, id: invitation })
    players = [await again(), await again()]
    expect(players.map(({ replica }) => replica.entity)).toEqual([
      { name: "Ann (cadet)", x },
      { name: "Cy (cadet)", x: 0 },
    ])
  }
  await fly(players[0], bob)
  expect(bob.world.with("name").size).toBe(3)
})

test("a copy of a tab takes the seat, and the first tab is told", async () => {
  const tab = new Map()
  const first = await play(server, "Ann", await load(tab))
  const copy = await play(server, "Copy", await load(new Map(tab)))
  expect(await until(() => first.replica.reason)).toMatch(/from somewhere else/)
  expect(copy.world.with("name").entities).toEqual([{ name: "Ann (cadet)", x: 0 }])
})

test("a player who has left, waited too long or follows another invitation gets a new seat", async () => {
  const bob = await play(server, "Bob", { type: "hasty" })
  const settings = { type: "hasty", id: bob.room.roomId }
  const tab = new Map()
  const enter = async (name, more) =>
    play(server, name, { ...(await load(tab)), ...settings, ...more })

  const ann = await enter("Ann")
  ann.replica.disconnect()
  expect(tab.size).toBe(0)
  const cy = await enter("Cy")
  await until(() => bob.ship("Cy"))
  unload(cy)
  await until(() => !bob.ship("Cy"))
  expect((await enter("Di")).replica.entity.name).toBe("Di (cadet)")

  const { room } = await play(server, "Host", { type: "hasty" })
  expect((await enter("Eve", { id: room.roomId })).room.roomId).toBe(room.roomId)
})

test("neither a join that is called off at once nor one that fails uses up the seat", async () => {
  const line = await startLine(server)
  const tab = new Map()
  unload(await play(line, "Ann", await load(tab)))
  const page = await load(tab)

  const effect = new AbortController()
  const joining = page.join(clientOf(line), "arena", { signal: effect.signal })
  effect.abort()
  await expect(joining).rejects.toMatchObject({ name: "AbortError" })
  line.mode = "down"
  line.cut()
  await expect(play(line, "Bob", page)).rejects.toMatchObject({ code: "UNREACHABLE" })
  line.mode = "up"
  expect((await play(line, "Bob", page)).replica.entity.name).toBe("Ann (cadet)")
})

test("a join that is called off under way leaves no ship", async () => {
  const bob = await play(server, "Bob")
  const client = clientOf(server)
  const joinById = vi.spyOn(client, "joinById")
  const effect = new AbortController()
  const joining = joinRoom(client, "arena", { id: bob.room.roomId, signal: effect.signal })
  await Promise.resolve()
  effect.abort()
  await expect(joining).rejects.toMatchObject({ name: "AbortError" })
  const late = await joinById.mock.results[0].value
  await until(() => !late.connection.isOpen)
  await fly(bob, bob)
  expect(bob.world.with("name").size).toBe(1)
})

test("without an id or create, players share a room", async () => {
  const [one, two] = [
    await joinRoom(clientOf(server), "brief"),
    await joinRoom(clientOf(server), "brief"),
  ]
  expect(two.room.roomId).toBe(one.room.roomId)
  for (const connection of [one, two]) connection.close()
})

test("a join that fails says why", async () => {
  const id = (await play(server, "Ann")).room.roomId
  for (const name of ["Bob", "Cy"]) await play(server, name, { id })
  const files = createServer((_request, response) => response.writeHead(404).end())
  await once(files.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void files.close())
  const silent = Object.assign(await startLine(server), { mode: "silent" })

  for (const [target, options, code, message] of [
    [server, { id }, "FULL", "That room is full."],
    [server, { id: "no/such room" }, "CLOSED", "That room has closed."],
    [{ port: await freePort() }, {}, "UNREACHABLE", "The game's server cannot be reached."],
    [files.address(), {}, "UNREACHABLE", "The game's server cannot be reached."],
    [silent, { timeout: 0.2 }, "UNREACHABLE", "The game's server does not answer."],
  ]) {
    const error = await joinRoom(clientOf(target), "arena", options).catch((thrown) => thrown)
    expect([error instanceof JoinError, error.code, error.message]).toEqual([true, code, message])
  }
})

test("it refuses wrong arguments", async () => {
  const client = clientOf(server)
  for (const args of [
    ["ws://127.0.0.1", "arena"],
    [client],
    [client, "arena", { name: "Ann" }],
    [client, "arena", { id: "" }],
    [client, "arena", { options: "Ann" }],
    [client, "arena", { timeout: 15_000 }],
  ]) {
    await expect(joinRoom(...args)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" })
  }
})
