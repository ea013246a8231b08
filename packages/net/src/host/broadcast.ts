// Makes the ticks: captures the world once, and sends each player their part of it.
import { type Schedule, TroupeError } from "@troupe-ecs/core"
import {
  attempt,
  mountedIn,
  onLoaded,
  placementOf,
  rethrow,
  startedLevels,
} from "@troupe-ecs/core/internal"
import { Writer } from "../protocol/bytes.js"
import { randomIdentity } from "../protocol/hash.js"
import { MAX_TICK_BYTES } from "../protocol/limits.js"
import { CLASSES, COMMANDED, EVENTS, FLEETING, SNAPSHOT, TICK } from "../protocol/messages.js"
import { Capture } from "./capture.js"
import { type Departure, Departures } from "./departures.js"
import { Events } from "./events.js"
import { dismissGuests } from "./guests.js"
import { findParents, Interest } from "./interest.js"
import { LagCompensation } from "./lag-compensation.js"
import { Levels } from "./levels.js"
import { OwnerWriter, Told } from "./owner-writer.js"
import type { Player } from "./player.js"
import { RowWriter } from "./row-writer.js"
import { writeSection } from "./section.js"
import type { Shared } from "./shared.js"
import { Views } from "./view.js"

export class Broadcast {
  /** The number of the latest tick. */
  tick = 0
  readonly events: Events
  readonly lag: LagCompensation | undefined
  readonly #shared: Shared
  readonly #out = new Writer()
  /** Tells a replica that connects again whether the ids that it knows are this host's. */
  readonly #identity = randomIdentity()
  /** By slot, for `interest`. It is empty without a hierarchy. */
  readonly #parents: number[] = []
  readonly #rows: RowWriter
  readonly #capture: Capture
  readonly #departures: Departures
  readonly #views: Views
  readonly #levels: Levels
  readonly #owners: OwnerWriter
  readonly #stops: (() => void)[]
  /** Whether a restore or a rewind has come since the last tick. */
  #isLoaded = false

