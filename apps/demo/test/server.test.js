import { Client } from "@colyseus/sdk"
import { expect, test } from "vitest"
import { enter, until } from "./player"
import { serve } from "./serve"

test("it serves the page and arenas of four, on the loopback address", async (context) => {
  const server = await serve(context)
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  expect(await (await fetch(server.url)).text()).toContain("<title>Murmur")
  expect((await fetch(`${server.url}server/main.js`)).status).toBe(404)

  const ann = await enter(server, "Ann")
  const id = ann.room.roomId
  await expect(new Client(server.url).join("arena")).rejects.toThrow(/no rooms/)
  const stranger = await enter(server, "Eve")
  for (const name of ["Bob", "Cy", "Di"]) await enter(server, name, id)
  await expect(enter(server, "Ed", id)).rejects.toMatchObject({ code: "FULL" })
  ann.room.send("rename", "Anna")
  await until(() => ann.names().join() === "Anna,Bob,Cy,Di")
  expect([stranger.names(), server.errors]).toEqual([["Eve"], ""])

  const taken = ["--host", "127.0.0.1", "--port", new URL(server.url).port]
  await expect(serve(context, taken)).rejects.toThrow(/already in use/)
})

test("it opens no more arenas than it is given, and one that closes makes room", async (context) => {
  const server = await serve(context, ["--port", "0", "--arenas", "2"])
  const open = () => new Client(server.url).create("arena")
  const tries = await Promise.allSettled([open(), open(), open(), open()])
  const rooms = tries.flatMap(({ value }) => value ?? [])
  const refusal = "The server is full. Try again later."
  expect(tries.flatMap(({ reason }) => reason?.message ?? [])).toEqual([refusal, refusal])

  await enter(server, "Bob", rooms[0].roomId)
  await rooms[1].leave()
  await until(() => open().catch(() => false))
  await expect(open()).rejects.toThrow(refusal)
})

test.for([
  ["--arenas", "0"],
  ["--port", "http"],
  ["--port", "70000"],
  ["--prot", "0"],
])("it refuses %s %s", async (args, context) => {
  await expect(serve(context, args)).rejects.toThrow(/^Usage/)
})
