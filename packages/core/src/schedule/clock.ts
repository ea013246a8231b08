import { wrong } from "../support/arguments.js"

/** Sums of frame times drift in their last digits. Times within a nanosecond count as equal. */
export const TOLERANCE = 1e-9

export function expectSeconds(value: unknown, role: string): void {
  if (typeof value !== "number" || !(value >= 0 && value < Infinity)) {
    throw wrong(role, value, "a finite number of seconds, 0 or more")
  }
}

/** All that a clock knows. */
export interface ClockState {
  /** The fixed steps taken. They are counted, not summed, so that no frame rate makes them drift. */
  readonly steps: number
  /** The time that no step has taken. Without a fixed step, that is all of it. */
  readonly spare: number
  readonly alpha: number
}

export const TIME_ZERO: ClockState = { steps: 0, spare: 0, alpha: 1 }

/** Game time, cut into steps. */
export class Clock {
  readonly fixedStep: number | undefined
  elapsed = 0
  alpha = 1
  steps = 0
  #spare = 0

  constructor(fixedStep: number | undefined) {
    this.fixedStep = fixedStep
  }

  /** Lets `delta` pass, and returns the number of steps that fall due. */
  advance(delta: number): number {
    const step = this.fixedStep
    if (step === undefined) {
      this.elapsed = this.#spare += delta
      return 1
    }
    const owed = this.#spare + delta
    const due = Math.floor((owed + TOLERANCE) / step)
    this.#spare = owed - due * step
    this.#show(this.steps + due)
    return due
  }

  beginStep(): void {
    if (this.fixedStep === undefined) return
    this.elapsed = ++this.steps * this.fixedStep
    this.alpha = 1
  }

  /** Goes back to the frame's time. Steps that were due and not taken are forgotten. */
  endSteps(): void {
    this.#show(this.steps)
  }

  capture(): ClockState {
    return { steps: this.steps, spare: this.#spare, alpha: this.alpha }
  }

  reinstate({ steps, spare, alpha }: ClockState): void {
    this.steps = steps
    this.#spare = spare
    this.#show(steps)
    this.alpha = alpha
  }

  #show(steps: number): void {
    const spare = Math.max(0, this.#spare)
    this.elapsed = steps * (this.fixedStep ?? 0) + spare
    this.alpha = this.fixedStep === undefined ? 1 : spare / this.fixedStep
  }
}
