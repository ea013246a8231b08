import { type EntityRecord, type EntityTable, search } from "./entity-table.js"

// The bits in a word. Browsers box a larger integer.
export const SPAN = 30
// The base of an empty last word, which spares every search a check for the end.
export const LAST = 0x3fffffff

/** The place of the lowest bit that is set. */
export function lowest(bits: number): number {
  return 31 - Math.clz32(bits & -bits)
}

/**
 * A set of the entity table's slots, as a sparse bitmap. It is in world order by nature (K1), joining and
 * leaving flip one bit, and it holds no entity that could be kept alive (K8).
 */
export class SlotSet {
  readonly table: EntityTable
  size = 0
  version = 0
  /** Sorted pairs of a base and a word, whose bit `n` stands for the slot `base + n`. */
  cells = [LAST, 0]
  /** The array that `entities` handed out, until membership changes. */
  cachedArray: readonly object[] | undefined
  /** The number of unfinished loops. */
  iterators = 0
  /** The lowest id that no unfinished loop can reach. */
  horizon = 0
  /** For each id that joined within the reach of a loop, the version that it made (K2). */
  late: Map<number, number> | undefined
  lastLate = 0
  /** The pair that the last `seek` found. */
  #cursor = 0
  #waste = 0

  constructor(table: EntityTable) {
    this.table = table
  }

  has({ slot }: EntityRecord): boolean {
    const at = this.seek(slot)
    const bit = slot - this.cells[at]!
    return bit >= 0 && ((this.cells[at + 1]! >> bit) & 1) === 1
  }

  /** Makes `record` a member or not. Returns whether that is a change. */
  mark({ slot, id }: EntityRecord, inside: boolean): boolean {
    if (!this.#flip(slot, inside)) return false
    this.size += inside ? 1 : -1
    this.version++
    this.cachedArray = undefined
    if (id < this.horizon) {
      if (inside) (this.late ??= new Map()).set(id, (this.lastLate = this.version))
      else this.late?.delete(id)
    }
    return true
  }

  clear(): void {
    this.cells = [LAST, 0]
    this.size = this.#cursor = 0
    this.version++
    this.cachedArray = undefined
  }

  /** The pair that holds `slot`, or else the next one. */
  seek(slot: number): number {
    const { cells } = this
    const base = slot - (slot % SPAN)
    // Where no word is missing, the last one found tells the place of any other.
    const cursor = this.#cursor
    const at = cursor + (((base - cells[cursor]!) / SPAN) << 1)
    const isRight = at >= 0 && at < cells.length && cells[at] === base
    return (this.#cursor = isRight ? at : search(cells, 2, base))
  }

  /** Counts a word that fell empty or was walked in vain. They go once that costs less than they do. */
  waste(words: number): void {
    const { cells } = this
    if ((this.#waste += words) < 16 + (cells.length >> 2)) return
    this.cells = cells.filter((_, at) => cells[at | 1] || at >= cells.length - 2)
    this.#waste = this.#cursor = 0
  }

  /** Follows `table.compact()`. */
  renumber(moved: number[]): void {
    const { cells } = this
    this.cells = [LAST, 0]
    this.#cursor = 0
    for (let at = 0; at < cells.length; at += 2) {
      for (let bits = cells[at + 1]!; bits; bits &= bits - 1) {
        this.#flip(moved[cells[at]! + lowest(bits)]!, true)
      }
    }
  }

  #flip(slot: number, inside: boolean): boolean {
    const { cells } = this
    let at = this.#cursor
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
