import type { Writer } from "../protocol/bytes.js"
import { writeNumber } from "../protocol/cells.js"
import { type Component, type Layout, SET, STRING } from "../protocol/layout.js"
import type { Cells } from "../protocol/payload.js"

/** From this many numbers on, one call copies them faster than a loop does. */
const LONG_COPY = 64

/** The cells of some entities, in a row for each. A new row has no components. */
export class Rows {
  numbers = new Float64Array(0)
  readonly texts: (string | undefined)[] = []
  readonly #layout: Layout

  constructor(layout: Layout, count = 0) {
    this.#layout = layout
    this.reserve(count)
  }

  reserve(count: number): void {
    const layout = this.#layout
    while (this.texts.length < count * layout.texts) this.texts.push(undefined)
    if (count * layout.numbers <= this.numbers.length) return
    const numbers = new Float64Array(Math.floor(1.1 * count) * layout.numbers)
    numbers.set(this.numbers)
    this.numbers = numbers
  }

  clear(row: number): void {
    const { numbers, texts } = this.#layout
    for (let i = 0; i < numbers; i++) this.numbers[row * numbers + i] = 0
    for (let i = 0; i < texts; i++) this.texts[row * texts + i] = undefined
  }

  /** Takes `count` rows of another table, from `fromRow` on. */
  copy(row: number, from: Rows, fromRow: number, count = 1): void {
    const { numbers, texts } = this.#layout
    const start = fromRow * numbers
    const length = count * numbers
    if (length >= LONG_COPY) {
      this.numbers.set(from.numbers.subarray(start, start + length), row * numbers)
    } else {
      for (let i = 0; i < length; i++) this.numbers[row * numbers + i] = from.numbers[start + i]!
    }
    for (let i = 0; i < count * texts; i++) {
      this.texts[row * texts + i] = from.texts[fromRow * texts + i]
    }
  }

  /** A component's cells, if the row has it. */
  cellsOf(row: number, component: Component): Cells | undefined {
    const { numbers, texts } = this.#layout
    if (this.numbers[row * numbers + component.cell] === 0) return undefined
    return component.fields.map(({ kind, cell }) =>
      kind >= STRING ? this.texts[row * texts + cell]! : this.numbers[row * numbers + cell]!,
    )
  }

  /** Writes the list of all the public components that a row has. */
  write(out: Writer, row: number): void {
    const layout = this.#layout
    const at = row * layout.numbers
    let header = -1
    for (const { cell, code, fields } of layout.public) {
      if (this.numbers[at + cell] === 0) continue
      chainHeader(out, header)
      header = out.length
      out.uint(2 * (code + SET))
      for (const field of fields) {
        if (field.kind >= STRING) out.text(this.texts[row * layout.texts + field.cell]!)
        else writeNumber(out, field, this.numbers[at + field.cell]!, 0)
      }
    }
    if (header < 0) out.uint(0)
  }
}

/** Marks the header at `previous` as not the last of its list, if there is one. */
export function chainHeader(out: Writer, previous: number): void {
  if (previous >= 0) out.bytes[previous]! |= 1
}
