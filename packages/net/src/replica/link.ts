// One unbroken stretch of a connection, from a greeting to a drop or the end.
import { TroupeError } from "@troupe-ecs/core"
import type { Connection } from "../connection/connection.js"
import { malformed, type Reader, Writer } from "../protocol/bytes.js"
import type { Field } from "../protocol/layout.js"
import { MAX_INPUT_BYTES, stepsIn, windowOf } from "../protocol/limits.js"
import { INPUT, RECEIPT } from "../protocol/messages.js"
import { type Cells, writeCells } from "../protocol/payload.js"
import { type Arrival, TickBuffer } from "./tick-buffer.js"

/** The seconds of input that may lie in the host's queue before the replica holds some back. */
const SLACK = 0.1
/** Then it leaves out the input of one step in this many. */
const SKIP_EVERY = 8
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
  #hasSnapshot = false
  /** The ticks that were applied since the host was last told. */
  #ticksApplied = 0
  /** Counts of inputs: sent, and applied by the host as of the latest tick to arrive. */
  #sent = 0
  #answered = 0
  #surplus = 0
  #steps = 0
  readonly #samples: number[] = []

  constructor(connection: Connection, fixedStep: number) {
    this.#connection = connection
    this.#fixedStep = fixedStep
    this.buffer = new TickBuffer(fixedStep)
  }

  receive(reader: Reader, size: number, isSnapshot: boolean): void {
    if (!(this.#hasSnapshot ||= isSnapshot)) throw malformed("a tick came before any snapshot")
    const applied = reader.uint()
    const received = (this.#answered += applied) + reader.uint()
    if (received > this.#sent) throw malformed("it answers an input that was not sent")
    this.#surplus = reader.uint()
    this.buffer.push({ reader, size, isSnapshot, applied })

    // One input leaves in each step, so those that the host had yet to receive measure a round trip.
    if (received === 0) return
    if (this.#samples.push(this.#sent - received) < stepsIn(SAMPLE_TIME, this.#fixedStep)) return
    const mean = this.#samples.reduce((sum, steps) => sum + steps) / this.#samples.length
    this.latency = Math.round(1000 * mean * this.#fixedStep) / 1000
    this.#samples.length = 0
  }

  /** Notes a tick as applied. */
  settle({ applied }: Arrival): void {
    this.pending.splice(0, applied)
    this.#ticksApplied++
    this.isLive = true
  }

  /** Whether this step may send an input. Call it once in each. */
  takeTurn(): boolean {
    if (this.pending.length >= windowOf(this.#fixedStep)) return false
    // This clock runs faster than the host's, or the host has stood still.
    const isAhead = this.#surplus > stepsIn(SLACK, this.#fixedStep) + 1
    return !(isAhead && ++this.#steps % SKIP_EVERY === 0)
  }

  sendInput(fields: readonly Field[], cells: Cells): void {
    const message = this.#write(INPUT, fields, cells)
    if (message.length > MAX_INPUT_BYTES) {
      const problem = `it takes ${message.length} bytes, and the limit is ${MAX_INPUT_BYTES}.`
      throw new TroupeError("LIMIT_EXCEEDED", `Cannot send the input: ${problem} Shorten its text.`)
    }
    this.pending.push(cells)
    this.#sent++
    this.#send(message)
  }

  /** Answers the ticks that no input has. Without that, each side could wait for the other. */
  sendReceipt(): void {
    if (this.#ticksApplied > 0) this.#send(this.#write(RECEIPT, [], []))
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
