// Applies a tick to the world. Listeners hear of it only when all of it has been written (N2).
import type { Schedule, World } from "@troupe-ecs/core"
import {
  attempt,
  holderOf,
  holdListeners,
  mountedIn,
  type Owners,
  suspendRelations,
  withoutExits,
} from "@troupe-ecs/core/internal"
import type { Layout } from "../protocol/layout.js"
import type { Inbound, Definitions } from "../protocol/payload.js"
import { LOCAL } from "../protocol/shared-level.js"
import type { Data } from "../protocol/types.js"
import { ComponentWriter } from "./component-writer.js"
import type { Levels } from "./levels.js"
import type { ChangeList, Mirror } from "./mirror.js"
import { Referrers } from "./referrers.js"
import type { Tick, TickReader } from "./tick-reader.js"

/** What the parts of one replica share. */
export interface Shared {
  readonly world: World
  readonly schedule: Schedule
  readonly layout: Layout
  readonly fixedStep: number
  readonly registry: () => Definitions
  readonly owners: Owners
  /** Takes one of the host's entities, or a predicted one, out of the world for good. */
  readonly remove: (entity: object) => void
  readonly levels: Levels
  readonly ticks: TickReader
}

export class WorldWriter {
  /** The replicated entities of this world. */
  readonly shown = new Map<object, Mirror>()
  readonly inbound: Inbound
  readonly components: ComponentWriter
  readonly stop: () => void
  readonly #shared: Shared
  readonly #world: World
  readonly #referrers: Referrers
  /** In view and not in the world, since the game removed it or the world refused it. */
  readonly #missing = new Set<Mirror>()

  constructor(shared: Shared) {
    const { world, layout, registry, ticks } = shared
    const entityOf = (id: number): object | undefined => {
      const mirror = ticks.byId.get(id)
      return mirror && !this.#missing.has(mirror) ? mirror.entity : undefined
    }
    this.#shared = shared
    this.#world = world
    this.#referrers = new Referrers(layout)
    this.inbound = { registry, entityOf }
    this.components = new ComponentWriter(shared, this.inbound)
    this.stop = world.onEntityRemoved.subscribe((entity) => {
      const mirror = this.shown.get(entity)
      if (mirror) this.#missing.add(mirror)
    })
  }

  /**
   * Finds entities for the events and last values of a tick. Those may name one that has left in it,
   * as the hit that destroyed it does.
   */
  hindsight({ left, fleeting, isNewHost }: Tick): Inbound {
    const { registry, ticks } = this.#shared
    const gone = new Map(fleeting)
    for (const mirror of isNewHost ? [] : left) gone.set(mirror.id, mirror)
    return { registry, entityOf: (id) => (ticks.byId.get(id) ?? gone.get(id))?.entity }
  }

  apply(tick: Tick, errors: unknown[]): void {
    const world = this.#world
    // A hierarchy may have a cycle halfway, as when a parent and its child change places.
    suspendRelations(world, () =>
      holdListeners(world, () => {
        this.#admit(tick, errors)
        this.#write(tick, errors)
        this.#dismiss(tick)
      }),
    )
    // Apart from the dead, so that what a cascade takes along plays no exit either.
    withoutExits(world, () => {
      for (const { entity, isHidden } of tick.left) if (isHidden) this.#shared.remove(entity)
    })
  }

  /** Lets queries see all that the host has of an entity. The host sends nothing that is disabled. */
  enable(entity: Data): void {
    const world = this.#world
    if (!world.isEnabled(entity)) world.enable(entity)
    for (const { name } of this.#shared.layout.components) {
      const isDisabled = entity[name] !== undefined && !world.isComponentEnabled(entity, name)
      if (isDisabled) world.enableComponent(entity, name)
    }
  }

  /** Removes every replicated entity, but for those that this world's own levels list. */
  clear(): void {
    const mirrors = [...this.shown.values()]
    this.shown.clear()
    this.#missing.clear()
    this.#referrers.clear()
    for (const { id, entity } of mirrors) {
      const listing = this.#shared.levels.byId.get(id)
      if (listing?.entity !== entity || !listing.isShared()) this.#shared.remove(entity)
    }
  }

