// Reads ticks into mirrors. It never touches the world, so a malformed tick leaves no half there.
import { malformed, type Reader } from "../protocol/bytes.js"
import { inRange, readNumber } from "../protocol/cells.js"
import { readData } from "../protocol/data-codec.js"
import { DATA, type EventLayout, type Layout, REMOVE, SET, STRING } from "../protocol/layout.js"
import { MAX_ENTITIES, MAX_EVENTS } from "../protocol/limits.js"
import { CHANGED, ENTERED, EVENTS, EXACT, JUMPED, LEFT, OWN } from "../protocol/messages.js"
import { type Cells, readCells } from "../protocol/payload.js"
import type { Offset } from "../protocol/types.js"
import { ChangeList, Mirror, WHOLE } from "./mirror.js"

/** What a tick asks of the world. */
export interface Tick {
  readonly entered: Mirror[]
  readonly left: Mirror[]
  /** Whether those that left were another host's, so that their ids mean nothing here. */
  isNewHost: boolean
  readonly changes: ChangeList
  readonly jumped: { mirror: Mirror; offset: Offset | undefined }[]
  readonly events: { event: EventLayout; cells: Cells }[]
}

export class TickReader {
  /** The entities in view, by the host's id. */
  byId = new Map<number, Mirror>()
  /** The player's own entity, and its numbers before rounding, by cell. */
  own: Mirror | undefined
  readonly exact: number[] = []
  readonly #layout: Layout
  readonly #changes = new ChangeList()
  #bySlot: (Mirror | undefined)[] = []
  #epoch: number | undefined

  constructor(layout: Layout) {
    this.#layout = layout
  }

  /** `shown` is what the world holds. A snapshot keeps those objects if it is from the same host. */
  read(reader: Reader, isSnapshot: boolean, shown: Iterable<Mirror>): Tick {
    const changes = this.#changes
    const tick: Tick = { entered: [], left: [], isNewHost: false, changes, jumped: [], events: [] }
    const known = new Map<number, Mirror>()
    changes.clear()
    if (isSnapshot) {
      const epoch = reader.uint()
      tick.isNewHost = epoch !== this.#epoch
      for (const mirror of shown) {
        if (tick.isNewHost) tick.left.push(mirror)
        else known.set(mirror.id, mirror)
      }
      this.clear()
      this.#epoch = epoch
    }

    for (let last = 0; !reader.done;) {
      const section = reader.uint()
      if (section <= last || section > EVENTS) throw malformed("a section is unknown or misplaced")
      last = section
      if (section === OWN) this.#readOwn(reader)
      else if (section === EXACT) this.#readExact(reader)
      else if (section === EVENTS) this.#readEvents(reader, tick)
      else this.#readList(reader, section, tick, known)
    }
    for (const mirror of known.values()) tick.left.push(mirror)
    if (this.own && this.byId.get(this.own.id) !== this.own) this.own = undefined
    return tick
  }

  clear(): void {
    this.byId = new Map()
    this.#bySlot = []
    this.#changes.clear()
    this.own = this.#epoch = undefined
  }

  #readList(reader: Reader, section: number, tick: Tick, known: Map<number, Mirror>): void {
    const bySlot = this.#bySlot
    for (let slot = -1, gap; (gap = reader.uint()) > 0;) {
      if ((slot += gap) >= MAX_ENTITIES) throw malformed("it has too many entities")
      const mirror = bySlot[slot]
      if ((mirror === undefined) !== (section === ENTERED))
        throw malformed("an entity is misplaced")
      if (mirror === undefined) this.#enter(reader, slot, tick, known)
      else if (section === CHANGED) this.#readComponents(reader, mirror, true)
      else if (section === JUMPED) tick.jumped.push({ mirror, offset: readOffset(reader) })
      else if (section === LEFT) {
        bySlot[slot] = undefined
        this.byId.delete(mirror.id)
        tick.left.push(mirror)
      }
    }
  }

  #enter(reader: Reader, slot: number, tick: Tick, known: Map<number, Mirror>): void {
    const id = reader.uint()
    if (id === 0 || this.byId.has(id)) throw malformed("an entity's id is in use")
    const kept = known.get(id)
    const mirror = kept ?? new Mirror(id, this.#layout)
    // Without holes, the array stays a fast one.
    while (this.#bySlot.length < slot) this.#bySlot.push(undefined)
    this.#bySlot[slot] = mirror
    this.byId.set(id, mirror)
    if (kept) {
      known.delete(id)
      kept.numbers.fill(0)
      for (const component of this.#layout.components) this.#changes.push(kept, component, WHOLE)
    } else tick.entered.push(mirror)
    this.#readComponents(reader, mirror, false)
  }

  #readComponents(reader: Reader, mirror: Mirror, isChange: boolean): void {
    const { components } = this.#layout
    const { numbers } = mirror
    for (let next = 0, more = true; more; next++) {
      const header = reader.uint()
      if (header === 0 && next === 0) return
      more = (header & 1) === 1
      const code = (more ? header - 1 : header) / 2
      while (next < components.length && code >= components[next]!.endCode) next++
      const component = components[next]
      if (!component || code < component.code)
        throw malformed("a component is unknown or misplaced")
      const action = code - component.code
      if (action > SET && !mirror.has(component)) throw malformed("it changes what is not there")

      const mask = action > SET ? action - SET : WHOLE
      if (isChange) this.#changes.push(mirror, component, mask)
      numbers[component.cell] = action === REMOVE ? 0 : 1
      if (action === REMOVE) continue
      const { fields, axes } = component
      if (axes > 0 && action > SET) {
        for (let i = 0, cell = component.cell - axes; i < axes; i++, cell++) {
          if (mask & (1 << i)) numbers[cell] = inRange(numbers[cell]! + reader.int())
        }
        continue
      }
      for (let i = 0; i < fields.length; i++) {
        if ((mask & (1 << i)) === 0) continue
        const field = fields[i]!
        const { kind, cell } = field
        if (kind < STRING)
          numbers[cell] = readNumber(reader, field, action > SET ? numbers[cell]! : 0)
        else mirror.texts[cell] = kind === DATA ? readData(reader.text(), false) : reader.text()
      }
    }
  }

  #readOwn(reader: Reader): void {
    this.own = this.byId.get(reader.uint())
    this.exact.length = 0
  }

  #readExact(reader: Reader): void {
    for (let cell; (cell = reader.uint()) > 0;) {
      if (cell > this.#layout.numbers) throw malformed("a field is unknown")
      this.exact[cell - 1] = reader.f64()
    }
  }

  #readEvents(reader: Reader, { events }: Tick): void {
    for (let index; (index = reader.uint()) > 0;) {
      const event = this.#layout.events[index - 1]
      if (!event) throw malformed("an event is unknown")
      if (events.length === MAX_EVENTS) throw malformed("it has too many events")
      events.push({ event, cells: readCells(reader, event.fields, false) })
    }
  }
}

function readOffset(reader: Reader): Offset | undefined {
  return reader.uint() === 0 ? undefined : { x: reader.f64(), y: reader.f64(), z: reader.f64() }
}
