// Once a tick, compares each entity with what was sent of it, and encodes the difference. All the
// clients that see an entity get a copy of those same bytes.
import type { World } from "@troupe-ecs/core"
import { copyShort, put, Writer } from "../protocol/bytes.js"
import type { Layout } from "../protocol/layout.js"
import type { BadValues } from "./bad-values.js"
import { EntityReader } from "./entity-reader.js"
import { type Rows, type RowWriter, writeRow } from "./rows.js"
import { MOVE_BYTES, Scan } from "./scan.js"
import { lowestSlot, SlotBits } from "./slot-bits.js"
import type { Slots } from "./slots.js"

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
  readonly #scans: Scan[]
  readonly #reader: EntityReader
  /** Those of the scans that have found something in the 32 slots in hand. */
  readonly #busy: Scan[] = []
  /** The last slot in `changes`. */
  #previous = -1
  /** Where each changed slot's components start and end in `changes`. */
  #spans = new Int32Array(0)

  constructor(world: World, layout: Layout, slots: Slots, rows: RowWriter, badValues: BadValues) {
    this.#world = world
    this.#layout = layout
    this.#slots = slots
    this.#rows = rows
    this.#badValues = badValues
    this.#scans = layout.public.map((component) => new Scan(component, slots.entities))
    this.#reader = new EntityReader(world, slots.entities, this.#scans, this.#refuse)
  }

  /** Looks at the slots in `suspects`, and takes the others to be as they were. */
  update(suspects: SlotBits): void {
    const { live } = this.#slots
    const scans = this.#scans
    this.#prepare()
    for (let i = 0; i < live.words.length; i++) {
      const word = suspects.words[i]! & live.words[i]!
      if (word === 0) continue
      this.#reader.read(word, i)
      let found = 0
      let busy = 0
      for (let n = 0; n < scans.length; n++) {
        const scan = scans[n]!
        scan.compare(word, i)
        if ((scan.moved | scan.unsure) === 0) continue
        found |= scan.moved | scan.unsure
        this.#busy[busy++] = scan
      }
      if (found !== 0) this.#write(found, i, busy)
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
      for (const scan of this.#scans) scan.reserve(capacity)
      while (this.sent.texts.length < capacity * this.#layout.texts) this.sent.texts.push(undefined)
    }
    this.changes.length = 0
    this.changed.clear()
    for (const slot of this.#slots.vacated) this.#forget(slot)
    for (const scan of this.#scans) scan.findColumns(this.#world, this.#slots.settled)
    this.#reader.prepare(capacity, this.#slots.settled)
    this.#previous = -1
  }

  #forget(slot: number): void {
    const { numbers, texts } = this.#layout
    this.sent.numbers.fill(0, slot * numbers, (slot + 1) * numbers)
    this.sent.texts.fill(undefined, slot * texts, (slot + 1) * texts)
    for (const scan of this.#scans) scan.forget(slot)
  }

  /** Lists what the first `count` busy scans have found in the bits of the word at `index`. */
  #write(word: number, index: number, count: number): void {
    const { changes } = this
    const busy = this.#busy
    const { numbers } = this.sent
    const stride = this.#layout.numbers
    const spans = this.#spans
    const before = this.#slots.before.words[index]!
    // Room for each slot's gap, and for each of its moves.
    const room = 32 * (8 + MOVE_BYTES * count)
    changes.reserve(room)
    let { view, length: at } = changes
    let previous = this.#previous
    let changed = 0
    for (let bits = word | 0; bits !== 0; bits &= bits - 1) {
      const slot = lowestSlot(bits, index)
      const bit = 1 << slot
      const mark = at
      const start = (at = put(view, at, slot - previous))
      for (let n = 0, header = -1; n < count; n++) {
        const scan = busy[n]!
        const from = at
        if (scan.moved & bit) at = scan.writeMove(view, at, slot, numbers, slot * stride)
        if (at < 0 || scan.unsure & bit) {
          changes.length = from
          this.#compare(slot, scan)
          changes.reserve(room)
          view = changes.view
          at = changes.length
        }
        if (at === from) continue
        if (header >= 0) changes.bytes[header]! |= 1
        header = from
      }
      // A new entity is sent whole.
      if (at === start || (before & bit) === 0) at = mark
      else {
        changed |= bit
        spans[2 * slot] = start
        spans[2 * slot + 1] = at
        previous = slot
      }
    }
    changes.length = at
    this.changed.words[index] = changed
    this.#previous = previous
    for (let n = 0; n < count; n++) busy[n]!.moved = busy[n]!.unsure = 0
  }

  #compare(slot: number, scan: Scan): void {
    const { component, values } = scan
    try {
      this.#rows.write(
        this.changes,
        this.sent,
        slot,
        component,
        values[slot],
        scan.numbersFor(slot),
      )
    } catch (error) {
      this.#refuse(slot, scan, error)
    }
  }

  readonly #refuse = (slot: number, scan: Scan, error: unknown): void => {
    scan.forget(slot, true)
    this.#badValues.note(this.#slots.ids[slot]!, scan.component, error)
  }
}
