import { wrong } from "@troupe-ecs/core/internal"

/** A network to simulate. Times are in seconds. */
export interface LagOptions {
  /** The time for a round trip. Each direction takes half. */
  latency?: number | undefined
  /** Each message is late by up to this much more, and holds up those behind it. */
  jitter?: number | undefined
  /** The same seed gives the same jitter. */
  seed?: number | undefined
}

export const LAG_OPTIONS = ["latency", "jitter", "seed"]

/** One direction of a simulated network: it runs tasks late, and in order. */
export class DelayLine {
  readonly #direction: number
  readonly #waiting: { task: () => void; due: boolean }[] = []
  #latency = 0
  #jitter = 0
  #state = 0
  #running = false
  #held = false

  constructor(options: LagOptions, direction: number) {
    this.#direction = direction
    this.setLag(options)
  }

  /** Tasks that are waiting keep their time, and their place in front. */
  setLag({ latency = 0, jitter = 0, seed = 1 }: LagOptions): void {
    for (const [name, value] of Object.entries({ latency, jitter })) {
      if (typeof value === "number" && value >= 0 && value < 10) continue
      throw wrong(`"${name}"`, value, "seconds, from 0 to under 10, such as 0.15")
    }
    if (!Number.isInteger(seed)) throw wrong('"seed"', seed, "a whole number")
    this.#latency = latency
    this.#jitter = jitter
    this.#state = Math.imul(2 * seed + this.#direction, 0x9e3779b1)
  }

  /** Without any delay, the task runs before this returns. */
  push(task: () => void): void {
    const delay = this.#latency / 2 + this.#jitter * this.#random()
    const entry = { task, due: delay === 0 }
    this.#waiting.push(entry)
    if (entry.due) return this.#run()
    setTimeout(() => {
      entry.due = true
      this.#run()
    }, 1000 * delay)
  }

  /** While it is held, tasks wait however long they have been due. */
  hold(held: boolean): void {
    this.#held = held
    this.#run()
  }

  #run(): void {
    if (this.#running) return
    this.#running = true
    try {
      while (!this.#held && this.#waiting[0]?.due) this.#waiting.shift()!.task()
    } finally {
      this.#running = false
    }
  }

  #random(): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0
    return this.#state / 2 ** 32
  }
}
