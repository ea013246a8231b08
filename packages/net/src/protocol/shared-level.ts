// A level that both sides may have loaded. Each works out the same cells for its listed entities
// from its own copy, so that those need not be sent.
import { ensure, isObject, type ListedEntity, type StartedLevel } from "@troupe-ecs/core/internal"
import { Misfit } from "./cells.js"
import { plainJson } from "./data-text.js"
import { hashOf } from "./hash.js"
import { F32, type Layout } from "./layout.js"
import { type Outbound, type Definitions, toCell } from "./payload.js"
import type { Data } from "./types.js"

/** How a replica tells the host of a level. Each is a hash. */
export interface LevelPrint {
  readonly name: number
  readonly documents: number
  /** Of the replicated values that its entities start with, which `setup` may have made at random. */
  readonly values: number
}

/** The cells with which a listed entity starts, and its fractions before rounding. */
export interface Start {
  readonly numbers: number[]
  readonly texts: string[]
  readonly exact: number[]
}

// What a listed entity is to a replica.
/** The host does not replicate it, so the replica's own stays. */
export const LOCAL = 0
/** The replica has it only while it is in view. */
export const SENT = 1
/** It is as the level started it, and in view without being sent. */
export const STANDING = 2

/** The place in its level's list of each object that has stood for one. A restore makes new ones. */
const places = new WeakMap<object, number>()

/** A print outlasts a listing, or each level that starts would have all the others hashed again. */
const prints = new WeakMap<Layout, WeakMap<object, LevelPrint>>()

/** One started level, as it is listed now. */
export class SharedLevel {
  readonly started: StartedLevel
  readonly listed: readonly ListedEntity[]
  readonly print: LevelPrint
  readonly #layout: Layout
  readonly #registry: () => Definitions

  constructor(started: StartedLevel, layout: Layout, registry: () => Definitions) {
    this.started = started
    this.listed = started.listed()
    this.#layout = layout
    this.#registry = registry
    this.listed.forEach(({ entity, original }, place) => {
      places.set(original, place).set(entity ?? original, place)
    })
    const byRun = ensure(prints, layout, () => new WeakMap<object, LevelPrint>())
    this.print = ensure(byRun, started.run() ?? this, () => this.#hash())
  }

  #hash(): LevelPrint {
    let values = 0
    for (let place = 0; place < this.listed.length; place++) {
      values = hashOf(JSON.stringify(this.startOf(place, (target) => target + 1) ?? 0), values)
    }
    const { started } = this
    return { name: hashOf(started.owner), documents: hashOf(started.text()), values }
  }

  /** Whether the entity at a place starts with a component of the protocol. */
  isReplicable(place: number): boolean {
    const { baseline } = this.listed[place]!
    return this.#layout.components.some(({ name }) => baseline[name] !== undefined)
  }

  /** `idAt` gives the id of the entity at a place. Without a result, the entity has to be sent. */
  startOf(place: number, idAt: (place: number) => number): Start | undefined {
    const { baseline } = this.listed[place]!
    const { values } = this.#registry()
    const idOf = (entity: object): number => {
      const target = places.get(entity)
      if (target === undefined) throw new Misfit("", "it names an entity outside the level.")
      return idAt(target)
    }
    const side: Outbound = {
      idOf,
      toJson: (field, value) =>
        plainJson(field, value, (part) => (values.isEntity(part) ? idOf(part) : undefined)),
    }
    const start: Start = { numbers: this.#layout.blankRow(), texts: [], exact: [] }
    try {
      for (const { name, fields, isRecord, cell } of this.#layout.public) {
        const whole: unknown = baseline[name]
        if (whole === undefined) continue
        start.numbers[cell] = 1
        for (const field of fields) {
          const value = isRecord && isObject(whole) ? (whole as Data)[field.name] : whole
          const made = toCell(field, value, side)
          if (typeof made === "string") start.texts[field.cell] = made
          else start.numbers[field.cell] = made
          if (field.kind <= F32) start.exact[field.cell] = value
        }
      }
    } catch (error) {
      if (error instanceof Misfit) return undefined
      throw error
    }
    return start
  }
}
