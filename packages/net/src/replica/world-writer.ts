// Applies a tick to the world, in an order in which no reference is ever wrong.
import { type Schema, TroupeError, type World } from "@troupe-ecs/core"
import { attempt } from "../protocol/checks.js"
import { DataCodec } from "../protocol/data-codec.js"
import { type Component, DATA, F64, type Layout } from "../protocol/layout.js"
import type { Inbound, Outbound } from "../protocol/payload.js"
import { ComponentWriter } from "./component-writer.js"
import { type ChangeList, type Mirror, WHOLE } from "./mirror.js"
import type { Tick, TickReader } from "./tick-reader.js"

export class WorldWriter {
  /** The replicated entities of this world. */
  readonly shown = new Map<object, Mirror>()
  readonly inbound: Inbound
  readonly outbound: Outbound
  readonly #world: World
  readonly #layout: Layout
  readonly #ticks: TickReader
  readonly #writer: ComponentWriter
  /** For an id, in view or not, the mirrors that refer to it. */
  readonly #referrers = new Map<number, Set<Mirror>>()
  /** In view and not in the world, since the game removed it or the world refused it. */
  readonly #missing = new Set<Mirror>()
  readonly #stop: () => void
  #lastOwn: Mirror | undefined

  constructor(world: World, schema: Schema | undefined, layout: Layout, ticks: TickReader) {
    const data = new DataCodec(world, schema, layout)
    const entityOf = (id: number): object | undefined => {
      const mirror = ticks.byId.get(id)
      return mirror && !this.#missing.has(mirror) ? mirror.entity : undefined
    }
    const idOf = (entity: object): number => this.shown.get(entity)?.id ?? 0
    this.inbound = { data, entityOf, translate: (id) => world.id(entityOf(id)) ?? 0 }
    this.outbound = { data, idOf, translate: (id) => idOf(world.entity(id)) }
    this.#world = world
    this.#layout = layout
    this.#ticks = ticks
    this.#writer = new ComponentWriter(world, schema, layout, ticks, this.inbound)
    this.#stop = world.onEntityRemoved.subscribe((entity) => {
      const mirror = this.shown.get(entity)
      if (mirror) this.#missing.add(mirror)
    })
  }

  /** Call it inside a batch. The player's own entity ends as the host has it, ready for a replay. */
  apply({ entered, left, changes }: Tick, errors: unknown[]): void {
    for (const mirror of left) {
      this.shown.delete(mirror.entity)
      this.#missing.delete(mirror)
      this.#index(mirror, [])
    }
    for (let i = 0; i < changes.length; i++) {
      if (changes.components[i]!.refers) this.#index(changes.mirrors[i]!)
    }
    const arriving = [...entered, ...this.#missing].sort((a, b) => a.id - b.id)
    this.#noteReferrers([...left, ...arriving], changes)
    this.#missing.clear()
    for (const mirror of arriving) {
      attempt(errors, () => this.#add(mirror, changes))
      if (!this.#world.has(mirror.entity)) this.#missing.add(mirror)
    }
    this.#noteReferrers([...this.#missing], changes)

    const { own } = this.#ticks
    const hasOwnNews = own !== undefined && hasNews(changes, own)
    for (const mirror of new Set([this.#lastOwn, own])) {
      if (mirror && this.shown.has(mirror.entity)) this.#noteAll(mirror, changes)
    }
    this.#lastOwn = own
    this.#write(changes, errors)
    // `control` may have written the same value directly, and then the write above told no query.
    if (hasOwnNews) attempt(errors, () => this.#world.reindex(own.entity))
    // Last, when nothing in view refers to them, so that a cascade takes no entity that stays.
    for (const { entity } of left) attempt(errors, () => this.#world.remove(entity))
  }

  /** Removes every replicated entity. */
  clear(): void {
    const entities = [...this.shown.keys()]
    this.shown.clear()
    this.#missing.clear()
    this.#referrers.clear()
    this.#lastOwn = undefined
    this.#world.removeAll(entities)
  }

  stop(): void {
    this.#stop()
    this.inbound.data.stop()
  }

  #add(mirror: Mirror, changes: ChangeList): void {
    const { entity } = mirror
    this.shown.set(entity, mirror)
    this.#index(mirror)
    if (this.#world.has(entity)) return
    for (const component of this.#layout.components) {
      // Data finds entities by their ids here, which they have only once they are in the world.
      if (hasData(component) && mirror.targetsOf(component).length > 0) {
        changes.push(mirror, component, WHOLE)
      }
      const value = this.#writer.make(mirror, component)
      if (!Object.is(value, entity[component.name])) entity[component.name] = value
    }
    this.#world.add(entity)
  }

  #write(changes: ChangeList, errors: unknown[]): void {
    // When a parent and its child change places, the relation refuses one of the two until the
    // other is done. The host's hierarchy has no cycle, so each round gets further.
    for (let start = 0, end = changes.length; start < end; start = end, end = changes.length) {
      let refusal: unknown
      for (let i = start; i < end; i++) {
        const mirror = changes.mirrors[i]!
        try {
          this.#writer.write(mirror, changes.components[i]!, changes.masks[i]!)
        } catch (error) {
          if (error instanceof TroupeError && error.code === "CYCLE") {
            refusal = error
            changes.push(mirror, changes.components[i]!, WHOLE)
          } else errors.push(error)
        }
      }
      if (changes.length - end === end - start) return void errors.push(refusal)
    }
  }

  #noteAll(mirror: Mirror, changes: ChangeList): void {
    for (const component of this.#layout.components) changes.push(mirror, component, WHOLE)
  }

  /** These have come or gone, so what refers to them must be written again. */
  #noteReferrers(targets: Mirror[], changes: ChangeList): void {
    const referrers = new Set<Mirror>()
    for (const { id } of targets) this.#referrers.get(id)?.forEach((each) => referrers.add(each))
    for (const mirror of referrers) {
      for (const component of this.#layout.components) {
        if (component.refers && mirror.has(component)) changes.push(mirror, component, WHOLE)
      }
    }
  }

  #index(
    mirror: Mirror,
    targets = this.#layout.components.flatMap((component) => mirror.targetsOf(component)),
  ): void {
    for (const id of mirror.targets ?? []) {
      const referrers = this.#referrers.get(id)
      if (referrers?.delete(mirror) && referrers.size === 0) this.#referrers.delete(id)
    }
    mirror.targets = targets.length > 0 ? targets : undefined
    for (const id of targets) {
      this.#referrers.set(id, (this.#referrers.get(id) ?? new Set<Mirror>()).add(mirror))
    }
  }
}

/** Whether the tick changes more of this mirror than fractions inside records. */
function hasNews({ mirrors, components, masks }: ChangeList, mirror: Mirror): boolean {
  for (let at = mirrors.indexOf(mirror); at >= 0; at = mirrors.indexOf(mirror, at + 1)) {
    const [{ isRecord, fields }, mask] = [components[at]!, masks[at]!]
    if (!isRecord || mask === WHOLE) return true
    if (fields.some(({ kind }, i) => kind > F64 && mask & (1 << i))) return true
  }
  return false
}

function hasData({ refers, fields }: Component): boolean {
  return refers && fields.some(({ kind }) => kind === DATA)
}
