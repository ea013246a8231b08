// Remembers what the last ticks held, to tell what a player had on screen (N6).
import { type Component, F64, type Layout, STRING } from "../protocol/layout.js"
import type { Sight } from "../protocol/messages.js"
import { type Cells, fromCells } from "../protocol/payload.js"
import type { Data } from "../protocol/types.js"
import { blend } from "./blend.js"
import type { Capture } from "./capture.js"
import type { Departures } from "./departures.js"
import type { Player, Shared } from "./player.js"
import { lowestSlot } from "./slot-bits.js"

/** Rows of cells, each followed by the id of its entity, or 0. */
class Table {
  numbers = new Float64Array(0)
  readonly texts: (string | undefined)[] = []

  reserve(length: number): void {
    if (length <= this.numbers.length) return
    const numbers = new Float64Array(Math.ceil(1.25 * length))
    numbers.set(this.numbers)
    this.numbers = numbers
  }
}

/** What one tick has overwritten, so that memory and time follow what changes. */
class Frame extends Table {
  /** The slot of each row, rising. */
  readonly slots: number[] = []
  readonly jumped = new Set<object>()
  /** The entities that have lost their slot in this tick. */
  readonly left = new Map<object, { id: number; slot: number }>()
  /** With `interest`, the slots that each player saw in this tick. */
  readonly views = new Map<Player, Int32Array>()

  rowOf(slot: number): number {
    const { slots } = this
    let low = 0
    for (let high = slots.length; low < high;) {
      const middle = (low + high) >> 1
      if (slots[middle]! < slot) low = middle + 1
      else high = middle
    }
    return slots[low] === slot ? low : -1
  }
}

export class LagCompensation {
  readonly #shared: Shared
  readonly #layout: Layout
  readonly #capture: Capture
  /** The most ticks to look back. */
  readonly #reach: number
  /** A ring, by tick. */
  readonly #frames: Frame[] = []
  /** Each slot as of the latest tick. */
  readonly #latest = new Table()
  #tick = 0

  constructor(shared: Shared, capture: Capture, seconds: number) {
    this.#shared = shared
    this.#layout = shared.layout
    this.#capture = capture
    this.#reach = Math.floor(seconds / shared.fixedStep + 1e-9)
  }

  /** Notes a tick, once it has been captured. */
  record(tick: number, departures: Departures, jumped: Iterable<object>): void {
    this.#tick = tick
    const frame = (this.#frames[tick % (this.#reach + 1)] ??= new Frame())
    for (const notes of [frame.jumped, frame.left, frame.views]) notes.clear()
    for (const entity of jumped) frame.jumped.add(entity)
    for (const [entity, id] of departures.ids) {
      const { slot } = departures.byId.get(id)!
      if (slot !== undefined) frame.left.set(entity, { id, slot })
    }

    const { live, before } = this.#shared.slots
    const changed = this.#capture.changed.words
    let count = 0
    for (let i = 0; i < changed.length; i++) {
      for (
        let word = changed[i]! | (live.words[i]! ^ before.words[i]!);
        word !== 0;
        word &= word - 1
      ) {
        frame.slots[count++] = lowestSlot(word, i)
      }
    }
    frame.slots.length = count
    this.#swapRows(frame)
  }

  /** Notes what a player with an `interest` sees in the latest tick. */
  recordView(player: Player): void {
    this.#frameAt(this.#tick).views.set(player, player.view.live.words.slice())
  }

