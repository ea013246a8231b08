import { Client } from "@colyseus/sdk"
import { joinRoom } from "@troupe-ecs/net/colyseus-client"
import { onTestFinished, vi } from "vitest"
import * as rules from "../src/rules"
import { IDLE } from "../src/rules/entity"
import { Game } from "../src/rules/game"
import { follow } from "../src/together/replica"

export const until = (condition) => vi.waitUntil(condition, { timeout: 15_000, interval: 10 })

/** A player on a real socket, who joins the arena `id` or else opens one. */
export async function enter({ url }, name, id) {
  const connection = await joinRoom(new Client(url), "arena", {
    id,
    create: true,
    options: { name },
  })
  const { room } = connection
  const game = new Game()
  const keys = { ...IDLE }
  const { replica } = follow(
    game,
    () => rules,
    () => ({ ...keys }),
  )
  replica.connect(connection)
  const timer = setInterval(game.schedule.step, 1000 / 60)
  onTestFinished(() => {
    clearInterval(timer)
    replica.stop()
  })
  await until(() => replica.entity)
  const names = () => game.world.with("seat").entities.map(({ seat }) => seat.name)
  return { room, game, keys, replica, names, hide: () => clearInterval(timer) }
}
