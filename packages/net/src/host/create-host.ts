import { Bucket, type Schedule, TroupeError } from "@troupe-ecs/core"
import { expectConnection } from "../connection/connection.js"
import { Writer } from "../protocol/bytes.js"
import {
  attempt,
  expectFunction,
  expectOptions,
  expectSchedule,
  isObject,
  throwAll,
  wrong,
} from "../protocol/checks.js"
import { DataCodec } from "../protocol/data-codec.js"
import { Layout } from "../protocol/layout.js"
import { MAX_TICK_BYTES, windowOf } from "../protocol/limits.js"
import { type Outbound, toCells, writeCells } from "../protocol/payload.js"
import type { Fitting, Protocol } from "../protocol/types.js"
import { Capture } from "./capture.js"
import { Interest } from "./interest.js"
import { Session, type Shared } from "./session.js"
import { Slots } from "./slots.js"
import { TickWriter } from "./tick-writer.js"
import type { Client, Host, HostOptions } from "./types.js"
import { Views } from "./view.js"

/**
 * Makes a schedule's world the one that decides. Each fixed step starts with the players' inputs,
 * and ends by sending each player what has changed. It runs only as long as you run the schedule.
 */
export function createHost<E extends object, P extends Protocol, Data = any>(
  schedule: Schedule<E>,
  protocol: P & NoInfer<Fitting<E, P["components"]>>,
  options?: HostOptions<NoInfer<E>, NoInfer<P>, Data>,
): Host<E, P, Data>
export function createHost(
  schedule: Schedule,
  protocol: Protocol,
  options: HostOptions = {},
): Host {
  expectOptions(options, "createHost", ["onJoin", "onLeave", "entities", "interest", "schema"])
  const { onJoin, onLeave, interest, schema } = options
  const fixedStep = expectSchedule(schedule, schema)
  const { world } = schedule
  const layout = new Layout(protocol)
  for (const [name, value] of Object.entries({ onJoin, onLeave, interest })) {
    if (value !== undefined) expectFunction(value, `"${name}"`)
  }
  const { entities = world.withAny(...layout.components.map(({ name }) => name)) } = options
  if (!(entities instanceof Bucket) || entities.world !== world) {
    throw wrong('"entities"', entities, "a query of the schedule's world")
  }

  const data = new DataCodec(world, schema, layout)
  const side: Outbound = { data, idOf: (entity) => world.id(entity) ?? 0, translate: (id) => id }
  const slots = new Slots(entities, layout.components)
  const capture = new Capture(world, layout, slots, side)
  const views = new Views(slots, capture, interest && schema?.hierarchy?.name)
  const writer = new TickWriter(layout, slots, capture, views)
  // An event may name an entity that has been removed in this step. Replicas still have it.
  const lastIdOf = (entity: object): number => slots.ids[slots.byEntity.get(entity) ?? -1] ?? 0
  const eventSide = { ...side, idOf: (entity: object) => side.idOf(entity) || lastIdOf(entity) }
  const eventWriter = new Writer()
  // Both are replaced and never changed, so a client may leave in the middle of a loop over them.
  let sessions: readonly Session[] = []
  let clients: readonly Client[] = []
  let lastId = 0
  let tick = 0
  let isStopped = false

  const shared: Shared = {
    ...{ world, layout, fixedStep, slots, data },
    hasInterest: interest !== undefined,
    onLeave(session) {
      if (!sessions.includes(session)) return
      setSessions(sessions.filter((other) => other !== session))
      const { client } = session
      if (onLeave) onLeave(client)
      else if (client.entity) world.remove(client.entity)
    },
  }

  function setSessions(next: readonly Session[]): void {
    sessions = next
    clients = next.map(({ client }) => client)
  }

  function applyInputs(): void {
    const errors: unknown[] = []
    for (const session of sessions) attempt(errors, () => session.step(errors))
    throwAll(errors)
  }

  function sendTick(): void {
    const errors: unknown[] = []
    tick++
    slots.update(errors)
    capture.update(errors)
    views.update()
    for (const session of sessions) {
      attempt(errors, () => session.owned.check(session.client.id))
      attempt(errors, () => sendTo(session))
    }
    views.teleports.offsets.clear()
    throwAll(errors)
  }

  function sendTo(session: Session): void {
    let message: Uint8Array | undefined
    expireEvents(session)
    try {
      if (!session.isReady) return
      if (interest) look(session, interest(session.client))
      message = writer.write(session)
    } finally {
      if (!message) skip(session)
    }
    if (message.length <= MAX_TICK_BYTES) return session.send(message)
    session.close("The game is too large to send.")
    const problem = `A tick for client ${session.client.id} takes over ${MAX_TICK_BYTES} bytes.`
    throw new TroupeError("LIMIT_EXCEEDED", `${problem} Send less, or narrow its "interest".`)
  }

  function look({ view, client }: Session, seen: Iterable<object>): void {
    if (!isObject(seen) || !(Symbol.iterator in seen)) {
      throw wrong('the result of "interest"', seen, "an array or another iterable of entities")
    }
    const list = Array.isArray(seen) ? seen : [...seen]
    if (view instanceof Interest) view.update(list, client.entity, views.parents)
  }

  /** Changes are not kept for a client that misses a tick. */
  function skip(session: Session): void {
    session.needsSnapshot = true
    // Its slots may go to other entities meanwhile, which its inputs could then name.
    if (session.view instanceof Interest) session.view.live.clear()
  }

  function expireEvents(session: Session): void {
    const oldest = tick - windowOf(fixedStep)
    if (session.events[0] && session.events[0].tick < oldest) {
      session.events = session.events.filter((event) => event.tick >= oldest)
    }
  }

  const stops = [
    schedule.add(applyInputs, { phase: "fixed", first: true }),
    schedule.onAfterStep.subscribe(sendTick),
    schedule.onTeleport.subscribe(views.teleports.note),
    () => slots.stop(),
    data.stop,
  ]

  return {
    schedule,
    get clients() {
      return clients
    },

    accept(connection, clientData) {
      expectConnection(connection)
      if (isStopped) throw new TroupeError("INVALID_STATE", "The host has stopped. Make a new one.")
      const session = new Session(shared, connection, ++lastId, clientData)
      const { client } = session
      setSessions([...sessions, session])
      try {
        const entity = onJoin?.(client)
        if (entity !== undefined && (!isObject(entity) || entity instanceof Promise)) {
          throw wrong('the result of "onJoin"', entity, "an entity or nothing, and no promise")
        }
        client.entity = entity ?? client.entity
      } catch (error) {
        setSessions(sessions.filter((other) => other !== session))
        session.close("The host could not take this player in.")
        throw error
      }
      // `onJoin` closed the client before its entity was known.
      if (!sessions.includes(session) && client.entity) world.remove(client.entity)
      session.listen()
      return client
    },

    emit(name, payload, client) {
      const { index, fields } = layout.event(name)
      if (!isObject(payload)) throw wrong(`the payload of "${name}"`, payload, "an object")
      if (client !== undefined && typeof client?.close !== "function") {
        throw wrong("the client", client, "one of host.clients, or nothing for all")
      }
      const cells = toCells(fields, payload, eventSide, "the event")
      eventWriter.uint(index + 1)
      writeCells(eventWriter, fields, cells)
      const event = { bytes: eventWriter.take(), tick }
      for (const session of sessions) {
        if (client === undefined || client === session.client) session.events.push(event)
      }
    },

    stop() {
      isStopped = true
      const errors: unknown[] = []
      for (const stop of stops.splice(0)) stop()
      for (const session of sessions) attempt(errors, () => session.close("The host has stopped."))
      throwAll(errors)
    },
  }
}
