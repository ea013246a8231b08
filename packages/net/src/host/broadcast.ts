// Makes the ticks: captures the world once, and sends each player their part of it.
import { type Bucket, type Schedule, TroupeError } from "@troupe-ecs/core"
import {
  attempt,
  isObject,
  mountedIn,
  onLoaded,
  rethrow,
  startedLevels,
  wrong,
} from "@troupe-ecs/core/internal"
import { MAX_TICK_BYTES } from "../protocol/limits.js"
import { BadValues } from "./bad-values.js"
import { Capture } from "./capture.js"
import { Departures } from "./departures.js"
import { Events } from "./events.js"
import { Interest } from "./interest.js"
import { LagCompensation } from "./lag-compensation.js"
import { Levels } from "./levels.js"
import { OwnerWriter } from "./owner-writer.js"
import type { Player, Shared } from "./player.js"
import { RowWriter } from "./rows.js"
import { Suspects } from "./suspects.js"
import { TickWriter } from "./tick-writer.js"
import type { Client, HostOptions } from "./types.js"
import { Views } from "./view.js"

export class Broadcast {
  /** The number of the latest tick. */
  tick = 0
  readonly events: Events
  readonly lag: LagCompensation | undefined
  readonly #shared: Shared
  readonly #players: ReadonlyMap<Client, Player>
  readonly #interest: HostOptions["interest"]
  readonly #badValues = new BadValues()
  readonly #suspects: Suspects | undefined
  readonly #capture: Capture
  readonly #departures: Departures
  readonly #views: Views
  readonly #levels: Levels
  readonly #writer: TickWriter
  readonly #stops: (() => void)[]

  constructor(
    schedule: Schedule,
    shared: Shared,
    entities: Bucket,
    players: ReadonlyMap<Client, Player>,
    { interest, lagCompensation, poll = true }: HostOptions,
  ) {
    const { world, layout, slots, registry, wantsSights } = shared
    const rows = new RowWriter(layout, registry, (entity) => world.id(entity) ?? 0)
    const capture = new Capture(world, layout, slots, rows, this.#badValues)
    const departures = new Departures(entities, layout, slots)
    // In last values, a reference to what was removed a moment before still holds.
    const lastRows = new RowWriter(layout, registry, departures.idOf)
    const interestOf = interest && ((player: Player) => this.#interestOf(player))
    const events = new Events(shared, { entities, departures, players, interestOf })
    const views = new Views(slots, capture, departures)
    const levels = new Levels(shared, capture)
    const mounted = mountedIn(world)
    const owners = new OwnerWriter(shared, rows, this.#badValues)

    this.events = events
    this.lag = wantsSights ? new LagCompensation(shared, capture, lagCompensation!) : undefined
    this.#shared = shared
    this.#players = players
    this.#interest = interest
    this.#suspects = poll ? undefined : new Suspects(entities, slots)
    this.#capture = capture
    this.#departures = departures
    this.#views = views
    this.#levels = levels
    const { classes } = rows
    this.#writer = new TickWriter({ layout, wantsSights, views, levels, owners, events, classes })
    this.#stops = [
      schedule.onAfterStep.subscribe(() => this.#send()),
      // A host that stands still takes no steps. A newcomer must still see the world, and all hear why.
      world.onSync.subscribe(() => {
        if (!schedule.paused && schedule.timeScale > 0) return
        const isOwed = ({ session, events }: Player): boolean =>
          session.isReady && (session.needsSnapshot || events.length > 0)
        if ([...players.values()].some(isOwed)) this.#send()
      }),
      schedule.onTeleport.subscribe(views.teleports.note),
      entities.onEntityRemoved.subscribe((entity) => {
        if (players.size > 0) departures.note(entity, capture.sent, lastRows)
        // What a restore or a restart replaces has not died, and a snapshot plays no exits.
        if (!mounted.skipsExits) return
        for (const { session } of players.values()) session.needsSnapshot = true
      }),
      onLoaded(world).subscribe(() => this.#afterLoad()),
      startedLevels(world).onChanged.subscribe(() => this.#afterLoad()),
    ]
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop()
    this.#suspects?.stop()
  }

  #afterLoad(): void {
    this.#levels.relist()
    for (const { owned, session } of this.#players.values()) {
      owned.follow()
      if (session.levels.length > 0) session.needsSnapshot = true
    }
  }

  #send(): void {
    const { slots, registry } = this.#shared
    const errors: unknown[] = []
    for (const { owned, client } of this.#players.values())
      attempt(errors, () => owned.check(client.id))
    this.tick++
    slots.update(errors)
    this.#capture.update(this.#suspects?.collect(this.#players.values()) ?? slots.live)
    this.#suspects?.clear()
    attempt(errors, () => this.#levels.update())
    this.lag?.record(this.tick, this.#departures, this.#views.teleports.offsets.keys())
    this.events.settle(this.tick)
    this.#views.update()
    if (this.#interest) attempt(errors, () => this.#views.findParents(registry().hierarchy?.name))

    // All are written before any is sent, since a connection that closes may change the world.
    const messages = new Map<Player, Uint8Array>()
    for (const player of this.#players.values()) {
      this.events.expire(player, this.tick)
      if (player.session.isReady) attempt(errors, () => messages.set(player, this.#write(player)))
      if (!messages.has(player)) this.#skip(player)
    }
    this.#views.teleports.offsets.clear()
    this.#departures.clear()
    for (const [player, message] of messages) attempt(errors, () => deliver(player, message))
    rethrow([...this.#badValues.take(), ...errors])
  }

  #write(player: Player): Uint8Array {
    const { view, session } = player
    if (view instanceof Interest) {
      view.update(this.#interestOf(player), player.owned.get(), this.#views.parents)
      if (session.levels.length > 0) view.live.addAll(this.#levels.standingFor(session.levels))
      this.lag?.recordView(player)
    }
    const message = this.#writer.write(player, this.tick)
    session.noteWritten(message)
    return message
  }

  /** Changes are not kept for a client that misses a tick. */
  #skip(player: Player): void {
    player.session.needsSnapshot = true
    // Its slots may go to other entities meanwhile, which its inputs could then name.
    if (player.view instanceof Interest) player.view.live.clear()
    for (const [id, { entity }] of player.spawns) {
      if (this.#shared.world.id(entity) !== id) player.spawns.delete(id)
    }
  }

  #interestOf({ client }: Player): readonly object[] {
    const seen = this.#interest!(client)
    if (!isObject(seen) || !(Symbol.iterator in seen)) {
      throw wrong('the result of "interest"', seen, "an array or another iterable of entities")
    }
    return Array.isArray(seen) ? seen : [...seen]
  }
}

function deliver({ session, client }: Player, message: Uint8Array): void {
  if (message.length <= MAX_TICK_BYTES) return session.send(message)
  session.close("The game is too large to send.")
  const problem = `A tick for client ${client.id} takes over ${MAX_TICK_BYTES} bytes.`
  throw new TroupeError("LIMIT_EXCEEDED", `${problem} Send less, or narrow its "interest".`)
}
