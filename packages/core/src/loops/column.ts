import { type Data, type Key, read, write } from "../kernel/index.js"
import { ColumnView, Cursor, type NumberArray, type ViewSource } from "./column-view.js"
import type { ValueRules } from "../values/rules.js"
import { Fields } from "./fields.js"
import type { Slabs } from "./slabs.js"

/** The arrays of one component, and the view of each row that has it (F2). */
export class Column implements ViewSource {
  readonly key: Key
  readonly arrays: readonly NumberArray[]
  /** The number of fields in the columns before it. */
  readonly offset: number
  readonly fields: Fields
  readonly #createView: (cursor: Cursor) => ColumnView
  /** By row. */
  readonly #views: (ColumnView | undefined)[] = []
  readonly #builtIn: boolean
  /** The value that passed the last check, until it has been copied in. */
  #checked: unknown
  /** That value as an object with the fields, which mostly is the same. */
  #numbers: Data | undefined

  constructor(key: Key, arrays: Record<string, NumberArray>, offset: number, rules: ValueRules) {
    this.offset = offset
    this.key = key
    this.#builtIn = key in Object.prototype
    this.fields = new Fields(key, Object.keys(arrays), rules)
    this.arrays = Object.values(arrays)
    this.#createView = ColumnView.factory(this.fields.names, this)
  }

  valueIn(entity: Data): unknown {
    return read(entity, this.key, this.#builtIn)
  }

  viewAt(row: number): ColumnView {
    return this.#views[row]!
  }

  /** Whether `value` is this row's view, or a Proxy of it, such as valtio puts on an entity. */
  isViewAt(row: number, value: unknown): boolean {
    const view = this.#views[row]
    return value === view || (view !== undefined && ColumnView.of(value) === view)
  }

  /** Whether the entity in this row has been given another value behind the world's back. */
  isAssigned(row: number, entity: Data): boolean {
    if (this.#views[row] === undefined) return false
    const value = this.valueIn(entity)
    return !this.isViewAt(row, value) && value !== undefined
  }

  check(entity: Data, value: unknown): void {
    this.#numbers = this.fields.fit(value)
    this.#checked = value
    // The view will replace a value that is there already, so find out now if it cannot.
    if (this.valueIn(entity) === value) write(entity, this.key, value)
  }

  wasChecked(value: unknown): boolean {
    return value === this.#checked
  }

  /** Copies a value that has been checked into the row, and gives the entity a view of it. */
  attach(entity: Data, cursor: Cursor, value: unknown, isNew: boolean): void {
    const { arrays } = this
    const row = cursor.at
    const { names, defaults } = this.fields
    const numbers = this.#numbers!
    const views = this.#views
    this.#checked = this.#numbers = undefined
    let i = 0
    // V8 reads a key of a `for…in` far faster than any other, and mostly they come in order.
    for (const name in numbers) {
      if (name !== names[i]) break
      arrays[i++]![row] = numbers[name] as number
    }
    for (; i < names.length; i++) {
      arrays[i]![row] = (numbers[names[i]!] as number | undefined) ?? defaults[i]!
    }
    // An entity gets back a view of its own, so that a rewind can bring back the very object.
    const view = isNew ? undefined : ColumnView.formerOf(value, this, cursor.id)
    if (view) ColumnView.point(view, cursor)
    // Filling the gap keeps the array from turning into a dictionary.
    while (views.length < row) views.push(undefined)
    write(entity, this.key, (views[row] = view ?? this.#createView(cursor)))
  }

  /** Cuts one view loose from its row, with the numbers that it has now. */
  detach({ id, at: row }: Cursor, slabs: Slabs): void {
    const cursor = new Cursor(id, row)
    slabs.allot(cursor, this.offset, this.arrays.length)
    ColumnView.point(this.viewAt(row), cursor)
    this.vacate(row, cursor)
  }

  /** Lets go of a row's view, and copies its numbers to a cursor that has been cut loose. */
  vacate(row: number, { kept, at }: Cursor): void {
    const { arrays, offset } = this
    this.#views[row] = undefined
    for (let i = 0; i < arrays.length; i++) kept![at + offset + i] = arrays[i]![row]!
  }
}
