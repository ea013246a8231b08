// One arena with several players: the rules of a game for one, and a host. It knows no sockets.
import type { With } from "@troupe-ecs/core"
import { type Client, createHost, type Host } from "@troupe-ecs/net"
import { defineLevel, defineTimers, steer } from "../src/rules"
import { type Entity, PYLONS } from "../src/rules/entity"
import { Game } from "../src/rules/game"
import { createProtocol } from "../src/rules/protocol"
import { reportMotes } from "./sightings.ts"

/** One for each seat. */
export const COLORS = ["#5ff2ff", "#a8ff5f", "#ffffff", "#6f9bff"]
/** How long a player who is down waits for a new ship, in seconds. */
const REVIVAL = 5

type Player = Client<
  Entity,
  ReturnType<typeof createProtocol>,
  { sessionId: string; options?: { name?: unknown } }
>

export interface Arena {
  game: Game
  host: Host<Entity>
  rename: (sessionId: string, name: unknown) => void
  /** Starts a new game, if the last is over. */
  again: () => Promise<void>
}

export async function createArena(): Promise<Arena> {
  const game = new Game()
  const { world, schedule, run } = game
  const seats = world.with("seat")
  const seatOf = (id: string): With<Entity, "seat"> => seats.entities.find((e) => e.seat.id === id)!
  for (const { x, y, radius } of PYLONS) world.add({ position: { x, y }, radius, solid: true })

  const shown = world.without("solid", "waves", "mote")
  const host = createHost(schedule, createProtocol(steer), {
    entities: shown,
    // A page shows its own shots without waiting for these.
    interest: ({ entity }) => shown.entities.filter(({ owner }) => !owner || owner !== entity),
    onJoin(player: Player) {
      const { sessionId: id, options } = player.data
      const color = COLORS.find((free) => seats.entities.every((e) => e.seat.color !== free))!
      world.add({ seat: { id, name: "", color, away: false, down: false } })
      rename(id, options?.name)
      launch(player)
      if (seats.size > 1) schedule.enable("waves")
    },
    onLeave({ data, entity }: Player) {
      world.remove(seatOf(data.sessionId))
      if (entity) world.remove(entity)
    },
  })
  game.onEffect.subscribe((effect) => host.emit("effect", effect))

  function launch(player: Player): void {
    if (run.value.over) return
    const { color } = seatOf(player.data.sessionId).seat
    const position = { x: 3 * COLORS.indexOf(color), y: 0 }
    player.entity = game.spawn("ship", { color, position, rotation: 1.571, player: { shield: 2 } })
  }

  /** Runs after the host has flown the ships, and before the rules. */
  function attend(): void {
    for (const player of host.clients) {
      const { entity: ship, connected, data } = player
      const entity = seatOf(data.sessionId)
      Object.assign(entity.seat, { away: !connected, down: !world.has(ship) })
      if (!ship?.player) continue
      if (entity.seat.down) {
        player.entity = undefined
        schedule.delay(REVIVAL, "revive", { entity })
      } else {
        world.update(ship, "input", player.input)
        if (!connected) ship.player.shield = 2
      }
    }
  }

  function rename(id: string, name: unknown): void {
    const { seat } = seatOf(id)
    // A player can send anything. Only the first few visible characters are kept.
    const letters = typeof name === "string" ? Array.from(name.replace(/\p{C}/gu, "").trim()) : []
    seat.name = letters.slice(0, 16).join("") || `Pilot ${COLORS.indexOf(seat.color) + 1}`
  }

  async function again(): Promise<void> {
    if (run.value.over) await level.restart()
  }

  schedule.add(attend, { phase: "fixed", first: true })
  reportMotes(game)
  schedule.disable("page")
  schedule.disable("waves")
  defineTimers(game)
  schedule.defineTimer("revive", ({ seat }: With<Entity, "seat">) => {
    launch(host.clients.find(({ data }) => data.sessionId === seat.id)!)
  })

  const level = defineLevel(game, "arena", () => {
    run.value.seed = Math.floor(Math.random() * 2 ** 32)
    world.removeAll(game.players)
    host.clients.forEach(launch)
  })
  await level.start()
  return { game, host, rename, again }
}
