import { type Schedule, Signal, TroupeError } from "@troupe-ecs/core"
import {
  attempt,
  expectFunction,
  expectOptions,
  rethrow,
  schemaFor,
} from "@troupe-ecs/core/internal"
import { type Connection, expectConnection, expectMessage } from "../connection/connection.js"
import { malformed, Reader, Violation } from "../protocol/bytes.js"
import { expectFixedStep, expectProtocol } from "../protocol/checks.js"
import { randomIdentity } from "../protocol/hash.js"
import { Layout } from "../protocol/layout.js"
import { MAX_TICK_BYTES } from "../protocol/limits.js"
import { GOODBYE, hello, SNAPSHOT, TICK } from "../protocol/messages.js"
import type { Complete, Fitting, Protocol } from "../protocol/types.js"
import { Link } from "./link.js"
import { Simulation } from "./simulation.js"
import type { ConnectionStatus, Replica, ReplicaOptions } from "./types.js"

declare const process: { env: { NODE_ENV?: string } }

/**
 * Makes a schedule's world follow a host's. Each fixed step starts by reading the player's input,
 * applying the host's next tick, and acting on that input. Run the schedule as in a game for one.
 */
export function createReplica<E extends object, P extends Protocol>(
  schedule: Schedule<E>,
  protocol: P & NoInfer<Fitting<E, P["components"]>>,
  options: NoInfer<ReplicaOptions<E, P>> & { schema: object },
): Replica<E, P>
/**
 * Makes a schedule's world follow a host's. Each fixed step starts by reading the player's input,
 * applying the host's next tick, and acting on that input. Run the schedule as in a game for one.
 */
export function createReplica<E extends object, P extends Protocol>(
  schedule: Schedule<E>,
  protocol: P & NoInfer<Fitting<E, P["components"]> & Complete<E, P["components"]>>,
  options?: NoInfer<ReplicaOptions<E, P>>,
): Replica<E, P>
export function createReplica(
  schedule: Schedule,
  protocol: Protocol,
  options: ReplicaOptions = {},
): Replica {
  try {
    // Spelt out here, so that a bundler can drop the checks.
    if (process.env.NODE_ENV !== "production") checkArguments(schedule, protocol, options)
  } catch (error) {
    // A page without a bundler has no `process`.
    if (!(error instanceof ReferenceError)) throw error
    checkArguments(schedule, protocol, options)
  }
  const fixedStep = schedule.fixedStep!
  const layout = new Layout(protocol)
  const simulation = new Simulation(schedule, layout, options)
  const { commands, levels } = simulation
  const onChanged = new Signal()
  let status: ConnectionStatus = {
    state: "disconnected",
    entity: undefined,
    latency: 0,
    reason: undefined,
  }
  let connection: Connection | undefined
  let stops: ((() => void) | undefined)[] = []
  let identity = 0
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
    commands.resend()
    const firstInput = simulation.nextInput
    const greeting = {
      identity,
      firstInput,
      predicts: simulation.prediction.predicts,
      levels: levels.report(),
    }
    connection!.send(hello(layout, fixedStep, greeting))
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
    const current = link
    const wasLive = current?.isLive
    const readInput = (): void => {
      if (!commands.isBacklogged) attempt(errors, () => (controls = simulation.readInput()))
    }
    // Before the ticks, so that the game aims at the world that the player has been looking at.
    let controls: ReturnType<Simulation["readInput"]> | undefined
    if (current?.takeTurn()) readInput()
    if (ended) applyTicks(ended, errors)
    ended = undefined
    if (link) applyTicks(link, errors)

    const isLive = (): boolean => current === link && current?.isLive === true
    if (isLive()) attempt(errors, () => commands.flush(current))
    if (isLive() && !wasLive) readInput()
    if (isLive() && controls) attempt(errors, () => simulation.act(controls!, current!, errors))
    if (isLive()) attempt(errors, () => simulation.finishStep(current!, errors))
    if (isLive()) attempt(errors, () => current!.sendReceipt())
    if (!connection && !ended) attempt(errors, () => simulation.giveUp())
    const { entity } = simulation
    const latency = link?.latency ?? status.latency
    const state = link?.isLive ? "connected" : status.state
    attempt(errors, () => report({ state, entity, latency }))
    rethrow(errors)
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
    rethrow(errors)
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
      // Listeners of the tick that brings it hear ahead of `onChanged`.
      return status.entity ?? simulation.entity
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
      // A world follows one host, so after a hot reload the old replica makes way.
      const { context } = schedule.world
      const disconnectLast = context.get(createReplica) as typeof disconnect | undefined
      context.set(createReplica, disconnect)
      if (disconnectLast !== disconnect) disconnectLast?.()
      hangUp()
      ended = undefined
      connection = next
      identity = randomIdentity()
      commands.clear()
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
      return simulation.hearing.signalOf(name).subscribe(listener as () => void)
    },

    send(name, payload) {
      if (!connection) {
        throw new TroupeError(
          "INVALID_STATE",
          `Cannot send "${name}" while disconnected. Check replica.state.`,
        )
      }
      simulation.queueCommand(name, payload)
      commands.flush(link)
    },

    stop() {
      isStopped = true
      removeSystem()
      simulation.stop()
      disconnect()
    },
  }
}

function checkArguments(schedule: Schedule, protocol: Protocol, options: ReplicaOptions): void {
  expectOptions(options, "createReplica", ["input", "predict", "schema"])
  expectFixedStep(schedule)
  expectProtocol(protocol)
  const { input, predict, schema } = options
  if (input !== undefined) expectFunction(input, '"input"')
  if (predict !== undefined) expectFunction(predict, '"predict"')
  if (schema !== undefined) schemaFor(schedule.world, schema)
}
