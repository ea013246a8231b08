// The host's side of one connection: what it takes from a client, and whether it may send.
import { attempt, rethrow } from "@troupe-ecs/core/internal"
import { type Connection, expectMessage } from "../connection/connection.js"
import { malformed, Reader, Violation } from "../protocol/bytes.js"
import { MAX_HOLD_UP, MAX_INPUT_BYTES, stepsIn, windowOf } from "../protocol/limits.js"
import {
  COMMAND,
  goodbye,
  HELLO,
  INPUT,
  LEVELS,
  readHello,
  readLevels,
  readSight,
  RECEIPT,
} from "../protocol/messages.js"
import { readClientData } from "../protocol/data-text.js"
import { readCells } from "../protocol/payload.js"
import type { LevelPrint } from "../protocol/shared-level.js"
import { InputQueue } from "./input-queue.js"
import type { Player } from "./player.js"
import { SendWindow } from "./send-window.js"
import type { Shared } from "./shared.js"

/** The seconds for which a connection may stay without a greeting. Its page may still be loading. */
const GREET_WITHIN = 30
/** A change of levels costs a snapshot, so a client earns one for that in this many seconds. */
const LEVELS_EVERY = 0.5
/** It may save up two, since a stop and a start come together. Until then it shows the level twice. */
const LEVELS_SAVED = 2

export class Session {
  readonly inputs: InputQueue
  /** From the replica's greeting until a drop or the end. */
  isConnected = false
  isClosed = false
  needsSnapshot = true
  /** The levels that the replica has started, and how often it has said so since its greeting. */
  levels: readonly LevelPrint[] = []
  levelsHeard = 0
  readonly #shared: Shared
  readonly #connection: Connection
  readonly #player: Player
  readonly #window: SendWindow
  readonly #stops: ((() => void) | undefined)[] = []
  /** The steps that are left for a greeting. A dropped connection has its own limit. */
  #patience: number
  #stepsSinceMessage = 0
  /** The steps that have passed and are not yet spent on a change of levels. */
  #levelsCredit = Infinity
  /** The reports of levels that have yet to take effect. */
  readonly #levelReports: LevelPrint[][] = []

  constructor(shared: Shared, connection: Connection, player: Player) {
    this.#shared = shared
    this.#connection = connection
    this.#player = player
    this.inputs = new InputQueue(shared.fixedStep)
    this.#window = new SendWindow(shared.fixedStep)
    this.#patience = stepsIn(GREET_WITHIN, shared.fixedStep)
  }

  get isReady(): boolean {
    return this.isConnected && this.#window.isOpen
  }

  /** Whether it has stopped answering altogether, as a hidden tab does and a slow line does not. */
  get isAsleep(): boolean {
    const longest = stepsIn(MAX_HOLD_UP, this.#shared.fixedStep)
    return !this.#window.isOpen && this.#stepsSinceMessage > longest
  }

  listen(): void {
    const connection = this.#connection
    if (this.isClosed) return
    this.#stops.push(
      connection.onClose.subscribe(() => this.#end()),
      connection.onDrop?.subscribe(() => this.#reset()),
      connection.onReconnect?.subscribe(() => {
        this.#patience = stepsIn(GREET_WITHIN, this.#shared.fixedStep)
      }),
    )
    // Last, since messages that were waiting may arrive at once, and may end the session.
    const stop = connection.onMessage.subscribe((bytes) => this.guard(() => this.#receive(bytes)))
    if (this.isClosed) stop()
    else this.#stops.push(stop)
  }

  /** Lets one step pass. */
  step(): void {
    this.#stepsSinceMessage++
    if (!this.isConnected && --this.#patience <= 0) this.close("The player never said hello.")
    const cost = stepsIn(LEVELS_EVERY, this.#shared.fixedStep)
    this.#levelsCredit = Math.min(this.#levelsCredit + 1, LEVELS_SAVED * cost)
    if (this.#levelsCredit < cost || this.#levelReports.length === 0) return
    this.levels = this.#levelReports.at(-1)!
    this.levelsHeard += this.#levelReports.splice(0).length
    this.#levelsCredit -= cost
    this.needsSnapshot = true
  }

  /** Counts a tick as under way. */
  noteWritten(tick: Uint8Array): void {
    this.#window.noteSent(tick.length, this.needsSnapshot)
    this.needsSnapshot = false
    this.inputs.applied = 0
  }

  send(tick: Uint8Array): void {
    try {
      if (this.isConnected) this.#connection.send(tick)
    } catch (error) {
      this.close("A message could not be sent.")
      throw error
    }
  }

  close(reason: string): void {
    if (this.isClosed) return
    const errors: unknown[] = []
    attempt(errors, () => this.#end())
    // A broken connection cannot be told, and there is nothing more to do about it.
    attempt([], () => this.#connection.send(goodbye(reason)))
    attempt(errors, () => this.#connection.close(reason))
    rethrow(errors)
  }

  /** Runs a task that reads what the client sent, and sends the client away if that breaks the rules. */
  guard(task: () => void): void {
    try {
      if (!this.isClosed) task()
    } catch (error) {
      if (!(error instanceof Violation)) throw error
      this.close(error.message)
    }
  }

  #receive(bytes: Uint8Array): void {
    expectMessage(bytes, MAX_INPUT_BYTES)
    const reader = new Reader(bytes)
    const type = reader.uint()
    this.#stepsSinceMessage = 0
    if (type === HELLO && !this.isConnected) return this.#greet(reader)
    if (!this.isConnected || ![INPUT, COMMAND, RECEIPT, LEVELS].includes(type)) {
      throw malformed("its type is unknown or out of turn")
    }
    // Each receipt must answer a tick, so they cannot come faster than ticks go.
    const answered = reader.uint()
    if (answered > this.#window.unanswered || (type === RECEIPT && answered === 0)) {
      throw malformed("it answers a tick that was not sent")
    }
    this.#window.noteAnswered(answered)
    if (type === RECEIPT) expectEnd(reader)
    else if (type !== LEVELS) this.#readOrder(reader, type === COMMAND)
    else if (this.#levelReports.push(readLevels(reader)) > windowOf(this.#shared.fixedStep)) {
      throw new Violation("Messages were too frequent.")
    }
  }

  #greet(reader: Reader): void {
    const greeting = readHello(reader, this.#shared.layout, this.#shared.fixedStep)
    this.isConnected = true
    this.levels = greeting.levels
    this.#player.onGreeting(greeting)
  }

  #readOrder(reader: Reader, isCommand: boolean): void {
    const { layout, options } = this.#shared
    const command = isCommand ? layout.commands[reader.uint()] : undefined
    if (isCommand && !command) throw malformed("its command is unknown")
    const cells = readCells(reader, command?.fields ?? layout.input, readClientData)
    const sight = options.lagCompensation === undefined ? undefined : readSight(reader)
    expectEnd(reader)
    this.inputs.push({ command, cells, sight })
  }

  /** Forgets all that was under way. The replica will greet again. */
  #reset(): void {
    this.isConnected = false
    this.needsSnapshot = true
    this.#patience = Infinity
    this.#window.noteAnswered(this.#window.unanswered)
    this.#levelReports.length = this.levelsHeard = 0
    this.inputs.clear()
    this.#player.onDrop()
  }

  #end(): void {
    if (this.isClosed) return
    this.isClosed = true
    for (const stop of this.#stops.splice(0)) stop?.()
    this.#reset()
    this.#player.onEnd()
  }
}

function expectEnd(reader: Reader): void {
  if (!reader.done) throw malformed("it goes on after its end")
}
