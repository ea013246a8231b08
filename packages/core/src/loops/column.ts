import { type Data, type EntityRecord, type Key, read, write } from "../kernel/index.js"
import { ColumnView, type NumberArray } from "../values/column-view.js"
import { expectFit } from "./layout.js"

/** The arrays of one component, and the view of each row that has it (F2). */
export class Column {
  readonly key: Key
  readonly #fields: readonly string[]
  readonly #arrays: readonly NumberArray[]
  readonly #createView: (row: number) => ColumnView
  readonly #views: (ColumnView | undefined)[] = []
  readonly #builtIn: boolean

  constructor(key: Key, arrays: Record<string, NumberArray>) {
    this.key = key
    this.#builtIn = key in Object.prototype
    this.#fields = Object.keys(arrays)
    this.#arrays = Object.values(arrays)
    this.#createView = ColumnView.factory(this.#fields, this.#arrays)
  }

  valueIn(entity: Data): unknown {
    return read(entity, this.key, this.#builtIn)
  }

  viewAt(row: number): ColumnView | undefined {
    return row >= 0 && row < this.#views.length ? this.#views[row] : undefined
  }

  check(entity: Data, value: unknown): void {
    expectFit(this.key, this.#fields, value)
    // The view will replace a value that is there already, so find out now if it cannot.
    if (this.valueIn(entity) === value) write(entity, this.key, value)
  }

  /** Copies a value that has been checked into the row, and gives the entity a view of it. */
  attach({ entity, id }: EntityRecord, row: number, value: Data): void {
    const fields = this.#fields
    const arrays = this.#arrays
    const views = this.#views
    this.detach(id, row)
    for (let i = 0; i < fields.length; i++) arrays[i]![row] = (value[fields[i]!] as number) ?? 0
    // Filling the gap keeps the array from turning into a dictionary.
    while (views.length < row) views.push(undefined)
    views[row] = ColumnView.reattach(value, arrays, id, row) ? value : this.#createView(row)
    write(entity, this.key, views[row])
  }

  detach(id: number, row: number): void {
    const view = this.viewAt(row)
    if (view === undefined) return
    ColumnView.detach(view, id)
    this.#views[row] = undefined
  }
}
