import { spawn } from "node:child_process"
import { tmpdir } from "node:os"
import { setTimeout as sleep } from "node:timers/promises"
import { expect, onTestFinished, test, vi } from "vitest"
import { clientOf, fly, freePort, pair, play, startServer, until } from "../support/sockets.js"

vi.spyOn(console, "info").mockImplementation(() => {})

async function startRedis(port) {
  const flags = ["--bind", "127.0.0.1", "--port", String(port), "--save", ""]
  const redis = spawn("redis-server", flags, { cwd: tmpdir() })
  onTestFinished(() => void redis.kill("SIGKILL"))
  await new Promise((resolve, reject) => {
    redis.stdout.on("data", (text) => /Ready to accept/.test(text) && resolve())
    redis.once("error", (cause) => reject(new Error("Put redis-server on PATH.", { cause })))
    redis.once("exit", () => reject(new Error("redis-server ended.")))
  })
  return { url: `redis://127.0.0.1:${port}`, kill: () => redis.kill("SIGKILL") }
}

const pidOf = ({ world }) => world.with("pid").first.pid

test("two processes share their rooms, and one plays on when the other is killed", async () => {
  const env = { REDIS_URL: (await startRedis(await freePort())).url }
  const servers = []
  for (let i = 0; i < 2; i++) {
    servers.push(await startServer(env))
    onTestFinished(servers[i].kill)
  }

  // Colyseus gives a new room to the process with the fewest, by counts that it shares with a delay.
  const hosts = new Map()
  await until(async () => {
    const player = await play(servers[0], "Ann")
    return hosts.set(pidOf(player), player).size === 2
  })
  const [lost, ann] = servers.map(({ pid }) => hosts.get(pid))

  // Asked of the first process, a join ends up in the second, and so does a reconnection.
  const bob = await play(servers[0], "Bob", { id: ann.room.roomId })
  const ship = bob.replica.entity
  expect(pidOf(bob)).toBe(servers[1].pid)
  lost.room.reconnection.maxRetries = 1
  servers[0].kill()
  bob.drop()
  await until(() => bob.states.length === 4 && lost.replica.state === "disconnected")
  bob.keys.move = 10
  await until(() => ann.ship("Bob")?.x > 1)
  expect(bob.replica.entity).toBe(ship)
  expect(ann.states).toEqual(["connecting", "connected"])
}, 90_000)

test("games outlast a Redis that is gone for 13 seconds, and are found again when it returns empty", async () => {
  const port = await freePort()
  const redis = await startRedis(port)
  const server = await startServer({ REDIS_URL: redis.url })
  onTestFinished(server.kill)
  const [ann, bob] = await pair(server)
  const [cy, di] = await pair(server)
  const [untouched] = await pair(server)

  redis.kill()
  for (const player of [bob, cy, di]) player.replica.disconnect()
  const waiting = clientOf(server).joinOrCreate("hasty", { name: "Eve" })
  await until(() => !ann.ship("Bob"))
  await sleep(13_000)
  ann.drop()
  await until(() => ann.states.length === 4)
  await fly(ann, ann)

  await startRedis(port)
  await (await waiting).leave()
  await until(() => server.disposed.includes(cy.room.roomId))
  for (const { room, replica } of [ann, untouched]) {
    const late = await until(() => play(server, "Flo", { id: room.roomId }).catch(() => false))
    expect([late.ship("Ann").x, replica.state]).toEqual([
      expect.closeTo(replica.entity.x, 1),
      "connected",
    ])
  }
}, 90_000)
