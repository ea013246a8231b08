import { spawn } from "node:child_process"
import { tmpdir } from "node:os"
import { Client } from "@colyseus/sdk"
import { expect, onTestFinished, test } from "vitest"
import { enter, until } from "./player"
import { freePort, serve } from "./serve"

async function startRedis() {
  const port = String(await freePort())
  const redis = spawn("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", ""], {
    cwd: tmpdir(),
  })
  onTestFinished(() => void redis.kill("SIGKILL"))
  await new Promise((resolve, reject) => {
    redis.stdout.on("data", (text) => /Ready to accept/.test(text) && resolve())
    redis.once("error", (cause) => reject(new Error("Put redis-server on PATH.", { cause })))
    redis.once("exit", () => reject(new Error("redis-server ended.")))
  })
  return `redis://127.0.0.1:${port}`
}

test("with REDIS_URL, a link leads to its arena through any process", async (context) => {
  const env = { REDIS_URL: await startRedis() }
  await expect(serve(context, ["--port", "0"], env)).rejects.toThrow(/PUBLIC_ADDRESS/)
  const start = async () => serve(context, ["--port", String(await freePort())], env)
  const first = await start()
  const ann = await enter(first, "Ann")
  const second = await start()
  const bob = await enter(second, "Bob", ann.room.roomId)

  // The second only showed the way.
  second.kill()
  bob.keys.x = 1
  await until(() => ann.game.players.entities[1]?.position.x > 6)
  expect([ann.names(), bob.replica.state]).toEqual([["Ann", "Bob"], "connected"])
})

test.for([
  ["one after another", [1, 1, 1, 1]],
  ["all at once", [4]],
  ["in a rush after the first", [1, 3]],
])(
  "two processes with --arenas 2 open four arenas, %s, and no fifth",
  async ([, bursts], context) => {
    const env = { REDIS_URL: await startRedis() }
    const start = async () =>
      serve(context, ["--port", String(await freePort()), "--arenas", "2"], env)
    const servers = [await start(), await start()]
    const open = (_, i = 0) => new Client(servers[i % 2].url).create("arena")
    for (const length of bursts) await Promise.all(Array.from({ length }, open))
    await expect(open()).rejects.toThrow("The server is full.")
  },
)
