// The past of the typed arrays of one component. Rows are recorded in bulk, not entity by entity.
import { type Data, ensure, type Key, type World } from "../kernel/index.js"
import { columnOf } from "./columns-of.js"
import { ColumnView, type NumberArray } from "./column-view.js"
import type { EntityViews, LoggedView } from "./entity-views.js"
import { NONE } from "../values/contents.js"

/** One array at one moment: a whole copy, or the cells that differ from an earlier image. */
interface ArrayImage {
  readonly base: ArrayImage | undefined
  readonly rows: number[] | undefined
  readonly numbers: NumberArray | number[]
  /** The cost of replaying the differences since the whole copy. */
  readonly weight: number
}

type ColumnImage = readonly ArrayImage[]

/** The numbers of all of one history's columns at one moment. */
export class ColumnsImage {
  constructor(readonly images: ReadonlyMap<ColumnLog, ColumnImage>) {}

  /** Makes these the numbers that views are compared with and put back to, until the next capture. */
  load(): void {
    for (const [column, image] of this.images) {
      column.load(image)
      column.table.count = 0
    }
  }

  /** Puts back the rows that `putViewsBack` has left for it. */
  finish(): void {
    for (const column of this.images.keys()) column.restoreListed()
  }
}

/** What the components of one `createColumns` share. */
export class TableLog {
  /** The rows to rewind whole, in a list that is used again. */
  readonly rows: number[] = []
  count = 0
  /** One more than the highest row that has ever been seen. */
  used = 0
}

/** One history's logs, for those of the world's columns in which it has met an entity. */
export class ColumnLogs {
  readonly #world: World
  readonly #logs = new Map<Key, ColumnLog>()
  readonly #tables = new WeakMap<object, TableLog>()

  constructor(world: World) {
    this.#world = world
  }

