// Events, from `emit` to the ticks of the players who may hear them.
import { attempt } from "@troupe-ecs/core/internal"
import { Writer } from "../protocol/bytes.js"
import { checkData, parseData } from "../protocol/data-text.js"
import { DATA, ENTITY, type MessageLayout } from "../protocol/layout.js"
import { EVENT_LIFE, MAX_EVENTS, stepsIn, windowOf } from "../protocol/limits.js"
import {
  type Cells,
  expectPayload,
  type Outbound,
  toCells,
  writeCells,
} from "../protocol/payload.js"
import type { Departure, Departures } from "./departures.js"
import type { Player } from "./player.js"
import { encodeData } from "./row-writer.js"
import type { Shared } from "./shared.js"

/** An entity that an event names. */
interface Subject {
  readonly entity: object
  /** It is 0 until the tick if the entity's `add` is queued. */
  id: number
  /** From the event's tick on, if it stopped being replicated by then. */
  departure?: Departure | undefined
  /** For one that is new, the players who could see it when the event was emitted. */
  readonly witnesses: readonly Player[] | undefined
}

interface EmittedEvent {
  readonly layout: MessageLayout
  /** In these, an entity is its place among the subjects, counted from 1. */
  readonly cells: Cells
  readonly subjects: readonly Subject[]
  /** The cells with the host's ids, from its tick on. */
  bytes?: Uint8Array
  tick?: number
  /** Whether any of its subjects was replicated in that tick. */
  isPublic?: boolean
}

/** An event on its way to one player, and why that player gets it. */
export interface Delivery {
  readonly event: EmittedEvent
  readonly audience: "addressee" | "emitter" | "onlooker"
}

/** Without `to`, it is for those who see one of its subjects, and for `emitter` in any case. */
export interface Address {
  readonly to?: Iterable<Player> | undefined
  readonly emitter?: Player
}

export class Events {
  readonly #shared: Shared
  readonly #departures: Departures
  readonly #out = new Writer()
  /** Those that were emitted since the last tick. */
  #fresh: EmittedEvent[] = []

  constructor(shared: Shared, departures: Departures) {
    this.#shared = shared
    this.#departures = departures
  }

  emit(layout: MessageLayout, payload: unknown, { to, emitter }: Address): void {
    expectPayload(layout.name, payload)
    const places = new Map<object, number>()
    const idOf = (entity: object): number =>
      places.get(entity) ?? places.set(entity, places.size + 1).size
    const side: Outbound = {
      idOf,
      toJson: (field, value) =>
        checkData(field, encodeData(this.#shared.registry(), field, value, idOf)),
    }
    const cells = toCells(layout.fields, payload, side, "the event")
    if (this.#shared.players.size === 0) return
    const event = { layout, cells, subjects: this.#subjectsOf([...places.keys()]) }
    this.#fresh.push(event)
    for (const player of to ?? this.#shared.players.values()) {
      const audience = to ? "addressee" : player === emitter ? "emitter" : "onlooker"
      player.events.push({ event, audience })
    }
  }

  /** Encodes the events of this tick, now that every entity which will join in it has its id. */
  settle(tick: number): void {
    const departures = this.#departures
    for (const event of this.#fresh.splice(0)) {
      const { layout, cells, subjects } = event
      for (const subject of subjects) {
        subject.id ||= departures.idOf(subject.entity)
        subject.departure = departures.find(subject.entity, subject.id)
      }
      const idAt = (place: number): number => subjects[place - 1]?.id ?? 0
      const withIds = layout.fields.map(({ kind }, i) => {
        if (kind === ENTITY) return idAt(cells[i] as number)
        return kind === DATA ? JSON.stringify(parseData(cells[i] as string, idAt)) : cells[i]!
      })
      writeCells(this.#out, layout.fields, withIds)
      event.bytes = this.#out.take()
      event.tick = tick
      event.isPublic = subjects.some(
        ({ entity, id, departure }) =>
          departure || this.#shared.slots.slotOf(entity, id) !== undefined,
      )
    }
  }

  /** Drops the events that have waited too long for a player. */
  expire(player: Player, tick: number): void {
    if (player.events.length === 0) return
    const { fixedStep } = this.#shared
    const life = player.session.isAsleep ? stepsIn(EVENT_LIFE, fixedStep) : windowOf(fixedStep)
    const isOld = ({ event }: Delivery): boolean => event.tick! <= tick - life
    if (isOld(player.events[0]!)) player.events = player.events.filter((each) => !isOld(each))
  }

  /** Takes the events for a player's tick. `fleeting` gets the entities that have to go with them. */
  take(player: Player, fleeting: Set<Departure>): Delivery[] {
    return player.events.splice(0, MAX_EVENTS).filter(({ event, audience }) => {
      // The game's `interest` has emitted it, in the middle of this tick.
      if (!event.bytes) return void player.events.push({ event, audience })
      let isSeen = event.subjects.length === 0 || (!this.#shared.options.interest && event.isPublic)
      for (const subject of event.subjects) {
        const { entity, id, departure } = subject
        if (player.sees(entity, id)) isSeen = true
        else if (departure && this.#hasSeen(player, departure, subject)) {
          isSeen = true
          // This tick may take it out of the player's world anyway, with its last values.
          const isLeaving = this.#leavesNow(subject) && !player.session.needsSnapshot
          if (departure.lastValues && !isLeaving) fleeting.add(departure)
        }
      }
      return isSeen || audience !== "onlooker"
    })
  }

  #hasSeen(player: Player, departure: Departure, subject: Subject): boolean {
    if (!this.#shared.options.interest) return true
    if (departure.slot === undefined && player.spawns.has(departure.id)) return true
    if (departure.slot === undefined) return subject.witnesses?.includes(player) ?? false
    return this.#leavesNow(subject) && player.view.before.has(departure.slot)
  }

  /** Whether it is this tick in which it loses its slot. */
  #leavesNow({ entity, id, departure }: Subject): boolean {
    return departure?.slot !== undefined && this.#departures.find(entity, id) === departure
  }

  /** A new entity may be gone again by the tick, and then `interest` could no longer tell of it. */
  #subjectsOf(entities: object[]): Subject[] {
    const { options, players, slots } = this.#shared
    let views: [Player, readonly object[]][] | undefined
    return entities.map((entity) => {
      const id = this.#departures.idOf(entity)
      const isNew = slots.slotOf(entity, id) === undefined
      if (!options.interest || !isNew || !this.#shared.entities.has(entity)) {
        return { entity, id, witnesses: undefined }
      }
      if (!views) {
        views = []
        for (const player of players.values()) {
          // The tick asks again, and reports what goes wrong.
          if (player.session.isReady) attempt([], () => views!.push([player, player.askInterest()]))
        }
      }
      const witnesses = views.flatMap(([player, seen]) => (seen.includes(entity) ? [player] : []))
      return { entity, id, witnesses }
    })
  }
}
