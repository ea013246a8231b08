/** Steps are measured for so many rounds after a search, since another is likely to follow. */
const WATCHED_ROUNDS = 120

/**
 * How far the instances have strayed since a tree was built over them. Small steps only add to one
 * bound for all, so that a crowd which walks needs no upkeep for each member.
 */
export class Movement {
  /** A longer step makes its instance loose. */
  jump = Infinity
  /** The longest step in this round of writes, jumps aside. */
  longestStep = 0
  /** No instance has moved further, unless it is loose. It is infinite if steps went unmeasured. */
  drift = 0
  /** The first `looseCount` are the slots that have jumped or grown, and so may be anywhere. */
  readonly loose: Int32Array
  looseCount = 0
  readonly isLoose: Uint8Array
  #roundsToWatch = 0

  constructor(capacity: number) {
    this.loose = new Int32Array(capacity)
    this.isLoose = new Uint8Array(capacity)
  }

  /** Whether a tree relies on the steps being measured. */
  get isWatched(): boolean {
    return this.#roundsToWatch > 0
  }

  watch(): void {
    this.#roundsToWatch = WATCHED_ROUNDS
  }

  loosen(slot: number): void {
    if (this.isLoose[slot]) return
    this.isLoose[slot] = 1
    this.loose[this.looseCount++] = slot
  }

  /** Ends a round of writes, in which each slot took one step at most. */
  endRound(): void {
    this.drift += this.longestStep
    this.longestStep = 0
    if (this.#roundsToWatch > 0) this.#roundsToWatch--
  }

  /** Starts again from where the instances are now. */
  reset(jump: number): void {
    this.jump = jump
    this.drift = this.looseCount = 0
    this.isLoose.fill(0)
  }
}
