// Tells what a player had on screen (N6).
import { type Component, F64, type Layout, STRING } from "../protocol/layout.js"
import type { Sight } from "../protocol/messages.js"
import { type Cells, fromCells } from "../protocol/payload.js"
import type { Data } from "../protocol/types.js"
import { blend } from "./blend.js"
import type { Capture } from "./capture.js"
import type { Departures } from "./departures.js"
import { Past } from "./past.js"
import type { Player, Shared } from "./player.js"

/** What else one tick has to say of what was on screen. */
class Frame {
  readonly jumped = new Set<object>()
  /** The entities that have lost their slot in this tick. */
  readonly left = new Map<object, { id: number; slot: number }>()
  /** With `interest`, the slots that each player saw in this tick. */
  readonly views = new Map<Player, Int32Array>()
}

export class LagCompensation {
  readonly #shared: Shared
  readonly #layout: Layout
  readonly #past: Past
  /** The most ticks to look back. */
  readonly #reach: number
  /** A ring, by tick. */
  readonly #frames: Frame[] = []
  #tick = 0

  constructor(shared: Shared, capture: Capture, seconds: number) {
    this.#shared = shared
    this.#layout = shared.layout
    this.#reach = Math.floor(seconds / shared.fixedStep + 1e-9)
    this.#past = new Past(shared.layout, shared.slots, capture, this.#reach)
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
    this.#past.record()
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
    const found = this.#past.find(slot, id, this.#tick - tick)
    if (!found) return undefined
    const { rows, row } = found
    const at = row * this.#layout.numbers
    if (rows.numbers[at + component.cell] === 0) return undefined
    return component.fields.map(({ kind, cell }) =>
      kind >= STRING ? rows.texts[row * this.#layout.texts + cell]! : rows.numbers[at + cell]!,
    )
  }

  #hasJumped(entity: object, from: number, to: number): boolean {
    for (let tick = from + 1; tick <= to; tick++)
      if (this.#frameAt(tick).jumped.has(entity)) return true
    return false
  }
}
