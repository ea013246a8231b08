// Makes one component of an entity what its mirror says, in place wherever it can.
import type { Schema, World } from "@troupe-ecs/core"
import { type Data, isObject } from "../protocol/checks.js"
import { translateData } from "../protocol/data-codec.js"
import {
  type Component,
  DATA,
  ENTITY,
  F32,
  F64,
  type Field,
  type Layout,
  STRING,
} from "../protocol/layout.js"
import { fromCell, type Inbound } from "../protocol/payload.js"
import { type Mirror, WHOLE } from "./mirror.js"
import type { TickReader } from "./tick-reader.js"

const NO_CHANGE = {}

export class ComponentWriter {
  readonly #world: World
  readonly #schema: Schema | undefined
  readonly #ticks: TickReader
  readonly #side: Inbound
  /** An object for the schema to make components on. It has the others, in case one is required. */
  readonly #stand: Data

  constructor(
    world: World,
    schema: Schema | undefined,
    layout: Layout,
    ticks: TickReader,
    side: Inbound,
  ) {
    this.#world = world
    this.#schema = schema
    this.#ticks = ticks
    this.#side = side
    this.#stand = Object.fromEntries(layout.components.map(({ name }) => [name, true]))
  }

  /** The value for the entity: `current` if that will do, and `undefined` for none. */
  make(mirror: Mirror, component: Component, current?: unknown): unknown {
    const { name, fields, isRecord } = component
    if (!mirror.has(component)) return undefined
    if (!isRecord) return fields[0] ? this.#valueOf(mirror, fields[0], current) : true

    const values: Data = {}
    for (const field of fields) values[field.name] = this.#valueOf(mirror, field, undefined)
    if (!this.#schema) return values
    // The schema gives it its class, and defaults for the fields that are not sent.
    const input = { ...values }
    for (const field of fields) if (field.kind === ENTITY) delete input[field.name]
    this.#stand[name] = undefined
    return Object.assign(this.#schema.ensure(this.#stand, name, input), values)
  }

  write(mirror: Mirror, component: Component, mask: number): void {
    const { axes, cell, scale } = component
    const current: unknown = mirror.entity[component.name]
    if (axes === 0 || mask === WHOLE || !isObject(current)) {
      return this.#writeAny(mirror, component, mask, current)
    }
    // Most writes are these, and one by a fixed name is several times faster than one by a key.
    const { numbers } = mirror
    current.x = numbers[cell - axes]! / scale
    current.y = numbers[cell - axes + 1]! / scale
    if (axes === 3) current.z = numbers[cell - 1]! / scale
  }

  #writeAny(mirror: Mirror, component: Component, mask: number, current: unknown): void {
    const { entity } = mirror
    const { name, fields } = component
    if (!component.isRecord || !isObject(current) || !mirror.has(component)) {
      const value = this.make(mirror, component, current)
      if (value !== current) this.#world.update(entity, name, value)
      return
    }

    // Fractions change all the time, and are written as a system would. Queries hear of the rest.
    let isNews = false
    for (let i = 0; i < fields.length; i++) {
      if ((mask & (1 << i)) === 0) continue
      const field = fields[i]!
      if (field.kind <= F64) current[field.name] = this.#fractionOf(mirror, field)
      else {
        const value = this.#valueOf(mirror, field, current[field.name])
        if (value === current[field.name]) continue
        current[field.name] = value
        isNews = true
      }
    }
    if (isNews) this.#world.update(entity, NO_CHANGE)
  }

  #fractionOf(mirror: Mirror, { kind, cell, scale }: Field): number {
    const rounded = mirror.numbers[cell]! / scale
    return mirror === this.#ticks.own && kind <= F32
      ? (this.#ticks.exact[cell] ?? rounded)
      : rounded
  }

  #valueOf(mirror: Mirror, field: Field, current: unknown): unknown {
    const { kind, cell } = field
    if (kind <= F64) return this.#fractionOf(mirror, field)
    if (kind < STRING) return fromCell(field, mirror.numbers[cell]!, this.#side)
    const text = mirror.texts[cell]!
    if (kind === DATA && isObject(current) && this.#holds(field, current, text)) return current
    return fromCell(field, text, this.#side)
  }

  #holds(field: Field, current: object, json: string): boolean {
    const { data, translate } = this.#side
    try {
      return data.encode(field, current) === translateData(json, translate)
    } catch {
      // The game has put something there that no host could have sent.
      return false
    }
  }
}
