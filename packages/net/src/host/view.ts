// Which entities a client sees, and the sections of a tick that follow from that.
import { Writer } from "../protocol/bytes.js"
import { CHANGED, ENTERED, JUMPED, LEFT } from "../protocol/messages.js"
import type { Capture } from "./capture.js"
import { lowestSlot, SlotBits } from "./slot-bits.js"
import type { Slots } from "./slots.js"
import { Teleports } from "./teleports.js"

/** The slots that a client sees in this tick, and those that it was sent in the last. */
export interface View {
  live: SlotBits
  before: SlotBits
}

export class Views {
  readonly teleports = new Teleports()
  readonly #slots: Slots
  readonly #capture: Capture
  /** The component that holds an entity's parent. */
  readonly #hierarchy: PropertyKey | undefined
  /** Each slot's parent, or -1. */
  readonly #parents: number[] = []
  readonly #jumped = new SlotBits()
  readonly #nothing = new SlotBits()
  /** This tick for the clients that see everything, once one of them has needed it. */
  readonly #shared = new Writer()
  #isSharedReady = false

  constructor(slots: Slots, capture: Capture, hierarchy: PropertyKey | undefined) {
    this.#slots = slots
    this.#capture = capture
    this.#hierarchy = hierarchy
  }

  update(): void {
    const { entities, byEntity, live } = this.#slots
    this.#isSharedReady = false
    this.#nothing.reserve(32 * live.words.length)
    this.#jumped.reserve(32 * live.words.length)
    this.#jumped.clear()
    for (const entity of this.teleports.offsets.keys()) {
      const slot = byEntity.get(entity)
      if (slot !== undefined) this.#jumped.add(slot)
    }
    if (this.#hierarchy === undefined) return
    for (let slot = 0; slot < entities.length; slot++) {
      const parent = entities[slot]?.[this.#hierarchy as string]
      this.#parents[slot] = parent === undefined ? -1 : (byEntity.get(parent) ?? -1)
    }
  }

  /** Moves a client's own view on to this tick, and empties it. */
  begin(view: View): void {
    const { live, before } = view
    for (const bits of [live, before]) bits.reserve(32 * this.#slots.live.words.length)
    before.clear()
    view.before = live
    view.live = before
  }

  /** Puts an entity in view, with its ancestors. */
  include({ live }: View, entity: object): void {
    let slot = this.#slots.byEntity.get(entity) ?? -1
    if (this.#hierarchy === undefined && slot >= 0) return live.add(slot)
    for (; slot >= 0 && !live.has(slot); slot = this.#parents[slot]!) live.add(slot)
  }

  write(out: Writer, view: View, isSnapshot: boolean): void {
    if (isSnapshot) return this.#writeSections(out, view.live, this.#nothing)
    if (view !== this.#slots) return this.#writeSections(out, view.live, view.before)
    if (!this.#isSharedReady) {
      this.#shared.length = 0
      this.#writeSections(this.#shared, view.live, view.before)
      this.#isSharedReady = true
    }
    out.copy(this.#shared.bytes, 0, this.#shared.length)
  }

  #writeSections(out: Writer, live: SlotBits, before: SlotBits): void {
    const { changes, changed } = this.#capture
    this.#writeList(out, LEFT, before, before, live)
    this.#writeList(out, ENTERED, live, live, before)
    if (before !== this.#slots.before)
      this.#writeList(out, CHANGED, live, before, undefined, changed)
    else if (changes.length > 0) {
      out.uint(CHANGED)
      out.copy(changes.bytes, 0, changes.length)
      out.uint(0)
    }
    this.#writeList(out, JUMPED, live, before, undefined, this.#jumped)
  }

  /** Lists the slots that are in `a`, `b` and `only`, and not in `except`. */
  #writeList(
    out: Writer,
    section: number,
    a: SlotBits,
    b: SlotBits,
    except = this.#nothing,
    only = a,
  ): void {
    let previous = -1
    for (let i = 0; i < a.words.length; i++) {
      let word = a.words[i]! & b.words[i]! & only.words[i]! & ~except.words[i]!
      for (; word !== 0; word &= word - 1) {
        const slot = lowestSlot(word, i)
        if (previous < 0) out.uint(section)
        out.uint(slot - previous)
        previous = slot
        if (section === CHANGED) this.#capture.writeChanges(out, slot)
        else if (section === ENTERED) this.#capture.writeWhole(out, slot)
        else if (section === JUMPED) this.teleports.write(out, this.#slots.entities[slot]!)
      }
    }
    if (previous >= 0) out.uint(0)
  }
}
