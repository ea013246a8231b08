// Compares a component with the cells that were sent of it, and writes the difference. This is the
// general path, for any value.
import { TroupeError } from "@troupe-ecs/core"
import { describe, encodeValue, isObject, messageOf } from "@troupe-ecs/core/internal"
import type { Writer } from "../protocol/bytes.js"
import {
  checkText,
  type IdOf,
  Misfit,
  numberMisfit,
  toNumber,
  writeNumber,
} from "../protocol/cells.js"
import { checkData } from "../protocol/data-text.js"
import {
  type Component,
  DATA,
  type Field,
  type Layout,
  REMOVE,
  SET,
  STRING,
} from "../protocol/layout.js"
import { MAX_FIELDS } from "../protocol/limits.js"
import type { Registry } from "../protocol/payload.js"
import { BadValues } from "./bad-values.js"
import { chainHeader, type Rows } from "./rows.js"
import type { Shared } from "./shared.js"

const UNCHANGED = -1

/** The JSON of a `"data"` value. Its size has yet to be checked. */
export function encodeData(registry: Registry, field: Field, value: unknown, idOf: IdOf): string {
  let data
  try {
    data = encodeValue(registry, value === undefined ? undefined : field.component, value, idOf)
  } catch (cause) {
    const code = cause instanceof TroupeError ? cause.code : "UNSAVABLE"
    const problem = messageOf(cause).replace(
      /^Cannot save (.*?) of an entity outside the world:/,
      "at $1,",
    )
    throw new Misfit(field.path, problem, code, { cause })
  }
  if (data !== undefined) return JSON.stringify(data)
  throw new Misfit(field.path, "saves leave it out. Give it a type other than data.", "UNSAVABLE")
}

export class RowWriter {
  /**
   * For each record that has been an instance, the schema's name for its class, or "" if it has none or
   * there are several. A change makes a new map.
   */
  classes: ReadonlyMap<Component, string> = new Map()
  readonly badValues = new BadValues()
  readonly #layout: Layout
  readonly #registry: () => Registry
  readonly #idOf: IdOf
  /** The cells of one component, until all of them have proved fit to send. */
  readonly #nextNumbers = new Float64Array(MAX_FIELDS)
  readonly #nextTexts: string[] = []

  constructor({ layout, registry }: Shared, idOf: IdOf) {
    this.#layout = layout
    this.#registry = registry
    this.#idOf = idOf
  }

  /**
   * Writes how `value` differs from a row, if it does, and notes it as sent. A value that does not
   * fit throws, and changes nothing. With `seen`, a record's numbers are read from that row of it.
   */
  write(
    out: Writer,
    rows: Rows,
    row: number,
    component: Component,
    value: unknown,
    seen?: Float64Array,
  ): void {
    const wasSent = rows.numbers[row * this.#layout.numbers + component.cell] === 1
    let action = wasSent ? REMOVE : UNCHANGED
    if (value !== undefined) {
      const mask = this.#read(rows, row, component, value, seen)
      if (wasSent) action = mask === 0 ? UNCHANGED : SET + mask
      else {
        this.#expectOrder(component, value)
        this.#noteClass(component, value as object)
        action = SET
      }
    }
    if (action === UNCHANGED) return
    out.uint(2 * (component.code + action))
    this.#commit(out, rows, row, component, action)
  }

  /** Writes the list of the components of an entity that differ from a row. Returns whether any does. */
  writeList(
    out: Writer,
    rows: Rows,
    row: number,
    id: number,
    components: readonly Component[],
    valueOf: (component: Component) => unknown,
  ): boolean {
    let header = -1
    for (const component of components) {
      const start = out.length
      try {
        this.write(out, rows, row, component, valueOf(component))
      } catch (error) {
        this.badValues.note(id, component, error)
      }
      if (out.length === start) continue
      chainHeader(out, header)
      header = start
    }
    if (header < 0) out.uint(0)
    return header >= 0
  }

  /** Takes the component's cells, and returns the mask of those that differ. */
  #read(
    rows: Rows,
    row: number,
    { name, fields, isRecord }: Component,
    value: any,
    seen: Float64Array | undefined,
  ): number {
    if (isRecord ? !isObject(value) : fields.length === 0 && value !== true) {
      const wanted = isRecord ? "an object" : "true for a tag"
      throw new Misfit(name, `it is ${describe(value)}. Use ${wanted}, or remove it.`)
    }
    const at = row * this.#layout.numbers
    let mask = 0
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i]!
      let part: unknown = value
      if (isRecord) part = seen ? seen[row * fields.length + i] : value[field.name]
      if (field.kind >= STRING) {
        const last = rows.texts[row * this.#layout.texts + field.cell]
        this.#nextTexts[i] = this.#textOf(field, part, last)
        if (this.#nextTexts[i] !== last) mask |= 1 << i
        continue
      }
      const cell = toNumber(field, part, this.#idOf)
      this.#nextNumbers[i] = cell
      if (cell === rows.numbers[at + field.cell]) continue
      if (Number.isNaN(cell)) throw numberMisfit(field, part)
      mask |= 1 << i
    }
    return mask
  }

  #noteClass(component: Component, value: object): void {
    if (!component.isRecord || Object.getPrototypeOf(value) === Object.prototype) return
    const last = this.classes.get(component)
    const name = this.#registry().values.classOf(value)?.name ?? ""
    if (last === name || last === "") return
    this.classes = new Map(this.classes).set(component, last === undefined ? name : "")
  }

  /** Angles that arrive without their order would be drawn as another turn. */
  #expectOrder({ name, fields }: Component, value: any): void {
    const order: unknown = name === "rotation" && fields.length > 1 ? value.order : undefined
    if (order === undefined) return
    if (fields.some((field) => field.name === "order")) return
    const defaults = this.#registry().get(name).defaults as { order?: string } | undefined
    if (order === (defaults?.order ?? "XYZ")) return
    throw new Misfit(name, `its order is ${describe(order)}. Add order: "string" to its fields.`)
  }

  /** What is as it was sent needs no second check. */
  #textOf(field: Field, part: unknown, last: string | undefined): string {
    if (field.kind !== DATA)
      return last !== undefined && part === last ? last : checkText(field, part)
    const json = encodeData(this.#registry(), field, part, this.#idOf)
    return json === last ? last : checkData(field, json)
  }

  #commit(out: Writer, rows: Rows, row: number, { cell, fields }: Component, action: number): void {
    const { numbers } = rows
    const at = row * this.#layout.numbers
    numbers[at + cell] = action === REMOVE ? 0 : 1
    if (action === REMOVE) return
    for (let i = 0; i < fields.length; i++) {
      if (action !== SET && ((action - SET) & (1 << i)) === 0) continue
      const field = fields[i]!
      if (field.kind >= STRING) {
        out.text(this.#nextTexts[i]!)
        rows.texts[row * this.#layout.texts + field.cell] = this.#nextTexts[i]
      } else {
        const next = this.#nextNumbers[i]!
        writeNumber(out, field, next, action === SET ? 0 : numbers[at + field.cell]!)
        numbers[at + field.cell] = next
      }
    }
  }
}
