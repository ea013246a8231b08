// How a bucket's members differ from what they were, found from the bitmaps alone.
import { LAST, lowest, type SlotSet, SPAN } from "../kernel/index.js"

/** Edits that bring an array of a bucket's members up to date. Each list of indexes rises. */
export class Edits {
  /** Indexes in the old array. */
  readonly removed: number[] = []
  /** Indexes in the new array. */
  readonly inserted: number[] = []
  /** Pairs of an index in the new array, and the slot whose value belongs there. */
  readonly writes: number[] = []

  clear(): void {
    empty(this.removed)
    empty(this.inserted)
    empty(this.writes)
  }
}

/** Popping keeps the storage for the next frame. That of a first, whole fill is given up. */
function empty(list: number[]): void {
  if (list.length > 4096) list.length = 0
  while (list.length > 0) list.pop()
}

/** A copy of a slot set, to compare the set with later. It costs nothing while the set changes. */
export class SlotSnapshot {
  #cells = [LAST, 0]
  /** The table's ids by slot, which tell what `#cells` meant if the table has been compacted. */
  #ids: number[] | undefined

  /** Follows a compaction of the table. Lists as removed the members that it no longer has. */
  renumber({ table }: SlotSet, edits: Edits): void {
    const { ids } = table
    const old = this.#ids
    this.#ids = ids
    if (old === ids || !old) return
    const before = this.#cells
    const cells: number[] = []
    let index = 0
    let slot = -1
    for (let at = 0; at < before.length; at += 2) {
      for (let bits = before[at + 1]!; bits; bits &= bits - 1, index++) {
        const id = old[before[at]! + lowest(bits)]!
        // Walking the table would cost each small bucket as much as the whole world.
        slot = ids[slot + 1] === id ? slot + 1 : table.find(id)
        if (ids[slot] !== id) edits.removed.push(index)
        else {
          const bit = slot % SPAN
          if (cells.at(-2) !== slot - bit) cells.push(slot - bit, 0)
          cells[cells.length - 1]! |= 1 << bit
        }
      }
    }
    cells.push(LAST, 0)
    this.#cells = cells
  }

  /** Lists the differences and catches up. `stale` are rising slots whose values have changed. */
  diff({ cells }: SlotSet, stale: readonly number[], edits: Edits): void {
    const before = this.#cells
    let oldIndex = 0
    let newIndex = 0
    let next = 0
    let copyFrom = -1
    for (let i = 0, j = 0; ;) {
      // Most words are as they were.
      const limit = next < stale.length ? stale[next]! - SPAN + 1 : LAST
      const from = oldIndex
      for (
        ;
        cells[j]! < limit && before[i] === cells[j] && before[i + 1] === cells[j + 1];
        i += 2, j += 2
      ) {
        oldIndex += countBits(cells[j + 1]!)
      }
      newIndex += oldIndex - from
      const base = Math.min(before[i]!, cells[j]!)
      if (base === LAST) break
      const was = before[i] === base ? before[(i += 2) - 1]! : 0
      const is = cells[j] === base ? cells[(j += 2) - 1]! : 0
      let changed = was ^ is
      for (; next < stale.length && stale[next]! < base + SPAN; next++) {
        if (stale[next]! >= base) changed |= is & (1 << (stale[next]! - base))
      }
      for (; changed; changed &= changed - 1) {
        const bit = changed & -changed
        if (is & bit) {
          const index = newIndex + countBits(is & (bit - 1))
          if (!(was & bit)) edits.inserted.push(index)
          edits.writes.push(index, base + lowest(bit))
        } else edits.removed.push(oldIndex + countBits(was & (bit - 1)))
      }
      oldIndex += countBits(was)
      newIndex += countBits(is)
      // While both have the same words, the copy is mended in passing.
      if (copyFrom < 0 && i === j) before[i - 1] = is
      else if (copyFrom < 0) copyFrom = Math.min(i, j)
    }
    if (copyFrom < 0) return
    for (let at = copyFrom; at < cells.length; at++) before[at] = cells[at]!
    before.length = cells.length
  }
}

function countBits(bits: number): number {
  bits -= (bits >> 1) & 0x55555555
  bits = (bits & 0x33333333) + ((bits >> 2) & 0x33333333)
  return Math.imul((bits + (bits >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24
}
