// One arena with several players: the rules of a game for one, and a host. It knows no sockets.
import type { With } from "@troupe-ecs/core"
import { type Client, createHost, type Host } from "@troupe-ecs/net"
import { defineLevel, defineTimers, pilot } from "../src/rules"
import { type Entity, PYLONS } from "../src/rules/entity"
import { Game } from "../src/rules/game"
import { createProtocol } from "../src/rules/protocol"
import { reportMotes } from "./sightings.ts"

/** One for each seat. */
export const COLORS = ["#5ff2ff", "#a8ff5f", "#ffffff", "#6f9bff"]
/** How long a player who is down waits for a new ship, in seconds. */
const REVIVAL = 5
/** How old a picture may be, in seconds, for a hit in it to count. */
const LOOK_BACK = 0.5
/** Faster than any enemy flies. */
const TOP_SPEED = 30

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

  const protocol = createProtocol((ship, input, delta) => pilot(game, ship, input, delta))
  const host = createHost(schedule, protocol, {
    entities: world.without("solid", "waves", "mote"),
    lagCompensation: LOOK_BACK,
    onJoin(player: Player) {
      const { sessionId: id, options } = player.data
      const color = COLORS.find((free) => seats.entities.every((e) => e.seat.color !== free))!
      world.add({ seat: { id, name: "", color, away: false, down: false } })
      rename(id, options?.name)
      launch(player)
    },
    onLeave({ data, entity }: Player) {
      world.remove(seatOf(data.sessionId))
      if (entity) world.remove(entity)
    },
  })
  game.onEffect.subscribe((effect) => host.emit("effect", effect))
  game.lead = TOP_SPEED * LOOK_BACK
  game.seenBy = (ship, enemy) => {
    const player = ship && host.clients.find(({ entity }) => entity === ship)
    return player ? host.seenBy(player, enemy, "position") : enemy.position
  }

  function launch(player: Player): void {
    if (run.value.over || world.has(player.entity)) return
    const { color } = seatOf(player.data.sessionId).seat
    const position = { x: 3 * COLORS.indexOf(color), y: 0 }
    player.entity = game.spawn("ship", { color, position, rotation: 1.571, player: { shield: 2 } })
  }

  /** Runs after the host has flown the ships, and before the rules. */
  function attend(): void {
    if (host.clients.filter(({ connected }) => connected).length > 1) schedule.enable("waves")
    for (const player of host.clients) {
      // A page is silent while its line is down, and while its tab is hidden.
      const { entity: ship, silent: away, data } = player
      const entity = seatOf(data.sessionId)
      if (ship && run.value.over) world.remove(ship)
      Object.assign(entity.seat, { away, down: !world.has(ship) })
      if (!ship?.player) continue
      if (entity.seat.down) {
        player.entity = undefined
        schedule.delay(REVIVAL, "revive", { entity })
      } else {
        world.update(ship, "away", away || undefined)
        if (away) ship.player.shield = 2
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
