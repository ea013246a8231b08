/**
 * How far the instances have strayed since a tree was built over them. Small steps only add to one
 * bound for all, so that a crowd which walks needs no upkeep for each member.
 */
export class Movement {
  /** A longer step makes its instance loose. */
  #jump = Infinity
  /** The longest step in this round of writes, jumps aside. */
  longestStep = 0
  /** No instance has moved further, unless it is loose. */
  drift = 0
  /** The slots that have jumped or grown, and so may be anywhere. */
  readonly loose: number[] = []
  readonly isLoose: Uint8Array

  constructor(capacity: number) {
    this.isLoose = new Uint8Array(capacity)
  }

  /** Takes note of a step that is longer than `longestStep`, or is no number. */
  noteStep(slot: number, length: number): void {
    if (length <= this.#jump) this.longestStep = length
    else this.loosen(slot)
  }

  loosen(slot: number): void {
    if (this.isLoose[slot]) return
    this.isLoose[slot] = 1
    this.loose.push(slot)
  }

  /** Ends a round of writes, in which each slot took one step at most. */
  endRound(): void {
    this.drift += this.longestStep
    this.longestStep = 0
  }

  /** Starts again from where the instances are now. */
  reset(jump: number): void {
    this.#jump = jump
    this.drift = 0
    this.loose.length = 0
    this.isLoose.fill(0)
  }
}