  /** A component as the player saw it, or `undefined`. */
  seenBy(player: Player, entity: object, component: Component): unknown {
    if (entity === player.owned.get() || (component.isPrivate && this.#isSpawnOf(player, entity))) {
      return this.#present(entity, component)
    }
    if (this.#tick === 0) return undefined
    const { tick, span, alpha } = this.#within(player.sight)
    const life = this.#lifeOf(entity, tick)
    if (!life) return undefined
    const to = this.#cellsAt(player, life, component, tick)
    if (!to) return undefined
    if (component.fields.length === 0) return true

    const { world, registry } = this.#shared
    const side = { registry, entityOf: (id: number) => world.entity(id) }
    const valueOf = (cells: Cells): Data => fromCells(component.fields, cells, side)
    const values = valueOf(to)
    const moves = alpha < 1 && component.fields.some(({ kind }) => kind <= F64)
    const from = moves && this.#cellsAt(player, life, component, tick - span)
    if (from && !this.#hasJumped(entity, tick - span, tick)) {
      blend(component, valueOf(from), values, alpha)
    }
    return component.isRecord ? values : values[component.name]
  }

  #isSpawnOf(player: Player, entity: object): boolean {
    return player.spawns.has(this.#shared.world.id(entity) ?? 0)
  }

  /** The player predicts their own entity, so they saw it as it is for the input under way. */
  #present(entity: Data, { name, fields, isRecord }: Component): unknown {
    if (!this.#shared.world.isComponentEnabled(entity, name)) return undefined
    if (!isRecord) return entity[name]
    return Object.fromEntries(fields.map((field) => [field.name, entity[name][field.name]]))
  }

  /** Moves the rows that this tick changes into its frame, and puts the new ones in their place. */
  #swapRows(frame: Frame): void {
    const { numbers: width, texts: textWidth } = this.#layout
    const { ids, live, entities } = this.#shared.slots
    const { slots } = frame
    const { sent } = this.#capture
    const stride = width + 1
    frame.reserve(slots.length * stride)
    this.#latest.reserve(entities.length * stride)
    const past = frame.numbers
    const latest = this.#latest.numbers
    const now = sent.numbers
    for (let row = 0, to = 0; row < slots.length; row++) {
      const slot = slots[row]!
      let at = slot * stride
      for (let from = slot * width, end = from + width; from < end; from++, at++) {
        past[to++] = latest[at]!
        latest[at] = now[from]!
      }
      past[to++] = latest[at]!
      latest[at] = live.has(slot) ? ids[slot]! : 0
    }
    if (textWidth === 0) return
    frame.texts.length = 0
    for (const slot of slots) {
      for (let at = slot * textWidth; at < (slot + 1) * textWidth; at++) {
        frame.texts.push(this.#latest.texts[at])
        this.#latest.texts[at] = sent.texts[at]
      }
    }
  }

  /** A client can claim any sight, so it is brought within what the host allows. */
  #within(sight: Sight | undefined): Sight {
    if (!sight || sight.tick > this.#tick) return { tick: this.#tick, span: 0, alpha: 1 }
    const oldest = Math.max(1, this.#tick - this.#reach)
    if (sight.tick - sight.span >= oldest) return sight
    const time = Math.max(oldest, sight.tick - sight.span * (1 - sight.alpha))
    const tick = Math.ceil(time)
    return { tick, span: 1, alpha: 1 - (tick - time) }
  }

  #frameAt(tick: number): Frame {
    return this.#frames[tick % (this.#reach + 1)]!
  }

  /** The entity's id and slot. One that has been removed since `tick` was still on screen then. */
  #lifeOf(entity: object, tick: number): { id: number; slot: number } | undefined {
    const { world, slots } = this.#shared
    const id = world.id(entity)
    const slot = slots.byEntity.get(entity)
    let life = slot === undefined ? undefined : { id: slots.ids[slot]!, slot }
    for (let later = this.#tick; later > tick && !life; later--) {
      life = this.#frameAt(later).left.get(entity)
    }
    return id === undefined || id === life?.id ? life : undefined
  }

  #cellsAt(
    player: Player,
    { id, slot }: { id: number; slot: number },
    component: Component,
    tick: number,
  ): Cells | undefined {
    if (this.#shared.hasInterest) {
      const words = this.#frameAt(tick).views.get(player)
      if (!words || (words[slot >> 5]! & (1 << slot)) === 0) return undefined
    }
    let table = this.#latest
    let row = slot
    for (let later = tick + 1; later <= this.#tick && table === this.#latest; later++) {
      const frame = this.#frameAt(later)
      const found = frame.rowOf(slot)
      if (found < 0) continue
      table = frame
      row = found
    }
    const { numbers, texts } = this.#layout
    const at = row * (numbers + 1)
    if (table.numbers[at + numbers] !== id || table.numbers[at + component.cell] === 0)
      return undefined
    return component.fields.map(({ kind, cell }) =>
      kind >= STRING ? table.texts[row * texts + cell]! : table.numbers[at + cell]!,
    )
  }

  #hasJumped(entity: object, from: number, to: number): boolean {
    for (let tick = from + 1; tick <= to; tick++)
      if (this.#frameAt(tick).jumped.has(entity)) return true
    return false
  }
}
