import { Bucket, type Schedule, TroupeError } from "@troupe-ecs/core"
import {
  attempt,
  expectEntity,
  expectFunction,
  expectOptions,
  isObject,
  registryFor,
  rememberFormerEntities,
  rethrow,
  schemaFor,
  wrong,
} from "@troupe-ecs/core/internal"
import { expectConnection } from "../connection/connection.js"
import { expectFixedStep, expectProtocol } from "../protocol/checks.js"
import { Layout, named } from "../protocol/layout.js"
import type { Axis, Complete, Fitting, Protocol } from "../protocol/types.js"
import { Broadcast } from "./broadcast.js"
import { Controller } from "./controller.js"
import { guestKey } from "./guests.js"
import { Player } from "./player.js"
import type { Shared } from "./shared.js"
import { Slots } from "./slots.js"
import type { Client, Host, HostOptions } from "./types.js"

// On loading and not in `createHost`, since data may still name what was removed before that.
rememberFormerEntities()

/** The most seconds of `lagCompensation`. More is a number of milliseconds, by mistake. */
const LONGEST_LOOK_BACK = 10

/**
 * Makes a schedule's world the one that decides. Each fixed step starts with the players' inputs,
 * and ends by sending each player what has changed. It runs only as long as you run the schedule.
 */
export function createHost<E extends object, P extends Protocol, Data = any>(
  schedule: Schedule<E>,
  protocol: P & NoInfer<Fitting<E, P["components"]>>,
  options: HostOptions<NoInfer<E>, NoInfer<P>, Data> & { schema: object },
): Host<E, P, Data>
/**
 * Makes a schedule's world the one that decides. Each fixed step starts with the players' inputs,
 * and ends by sending each player what has changed. It runs only as long as you run the schedule.
 */
export function createHost<E extends object, P extends Protocol, Data = any>(
  schedule: Schedule<E>,
  protocol: P & NoInfer<Fitting<E, P["components"]> & Complete<E, P["components"], Axis>>,
  options?: HostOptions<NoInfer<E>, NoInfer<P>, Data>,
): Host<E, P, Data>
export function createHost(
  schedule: Schedule,
  protocol: Protocol,
  options: HostOptions = {},
): Host {
  expectFixedStep(schedule)
  expectProtocol(protocol)
  const fixedStep = schedule.fixedStep!
  const { world } = schedule
  const layout = new Layout(protocol)
  checkOptions(schedule, options)
  const { interest, lagCompensation, onJoin, onLeave, poll, saveAs } = options
  const { entities = world.withAny(...layout.components.map(({ name }) => name)) } = options

  const players = new Map<Client, Player>()
  /** Made when it is asked for, and never changed, so a client may leave in a loop over it. */
  let clients: readonly Client[] | undefined
  let lastId = 0
  let isStopped = false

  const shared: Shared = {
    world,
    layout,
    fixedStep,
    options: { interest, lagCompensation, onLeave, poll },
    registry: () => registryFor(world, options.schema),
    entities,
    slots: new Slots(entities),
    players,
    onLeave({ client, owned }) {
      if (!forget(client)) return
      try {
        if (onLeave) onLeave(client)
        else if (client.entity) world.remove(client.entity)
      } finally {
        owned.letGo()
      }
    },
  }
  const broadcast = new Broadcast(schedule, shared)
  const controller = new Controller(shared, broadcast.events)

  function applyInputs(): void {
    const errors: unknown[] = []
    for (const player of players.values()) {
      attempt(errors, () => controller.step(player, broadcast.tick + 1, errors))
    }
    controller.move(errors)
    rethrow(errors)
  }
  const removeSystem = schedule.add(applyInputs, { phase: "fixed", first: true })

  function forget(client: Client): boolean {
    clients = undefined
    return players.delete(client)
  }

  function seat({ client, owned }: Player): void {
    const key = saveAs ? saveAs(client) : guestKey()
    if (typeof key !== "string") throw wrong('the result of "saveAs"', key, "a string")
    owned.key = key
    const entity = onJoin?.(client)
    if (entity !== undefined && (!isObject(entity) || entity instanceof Promise)) {
      throw wrong('the result of "onJoin"', entity, "an entity or nothing, and no promise")
    }
    client.entity = entity ?? client.entity
  }

  /** One that has left has none. */
  function playerOf(client: Client): Player | undefined {
    if (typeof client?.close === "function") return players.get(client)
    throw wrong("the client", client, "one of host.clients")
  }

  return {
    schedule,
    get clients() {
      return (clients ??= [...players.keys()])
    },

    accept(connection, data) {
      expectConnection(connection)
      if (isStopped) throw new TroupeError("INVALID_STATE", "The host has stopped. Make a new one.")
      const player = new Player(shared, connection, ++lastId, data)
      const { client, session, owned } = player
      players.set(client, player)
      clients = undefined
      try {
        seat(player)
      } catch (error) {
        forget(client)
        owned.letGo()
        session.close("The host could not take this player in.")
        throw error
      }
      // `onJoin` closed the client before its entity was known.
      if (session.isClosed && client.entity) {
        world.remove(client.entity)
        owned.letGo()
      }
      session.listen()
      return client
    },

    emit(name, payload, to) {
      const addressees = to === undefined ? undefined : new Set([to].flat())
      broadcast.events.emit(named(layout.events, name, "event"), payload, {
        to: addressees && [...addressees].flatMap((client) => playerOf(client) ?? []),
      })
    },

    on(name, listener) {
      return controller.signalOf(name).subscribe(listener as () => void)
    },

    seenBy(client, entity, name): any {
      if (!broadcast.lag) {
        const fix = "Give createHost the seconds to look back, such as { lagCompensation: 0.5 }."
        throw new TroupeError("INVALID_STATE", `The host keeps no past for seenBy. ${fix}`)
      }
      const player = playerOf(client)
      const component = named(layout.components, name, "component")
      expectEntity(entity)
      return player && broadcast.lag.seenBy(player, entity, component)
    },

    stop() {
      isStopped = true
      const errors: unknown[] = []
      removeSystem()
      broadcast.stop()
      for (const { session } of players.values()) {
        attempt(errors, () => session.close("The host has stopped."))
      }
      rethrow(errors)
    },
  }
}

function checkOptions({ world }: Schedule, options: HostOptions): void {
  const hooks = ["onJoin", "onLeave", "interest", "saveAs"] as const
  expectOptions(options, "createHost", [...hooks, "entities", "lagCompensation", "poll", "schema"])
  for (const name of hooks)
    if (options[name] !== undefined) expectFunction(options[name], `"${name}"`)
  const { entities, lagCompensation: seconds, poll = true, schema } = options
  if (typeof poll !== "boolean") throw wrong('"poll"', poll, "true or false")
  if (schema !== undefined) schemaFor(world, schema)
  if (entities !== undefined && !(entities instanceof Bucket && entities.world === world)) {
    throw wrong('"entities"', entities, "a query of the schedule's world")
  }
  if (seconds === undefined) return
  if (typeof seconds !== "number" || !(seconds >= 0 && seconds <= LONGEST_LOOK_BACK)) {
    throw wrong(
      '"lagCompensation"',
      seconds,
      `seconds, from 0 to ${LONGEST_LOOK_BACK}, such as 0.5`,
    )
  }
}