  constructor(schedule: Schedule, shared: Shared) {
    const { world, entities, slots, players, options } = shared
    const seconds = options.lagCompensation
    const mounted = mountedIn(world)
    this.#shared = shared
    this.#rows = new RowWriter(shared, (entity) => world.id(entity) ?? 0)
    this.#capture = new Capture(shared, this.#rows)
    this.#departures = new Departures(shared)
    this.#views = new Views(slots, this.#capture, this.#departures)
    this.#levels = new Levels(shared, this.#capture)
    this.#owners = new OwnerWriter(shared, this.#rows)
    this.events = new Events(shared, this.#departures)
    this.lag = seconds === undefined ? undefined : new LagCompensation(shared, seconds)
    this.#stops = [
      ...this.#capture.listen(),
      schedule.onAfterStep.subscribe(() => this.#send(false)),
      // A host that stands still takes no steps. Players must still see what an editor or a load does.
      world.onSync.subscribe(() => {
        if ((schedule.paused || schedule.timeScale === 0) && players.size > 0) this.#send(true)
      }),
      schedule.onTeleport.subscribe(this.#views.noteTeleport),
      world.onEnabledChanged.subscribe(slots.touch),
      entities.onEntityAdded.subscribe(slots.touch),
      entities.onEntityRemoved.subscribe((entity) => {
        slots.touch(entity)
        if (players.size > 0) this.#departures.note(entity, this.#capture.sent)
        // What a restore or a restart replaces has not died, and a snapshot plays no exits.
        if (!mounted.skipsExits) return
        for (const { session } of players.values()) session.needsSnapshot = true
      }),
      onLoaded(world).subscribe(() => {
        // A load writes into objects directly.
        this.#capture.suspects.addAll(slots.live)
        this.#isLoaded = true
        dismissGuests(shared)
        this.#afterLoad()
      }),
      startedLevels(world).onChanged.subscribe(() => this.#afterLoad()),
    ]
    dismissGuests(shared)
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop()
  }

  #afterLoad(): void {
    this.#levels.relist()
    for (const { owned, session } of this.#shared.players.values()) {
      owned.follow()
      if (session.levels.length > 0) session.needsSnapshot = true
    }
  }

  #send(isStill: boolean): void {
    const { slots, players } = this.#shared
    const errors: unknown[] = []
    for (const { owned, client } of players.values()) attempt(errors, () => owned.check(client.id))
    slots.update(errors)
    this.#capture.update()
    if (this.#isLoaded) this.#views.noteLoad()
    this.#isLoaded = false
    if (!isStill || this.#hasNews()) this.#sendTick(errors)
    rethrow([...this.#rows.badValues.take(), ...errors])
  }

  /** Whether the capture has found a change, or a player is owed something of their own. */
  #hasNews(): boolean {
    const { slots, players } = this.#shared
    if (this.#capture.changes.length + slots.vacated.length + slots.settled.length > 0) return true
    return [...players.values()].some((player) => {
      const { session, events, told } = player
      if (!session.isReady) return false
      if (session.needsSnapshot || events.length > 0) return true
      // Only writing finds a private change, which then counts as sent. So a snapshot has to bring it.
      this.#out.length = 0
      this.#owners.write(this.#out, player, told!)
      return (session.needsSnapshot = this.#out.length > 0)
    })
  }

  #sendTick(errors: unknown[]): void {
    const { world, slots, registry, players, options } = this.#shared
    this.tick++
    attempt(errors, () => this.#levels.update())
    this.lag?.record(this.tick, this.#capture, this.#departures, this.#views.teleports.keys())
    this.events.settle(this.tick)
    for (const player of players.values()) this.#keepJump(player)
    this.#views.update()
    const parentKey = () => registry().hierarchy?.name ?? placementOf(world)?.relation
    if (options.interest) attempt(errors, () => findParents(this.#parents, slots, parentKey()))

    // All are written before any is sent, since a connection that closes may change the world.
    const messages = new Map<Player, Uint8Array>()
    for (const player of players.values()) {
      this.events.expire(player, this.tick)
      if (player.session.isReady) attempt(errors, () => messages.set(player, this.#write(player)))
      if (!messages.has(player)) this.#skip(player)
    }
    this.#views.teleports.clear()
    this.#departures.clear()
    for (const [player, message] of messages) attempt(errors, () => deliver(player, message))
  }

  /** A snapshot has no teleports of earlier ticks, so the player's view would glide to their new place. */
  #keepJump(player: Player): void {
    const own = player.owned.get()
    if (!own) return
    if (!player.session.isReady) player.hasMissedJump ||= this.#views.teleports.has(own)
    else if (player.hasMissedJump) {
      player.hasMissedJump = false
      this.#views.noteTeleport(own)
    }
  }

  #write(player: Player): Uint8Array {
    const { view, session } = player
    if (view instanceof Interest) {
      view.update(player.askInterest(), player.owned.get(), this.#parents)
      if (session.levels.length > 0) view.live.addAll(this.#levels.standingFor(session.levels))
      this.lag?.recordView(player)
    }
    const out = this.#out
    const { inputs, needsSnapshot, levels, levelsHeard } = session
    out.length = 0
    out.uints(needsSnapshot ? SNAPSHOT : TICK, inputs.applied, inputs.size, inputs.surplus)
    if (needsSnapshot) {
      out.uints(this.#identity, this.tick, this.lag ? 1 : 0, levelsHeard)
      player.told = new Told()
      this.#levels.writeRosters(out, levels)
      this.#views.writeSnapshot(out, view, this.#levels.standingFor(levels))
    } else this.#views.writeChanges(out, view)
    this.#writeNews(out, player, player.told!)
    const message = out.take()
    session.noteWritten(message)
    return message
  }

  /** The sections that follow those of the view. */
  #writeNews(out: Writer, player: Player, told: Told): void {
    this.#owners.write(out, player, told)
    const fleeting = new Set<Departure>()
    const deliveries = this.events.take(player, fleeting)
    writeSection(out, FLEETING, fleeting, ({ id, lastValues }) => {
      out.uint(id)
      out.copy(lastValues!)
    })
    this.#owners.writeSpawns(out, player, this.tick, fleeting)
    if (player.commanded !== told.commanded) out.uints(COMMANDED, player.commanded)
    told.commanded = player.commanded
    writeSection(out, EVENTS, deliveries, ({ event, audience }) => {
      out.uint(2 * event.layout.index + (audience === "emitter" ? 2 : 1))
      out.copy(event.bytes!)
    })
    const { classes } = this.#rows
    if (told.classes === classes) return
    told.classes = classes
    writeSection(out, CLASSES, classes, ([{ code }, name]) => {
      out.uint(code)
      out.text(name)
    })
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
}

function deliver({ session, client }: Player, message: Uint8Array): void {
  if (message.length <= MAX_TICK_BYTES) return session.send(message)
  session.close("The game is too large to send.")
  const problem = `A tick for client ${client.id} takes over ${MAX_TICK_BYTES} bytes.`
  throw new TroupeError("LIMIT_EXCEEDED", `${problem} Send less, or narrow its "interest".`)
}
