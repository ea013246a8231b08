// Once a tick, compares each entity with what was sent of it, and encodes the difference. All the
// clients that see an entity get a copy of those same bytes.
import { placementOf } from "@troupe-ecs/core/internal"
import { copyShort, putSmall, Writer } from "../protocol/bytes.js"
import { EntityReader } from "./entity-reader.js"
import type { RowWriter } from "./row-writer.js"
import { chainHeader, Rows } from "./rows.js"
import { MOVE_BYTES, Scan } from "./scan.js"
import type { Shared } from "./shared.js"
import { lowestSlot, SlotBits } from "./slot-bits.js"
import type { View } from "./view.js"

export class Capture {
  /** The list of this tick's changes, as a client that sees everything gets it, without its end. */
  readonly changes = new Writer()
  readonly changed = new SlotBits()
  /** A row for each slot. */
  readonly sent: Rows
  /** With `poll: false`, the slots that may have changed since the last tick. */
  readonly suspects = new SlotBits()
  readonly #shared: Shared
  readonly #writer: RowWriter
  readonly #scans: Scan[]
  readonly #reader: EntityReader
  /** Those of the scans that have found something in the 32 slots in hand. */
  readonly #busy: Scan[] = []
  /** The last slot in `changes`. */
  #previous = -1
  /** Where each changed slot's components start and end in `changes`. */
  #spans = new Int32Array(0)

  constructor(shared: Shared, writer: RowWriter) {
    const { layout, slots } = shared
    this.sent = new Rows(layout)
    this.#shared = shared
    this.#writer = writer
    this.#scans = layout.public.map((component) => new Scan(component, slots.entities))
    this.#reader = new EntityReader(shared, this.#scans, this.#refuse)
  }

  /** Starts to hear what comparing cannot find. Returns the functions that stop it. */
  listen(): (() => void)[] {
    const { world, entities, layout, options } = this.#shared
    const stops = layout.public.map(({ name }) =>
      world.with(name).onEntityAdded.subscribe(this.#reader.noteGain),
    )
    if (options.poll === false) stops.push(entities.onEntityChanged.subscribe(this.#suspect))
    return stops
  }

  readonly #suspect = (entity: object | undefined): void => {
    const slot = this.#shared.slots.byEntity.get(entity!)
    if (slot !== undefined) this.suspects.add(slot)
  }

  /** Call it when the slots have caught up. */
  update(): void {
    const { slots, options } = this.#shared
    const live = slots.live.words
    const scans = this.#scans
    this.#prepare()
    const suspects = options.poll === false ? this.suspects.words : live
    for (let i = 0; i < live.length; i++) {
      const word = suspects[i]! & live[i]!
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
    this.suspects.clear()
  }

  /** Lists the changes of the slots that a client sees and has seen, without the list's end. */
  writeChanges(out: Writer, { live: { words: live }, before: { words: before } }: View): void {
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
      for (let word = words[i]! & live[i]! & before[i]!; word !== 0; word &= word - 1) {
        const slot = lowestSlot(word, i)
        at = putSmall(target, at, slot - previous)
        previous = slot
        const start = spans[2 * slot]!
        const length = spans[2 * slot + 1]! - start
        copyShort(source, start, length, target, at)
        at += length
      }
    }
    out.length = at
  }

  #prepare(): void {
    const { world, slots } = this.#shared
    const capacity = 32 * slots.live.words.length
    if (this.#spans.length < 2 * capacity) {
      this.#spans = new Int32Array(2 * capacity)
      const parts = [this.sent, this.changed, this.suspects, this.#reader, ...this.#scans]
      for (const part of parts) part.reserve(capacity)
    }
    this.changes.length = 0
    this.changed.clear()
    this.#previous = -1
    for (const slot of slots.vacated) {
      this.sent.clear(slot)
      for (const scan of this.#scans) scan.forget(slot)
    }
    for (const slot of slots.settled) {
      this.suspects.add(slot)
      this.#reader.forget(slot)
    }
    for (const scan of this.#scans) scan.findColumns(world, slots.settled)
    if (this.#shared.options.poll === false) this.#suspectMoved()
  }

  /** `control`, `moves` and transforms mutate directly, whatever the game's own systems do. */
  #suspectMoved(): void {
    const { world, layout, players } = this.#shared
    for (const { owned } of players.values()) this.#suspect(owned.get())
    const names = layout.moves.map(([name]) => name)
    if (placementOf(world)) names.push("local")
    for (const name of names) for (const entity of world.with(name)) this.#suspect(entity)
  }

  /** Lists what the first `count` busy scans have found in the bits of the word at `index`. */
  #write(word: number, index: number, count: number): void {
    const { changes } = this
    const busy = this.#busy
    const { numbers } = this.sent
    const stride = this.#shared.layout.numbers
    const spans = this.#spans
    const before = this.#shared.slots.before.words[index]!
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
      const start = (at = putSmall(view, at, slot - previous))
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
        chainHeader(changes, header)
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
    const { changes, sent } = this
    try {
      this.#writer.write(changes, sent, slot, scan.component, scan.values[slot], scan.seenOf(slot))
    } catch (error) {
      this.#refuse(slot, scan, error)
    }
  }

  readonly #refuse = (slot: number, scan: Scan, error: unknown): void => {
    scan.forget(slot, true)
    this.#writer.badValues.note(this.#shared.slots.ids[slot]!, scan.component, error)
  }
}
