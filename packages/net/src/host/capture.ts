// Once a tick, compares each entity with what was sent of it, and encodes the difference. All the
// clients that see an entity get a copy of those same bytes.
import type { World } from "@troupe-ecs/core"
import { copyShort, put, Writer } from "../protocol/bytes.js"
import { checkText, Misfit, numberMisfit, toNumber, writeNumber } from "../protocol/cells.js"
import { type Data, describe, isObject } from "../protocol/checks.js"
import { checkData } from "../protocol/data-codec.js"
import {
  type Component,
  DATA,
  type Field,
  type Layout,
  REMOVE,
  SET,
  STRING,
} from "../protocol/layout.js"
import { MAX_FIELDS } from "../protocol/limits.js"
import type { Outbound } from "../protocol/payload.js"
import { BLOCK, ROOM, type Scan, type Sent } from "./scan.js"
import { lowestSlot, SlotBits } from "./slot-bits.js"
import type { Slots } from "./slots.js"
import { ValueScan } from "./value-scan.js"
import { VectorScan } from "./vector-scan.js"

const UNCHANGED = -1
/** After this many in one tick, further bad values wait for a later tick to be reported. */
const MOST_REPORTS = 10

export class Capture {
  /** The list of this tick's changes, as a client that sees everything gets it, without its end. */
  readonly changes = new Writer()
  readonly changed = new SlotBits()
  readonly #world: World
  readonly #layout: Layout
  readonly #slots: Slots
  readonly #side: Outbound
  readonly #sent: Sent = { numbers: new Float64Array(0), texts: [] }
  /** One for each component, and those of them that are vectors. */
  readonly #scans: Scan[]
  readonly #vectors: Scan[]
  readonly #unsure = new Uint8Array(BLOCK)
  /** Where each changed slot's components start and end in `changes`. */
  #spans = new Int32Array(0)
  /** The cells of one component, until all of them have proved fit to send. */
  readonly #nextNumbers = new Float64Array(MAX_FIELDS)
  readonly #nextTexts: string[] = []
  /** The components whose bad value has been reported, so that it is not again in each tick. */
  #reported = new Set<string>()
  #stillBad = new Set<string>()

