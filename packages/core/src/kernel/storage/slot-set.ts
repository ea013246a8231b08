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
  declare readonly table: EntityTable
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
    return (this.wordOf(slot) & (1 << (slot % SPAN))) !== 0
  }

  /** The bits of the word that `slot` is in. */
  wordOf(slot: number): number {
    const at = this.seek(slot)
    return this.cells[at]! > slot ? 0 : this.cells[at + 1]!
  }

  /** Makes `record` a member or not. Returns whether that is a change. */
  mark({ slot, id }: EntityRecord, inside: boolean): boolean {
    const { cells } = this
    let at = this.#cursor
    let bit = slot - cells[at]!
    if (bit < 0 || bit >= SPAN) {
      at = inside ? this.#open(slot) : this.seek(slot)
      bit = slot - cells[at]!
      if (bit < 0) return false
    }
    const word = cells[at + 1]!
    const next = inside ? word | (1 << bit) : word & ~(1 << bit)
    if (next === word) return false
    cells[at + 1] = next
    if (next === 0) this.waste(1)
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
    for (let at = 0; cells[at] !== LAST; at += 2) {
      for (let bits = cells[at + 1]!; bits !== 0; bits &= bits - 1) {
        const slot = moved[cells[at]! + lowest(bits)]!
        this.cells[this.#open(slot) + 1]! |= 1 << (slot % SPAN)
      }
    }
  }

  /** The pair that holds `slot`, made if need be. */
  #open(slot: number): number {
    const at = this.seek(slot)
    if (this.cells[at]! > slot) this.cells.splice(at, 0, slot - (slot % SPAN), 0)
    return at
  }
}
