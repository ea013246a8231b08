import { type Schedule, Signal, TroupeError } from "@troupe-ecs/core"
import { type Connection, expectConnection, expectMessage } from "../connection/connection.js"
import { malformed, Reader, Violation } from "../protocol/bytes.js"
import {
  attempt,
  expectFunction,
  expectOptions,
  expectSchedule,
  throwAll,
} from "../protocol/checks.js"
import { Layout } from "../protocol/layout.js"
import { MAX_TICK_BYTES } from "../protocol/limits.js"
import { GOODBYE, hello, SNAPSHOT, TICK } from "../protocol/messages.js"
import type { Fitting, Protocol } from "../protocol/types.js"
import { Link } from "./link.js"
import { Simulation } from "./simulation.js"
import type { ConnectionStatus, Replica, ReplicaOptions } from "./types.js"

/**
 * Makes a schedule's world follow a host's. Each fixed step starts by applying the host's next tick,
 * then sends the player's input and acts on it at once. Run the schedule as in a game for one.
 */
export function createReplica<E extends object, P extends Protocol>(
  schedule: Schedule<E>,
  protocol: P & NoInfer<Fitting<E, P["components"]>>,
  options?: NoInfer<ReplicaOptions<E, P>>,
): Replica<E, P>
export function createReplica(
  schedule: Schedule,
  protocol: Protocol,
  options: ReplicaOptions = {},
): Replica {
  expectOptions(options, "createReplica", ["input", "schema"])
  const fixedStep = expectSchedule(schedule, options.schema)
  if (options.input !== undefined) expectFunction(options.input, '"input"')
  const layout = new Layout(protocol)
  const simulation = new Simulation(schedule, layout, options)
  const onChanged = new Signal()
  let status: ConnectionStatus = {
    state: "disconnected",
    entity: undefined,
    latency: 0,
    reason: undefined,
  }
  let connection: Connection | undefined
  let stops: ((() => void) | undefined)[] = []
  let link: Link | undefined
  /** A link that has ended, with ticks that arrived before it did: the last may end the game. */
  let ended: Link | undefined
  /** A listener may disconnect in the middle of a tick. The world is then cleared after it. */
  let isApplying = false
  let mustClear = false
  let isStopped = false

  function report(change: Partial<ConnectionStatus>): void {
    const keys = Object.keys(change) as (keyof ConnectionStatus)[]
    if (keys.every((key) => change[key] === status[key])) return
    status = { ...status, ...change }
    onChanged.emit()
  }

  function endLink(): void {
    ended ??= link
    link = undefined
  }

  function hangUp(reason?: string): void {
    const last = connection
    connection = undefined
    for (const stop of stops.splice(0)) stop?.()
    endLink()
    last?.close(reason)
  }

  function lose(reason = "The connection was closed."): void {
    hangUp(reason)
    report({ state: "disconnected", reason })
  }

  function greet(): void {
    link = new Link(connection!, fixedStep)
    connection!.send(hello(layout, fixedStep))
  }

  function receive(bytes: Uint8Array): void {
    try {
      expectMessage(bytes, MAX_TICK_BYTES)
      // A copy, since it is read later, and a transport may use its buffer again.
      const reader = new Reader(new Uint8Array(bytes))
      const type = reader.uint()
      if (type === GOODBYE) lose(reader.text())
      else if (type !== TICK && type !== SNAPSHOT) throw malformed("its type is unknown")
      else link?.receive(reader, bytes.length, type === SNAPSHOT)
    } catch (error) {
      if (!(error instanceof Violation)) throw error
      lose(error.message)
    }
  }

  function applyTicks(from: Link, errors: unknown[]): void {
    for (const arrival of from === ended ? from.buffer.takeAll() : from.buffer.take()) {
      if (from !== link && from !== ended) return
      isApplying = true
      attempt(errors, () => simulation.apply(arrival, from, errors))
      isApplying = false
      if (mustClear) attempt(errors, clear)
      const violation = errors.find((error) => error instanceof Violation)
      if (!violation) continue
      errors.splice(0, errors.length, ...errors.filter((error) => !(error instanceof Violation)))
      link = ended = undefined
      return attempt(errors, () => lose(violation.message))
    }
  }

  function replicate(): void {
    const errors: unknown[] = []
    if (ended) applyTicks(ended, errors)
    ended = undefined
    if (link) applyTicks(link, errors)
    const current = link
    if (current?.takeTurn()) attempt(errors, () => simulation.predict(current))
    attempt(errors, () => current?.sendReceipt())
    const { entity } = simulation
    const latency = link?.latency ?? status.latency
    const state = link?.isLive ? "connected" : status.state
    attempt(errors, () => report({ state, entity, latency }))
    throwAll(errors)
  }

  function clear(): void {
    mustClear = isApplying
    if (!isApplying) simulation.clear()
  }

  function disconnect(): void {
    const errors: unknown[] = []
    attempt(errors, hangUp)
    ended = undefined
    attempt(errors, clear)
    const change = { entity: undefined, latency: 0, reason: undefined }
    attempt(errors, () => report({ state: "disconnected", ...change }))
    throwAll(errors)
  }

  const removeSystem = schedule.add(replicate, { phase: "fixed", first: true })

  return {
    schedule,
    onChanged,
    disconnect,
    get state() {
      return status.state
    },
    get entity() {
      return status.entity
    },
    get latency() {
      return status.latency
    },
    get reason() {
      return status.reason
    },

    connect(next) {
      expectConnection(next)
      if (isStopped) {
        throw new TroupeError("INVALID_STATE", "The replica has stopped. Make a new one.")
      }
      if (next === connection) return
      hangUp()
      ended = undefined
      connection = next
      stops = [
        next.onClose.subscribe((reason) => lose(typeof reason === "string" ? reason : undefined)),
        next.onReconnect?.subscribe(greet),
        next.onDrop?.subscribe(() => {
          endLink()
          report({ state: "reconnecting" })
        }),
      ]
      report({ state: "connecting", latency: 0, reason: undefined })
      // From here on, a listener or a message that was waiting may end the connection.
      const stop = next.onMessage.subscribe((bytes) => connection === next && receive(bytes))
      if (connection !== next) return stop()
      stops.push(stop)
      greet()
    },

    on(name, listener) {
      return simulation.signals[layout.event(name).index]!.subscribe(listener as () => void)
    },

    stop() {
      isStopped = true
      removeSystem()
      simulation.stop()
      disconnect()
    },
  }
}
