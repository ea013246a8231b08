// One unbroken stretch of a connection, from a greeting to a drop or the end.
import { TroupeError } from "@troupe-ecs/core"
import type { Connection } from "../connection/connection.js"
import { malformed, type Reader, Writer } from "../protocol/bytes.js"
import type { Field } from "../protocol/layout.js"
import { MAX_HOLD_UP, MAX_INPUT_BYTES, stepsIn, windowOf } from "../protocol/limits.js"
import {
  COMMAND,
  INPUT,
  LEVELS,
  RECEIPT,
  type Sight,
  writeLevels,
  writeSight,
} from "../protocol/messages.js"
import { type Cells, writeCells } from "../protocol/payload.js"
import type { LevelPrint } from "../protocol/shared-level.js"
import type { SentInput } from "./prediction.js"
import { type Arrival, TickBuffer } from "./tick-buffer.js"

/** The seconds of input that may lie in the host's queue before the replica holds some back. */
const SLACK = 0.1
/** The more lies there, the more steps go without an input. With this many seconds, all do. */
const FULL = 0.5
/** The seconds over which the latency is averaged. */
const SAMPLE_TIME = 0.5

/** What a message needs around its body: its type, the ticks applied and a sight. */
const ENVELOPE = 20

/** The bytes of an input, or with `index` of a command. `subject` is what an error calls it. */
export function bodyOf(
  subject: string,
  fields: readonly Field[],
  cells: Cells,
  index?: number,
): Uint8Array {
  const out = new Writer()
  if (index !== undefined) out.uint(index)
  writeCells(out, fields, cells)
  const most = MAX_INPUT_BYTES - ENVELOPE
  if (out.length <= most) return out.take()
  const problem = `it takes ${out.length} bytes, and the limit is ${most}.`
  throw new TroupeError("LIMIT_EXCEEDED", `Cannot send ${subject}: ${problem} Shorten its text.`)
}

export class Link {
  readonly buffer: TickBuffer
  /** The inputs that the applied ticks do not include yet. */
  readonly pending: SentInput[] = []
  /** The round trip in seconds, once it is known. */
  latency: number | undefined
  /** Whether a tick has been applied. */
  isLive = false
  /** Whether the host's answer is so late that predicting further would be of no use. */
  isOverdue = false
  levelsSent = 0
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
  #wantsSights = false

  constructor(connection: Connection, fixedStep: number) {
    this.#connection = connection
    this.#fixedStep = fixedStep
    this.buffer = new TickBuffer(fixedStep)
  }

  receive(reader: Reader, size: number, isSnapshot: boolean): void {
    if (isSnapshot) this.#roundTrip ??= this.#now
    if (this.#roundTrip === undefined) throw malformed("a tick came before any snapshot")
    const applied = reader.uint()
    const queued = reader.uint()
    const received = applied + queued - this.#queued
    if (received < 0 || received > this.#underWay.length) {
      throw malformed("it answers an input that was not sent")
    }
    this.#queued = queued
    this.#surplus = reader.uint()
    this.buffer.push({ reader, size, isSnapshot, applied, isStale: false })

    if (received === 0) return
    this.#roundTrip = this.#now - this.#underWay.splice(0, received).at(-1)!
    this.#sample()
  }

  /** Notes a tick as applied. Returns the inputs that it answers. */
  settle({ applied }: Arrival, wantsSights: boolean): SentInput[] {
    this.#ticksApplied++
    this.#wantsSights = wantsSights
    this.isLive = true
    return this.pending.splice(0, applied)
  }

  /** Whether this step may send an input. Call it once in each. */
  takeTurn(): boolean {
    this.isOverdue = this.#waited > this.#roundTrip! + stepsIn(MAX_HOLD_UP, this.#fixedStep)
    this.#now++
    if (!this.isLive) return false
    // More inputs would only wait in the host's queue, and make every later one late.
    if (this.isOverdue) this.#sample()
    if (this.isOverdue || this.pending.length >= windowOf(this.#fixedStep)) return false
    if (this.#surplus <= stepsIn(SLACK, this.#fixedStep) + 1) return true
    // This clock runs faster than the host's, or the host has stood still.
    this.#owed += Math.min(1, (this.#surplus * this.#fixedStep) / FULL)
    if (this.#owed < 1) return true
    this.#owed--
    return false
  }

  sendInput(input: SentInput, body: Uint8Array, sight: Sight): void {
    this.pending.push(input)
    this.#underWay.push(this.#now)
    this.#sendOrder(INPUT, body, sight)
  }

  sendCommand(body: Uint8Array, sight: Sight): void {
    this.#sendOrder(COMMAND, body, sight)
  }

  sendLevels(prints: readonly LevelPrint[]): void {
    this.levelsSent++
    this.#out.uints(LEVELS, this.#ticksApplied)
    writeLevels(this.#out, prints)
    this.#send()
  }

  /** Answers the ticks that no input has. Without that, each side could wait for the other. */
  sendReceipt(): void {
    if (this.#ticksApplied === 0) return
    this.#out.uints(RECEIPT, this.#ticksApplied)
    this.#send()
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

  #sendOrder(type: number, body: Uint8Array, sight: Sight): void {
    this.#out.uints(type, this.#ticksApplied)
    this.#out.copy(body)
    if (this.#wantsSights) writeSight(this.#out, sight)
    this.#send()
  }

  #send(): void {
    this.#ticksApplied = 0
    this.#connection.send(this.#out.take())
  }
}
