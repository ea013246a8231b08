// The cells of every slot over the last ticks. Each tick keeps only the rows that it changed, so memory
// and time follow what moves.
import type { Layout } from "../protocol/layout.js"
import type { Capture } from "./capture.js"
import type { Rows } from "./rows.js"
import { lowestSlot, SlotBits } from "./slot-bits.js"
import type { Slots } from "./slots.js"

/** Rows of cells, and for each the id of its entity, or 0. */
class Table implements Rows {
  numbers = new Float64Array(0)
  readonly texts: (string | undefined)[] = []
  readonly ids: number[] = []

  reserve(rows: number, layout: Layout): void {
    while (this.ids.length < rows) this.ids.push(0)
    while (this.texts.length < rows * layout.texts) this.texts.push(undefined)
    if (rows * layout.numbers <= this.numbers.length) return
    const numbers = new Float64Array(Math.ceil(1.1 * rows) * layout.numbers)
    numbers.set(this.numbers)
    this.numbers = numbers
  }
}

/** The rows that one tick has changed. */
class Frame extends Table {
  readonly changed = new SlotBits()
  /** The slot of each row, rising. */
  readonly slots: number[] = []

  /** The row of a slot that is in `changed`. */
  rowOf(slot: number): number {
    const { slots } = this
    let low = 0
    for (let high = slots.length; low < high;) {
      const middle = (low + high) >> 1
      if (slots[middle]! < slot) low = middle + 1
      else high = middle
    }
    return low
  }
}

/** From this many numbers on, one call copies them faster than a loop does. */
const LONG_COPY = 64

export class Past {
  readonly #layout: Layout
  readonly #slots: Slots
  readonly #capture: Capture
  /** Oldest first. */
  readonly #frames: Frame[] = []
  readonly #length: number
  /** By slot, what came before the oldest frame, unless that has the slot. */
  readonly #base = new Table()

  /** It can look `reach` ticks back from the latest. */
  constructor(layout: Layout, slots: Slots, capture: Capture, reach: number) {
    this.#layout = layout
    this.#slots = slots
    this.#capture = capture
    this.#length = reach + 2
  }

  /** Notes a tick, once it has been captured. */
  record(): void {
    const { live, before, ids, entities } = this.#slots
    const frame = this.#frames.length < this.#length ? new Frame() : this.#retire()
    const { changed, slots } = frame
    this.#frames.push(frame)
    this.#base.reserve(entities.length, this.#layout)
    changed.reserve(32 * live.words.length)
    let count = 0
    for (let i = 0; i < live.words.length; i++) {
      changed.words[i] = this.#capture.changed.words[i]! | (live.words[i]! ^ before.words[i]!)
      for (let word = changed.words[i]!; word !== 0; word &= word - 1)
        slots[count++] = lowestSlot(word, i)
    }
    slots.length = count
    frame.reserve(count, this.#layout)
    for (let row = 0, start = 0; row < count; row++) {
      const slot = slots[row]!
      frame.ids[row] = live.has(slot) ? ids[slot]! : 0
      if (row + 1 < count && slots[row + 1] === slot + 1) continue
      this.#copy(this.#capture.sent, slots[start]!, frame, start, row + 1 - start)
      start = row + 1
    }
  }

  /** Where a slot's cells were, `age` ticks before the latest, if this entity had it then. */
  find(slot: number, id: number, age: number): { rows: Rows; row: number } | undefined {
    for (let i = this.#frames.length - 1 - age; i >= 0; i--) {
      const frame = this.#frames[i]!
      if (!frame.changed.has(slot)) continue
      const row = frame.rowOf(slot)
      return frame.ids[row] === id ? { rows: frame, row } : undefined
    }
    return this.#base.ids[slot] === id ? { rows: this.#base, row: slot } : undefined
  }

  /** Takes out the oldest frame. What moves all the time is in the next one too, and is not copied. */
  #retire(): Frame {
    const frame = this.#frames.shift()!
    const next = this.#frames[0]!.changed.words
    const { words } = frame.changed
    for (let i = 0; i < words.length; i++) {
      for (let word = words[i]! & ~next[i]!; word !== 0; word &= word - 1) {
        const slot = lowestSlot(word, i)
        const row = frame.rowOf(slot)
        this.#base.ids[slot] = frame.ids[row]!
        this.#copy(frame, row, this.#base, slot, 1)
      }
    }
    return frame
  }

  #copy(from: Rows, fromRow: number, to: Rows, toRow: number, count: number): void {
    const { numbers, texts } = this.#layout
    const start = fromRow * numbers
    const length = count * numbers
    if (length >= LONG_COPY)
      to.numbers.set(from.numbers.subarray(start, start + length), toRow * numbers)
    else for (let i = 0; i < length; i++) to.numbers[toRow * numbers + i] = from.numbers[start + i]!
    for (let i = 0; i < count * texts; i++)
      to.texts[toRow * texts + i] = from.texts[fromRow * texts + i]
  }
}
