// The last ticks. Each keeps only the rows that it changed, so memory and time follow what moves.
import { search } from "@troupe-ecs/core/internal"
import type { Component } from "../protocol/layout.js"
import type { Cells } from "../protocol/payload.js"
import type { Capture } from "./capture.js"
import type { Departure } from "./departures.js"
import type { Player } from "./player.js"
import { Rows } from "./rows.js"
import type { Shared } from "./shared.js"
import { lowestSlot, SlotBits } from "./slot-bits.js"

/** What one tick has changed. */
class Frame extends Rows {
  readonly changed = new SlotBits()
  /** For each row: its slot, rising, and the id of its entity, or 0. */
  readonly slots: number[] = []
  readonly ids: number[] = []
  jumped = new Set<object>()
  left = new Map<object, Departure>()
  /** With `interest`, the slots that each player saw. */
  readonly views = new Map<Player, Int32Array>()

  /** The row of a slot that is in `changed`. */
  rowOf(slot: number): number {
    return search(this.slots, 1, slot)
  }
}

export class Past {
  /** The latest first. */
  readonly frames: Frame[] = []
  readonly #shared: Shared
  readonly #length: number
  /** By slot, what came before the oldest frame, unless that has the slot. */
  readonly #base: Rows
  readonly #baseIds: number[] = []

  /** It can look `reach` ticks back from the latest. */
  constructor(shared: Shared, reach: number) {
    this.#shared = shared
    this.#length = reach + 2
    this.#base = new Rows(shared.layout)
  }

  /** Notes the cells of a tick, once it has been captured. */
  record(capture: Capture): Frame {
    const { live, before, ids, entities } = this.#shared.slots
    const isFull = this.frames.length === this.#length
    const frame = isFull ? this.#retire() : new Frame(this.#shared.layout)
    const { changed, slots } = frame
    this.frames.unshift(frame)
    this.#base.reserve(entities.length)
    while (this.#baseIds.length < entities.length) this.#baseIds.push(0)
    changed.reserve(32 * live.words.length)
    let count = 0
    for (let i = 0; i < live.words.length; i++) {
      changed.words[i] = capture.changed.words[i]! | (live.words[i]! ^ before.words[i]!)
      for (let word = changed.words[i]!; word !== 0; word &= word - 1)
        slots[count++] = lowestSlot(word, i)
    }
    slots.length = count
    frame.reserve(count)
    for (let row = 0, start = 0; row < count; row++) {
      const slot = slots[row]!
      frame.ids[row] = live.has(slot) ? ids[slot]! : 0
      if (row + 1 < count && slots[row + 1] === slot + 1) continue
      frame.copy(start, capture.sent, slots[start]!, row + 1 - start)
      start = row + 1
    }
    return frame
  }

  /** A slot's component, `age` ticks before the latest, if this entity had both then. */
  find(slot: number, id: number, component: Component, age: number): Cells | undefined {
    for (; age < this.frames.length; age++) {
      const frame = this.frames[age]!
      if (!frame.changed.has(slot)) continue
      const row = frame.rowOf(slot)
      return frame.ids[row] === id ? frame.cellsOf(row, component) : undefined
    }
    return this.#baseIds[slot] === id ? this.#base.cellsOf(slot, component) : undefined
  }

  /** Takes out the oldest frame. What moves all the time is in the next one too, and is not copied. */
  #retire(): Frame {
    const frame = this.frames.pop()!
    const next = this.frames.at(-1)!.changed.words
    const { words } = frame.changed
    for (let i = 0, row = 0; i < words.length; i++) {
      for (let word = words[i]! & ~next[i]!; word !== 0; word &= word - 1) {
        const slot = lowestSlot(word, i)
        while (frame.slots[row] !== slot) row++
        this.#baseIds[slot] = frame.ids[row]!
        this.#base.copy(slot, frame, row)
      }
    }
    frame.views.clear()
    return frame
  }
}