  constructor(world: World, layout: Layout, slots: Slots, side: Outbound) {
    this.#world = world
    this.#layout = layout
    this.#slots = slots
    this.#side = side
    const scene = { layout, slots, sent: this.#sent, unsure: this.#unsure }
    this.#scans = layout.components.map((component) => {
      return component.axes > 0 ? new VectorScan(component, scene) : new ValueScan(component, scene)
    })
    this.#vectors = this.#scans.filter(({ component }) => component.axes > 0)
  }

  update(errors: unknown[]): void {
    const { length } = this.#slots.entities
    this.#prepare()
    for (let first = 0, previous = -1; first < length; first += BLOCK) {
      const count = Math.min(BLOCK, length - first)
      this.#unsure.fill(0)
      for (const scan of this.#scans) scan.run(first, count)
      previous = this.#writeBlock(first, count, previous, errors)
    }
    this.#reported = this.#stillBad
    this.#stillBad = new Set()
  }

  /** Lists the changes of the slots that are in both sets, without the list's end. */
  writeChanges(out: Writer, live: SlotBits, before: SlotBits): void {
    const spans = this.#spans
    const { words } = this.changed
    // A part of the list is never longer than all of it.
    out.reserve(this.changes.length + 8)
    this.changes.reserve(8)
    const [target, source] = [out.view, this.changes.view]
    let at = out.length
    let previous = -1
    for (let i = 0; i < words.length; i++) {
      for (let word = words[i]! & live.words[i]! & before.words[i]!; word !== 0; word &= word - 1) {
        const slot = lowestSlot(word, i)
        at = put(target, at, slot - previous)
        previous = slot
        const start = spans[2 * slot]!
        const length = spans[2 * slot + 1]! - start
        copyShort(source, start, length, target, at)
        at += length
      }
    }
    out.length = at
  }

  writeWhole(out: Writer, slot: number): void {
    const { components, numbers, texts } = this.#layout
    let header = -1
    out.uint(this.#slots.ids[slot]!)
    for (const component of components) {
      if (!this.has(slot, component)) continue
      header = writeHeader(out, header, component.code + SET)
      for (const field of component.fields) {
        if (field.kind >= STRING) out.text(this.#sent.texts[slot * texts + field.cell]!)
        else writeNumber(out, field, this.#sent.numbers[slot * numbers + field.cell]!, 0)
      }
    }
    if (header < 0) out.uint(0)
  }

  has(slot: number, component: Component): boolean {
    return this.#sent.numbers[slot * this.#layout.numbers + component.cell] === 1
  }

  #prepare(): void {
    const capacity = 32 * this.#slots.live.words.length
    if (this.#spans.length < 2 * capacity) {
      const numbers = new Float64Array(capacity * this.#layout.numbers)
      numbers.set(this.#sent.numbers)
      this.#sent.numbers = numbers
      this.#spans = new Int32Array(2 * capacity)
      this.changed.reserve(capacity)
      while (this.#sent.texts.length < capacity * this.#layout.texts)
        this.#sent.texts.push(undefined)
    }
    this.changes.length = 0
    this.changed.clear()
    for (const slot of this.#slots.vacated) this.#forget(slot)
    for (const { columns } of this.#scans) {
      columns.refresh(this.#world)
      for (const slot of this.#slots.settled) columns.forget(slot)
    }
  }

  #forget(slot: number): void {
    const { numbers, texts } = this.#layout
    this.#sent.numbers.fill(0, slot * numbers, (slot + 1) * numbers)
    this.#sent.texts.fill(undefined, slot * texts, (slot + 1) * texts)
  }

  /** `previous` is the last slot in the list of changes. Returns the same for the next block. */
  #writeBlock(first: number, count: number, previous: number, errors: unknown[]): number {
    const { changes, changed } = this
    const { before } = this.#slots
    const unsure = this.#unsure
    const spans = this.#spans
    // Room for each slot's gap, and for each of its vectors.
    const room = count * (8 + ROOM * this.#vectors.length)
    changes.reserve(room)
    let { view, length: at } = changes
    for (let i = 0, slot = first; i < count; i++, slot++) {
      const scans = unsure[i] === 1 ? this.#scans : this.#vectors
      const mark = at
      const start = (at = put(view, at, slot - previous))
      for (let n = 0, header = -1; n < scans.length; n++) {
        const scan = scans[n]!
        let length = scan.lengths[i]!
        if (length > 0) copyShort(scan.bytes, ROOM * i, length, view, at)
        else if (scan.unsure[i] === 1) {
          changes.length = at
          this.#compare(slot, scan, errors)
          changes.reserve(room)
          view = changes.view
          length = changes.length - at
        }
        if (length === 0) continue
        if (header >= 0) changes.bytes[header]! |= 1
        header = at
        at += length
      }
      // A new entity is sent whole.
      if (at === start || !before.has(slot)) at = mark
      else {
        changed.add(slot)
        spans[2 * slot] = start
        spans[2 * slot + 1] = at
        previous = slot
      }
    }
    changes.length = at
    return previous
  }

  /** The general path, for any value. */
  #compare(slot: number, scan: Scan, errors: unknown[]): void {
    const { component } = scan
    const entity = this.#slots.entities[slot]
    if (entity === undefined) return
    let action = this.has(slot, component) ? REMOVE : UNCHANGED
    try {
      const value: unknown = entity[component.name]
      const isAbsent =
        value === undefined ||
        (this.#slots.partlyDisabled[slot] &&
          !this.#world.isComponentEnabled(entity, component.name))
      if (!isAbsent) action = this.#read(entity, slot, scan, value)
    } catch (error) {
      return this.#report(slot, component, error, errors)
    }
    if (action === UNCHANGED) return
    this.changes.uint(2 * (component.code + action))
    this.#commit(slot, component, action)
  }

  /** Takes the component's cells, and returns what has to be sent. */
  #read(entity: Data, slot: number, { component, columns }: Scan, value: any): number {
    const { fields, isRecord } = component
    if (isRecord ? !isObject(value) : fields.length === 0 && value !== true) {
      const wanted = isRecord ? "an object" : "true for a tag"
      throw new Misfit(component.name, `it is ${describe(value)}. Use ${wanted}, or remove it.`)
    }
    const { arrays } = columns
    const row = arrays === undefined ? -1 : columns.rowOf(entity, slot)
    const at = slot * this.#layout.numbers
    let mask = 0
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i]!
      const part: unknown = row >= 0 ? arrays![i]![row] : isRecord ? value[field.name] : value
      if (field.kind >= STRING) {
        if (this.#readText(slot, field, i, part)) mask |= 1 << i
        continue
      }
      const cell = toNumber(field, part, this.#side.idOf)
      this.#nextNumbers[i] = cell
      if (cell === this.#sent.numbers[at + field.cell]) continue
      if (Number.isNaN(cell)) throw numberMisfit(field, part)
      mask |= 1 << i
    }
    if (!this.has(slot, component)) return SET
    return mask === 0 ? UNCHANGED : SET + mask
  }

  /** Returns whether it has changed. */
  #readText(slot: number, field: Field, index: number, part: unknown): boolean {
    const last = this.#sent.texts[slot * this.#layout.texts + field.cell]
    const json = field.kind === DATA ? this.#side.data.encode(field, part) : undefined
    if (last !== undefined && last === (json ?? part)) this.#nextTexts[index] = last
    else
      this.#nextTexts[index] = json === undefined ? checkText(field, part) : checkData(field, json)
    return this.#nextTexts[index] !== last
  }

  #commit(slot: number, { cell, fields }: Component, action: number): void {
    const numbers = this.#sent.numbers
    const at = slot * this.#layout.numbers
    numbers[at + cell] = action === REMOVE ? 0 : 1
    if (action === REMOVE) return
    for (let i = 0; i < fields.length; i++) {
      if (action !== SET && ((action - SET) & (1 << i)) === 0) continue
      const field = fields[i]!
      if (field.kind >= STRING) {
        this.changes.text(this.#nextTexts[i]!)
        this.#sent.texts[slot * this.#layout.texts + field.cell] = this.#nextTexts[i]
      } else {
        const next = this.#nextNumbers[i]!
        writeNumber(this.changes, field, next, action === SET ? 0 : numbers[at + field.cell]!)
        numbers[at + field.cell] = next
      }
    }
  }

  #report(slot: number, { name }: Component, error: unknown, errors: unknown[]): void {
    const id = this.#slots.ids[slot]!
    const key = `${id} ${name}`
    if (!this.#reported.has(key)) {
      if (errors.length >= MOST_REPORTS) return
      errors.push(error instanceof Misfit ? error.of(`entity ${id}`) : error)
    }
    this.#stillBad.add(key)
  }
}

/** Marks the header at `previous` as not the last, and returns the place of the new one. */
function writeHeader(out: Writer, previous: number, code: number): number {
  if (previous >= 0) out.bytes[previous]! |= 1
  const at = out.length
  out.uint(2 * code)
  return at
}
