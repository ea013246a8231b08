// The sections of a tick that are about one player's own entities.
import { placementOf } from "@troupe-ecs/core/internal"
import type { Writer } from "../protocol/bytes.js"
import { toNumber } from "../protocol/cells.js"
import { type Component, F32 } from "../protocol/layout.js"
import { MOST_WINDOWS, windowOf } from "../protocol/limits.js"
import { CARRIED, OWN, OWNED, SPAWNED } from "../protocol/messages.js"
import type { Data } from "../protocol/types.js"
import type { Departure } from "./departures.js"
import { Grips } from "./grips.js"
import type { Player } from "./player.js"
import type { RowWriter } from "./row-writer.js"
import { Rows } from "./rows.js"
import { writeSection } from "./section.js"
import type { Shared } from "./shared.js"

/** What a player has been sent since their last snapshot. */
export class Told {
  ownId: number | undefined
  isRiding = false
  /** The ids of what its entity carries, as one text, and where those were on it. */
  carried = ""
  grips: Grips | undefined
  commanded = 0
  classes: RowWriter["classes"] | undefined
  /** By id: an entity's private cells, and its numbers before rounding. */
  readonly entities = new Map<number, { entity: Data; rows: Rows; exact: number[] }>()
}

/** Why an entity gets more than the other players see of it. */
interface Stake {
  readonly entity: Data
  readonly isOwned: boolean
  /** A prediction that started from rounded numbers would drift a little at each replay. */
  readonly isPredicted: boolean
}

const NO_ID = (): number => 0

export class OwnerWriter {
  readonly #shared: Shared
  readonly #rows: RowWriter
  /** The `ownerOnly` components. */
  readonly #private: readonly Component[]

  constructor(shared: Shared, rows: RowWriter) {
    this.#shared = shared
    this.#rows = rows
    this.#private = shared.layout.components.filter(({ isPrivate }) => isPrivate)
  }

  /** Writes OWN, OWNED and CARRIED. */
  write(out: Writer, player: Player, told: Told): void {
    const { world, layout } = this.#shared
    const placement = placementOf(world)
    const own: Data | undefined = player.owned.get()
    const ownId = this.#idInView(player, own)
    const isRiding = ownId > 0 && !!placement?.isPlaced(own!) && !layout.has("local")
    if (ownId !== told.ownId || isRiding !== told.isRiding) out.uints(OWN, ownId, Number(isRiding))
    told.ownId = ownId
    told.isRiding = isRiding

    const stakes = new Map<number, Stake>()
    const carried: number[] = []
    for (const entity of ownId > 0 ? (placement?.placedOn(own!) ?? []) : []) {
      const id = this.#idInView(player, entity)
      if (id === 0) continue
      carried.push(id)
      stakes.set(id, { entity, isOwned: false, isPredicted: true })
    }
    if (player.predicts || this.#private.length > 0) {
      for (const [id, { entity }] of player.spawns) {
        if (!player.sees(entity, id)) continue
        // Spawns are many. From an exact start, the replica's own numbers round as these do.
        const isPredicted = (player.predicts && !told.entities.has(id)) || stakes.has(id)
        stakes.set(id, { entity, isOwned: true, isPredicted })
      }
    }
    if (ownId > 0) stakes.set(ownId, { entity: own!, isOwned: true, isPredicted: true })
    this.#writeOwned(out, player, told, stakes)

    const load = carried.map((id) => stakes.get(id)!.entity)
    if (carried.join() === told.carried && !told.grips?.haveSlipped(own!, load)) return
    told.carried = carried.join()
    // With both of these, the replica's own transforms place them.
    const needsGrips =
      carried.length > 0 && !(layout.has("local") && layout.has(placement!.relation))
    told.grips = needsGrips ? new Grips(placement!, layout, own!, load) : undefined
    out.uint(CARRIED)
    for (const id of carried) out.uint(id)
    out.uint(0)
  }

  /** Lists the spawns that come into view in this tick, and forgets those that no longer matter. */
  writeSpawns(out: Writer, player: Player, tick: number, fleeting: ReadonlySet<Departure>): void {
    if (player.spawns.size === 0) return
    const { world, slots, fixedStep } = this.#shared
    const fleetingIds = new Set(Array.from(fleeting, ({ id }) => id))
    // Without these, it is an entity like any other once the replica has paired it.
    const lasts = player.predicts || this.#private.length > 0
    writeSection(out, SPAWNED, player.spawns, ([id, { entity, input, signature, born }]) => {
      const isNew =
        player.sees(entity, id) &&
        (player.session.needsSnapshot || !player.view.before.has(slots.slotOf(entity, id)!))
      if (isNew || fleetingIds.has(id)) out.uints(id, input, signature, tick - born + 1)
      const isPaired = !lasts && tick - born > MOST_WINDOWS * windowOf(fixedStep)
      if (isPaired || world.id(entity) !== id) player.spawns.delete(id)
    })
  }

  #idInView(player: Player, entity: object | undefined): number {
    const id = entity && this.#shared.world.id(entity)
    return id !== undefined && player.sees(entity!, id) ? id : 0
  }

  #writeOwned(out: Writer, player: Player, told: Told, stakes: Map<number, Stake>): void {
    const { world, layout } = this.#shared
    // What has passed to another player loses its private components here.
    const lapsed = [...told.entities].filter(([id]) => !stakes.has(id))
    for (const [id, { entity }] of lapsed) {
      if (player.sees(entity, id)) stakes.set(id, { entity, isOwned: false, isPredicted: false })
    }

    writeSection(out, OWNED, stakes, ([id, { entity, isOwned, isPredicted }]) => {
      let sent = told.entities.get(id)
      if (!sent) told.entities.set(id, (sent = { entity, rows: new Rows(layout, 1), exact: [] }))
      const valueOf = ({ name, isPrivate }: Component): unknown =>
        (isOwned || !isPrivate) && world.isComponentEnabled(entity, name) ? entity[name] : undefined
      const mark = out.length
      out.uint(id)
      const hasNews = this.#rows.writeList(out, sent.rows, 0, id, this.#private, valueOf)
      const exactStart = out.length
      if (isPredicted) this.#writeExact(out, sent.exact, valueOf)
      if (hasNews || out.length > exactStart) out.uint(0)
      else out.length = mark
    })
    for (const [id] of lapsed) told.entities.delete(id)
  }

  #writeExact(out: Writer, exact: number[], valueOf: (component: Component) => any): void {
    for (const component of this.#shared.layout.components) {
      const whole = valueOf(component)
      for (const field of component.fields) {
        if (field.kind > F32) continue
        const value = component.isRecord ? whole?.[field.name] : whole
        if (value === exact[field.cell]) continue
        exact[field.cell] = value
        if (Number.isNaN(toNumber(field, value, NO_ID))) continue
        out.uint(field.cell + 1)
        out.f64(value)
      }
    }
  }
}
