/** Any typed array that a column may be. They are all read alike. */
export type Numbers = Float32Array

/** One field of a component in columns, as it is now, and as it was on each side of the last step. */
export class ColumnField {
  readonly now: Numbers
  before: Numbers
  after: Numbers
  /** False if no row changed in the last step, as is usual for a height, or for scenery. */
  hasMoved = false
  readonly #isConstant: boolean

  /** A field that the layout lacks has no `array`, and is `blank` in every row. */
  constructor(array: Numbers | undefined, capacity: number, blank = 0) {
    this.#isConstant = !array
    this.now = this.before = this.after = array ?? new Float32Array(capacity)
    if (!array && blank !== 0) this.now.fill(blank)
  }

  /** Copies the first `count` of `rows`, which lie from `low` to `high`, to one side of the step. */
  record(
    side: "before" | "after",
    rows: Int32Array,
    count: number,
    low: number,
    high: number,
  ): void {
    const { now } = this
    if (this.#isConstant) return
    if (this.before === now) {
      // Integers could not hold every position that `shift` leads to.
      const Type =
        now.BYTES_PER_ELEMENT < 4 || now instanceof Float32Array ? Float32Array : Float64Array
      const length = now.length + (now.length % 2)
      this.before = new Type(length) as Numbers
      this.after = new Type(length) as Numbers
    }
    const copy = this[side]
    // One block copy beats a loop until only a few of the rows in it are wanted.
    const isDense = high - low < 16 * count
    if (isDense) copy.set(now.subarray(low, high + 1), low)
    else for (let i = 0; i < count; i++) copy[rows[i]!] = now[rows[i]!]!
    if (side === "after") this.hasMoved = !isDense || differ(this.before, copy, low, high)
  }

  /** Forgets how a row changed in the last step. */
  snap(row: number): void {
    if (this.before !== this.now) this.before[row] = this.after[row] = this.now[row]!
  }

  shift(row: number, by: number): void {
    if (this.before !== this.now) this.before[row]! += by
  }

  /** The row's value, taken back by the share `lag` of its change in the last step. */
  at(row: number, lag: number): number {
    return this.now[row]! + (lag > 0 ? lag * (this.before[row]! - this.after[row]!) : 0)
  }
}

/** Compares rows from `low` to `high`, eight bytes at a time. The arrays' lengths are even. */
function differ(first: Numbers, second: Numbers, low: number, high: number): boolean {
  const a = new Float64Array(first.buffer)
  const b = new Float64Array(second.buffer)
  const shift = first.BYTES_PER_ELEMENT === 4 ? 1 : 0
  for (let at = low >> shift, last = high >> shift; at <= last; at++)
    if (a[at] !== b[at]) return true
  return false
}
