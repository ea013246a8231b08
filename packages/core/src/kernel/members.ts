import { type Life, type Roll, search } from "./roll.js"

// The bits in a word. Browsers box a larger integer.
const SPAN = 30
// The base of an empty last word, which spares every search a check for the end.
const LAST = 0x3fffffff

/** The place of the lowest bit that is set. */
export function lowest(bits: number): number {
  return 31 - Math.clz32(bits & -bits)
}

/**
 * A set of the roll's slots, as a sparse bitmap. It is in world order by nature (K1), joining and
 * leaving flip one bit, and it holds no entity that could be kept alive (K8).
 */
export class Members {
  readonly roll: Roll
  size = 0
  version = 0
  /** Sorted pairs of a base and a word, whose bit `n` stands for the slot `base + n`. */
  cells = [LAST, 0]
  /** The array that `entities` handed out, until membership changes. */
  snapshot: readonly object[] | undefined
  /** The number of unfinished loops. */
  loops = 0
  /** The lowest id that no unfinished loop can reach. */
  horizon = 0
  /** For each id that joined within the reach of a loop, the version that it made (K2). */
  late: Map<number, number> | undefined
  lastLate = 0
  /** The pair that the last `seek` found. */
  #finger = 0
  #waste = 0

  constructor(roll: Roll) {
    this.roll = roll
  }

  has({ slot }: Life): boolean {
    const at = this.seek(slot)
    const bit = slot - this.cells[at]!
    return bit >= 0 && ((this.cells[at + 1]! >> bit) & 1) === 1
  }

  /** Makes `life` a member or not. Returns whether that is a change. */
  mark({ slot, id }: Life, inside: boolean): boolean {
    if (!this.#flip(slot, inside)) return false
    this.size += inside ? 1 : -1
    this.version++
    this.snapshot = undefined
    if (id < this.horizon) {
      if (inside) (this.late ??= new Map()).set(id, (this.lastLate = this.version))
      else this.late?.delete(id)
    }
    return true
  }

  clear(): void {
    this.cells = [LAST, 0]
    this.size = this.#finger = 0
    this.version++
    this.snapshot = undefined
  }

  /** The pair that holds `slot`, or else the next one. */
  seek(slot: number): number {
    const { cells } = this
    const base = slot - (slot % SPAN)
    // Where no word is missing, the last one found tells the place of any other.
    const finger = this.#finger
    const at = finger + (((base - cells[finger]!) / SPAN) << 1)
    const isRight = at >= 0 && at < cells.length && cells[at] === base
    return (this.#finger = isRight ? at : search(cells, 2, base))
  }

  /** Counts a word that fell empty or was walked in vain. They go once that costs less than they do. */
  waste(words: number): void {
    const { cells } = this
    if ((this.#waste += words) < 16 + (cells.length >> 2)) return
    this.cells = cells.filter((_, at) => cells[at | 1] || at >= cells.length - 2)
    this.#waste = this.#finger = 0
  }

  /** Follows `roll.compact()`. */
  renumber(moved: number[]): void {
    const { cells } = this
    this.cells = [LAST, 0]
    this.#finger = 0
    for (let at = 0; at < cells.length; at += 2) {
      for (let bits = cells[at + 1]!; bits; bits &= bits - 1) {
        this.#flip(moved[cells[at]! + lowest(bits)]!, true)
      }
    }
  }

  #flip(slot: number, inside: boolean): boolean {
    const { cells } = this
    let at = this.#finger
    let bit = slot - cells[at]!
    if (bit < 0 || bit >= SPAN) bit = slot - cells[(at = this.seek(slot))]!
    if (bit < 0) {
      if (inside) cells.splice(at, 0, slot - (slot % SPAN), 1 << (slot % SPAN))
      return inside
    }
    const word = cells[at + 1]!
    const next = inside ? word | (1 << bit) : word & ~(1 << bit)
    cells[at + 1] = next
    if (next === 0) this.waste(1)
    return next !== word
  }
}
