// Which entities a client sees, and the sections of a tick that follow from that.
import { isObject } from "@troupe-ecs/core/internal"
import { Writer } from "../protocol/bytes.js"
import { CHANGED, DIED, ENTERED, JUMPED, LEFT } from "../protocol/messages.js"
import type { Data } from "../protocol/types.js"
import type { Capture } from "./capture.js"
import type { Departures } from "./departures.js"
import { lowestSlot, SlotBits } from "./slot-bits.js"
import type { Slots } from "./slots.js"
import { Teleports } from "./teleports.js"

/** The slots that a client sees in this tick, and those that it was sent in the last. */
export interface View {
  readonly live: SlotBits
  readonly before: SlotBits
}

export class Views {
  /** The slot of each one's nearest replicated ancestor, or -1. It is empty without a hierarchy. */
  readonly parents: number[] = []
  readonly teleports = new Teleports()
  readonly #slots: Slots
  readonly #capture: Capture
  readonly #departures: Departures
  readonly #died = new SlotBits()
  readonly #jumped = new SlotBits()
  readonly #nothing = new SlotBits()
  /** This tick for the clients that see everything, once one of them has needed it. */
  readonly #shared = new Writer()
  #isSharedReady = false

  constructor(slots: Slots, capture: Capture, departures: Departures) {
    this.#slots = slots
    this.#capture = capture
    this.#departures = departures
  }

  update(): void {
    const { byEntity, live } = this.#slots
    this.#isSharedReady = false
    for (const bits of [this.#nothing, this.#jumped, this.#died]) {
      bits.reserve(32 * live.words.length)
      bits.clear()
    }
    for (const entity of this.teleports.offsets.keys()) {
      const slot = byEntity.get(entity)
      if (slot !== undefined) this.#jumped.add(slot)
    }
    for (const slot of this.#departures.bySlot.keys()) this.#died.add(slot)
  }

  /** `hierarchy` is the component that holds an entity's parent. */
  findParents(hierarchy: PropertyKey | undefined): void {
    const { entities } = this.#slots
    if (hierarchy === undefined) return void (this.parents.length = 0)
    for (let slot = 0; slot < entities.length; slot++) {
      this.parents[slot] = this.#nearestAncestor(entities[slot], hierarchy as string)
    }
  }

  /** Writes all that is in view, but for what the client has from its own levels. */
  writeSnapshot(out: Writer, { live }: View, standing: SlotBits): void {
    this.#writeList(out, ENTERED, live, live, standing)
    this.#writeJumps(out, live)
  }

  writeChanges(out: Writer, view: View): void {
    if (view !== this.#slots) return this.#writeSections(out, view.live, view.before)
    if (!this.#isSharedReady) {
      this.#shared.length = 0
      this.#writeSections(this.#shared, view.live, view.before)
      this.#isSharedReady = true
    }
    out.copy(this.#shared.bytes, this.#shared.length)
  }

  /** It looks past those that are not replicated, such as a pivot, but not round a cycle of them. */
  #nearestAncestor(entity: Data | undefined, key: string): number {
    let landmark: Data | undefined
    for (
      let parent: unknown = entity?.[key], steps = 1;
      isObject(parent);
      parent = (parent as Data)[key]
    ) {
      const slot = this.#slots.byEntity.get(parent)
      if (slot !== undefined) return slot
      if (parent === landmark) break
      // It moves on at each power of two, so a cycle of any length comes back to it.
      if ((steps & (steps - 1)) === 0) landmark = parent
      steps++
    }
    return -1
  }

  #writeSections(out: Writer, live: SlotBits, before: SlotBits): void {
    if (this.#departures.bySlot.size > 0) this.#writeList(out, DIED, before, this.#died, live)
    this.#writeList(out, LEFT, before, before, live)
    this.#writeList(out, ENTERED, live, live, before)

    const { changes } = this.#capture
    out.uint(CHANGED)
    const start = out.length
    if (before === this.#slots.before) out.copy(changes.bytes, changes.length)
    else this.#capture.writeChanges(out, live, before)
    if (out.length > start) out.uint(0)
    else out.length--
    this.#writeJumps(out, live)
  }

  #writeJumps(out: Writer, live: SlotBits): void {
    if (this.teleports.offsets.size === 0) return
    this.#writeList(out, JUMPED, live, this.#jumped, this.#nothing)
  }

  /** Lists the slots that are in both `a` and `b`, and not in `except`. */
  #writeList(out: Writer, section: number, a: SlotBits, b: SlotBits, except: SlotBits): void {
    let previous = -1
    const first = a.words
    const second = b.words
    const third = except.words
    for (let i = 0; i < first.length; i++) {
      for (let word = first[i]! & second[i]! & ~third[i]!; word !== 0; word &= word - 1) {
        const slot = lowestSlot(word, i)
        if (previous < 0) out.uint(section)
        out.uint(slot - previous)
        previous = slot
        if (section === ENTERED) this.#capture.writeWhole(out, slot)
        else if (section === DIED) out.copy(this.#departures.bySlot.get(slot)!.lastChanges!)
        else if (section === JUMPED) this.teleports.write(out, this.#slots.entities[slot]!)
      }
    }
    if (previous >= 0) out.uint(0)
  }
}
