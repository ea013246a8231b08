// One unbroken stretch of a connection, from a greeting to a drop or the end.
import { TroupeError } from "@troupe-ecs/core"
import type { Connection } from "../connection/connection.js"
import { malformed, type Reader, Writer } from "../protocol/bytes.js"
import type { Field } from "../protocol/layout.js"
import { MAX_HOLD_UP, MAX_INPUT_BYTES, stepsIn, windowOf } from "../protocol/limits.js"
import { INPUT, RECEIPT } from "../protocol/messages.js"
import { type Cells, writeCells } from "../protocol/payload.js"
import { type Arrival, TickBuffer } from "./tick-buffer.js"

/** The seconds of input that may lie in the host's queue before the replica holds some back. */
const SLACK = 0.1
/** The more lies there, the more steps go without an input. With this many seconds, all do. */
const FULL = 0.5
/** The seconds over which the latency is averaged. */
const SAMPLE_TIME = 0.5

export class Link {
  readonly buffer: TickBuffer
  /** The inputs that the applied ticks do not include yet. */
  readonly pending: Cells[] = []
  /** The round trip in seconds, once it is known. */
  latency: number | undefined
  /** Whether a tick has been applied. */
  isLive = false
  readonly #connection: Connection
  readonly #fixedStep: number
  readonly #out = new Writer()
  /** The ticks that were applied since the host was last told. */
  #ticksApplied = 0
  /** The steps since the greeting. */
  #now = 0
  /** As of the latest tick to arrive: the step of each input that the host had yet to receive. */
  readonly #underWay: number[] = []
  /** As of that tick too: the inputs in the host's queue, and those of them that are too many. */
  #queued = 0
  #surplus = 0
  /** The steps that the latest answer took. It is unknown only until the first snapshot. */
  #roundTrip: number | undefined
  /** The part of an input that is still to be left out. */
  #owed = 0
  readonly #samples: number[] = []

  constructor(connection: Connection, fixedStep: number) {
    this.#connection = connection
    this.#fixedStep = fixedStep
    this.buffer = new TickBuffer(fixedStep)
  }

  receive(reader: Reader, size: number, isSnapshot: boolean): void {
    if (isSnapshot) this.#roundTrip ??= this.#now
    if (this.#roundTrip === undefined) throw malformed("a tick came before any snapshot")
    const [applied, queued] = [reader.uint(), reader.uint()]
    const received = applied + queued - this.#queued
    if (received < 0 || received > this.#underWay.length) {
      throw malformed("it answers an input that was not sent")
    }
    this.#queued = queued
    this.#surplus = reader.uint()
    this.buffer.push({ reader, size, isSnapshot, applied })

    if (received === 0) return
    this.#roundTrip = this.#now - this.#underWay.splice(0, received).at(-1)!
    this.#sample()
  }

  /** Notes a tick as applied. */
  settle({ applied }: Arrival): void {
    this.pending.splice(0, applied)
    this.#ticksApplied++
    this.isLive = true
  }

  /** Whether this step may send an input. Call it once in each. */
  takeTurn(): boolean {
    const isOverdue = this.#waited > this.#roundTrip! + stepsIn(MAX_HOLD_UP, this.#fixedStep)
    this.#now++
    if (!this.isLive) return false
    // More inputs would only wait in the host's queue, and make every later one late.
    if (isOverdue) this.#sample()
    if (isOverdue || this.pending.length >= windowOf(this.#fixedStep)) return false
    if (this.#surplus <= stepsIn(SLACK, this.#fixedStep) + 1) return true
    // This clock runs faster than the host's, or the host has stood still.
    this.#owed += Math.min(1, (this.#surplus * this.#fixedStep) / FULL)
    if (this.#owed < 1) return true
    this.#owed--
    return false
  }

  sendInput(fields: readonly Field[], cells: Cells): void {
    const message = this.#write(INPUT, fields, cells)
    if (message.length > MAX_INPUT_BYTES) {
      const problem = `it takes ${message.length} bytes, and the limit is ${MAX_INPUT_BYTES}.`
      throw new TroupeError("LIMIT_EXCEEDED", `Cannot send the input: ${problem} Shorten its text.`)
    }
    this.pending.push(cells)
    this.#underWay.push(this.#now)
    this.#send(message)
  }

  /** Answers the ticks that no input has. Without that, each side could wait for the other. */
  sendReceipt(): void {
    if (this.#ticksApplied > 0) this.#send(this.#write(RECEIPT, [], []))
  }

  /** The steps for which the oldest input has been under way. */
  get #waited(): number {
    return this.#underWay.length > 0 ? this.#now + 1 - this.#underWay[0]! : 0
  }

  #sample(): void {
    if (this.#samples.push(this.#waited) < stepsIn(SAMPLE_TIME, this.#fixedStep)) return
    const mean = this.#samples.reduce((sum, steps) => sum + steps) / this.#samples.length
    this.latency = Math.round(1000 * mean * this.#fixedStep) / 1000
    this.#samples.length = 0
  }

  #write(type: number, fields: readonly Field[], cells: Cells): Uint8Array {
    this.#out.uint(type)
    this.#out.uint(this.#ticksApplied)
    writeCells(this.#out, fields, cells)
    return this.#out.take()
  }

  #send(message: Uint8Array): void {
    this.#ticksApplied = 0
    this.#connection.send(message)
  }
}
