// Once a tick, compares each entity with what was sent of it, and encodes the difference. All the
// clients that see an entity get a copy of those same bytes.
import type { World } from "@troupe-ecs/core"
import { copyShort, put, Writer } from "../protocol/bytes.js"
import type { Layout } from "../protocol/layout.js"
import type { BadValues } from "./bad-values.js"
import { type Rows, type RowWriter, writeRow } from "./rows.js"
import { BLOCK, ROOM, type Scan, UNSURE } from "./scan.js"
import { lowestSlot, SlotBits } from "./slot-bits.js"
import type { Slots } from "./slots.js"
import { ValueScan } from "./value-scan.js"
import { VectorScan } from "./vector-scan.js"

export class Capture {
  /** The list of this tick's changes, as a client that sees everything gets it, without its end. */
  readonly changes = new Writer()
  readonly changed = new SlotBits()
  /** A row for each slot. */
  readonly sent: Rows = { numbers: new Float64Array(0), texts: [] }
  readonly #world: World
  readonly #layout: Layout
  readonly #slots: Slots
  readonly #rows: RowWriter
  readonly #badValues: BadValues
  /** One for each component, and those of them that are vectors. */
  readonly #scans: Scan[]
  readonly #vectors: Scan[]
  readonly #block = new Int32Array(BLOCK)
  readonly #found = new Uint8Array(BLOCK)
  /** Where each changed slot's components start and end in `changes`. */
  #spans = new Int32Array(0)

  constructor(world: World, layout: Layout, slots: Slots, rows: RowWriter, badValues: BadValues) {
    this.#world = world
    this.#layout = layout
    this.#slots = slots
    this.#rows = rows
    this.#badValues = badValues
    const scene = { layout, slots, sent: this.sent, block: this.#block, found: this.#found }
    this.#scans = layout.public.map((component) => {
      return component.axes > 0 ? new VectorScan(component, scene) : new ValueScan(component, scene)
    })
    this.#vectors = this.#scans.filter(({ component }) => component.axes > 0)
  }

  /** Looks at the slots in `suspects`, and takes the others to be as they were. */
  update({ words }: SlotBits): void {
    this.#prepare()
    const block = this.#block
    let count = 0
    let previous = -1
    for (let i = 0; i < words.length; i++) {
      for (let word = words[i]!; word !== 0; word &= word - 1) block[count++] = lowestSlot(word, i)
      if (count <= BLOCK - 32 && i < words.length - 1) continue
      this.#found.fill(0)
      for (const scan of this.#scans) scan.run(count)
      previous = this.#writeBlock(count, previous)
      count = 0
    }
  }

  /** Lists the changes of the slots that are in both sets, without the list's end. */
  writeChanges(out: Writer, live: SlotBits, before: SlotBits): void {
    const spans = this.#spans
    const { words } = this.changed
    // A part of the list is never longer than all of it.
    out.reserve(this.changes.length + 8)
    this.changes.reserve(8)
    const target = out.view
    const source = this.changes.view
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
    out.uint(this.#slots.ids[slot]!)
    writeRow(out, this.#layout, this.sent, slot)
  }

  #prepare(): void {
    const capacity = 32 * this.#slots.live.words.length
    if (this.#spans.length < 2 * capacity) {
      const numbers = new Float64Array(capacity * this.#layout.numbers)
      numbers.set(this.sent.numbers)
      this.sent.numbers = numbers
      this.#spans = new Int32Array(2 * capacity)
      this.changed.reserve(capacity)
      while (this.sent.texts.length < capacity * this.#layout.texts) this.sent.texts.push(undefined)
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
    this.sent.numbers.fill(0, slot * numbers, (slot + 1) * numbers)
    this.sent.texts.fill(undefined, slot * texts, (slot + 1) * texts)
  }

  /** `previous` is the last slot in the list of changes. Returns the same for the next block. */
  #writeBlock(count: number, previous: number): number {
    const { changes, changed } = this
    const { before } = this.#slots
    const found = this.#found
    const spans = this.#spans
    // Room for each slot's gap, and for each of its vectors.
    const room = count * (8 + ROOM * this.#vectors.length)
    changes.reserve(room)
    let { view, length: at } = changes
    for (let i = 0; i < count; i++) {
      if (found[i] === 0) continue
      const slot = this.#block[i]!
      const scans = found[i]! & UNSURE ? this.#scans : this.#vectors
      const mark = at
      const start = (at = put(view, at, slot - previous))
      for (let n = 0, header = -1; n < scans.length; n++) {
        const scan = scans[n]!
        let length = scan.lengths[i]!
        if (length > 0) copyShort(scan.bytes, ROOM * i, length, view, at)
        else if (scan.unsure[i] === 1) {
          changes.length = at
          this.#compare(slot, scan)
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

  #compare(slot: number, { component, columns }: Scan): void {
    const entity = this.#slots.entities[slot]
    if (entity === undefined) return
    try {
      const isDisabled =
        this.#slots.partlyDisabled[slot] && !this.#world.isComponentEnabled(entity, component.name)
      const value: unknown = isDisabled ? undefined : entity[component.name]
      const { arrays } = columns
      const row = arrays === undefined || value === undefined ? -1 : columns.rowOf(entity, slot)
      this.#rows.write(this.changes, this.sent, slot, component, value, arrays, row)
    } catch (error) {
      this.#badValues.note(this.#slots.ids[slot]!, component, error)
    }
  }
}
