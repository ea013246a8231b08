import { TOLERANCE } from "./clock.js"

/** How far a system with `every` has come. */
export interface Progress {
  /** Time toward the next call. It keeps what a late call overshot, so that the rate holds. */
  readonly credit: number
  readonly sinceCall: number
}

export const NO_PROGRESS: Progress = { credit: 0, sinceCall: 0 }

/** The counter behind `every`. It passes to the system that replaces its own. */
export class Interval implements Progress {
  credit = 0
  sinceCall = 0

  /** Lets time pass. If a call is due, returns the time that it has to simulate. */
  tick(delta: number, every: number): number | undefined {
    const sinceCall = (this.sinceCall += delta)
    this.credit += delta
    const periods = Math.floor((this.credit + TOLERANCE) / every)
    if (periods < 1) return undefined
    this.credit -= periods * every
    this.sinceCall = 0
    return sinceCall
  }

  set({ credit, sinceCall }: Progress): void {
    this.credit = credit
    this.sinceCall = sinceCall
  }
}
