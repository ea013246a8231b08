import { Misfit } from "../protocol/cells.js"
import type { Component } from "../protocol/layout.js"

/** After this many in one tick, further bad values wait for a later tick to be reported. */
const MOST_REPORTS = 10

/** Reports a value that cannot be sent once, and not again in each tick for which it stays. */
export class BadValues {
  readonly #errors: unknown[] = []
  #reported = new Set<string>()
  #stillBad = new Set<string>()

  note(id: number, { name }: Component, error: unknown): void {
    const key = `${id} ${name}`
    if (!this.#reported.has(key)) {
      if (this.#errors.length >= MOST_REPORTS) return
      this.#errors.push(error instanceof Misfit ? error.of(`entity ${id}`) : error)
    }
    this.#stillBad.add(key)
  }

  /** Ends a tick, and returns its errors. */
  take(): unknown[] {
    this.#reported = this.#stillBad
    this.#stillBad = new Set()
    return this.#errors.splice(0)
  }
}