  /** Where the past of a component's value is kept, if it is the entity's own view of columns. */
  find(key: Key, entity: Data, value: unknown): LoggedView | undefined {
    const view = ColumnView.of(value)
    if (!view) return undefined
    const row = ColumnView.rowOf(view)
    const columns = columnOf(this.#world, key)?.columns
    if (columns?.entityAt(row) !== entity) return undefined
    let log = this.#logs.get(key)
    if (!log) {
      const table = ensure(this.#tables, columns, () => new TableLog())
      this.#logs.set(key, (log = new ColumnLog(table, columns.arrays[key]!)))
    }
    log.table.used = Math.max(log.table.used, row + 1)
    // Growing in steps lets most checkpoints hold differences, which need equal lengths.
    if (row >= log.length) log.length = Math.min(columns.capacity, row + (row >> 3) + 64)
    return { key, view, column: log, row }
  }

  forgetStopped(): void {
    for (const [key, { source }] of this.#logs) {
      if (columnOf(this.#world, key)?.byField !== source) this.#logs.delete(key)
    }
  }

  /** With `only`, each log looks at just the rows of those entities. */
  capture(only: readonly EntityViews[] | undefined): ColumnsImage {
    const rows = new Map<ColumnLog, number[]>()
    for (const { views } of only ?? NONE)
      for (const { column, row } of views) ensure(rows, column, () => []).push(row)
    const logs = [...this.#logs.values()]
    return new ColumnsImage(
      new Map(logs.map((log) => [log, log.capture(only && (rows.get(log) ?? NONE))])),
    )
  }
}

export class ColumnLog {
  readonly table: TableLog
  /** What `columns.arrays` has for the component. */
  readonly source: Record<string, NumberArray>
  /** How many rows are recorded. */
  length = 0
  readonly #fields: string[]
  readonly #arrays: NumberArray[]
  #image: ColumnImage = []
  /** `#image`, spelt out. One may be that image's own whole copy, and must then not be written. */
  readonly #numbers: NumberArray[] = []

  constructor(table: TableLog, source: Record<string, NumberArray>) {
    this.table = table
    this.source = source
    this.#fields = Object.keys(source)
    this.#arrays = Object.values(source)
  }

  /** With `only`, changes to other rows are ignored: a filter has left their entities out. */
  capture(only?: readonly number[]): ColumnImage {
    return (this.#image = this.#arrays.map((array, field) =>
      this.#captureArray(array, field, only),
    ))
  }

  /** Makes `image` the one that `restore` reads, and that the next capture builds on. */
  load(image: ColumnImage): void {
    image.forEach((wanted, field) => {
      if (wanted === this.#image[field]) return
      const differences: ArrayImage[] = []
      let whole = wanted
      for (; whole.base; whole = whole.base) differences.push(whole)
      const copy = whole.numbers as NumberArray
      const numbers = (this.#numbers[field] = whole === wanted ? copy : copy.slice())
      for (const difference of differences.reverse()) apply(difference, numbers)
    })
    this.#image = image
  }

  /** Whether a view's numbers differ from those that `from` had. With `write`, they are put right. */
  restore(view: ColumnView, from: number, write: boolean): boolean {
    const row = ColumnView.rowOf(view)
    if (row < 0)
      return this.#restoreDetached(view as unknown as Record<string, number>, from, write)
    const arrays = this.#arrays
    const numbers = this.#numbers
    let differs = false
    for (let field = 0; field < arrays.length; field++) {
      const number = numbers[field]![from]!
      if (Object.is(arrays[field]![row], number)) continue
      differs = true
      if (write) arrays[field]![row] = number
    }
    return differs
  }

  /** Puts right the rows that the table has listed, without asking which differ. */
  restoreListed(): void {
    const { rows, count } = this.table
    this.#arrays.forEach((array, field) => {
      const numbers = this.#numbers[field]!
      // The list has no gap, so it is one block.
      if (count === this.table.used) array.set(numbers.subarray(0, count))
      else
        for (let i = 0; i < count; i++)
          if (rows[i]! < numbers.length) array[rows[i]!] = numbers[rows[i]!]!
    })
  }

  #restoreDetached(view: Record<string, number>, from: number, write: boolean): boolean {
    const wrong = this.#fields.filter(
      (name, field) => !Object.is(view[name], this.#numbers[field]![from]),
    )
    if (write) this.#fields.forEach((name, field) => (view[name] = this.#numbers[field]![from]!))
    return wrong.length > 0
  }

  #captureArray(
    array: NumberArray,
    field: number,
    only: readonly number[] | undefined,
  ): ArrayImage {
    const { length } = this
    const base = this.#image[field]
    const before = this.#numbers[field]
    const rows =
      base && before!.length === length
        ? changedRows(array, before!, (length - base.weight) >> 3, only)
        : undefined
    if (rows === undefined) {
      const numbers = (this.#numbers[field] = array.slice(0, length))
      return { base: undefined, rows, numbers, weight: 0 }
    }
    if (rows.length === 0) return base!
    const numbers = rows.map((row) => array[row]!)
    const image = { base, rows: rows.slice(), numbers, weight: base!.weight + 2 * rows.length + 16 }
    apply(image, before === base!.numbers ? (this.#numbers[field] = before!.slice()) : before!)
    return image
  }
}

/** The rows that differ, unless there are more than `most`. */
function changedRows(
  now: NumberArray,
  before: NumberArray,
  most: number,
  only: readonly number[] | undefined,
): number[] | undefined {
  if (only) {
    const rows = only.filter((row) => !Object.is(now[row], before[row]))
    return rows.length > 0 && rows.length > most ? undefined : rows
  }
  const rows: number[] = []
  for (let row = 0; row < before.length; row++) {
    if (!Object.is(now[row], before[row]) && rows.push(row) > most) return undefined
  }
  return rows
}

function apply({ rows, numbers }: ArrayImage, target: NumberArray): void {
  for (let i = 0; i < rows!.length; i++) target[rows![i]!] = numbers[i]!
}
