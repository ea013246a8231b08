import { type Data, type Key, read, write } from "../kernel/index.js"
import { ColumnView, type NumberArray, Slab, type ViewSource } from "./column-view.js"
import type { ValueRules } from "../values/rules.js"
import { Fields } from "./fields.js"
import type { Columns } from "./types.js"

/** The arrays of one component, and the view of each row that has it (F2). */
export class Column implements ViewSource {
  readonly key: Key
  /** The `createColumns` that it belongs to. */
  readonly columns: Columns
  readonly byField: Record<string, NumberArray>
  readonly arrays: readonly NumberArray[]
  readonly fields: Fields
  readonly #createView: (row: number) => ColumnView
  /** By row. */
  #views: (ColumnView | undefined)[] = []
  readonly #builtIn: boolean
  #slab: Slab | undefined
  /** The value that passed the last check, until it has been copied in. */
  #checked: unknown
  /** That value as an object with the fields, which mostly is the same. */
  #numbers: Data | undefined

  constructor(key: Key, columns: Columns, rules: ValueRules) {
    this.key = key
    this.columns = columns
    this.byField = columns.arrays[key]!
    this.#builtIn = key in Object.prototype
    this.fields = new Fields(key, Object.keys(this.byField), rules)
    this.arrays = Object.values(this.byField)
    this.#createView = ColumnView.factory(this.fields.names, this)
  }

  valueIn(entity: Data): unknown {
    return read(entity, this.key, this.#builtIn)
  }

  viewAt(row: number): ColumnView | undefined {
    return row >= 0 && row < this.#views.length ? this.#views[row] : undefined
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

  /** The numbers that a row would hold for `value`, if it fits: with defaults, and rounded. */
  asStored(value: unknown): Record<string, number> | undefined {
    const { names, defaults } = this.fields
    try {
      const numbers = this.fields.fit(value) as Record<string, number>
      const stored = (name: string, i: number) =>
        this.arrays[i]!.slice(0, 1).fill(numbers[name] ?? defaults[i]!)[0]!
      return Object.fromEntries(names.map((name, i) => [name, stored(name, i)]))
    } catch {
      return undefined
    }
  }

  wasChecked(value: unknown): boolean {
    return value === this.#checked
  }

  /**
   * Copies a value that has been checked into the row, and gives the entity a view of it.
   * `id` is set if the entity may have had a view before.
   */
  attach(entity: Data, row: number, value: unknown, id: number | undefined): void {
    const { arrays } = this
    const { names, defaults } = this.fields
    const numbers = this.#numbers!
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
    const view = id === undefined ? undefined : ColumnView.formerOf(value, this, id)
    if (view) ColumnView.point(view, this, row)
    if (row >= this.#views.length) this.#grow(row)
    write(entity, this.key, (this.#views[row] = view ?? this.#createView(row)))
  }

  /** Cuts the row's view loose, if it has one, with the numbers that it has now. */
  detach(row: number, id: number): void {
    const view = this.viewAt(row)
    if (view === undefined) return
    if (this.#slab === undefined || this.#slab.isFull) this.#slab = new Slab(this)
    ColumnView.point(view, this.#slab, this.#slab.keep(row, id))
    this.#views[row] = undefined
  }

  /** `push` would overshoot the capacity by up to a half. */
  #grow(row: number): void {
    const old = this.#views
    const length = Math.min(2 * row + 16, this.columns.capacity)
    this.#views = old.concat(new Array<undefined>(length - old.length))
  }
}
