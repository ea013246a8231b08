// Finds where one component may have changed, 32 slots at a time, by comparing it with what it was
// at the last look. It also encodes the move of a quantized vector, which is most of what changes in
// a game. The rest is for the general path in row-writer.ts.
import { columnsOf, type World } from "@troupe-ecs/core"
import { isObject } from "@troupe-ecs/core/internal"
import { put, putSmall } from "../protocol/bytes.js"
import { type Component, INT, SET } from "../protocol/layout.js"
import type { Data } from "../protocol/types.js"
import { lowestSlot, SlotBits } from "./slot-bits.js"

/** The most bytes of one move: a header and three axes, each a small integer. */
export const MOVE_BYTES = 20

/** Within this many steps of 0, all the arithmetic stays in small integers. */
const REACH = 2 ** 28

/** Differs from every value, so that a slot which holds it is looked at again. */
const UNSENT = Symbol("unsent")

export class Scan {
  readonly component: Component
  /** By slot, what the entity held at the last look. */
  readonly values: unknown[] = []
  /** Of the 32 slots in hand: those whose numbers have changed, and those that may differ otherwise. */
  moved = 0
  unsure = 0
  /** The slots whose value can change while it stays the same object. */
  readonly #objects = new SlotBits()
  /** For a vector or a record in columns, its numbers at the last look: a row for each slot. */
  #seen = new Float64Array(0)
  /** The numbers in such a row, or 0 if the component is no record of numbers. */
  readonly #width: number
  readonly #entities: readonly unknown[]
  /** Whether its fields are x, y and maybe z and w. */
  readonly #isVector: boolean
  #columns: ReturnType<typeof columnsOf>
  /** If it is in columns, the array of each field. Reading those is faster than asking views. */
  #arrays: ArrayLike<number>[] | undefined
  /** By slot, the entity's row in the columns, or -1 until it has been asked for. */
  readonly #rows: number[] = []

  constructor(component: Component, entities: readonly unknown[]) {
    const { fields, isRecord } = component
    this.component = component
    this.#entities = entities
    this.#width = isRecord && fields.every(({ kind }) => kind <= INT) ? fields.length : 0
    this.#isVector = this.#width > 1 && fields.every(({ name }, i) => name === "xyzw"[i])
  }

  reserve(capacity: number): void {
    this.#objects.reserve(capacity)
    this.#seen = new Float64Array(capacity * this.#width).fill(NaN)
    while (this.values.length < capacity) {
      this.values.push(undefined)
      this.#rows.push(-1)
    }
  }

