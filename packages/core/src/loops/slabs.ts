import type { Cursor } from "./column-view.js"

/** The numbers in a slab. A view that outlives its entity keeps no more than one slab alive. */
const SIZE = 1024

/**
 * Room for the numbers of views that have been cut loose. Few are read again, but the collector
 * would copy an array for each, since it cannot tell yet that the old cursor is garbage.
 */
export class Slabs {
  #slab = new Float64Array(0)
  #used = 0

  /** Points a cursor at room of its own for `count` fields, from the field `first` on. */
  allot(cursor: Cursor, first: number, count: number): void {
    if (this.#used + count > this.#slab.length) {
      this.#slab = new Float64Array(Math.max(SIZE, count))
      this.#used = 0
    }
    cursor.kept = this.#slab
    cursor.at = this.#used - first
    this.#used += count
  }
}
