// Puts together the message that one client gets in one tick.
import { Writer } from "../protocol/bytes.js"
import { toNumber } from "../protocol/cells.js"
import { F32, type Layout } from "../protocol/layout.js"
import { MAX_EVENTS } from "../protocol/limits.js"
import { EVENTS, EXACT, OWN, SNAPSHOT, TICK } from "../protocol/messages.js"
import type { Capture } from "./capture.js"
import type { Session } from "./session.js"
import type { Slots } from "./slots.js"
import type { Views } from "./view.js"

export class TickWriter {
  readonly #out = new Writer()
  /** Tells a replica that connects again whether the ids that it knows are this host's. */
  readonly #epoch = Math.floor(Math.random() * 2 ** 48)
  readonly #layout: Layout
  readonly #slots: Slots
  readonly #capture: Capture
  readonly #views: Views

  constructor(layout: Layout, slots: Slots, capture: Capture, views: Views) {
    this.#layout = layout
    this.#slots = slots
    this.#capture = capture
    this.#views = views
  }

  write(session: Session): Uint8Array {
    const out = this.#out
    const { inputs, needsSnapshot } = session
    out.length = 0
    out.uint(needsSnapshot ? SNAPSHOT : TICK)
    out.uint(inputs.applied)
    out.uint(inputs.size)
    out.uint(inputs.surplus)
    if (needsSnapshot) out.uint(this.#epoch)
    this.#views.write(out, session.view, needsSnapshot)
    this.#writeOwn(session)
    if (session.events.length > 0) {
      out.uint(EVENTS)
      for (const { bytes } of session.events.splice(0, MAX_EVENTS)) out.copy(bytes)
      out.uint(0)
    }
    inputs.applied = 0
    session.needsSnapshot = false
    return out.take()
  }

  /** A prediction that started from rounded numbers would drift a little at each replay. */
  #writeOwn(session: Session): void {
    const out = this.#out
    const { exact, client } = session
    const slot = this.#slots.byEntity.get(client.entity)
    const id = slot === undefined ? 0 : this.#slots.ids[slot]!
    if (id !== session.ownId || session.needsSnapshot) {
      out.uint(OWN)
      out.uint((session.ownId = id))
      exact.length = 0
    }
    if (slot === undefined) return

    const start = out.length
    for (const component of this.#layout.components) {
      if (!this.#capture.has(slot, component)) continue
      for (const field of component.fields) {
        if (field.kind > F32) continue
        const whole = client.entity[component.name]
        const value = component.isRecord ? whole?.[field.name] : whole
        if (value === exact[field.cell] || Number.isNaN(toNumber(field, value, () => 0))) continue
        if (out.length === start) out.uint(EXACT)
        out.uint(field.cell + 1)
        out.f64((exact[field.cell] = value))
      }
    }
    if (out.length > start) out.uint(0)
  }
}
