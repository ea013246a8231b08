// Tells what a player had on screen (N6).
import { placementOf } from "@troupe-ecs/core/internal"
import { type Component, F64 } from "../protocol/layout.js"
import type { Sight } from "../protocol/messages.js"
import { type Cells, fromCells } from "../protocol/payload.js"
import type { Data } from "../protocol/types.js"
import { blend } from "./blend.js"
import type { Capture } from "./capture.js"
import type { Departures } from "./departures.js"
import { Past } from "./past.js"
import type { Player } from "./player.js"
import type { Shared } from "./shared.js"

export class LagCompensation {
  readonly #shared: Shared
  readonly #past: Past
  /** The most ticks to look back. */
  readonly #reach: number
  #tick = 0

  constructor(shared: Shared, seconds: number) {
    this.#shared = shared
    this.#reach = Math.floor(seconds / shared.fixedStep + 1e-9)
    this.#past = new Past(shared, this.#reach)
  }

  /** Notes a tick, once it has been captured. */
  record(tick: number, capture: Capture, departures: Departures, jumped: Iterable<object>): void {
    this.#tick = tick
    const frame = this.#past.record(capture)
    frame.jumped = new Set(jumped)
    frame.left = new Map(departures.byEntity)
  }

  /** Notes what a player with an `interest` sees in the latest tick. */
  recordView(player: Player): void {
    this.#past.frames[0]!.views.set(player, player.view.live.words.slice())
  }

  /** A component as the player saw it, or `undefined`. */
  seenBy(player: Player, entity: object, component: Component): unknown {
    if (this.#isAhead(player, entity, component)) return this.#present(entity, component)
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

  /** Whether the player predicts it: their own entity, what that carries, or one of their spawns. */
  #isAhead(player: Player, entity: object, { isPrivate }: Component): boolean {
    const { world } = this.#shared
    const own = player.owned.get()
    if (entity === own) return true
    const id = world.id(entity) ?? 0
    if (player.spawns.has(id) && (isPrivate || (player.predicts && player.sees(entity, id))))
      return true
    const placement = placementOf(world)
    if (isPrivate || !own || !placement?.isPlaced(entity) || !player.sees(entity, id)) return false
    return [...placement.placedOn(own)].includes(entity)
  }

  /** They saw such an entity as it is for the input under way. */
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

  /** The entity's id and slot. One that has been removed since `tick` was still on screen then. */
  #lifeOf(entity: object, tick: number): { id: number; slot: number } | undefined {
    const { world, slots } = this.#shared
    const id = world.id(entity)
    const slot = slots.byEntity.get(entity)
    let life = slot === undefined ? undefined : { id: slots.ids[slot]!, slot }
    for (let later = this.#tick; later > tick && !life; later--) {
      const left = this.#past.frames[this.#tick - later]!.left.get(entity)
      if (left?.slot !== undefined) life = { id: left.id, slot: left.slot }
    }
    return id === undefined || id === life?.id ? life : undefined
  }

  #cellsAt(
    player: Player,
    { id, slot }: { id: number; slot: number },
    component: Component,
    tick: number,
  ): Cells | undefined {
    const age = this.#tick - tick
    if (this.#shared.options.interest) {
      const words = this.#past.frames[age]!.views.get(player)
      if (!words || (words[slot >> 5]! & (1 << slot)) === 0) return undefined
    }
    return this.#past.find(slot, id, component, age)
  }

  #hasJumped(entity: object, from: number, to: number): boolean {
    const between = this.#past.frames.slice(this.#tick - to, this.#tick - from)
    return between.some(({ jumped }) => jumped.has(entity))
  }
}
