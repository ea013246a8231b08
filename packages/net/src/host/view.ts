// Which entities a client sees, and the sections of a tick that follow from that.
import type { Vector } from "@troupe-ecs/core/internal"
import { Writer } from "../protocol/bytes.js"
import { CHANGED, DIED, ENTERED, HIDDEN, JUMPED, LEFT } from "../protocol/messages.js"
import type { Capture } from "./capture.js"
import type { Departures } from "./departures.js"
import { writeSection } from "./section.js"
import type { SlotBits } from "./slot-bits.js"
import type { Slots } from "./slots.js"

/** The slots that a client sees in this tick, and those that it was sent in the last. */
export interface View {
  readonly live: SlotBits
  readonly before: SlotBits
}

export class Views {
  /** The entities that have jumped since the last tick, and how far in all, if that is known. */
  readonly teleports = new Map<object, [x: number, y: number, z: number] | undefined>()
  readonly #slots: Slots
  readonly #capture: Capture
  readonly #departures: Departures
  /** Rising: the slots with last changes, and those that have jumped. */
  #died: number[] = []
  #jumped: number[] = []
  /** This tick for the clients that see everything, once one of them has needed it. */
  readonly #common = new Writer()

  constructor(slots: Slots, capture: Capture, departures: Departures) {
    this.#slots = slots
    this.#capture = capture
    this.#departures = departures
  }

  readonly noteTeleport = (entity: object, offset?: Vector): void => {
    const sum = this.teleports.has(entity) ? this.teleports.get(entity) : ([0, 0, 0] as const)
    this.teleports.set(
      entity,
      offset && sum && [sum[0] + offset.x, sum[1] + offset.y, sum[2] + (offset.z ?? 0)],
    )
  }

  /** What a restore or a rewind has changed in this tick has jumped there. */
  noteLoad(): void {
    const { changed } = this.#capture
    this.#slots.entities.forEach((entity, slot) => {
      if (changed.has(slot)) this.noteTeleport(entity!)
    })
  }

  update(): void {
    const { byEntity } = this.#slots
    const jumped = [...this.teleports.keys()].flatMap((entity) => byEntity.get(entity) ?? [])
    this.#jumped = jumped.sort((a, b) => a - b)
    this.#died = [...this.#departures.lastChanges.keys()].sort((a, b) => a - b)
    this.#common.length = 0
  }

  /** Writes all that is in view, but for what the client has from its own levels. */
  writeSnapshot(out: Writer, { live }: View, standing: SlotBits): void {
    writeSlots(out, ENTERED, live.without(standing), this.#writeWhole)
    this.#writeJumps(out, live)
  }

  writeChanges(out: Writer, view: View): void {
    if (view !== this.#slots) return this.#writeSections(out, view)
    if (this.#common.length === 0) this.#writeSections(this.#common, view)
    out.copy(this.#common.bytes, this.#common.length)
  }

  #writeSections(out: Writer, view: View): void {
    const { live, before } = view
    const died = this.#died.filter((slot) => before.has(slot) && !live.has(slot))
    writeSlots(out, DIED, died, (_, slot) => out.copy(this.#departures.lastChanges.get(slot)!))
    const left = before.without(live)
    const goesOn = (slot: number): boolean => this.#slots.live.has(slot)
    writeSlots(
      out,
      LEFT,
      left.filter((slot) => !goesOn(slot)),
    )
    writeSlots(out, HIDDEN, left.filter(goesOn))
    writeSlots(out, ENTERED, live.without(before), this.#writeWhole)

    const { changes } = this.#capture
    writeSection(out, CHANGED, [view], () => {
      if (view === this.#slots) out.copy(changes.bytes, changes.length)
      else this.#capture.writeChanges(out, view)
    })
    this.#writeJumps(out, live)
  }

  readonly #writeWhole = (out: Writer, slot: number): void => {
    out.uint(this.#slots.ids[slot]!)
    this.#capture.sent.write(out, slot)
  }

  #writeJumps(out: Writer, live: SlotBits): void {
    const jumped = this.#jumped.filter((slot) => live.has(slot))
    writeSlots(out, JUMPED, jumped, (_, slot) => {
      const offset = this.teleports.get(this.#slots.entities[slot]!)
      if (!offset?.every(Number.isFinite)) return out.uint(0)
      out.uint(1)
      for (const part of offset) out.f64(part)
    })
  }
}

function writeSlots(
  out: Writer,
  code: number,
  slots: number[],
  write?: (out: Writer, slot: number) => void,
): void {
  let previous = -1
  writeSection(out, code, slots, (slot) => {
    out.uint(slot - previous)
    previous = slot
    write?.(out, slot)
  })
}
