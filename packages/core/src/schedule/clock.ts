import { wrong } from "../support/arguments.js"

/** Sums of frame times drift in their last digits. Times within a nanosecond count as equal. */
export const TOLERANCE = 1e-9

export function expectSeconds(value: unknown, role: string): void {
  if (typeof value !== "number" || !(value >= 0 && value < Infinity)) {
    throw wrong(role, value, "a finite number of seconds, 0 or more")
  }
}

/** Game time, cut into steps. */
export class Clock {
  elapsed = 0
  alpha = 1
  readonly #fixedStep: number | undefined
  /** Counted, not summed, so that a step has the same `elapsed` at every frame rate. */
  #steps = 0
  /** The time that has passed and that no step has taken yet. */
  #spare = 0

  constructor(fixedStep: number | undefined) {
    this.#fixedStep = fixedStep
  }

  /** Lets `delta` pass, and returns the number of steps that fall due. */
  advance(delta: number): number {
    const step = this.#fixedStep
    if (step === undefined) {
      this.elapsed += delta
      return 1
    }
    const owed = this.#spare + delta
    const due = Math.floor((owed + TOLERANCE) / step)
    this.#spare = owed - due * step
    this.#show(this.#steps + due)
    return due
  }

  beginStep(): void {
    if (this.#fixedStep === undefined) return
    this.elapsed = ++this.#steps * this.#fixedStep
    this.alpha = 1
  }

  /** Goes back to the frame's time. Steps that were due and not taken are forgotten. */
  endSteps(): void {
    if (this.#fixedStep !== undefined) this.#show(this.#steps)
  }

  reset(): void {
    this.elapsed = this.#steps = this.#spare = 0
    this.alpha = 1
  }

  #show(steps: number): void {
    const spare = Math.max(0, this.#spare)
    this.elapsed = steps * this.#fixedStep! + spare
    this.alpha = spare / this.#fixedStep!
  }
}