  /** Columns may start and stop at any time, and an entity that has been away may get another row. */
  findColumns(world: World, settled: readonly number[]): void {
    if (this.#width === 0) return
    const { name, fields } = this.component
    const columns = columnsOf(world, name)
    for (const slot of settled) this.#rows[slot] = -1
    if (columns === this.#columns) return
    this.#columns = columns
    this.#rows.fill(-1)
    const arrays = fields.map((field) => columns?.arrays[name]?.[field.name])
    this.#arrays = arrays.every((array) => array !== undefined) ? arrays : undefined
  }

  /** Notes that a slot in hand holds another value than at the last look. */
  take(slot: number, value: unknown): void {
    this.values[slot] = value
    // One vector in the place of another is a move like any other.
    if (isObject(value) && this.#objects.has(slot)) return
    this.unsure |= 1 << slot
    if (isObject(value)) this.#objects.add(slot)
    else this.#objects.delete(slot)
  }

  /** For a slot that has been emptied, or with `isUnsent`, one whose value could not be sent. */
  forget(slot: number, isUnsent = false): void {
    this.values[slot] = isUnsent ? UNSENT : undefined
    this.#objects.delete(slot)
    this.unsure &= ~(1 << slot)
  }

  /** For the general path: the rows of numbers, if this slot's is current. */
  seenOf(slot: number): Float64Array | undefined {
    if (this.moved & (1 << slot)) return this.#seen
    // What is sent now will be newer than the row, which so can no longer prove that nothing has changed.
    if (this.#width > 0) this.#seen[slot * this.#width] = NaN
    return undefined
  }

  /** Looks into the objects of the slots in hand, which are the bits of the word at `index`. */
  compare(word: number, index: number): void {
    const objects = word & this.#objects.words[index]! & ~this.unsure
    if (objects === 0) return
    try {
      if (this.#arrays) return this.#compareRows(objects, index, this.#arrays)
      if (this.#isVector) return this.#compareVectors(objects, index)
    } catch {
      // A getter has thrown. The general path finds out whose it is.
    }
    this.unsure |= objects & ~this.moved
  }

  /**
   * Writes the same bytes for a slot that has moved as the general path would, and notes them as sent
   * in `cells`, from `row` on. Returns their end, or -1 if it is for the general path after all.
   */
  writeMove(out: DataView, end: number, slot: number, cells: Float64Array, row: number): number {
    const { axes, scale, cell, code } = this.component
    if (axes === 0) return -1
    const seen = this.#seen
    const from = slot * axes
    const at = row + cell - axes
    const x = seen[from]! * scale
    const y = seen[from + 1]! * scale
    const z = axes === 3 ? seen[from + 2]! * scale : 0
    const lastX = cells[at]!
    const lastY = cells[at + 1]!
    const lastZ = axes === 3 ? cells[at + 2]! : 0
    const squares = x * x + y * y + z * z + lastX * lastX + lastY * lastY + lastZ * lastZ
    if (!(squares < REACH * REACH)) return -1

    const dx = ((cells[at] = Math.floor(x + 0.5)) - lastX) | 0
    const dy = ((cells[at + 1] = Math.floor(y + 0.5)) - lastY) | 0
    const dz = axes === 3 ? ((cells[at + 2] = Math.floor(z + 0.5)) - lastZ) | 0 : 0
    const mask = (dx !== 0 ? 1 : 0) | (dy !== 0 ? 2 : 0) | (dz !== 0 ? 4 : 0)
    if (mask === 0) return end
    end = putSmall(out, end, (code + SET + mask) << 1)
    if (dx !== 0) end = put(out, end, (dx << 1) ^ (dx >> 31))
    if (dy !== 0) end = put(out, end, (dy << 1) ^ (dy >> 31))
    if (dz !== 0) end = put(out, end, (dz << 1) ^ (dz >> 31))
    return end
  }

  /** It names the axes, since a key that varies is several times slower. */
  #compareVectors(word: number, index: number): void {
    const { values } = this
    const seen = this.#seen
    const width = this.#width
    for (let bits = word | 0; bits !== 0; bits &= bits - 1) {
      const slot = lowestSlot(bits, index)
      const at = slot * width
      const vector = values[slot] as Data
      const { x, y } = vector
      const z = width > 2 ? vector.z : 0
      const w = width > 3 ? vector.w : 0
      const isSame =
        x === seen[at] &&
        y === seen[at + 1] &&
        (width < 3 || z === seen[at + 2]) &&
        (width < 4 || w === seen[at + 3])
      if (isSame) continue
      if (
        typeof x !== "number" ||
        typeof y !== "number" ||
        typeof z !== "number" ||
        typeof w !== "number"
      ) {
        this.unsure |= 1 << slot
        continue
      }
      seen[at] = x
      seen[at + 1] = y
      if (width > 2) seen[at + 2] = z
      if (width > 3) seen[at + 3] = w
      this.moved |= 1 << slot
    }
  }

  #compareRows(word: number, index: number, arrays: ArrayLike<number>[]): void {
    const seen = this.#seen
    const rows = this.#rows
    for (let bits = word | 0; bits !== 0; bits &= bits - 1) {
      const slot = lowestSlot(bits, index)
      if (rows[slot]! < 0) rows[slot] = this.#columns!.rowOf(this.#entities[slot])
      const row = rows[slot]!
      if (row < 0) this.unsure |= 1 << slot
      else {
        for (let i = 0, at = slot * arrays.length; i < arrays.length; i++, at++) {
          const number = arrays[i]![row]!
          if (number === seen[at]) continue
          seen[at] = number
          this.moved |= 1 << slot
        }
      }
    }
  }
}
