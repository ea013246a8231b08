// Makes one component of an entity what its mirror says, in place wherever it can.
import type { World } from "@troupe-ecs/core"
import { equal, isObject } from "@troupe-ecs/core/internal"
import { toNumber } from "../protocol/cells.js"
import { type Component, DATA, F64, type Field, type Layout, STRING } from "../protocol/layout.js"
import { fromCell, type Inbound } from "../protocol/payload.js"
import type { Data } from "../protocol/types.js"
import { type Mirror, WHOLE } from "./mirror.js"
import type { Shared } from "./world-writer.js"

const NO_CHANGE = {}
const NO_ID = (): number => 0

export class ComponentWriter {
  readonly #world: World
  readonly #layout: Layout
  readonly #shared: Shared
  readonly #side: Inbound
  readonly #removals: [entity: Data, name: string][] = []

  constructor(shared: Shared, side: Inbound) {
    const { world, layout } = shared
    this.#shared = shared
    this.#world = world
    this.#layout = layout
    this.#side = side
  }

  /** Writes all the components of an entity that is outside the world. */
  fill(mirror: Mirror): Data {
    const { entity } = mirror
    for (const component of this.#layout.components) {
      const value = this.#make(mirror, component, undefined)
      if (!Object.is(value, entity[component.name])) entity[component.name] = value
    }
    return entity
  }

  /** Whether `values` has just the components that the mirror has, with the same fields. */
  matches(mirror: Mirror, values: Data): boolean {
    return this.#layout.components.every((component) => {
      const whole = values[component.name]
      if (whole === undefined || !mirror.has(component))
        return whole === undefined && !mirror.has(component)
      return component.fields.every((field) => {
        const value: unknown = component.isRecord ? whole[field.name] : whole
        return this.#valueOf(mirror, field, value) === value
      })
    })
  }

  /** What is the same already causes no event. A removal waits for `finish`. */
  write(mirror: Mirror, component: Component, mask: number): void {
    const { axes, cell, scale } = component
    const current: Data | undefined = mirror.entity[component.name]
    const isGone = mask === WHOLE && !mirror.has(component)
    if (isGone && current === undefined) return
    if (axes === 0 || isGone || !isObject(current) || mirror.exact !== undefined) {
      return this.#writeAny(mirror, component, mask, current)
    }
    // Most writes are these, and one by a fixed name is several times faster than one by a key.
    const { numbers } = mirror
    current.x = numbers[cell - axes]! / scale
    current.y = numbers[cell - axes + 1]! / scale
    if (axes === 3) current.z = numbers[cell - 1]! / scale
  }

  /** Removals come last, since every later write to their entity would wait behind them (K5). */
  finish(): void {
    for (const [entity, name] of this.#removals.splice(0)) this.#world.removeComponent(entity, name)
  }

  #writeAny(mirror: Mirror, component: Component, mask: number, current: Data | undefined): void {
    const { entity } = mirror
    const { name, fields } = component
    if (!component.isRecord || !isObject(current) || !mirror.has(component)) {
      const value = this.#make(mirror, component, current)
      if (value === current) return
      if (value === undefined) this.#removals.push([entity, name])
      else this.#world.update(entity, name, value)
      return
    }

    // Fractions change all the time, and are written as a system would. Queries hear of the rest.
    let isNews = false
    for (let i = 0; i < fields.length; i++) {
      if ((mask & (1 << i)) === 0) continue
      const field = fields[i]!
      if (field.kind <= F64) current[field.name] = fractionOf(mirror, field)
      else {
        const value = this.#valueOf(mirror, field, current[field.name])
        if (value === current[field.name]) continue
        current[field.name] = value
        isNews = true
      }
    }
    if (isNews) this.#world.update(entity, NO_CHANGE)
  }

  /** The value for the entity: `current` if that will do, and `undefined` for none. */
  #make(mirror: Mirror, component: Component, current: unknown): unknown {
    const { fields, isRecord } = component
    if (!mirror.has(component)) return undefined
    if (!isRecord) return fields[0] ? this.#valueOf(mirror, fields[0], current) : true

    const values: Data = {}
    for (const field of fields) values[field.name] = this.#valueOf(mirror, field, undefined)
    const { ticks, registry } = this.#shared
    const { receiver } = registry()
    if (!receiver) return values
    const references = fields
      .filter((field) => mirror.targetsIn(field).length > 0)
      .map(({ name }) => name)
    return receiver.makeRecord(
      component.name,
      values,
      references,
      ticks.classes.get(component.code),
    )
  }

  #valueOf(mirror: Mirror, field: Field, current: unknown): unknown {
    const { kind, cell } = field
    if (kind <= F64) return fractionOf(mirror, field)
    const value = fromCell(
      field,
      (kind < STRING ? mirror.numbers : mirror.texts)[cell]!,
      this.#side,
    )
    return kind === DATA && this.#isSame(field, value, current) ? current : value
  }

  #isSame({ component }: Field, value: unknown, current: unknown): boolean {
    if (!isObject(value) || !isObject(current)) return false
    const { receiver, values } = this.#side.registry()
    try {
      return receiver ? receiver.isSame(value, current, component) : equal(value, current, values)
    } catch {
      // The game has put something there that no host could have sent.
      return false
    }
  }
}

function fractionOf({ numbers, exact }: Mirror, field: Field): number {
  const rounded = numbers[field.cell]!
  const number = exact?.[field.cell]
  const isRight = number !== undefined && toNumber(field, number, NO_ID) === rounded
  return isRight ? number : rounded / field.scale
}
