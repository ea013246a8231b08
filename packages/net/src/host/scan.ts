// Rules out what has not changed, one component at a time over a block of slots. A loop this short
// keeps all that it needs in registers, and the block is still in the cache for the next one.
import {
  BOOL,
  type Component,
  DATA,
  F32,
  INT,
  type Layout,
  QUANTIZED,
  STRING,
} from "../protocol/layout.js"
import { ColumnReader } from "./column-reader.js"
import type { Data } from "../protocol/checks.js"

/** The slots in a block. */
export const BLOCK = 256

/** Stand for the kind of a component that is not one value. */
const TAG = DATA + 1
const RECORD = DATA + 2

/** The cells of every slot, as they were last sent. */
export interface Sent {
  numbers: Float64Array
  readonly texts: (string | undefined)[]
}

export class Scan {
  readonly component: Component
  readonly columns: ColumnReader
  /** By a slot's place in the block: 1 if the component may have changed. */
  readonly unsure = new Uint8Array(BLOCK)
  readonly #layout: Layout
  readonly #sent: Sent
  readonly #kind: number

  constructor(component: Component, layout: Layout, sent: Sent) {
    this.component = component
    this.columns = new ColumnReader(component)
    this.#layout = layout
    this.#sent = sent
    this.#kind = component.isRecord ? RECORD : (component.fields[0]?.kind ?? TAG)
  }

  /** Also sets `busy` to 1 for each slot that it is unsure of. */
  run(
    entities: readonly (Data | undefined)[],
    first: number,
    count: number,
    busy: Uint8Array,
  ): void {
    this.unsure.fill(0)
    try {
      this.#compare(entities, first, count, busy)
    } catch {
      // A getter has thrown. The general path finds out whose it is.
      this.unsure.fill(1)
      busy.fill(1)
    }
  }

  #compare(
    entities: readonly (Data | undefined)[],
    first: number,
    count: number,
    busy: Uint8Array,
  ): void {
    const { name, cell, scale, fields } = this.component
    const { numbers, texts } = this.#sent
    const { numbers: stride, texts: textStride } = this.#layout
    const textCell = fields[0]?.cell ?? 0
    const kind = this.#kind
    for (let i = 0, at = first * stride + cell; i < count; i++, at += stride) {
      const entity = entities[first + i]
      if (entity === undefined) continue
      const value: unknown = entity[name]
      if (numbers[at] === 0) {
        if (value === undefined) continue
      } else if (typeof value === "number") {
        let next = value
        if (kind === QUANTIZED) next = Math.floor(value * scale + 0.5)
        else if (kind === F32) next = Math.fround(value)
        if (kind <= INT && next === numbers[at - 1]) continue
      } else if (kind === TAG) {
        if (value === true) continue
      } else if (kind === BOOL) {
        if (value === (numbers[at - 1] === 1)) continue
      } else if (kind === STRING && value === texts[(first + i) * textStride + textCell]) continue
      this.unsure[i] = busy[i] = 1
    }
  }
}