  #admit({ entered, left, changes }: Tick, errors: unknown[]): void {
    const referrers = this.#referrers
    for (const mirror of left) {
      this.shown.delete(mirror.entity)
      this.#missing.delete(mirror)
      referrers.index(mirror)
    }
    for (let i = 0; i < changes.length; i++) {
      if (changes.components[i]!.refers) referrers.index(changes.mirrors[i]!)
    }
    for (const mirror of entered) {
      this.#takeResource(mirror)
      this.shown.set(mirror.entity, mirror)
      // A predicted spawn that its prediction has removed already.
      if (mirror.isAhead && !this.#world.has(mirror.entity)) this.#missing.add(mirror)
    }
    const { levels } = this.#shared
    // One that a level has replaced here waits for the snapshot that pairs it anew.
    const returning = [...this.#missing].filter(
      ({ isAhead, id, entity }) => !isAhead && (levels.byId.get(id)?.entity ?? entity) === entity,
    )
    const arriving = [...entered, ...returning].sort((a, b) => a.id - b.id)
    for (const mirror of returning) this.#missing.delete(mirror)
    referrers.noteChanges([...left, ...arriving], changes)

    const listed = new Set<Data>()
    for (const mirror of arriving) {
      referrers.index(mirror)
      if (mirror.isAhead) continue
      if (levels.byId.has(mirror.id) && !this.#world.has(mirror.entity)) listed.add(mirror.entity)
      attempt(errors, () => this.#add(mirror, changes))
      if (!this.#world.has(mirror.entity)) this.#missing.add(mirror)
    }
    if (listed.size > 0) attempt(errors, () => levels.bringChildren(listed))
    referrers.noteChanges(this.#missing, changes)
  }

  /** A resource that was read before the host's arrived has a holder already, which becomes the host's. */
  #takeResource(mirror: Mirror): void {
    const { layout, levels } = this.#shared
    if (mirror.isAhead || this.#world.has(mirror.entity) || levels.byId.has(mirror.id)) return
    for (const component of layout.components) {
      const holder = mirror.has(component) ? holderOf(this.#world, component.name) : undefined
      if (holder && !this.shown.has(holder)) return void (mirror.entity = holder)
    }
  }

  #add(mirror: Mirror, changes: ChangeList): void {
    const { world, schedule, levels, owners, registry } = this.#shared
    const { entity, id } = mirror
    const listing = levels.byId.get(id)
    if (world.has(entity)) {
      this.enable(entity)
      // It stands for another of the host's now, as after a restart.
      if (listing) schedule.teleport(entity)
      changes.pushAll(mirror)
    } else if (listing) {
      this.components.fill(mirror)
      listing.bringBack()
    } else {
      // It may have been in the world before, and nothing says how to make these anew.
      for (const name of registry().receiver?.freedIn(entity) ?? []) entity[name] = undefined
      world.add(this.components.fill(mirror))
    }
    if (listing) this.unplace(mirror)
    else owners.remote?.keep(entity)
  }

  /** A `local` from a level or from `control` would overrule the host's position, unless it is sent too. */
  unplace(mirror: Mirror): void {
    const { layout } = this.#shared
    if (mirror.entity.local === undefined || layout.has("local")) return
    if (!layout.components.some((each) => each.name === "position" && mirror.has(each))) return
    this.#world.disableComponent(mirror.entity, "local")
  }

  #write(tick: Tick, errors: unknown[]): void {
    const { changes, left, fleeting } = tick
    const { onWritten } = mountedIn(this.#world)
    const hasGone = left.length + fleeting.size > 0
    const last = hasGone ? new ComponentWriter(this.#shared, this.hindsight(tick)) : undefined
    for (let i = 0; i < changes.length; i++) {
      const mirror = changes.mirrors[i]!
      if (mirror.isAhead) continue
      const writer = mirror.hasLeft ? last! : this.components
      try {
        writer.write(mirror, changes.components[i]!, changes.masks[i]!)
        onWritten?.emit(mirror.entity)
      } catch (error) {
        errors.push(error)
      }
    }
    this.components.finish()
    last?.finish()
  }

  #dismiss({ left, isSnapshot }: Tick): void {
    // An object may stand for another mirror by now, as a level's does after the host's restore.
    for (const { entity, isHidden } of left) {
      if (!isHidden && !this.shown.has(entity)) this.#shared.remove(entity)
    }
    for (const { entity, kind } of isSnapshot ? this.#shared.levels.listings : []) {
      if (kind !== LOCAL && !this.shown.has(entity)) this.#world.remove(entity)
    }
  }
}
