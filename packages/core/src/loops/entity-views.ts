// What a checkpoint keeps of one entity's components in columns, and how a rewind uses that.
import type { Data, Key, World } from "../kernel/index.js"
import type { ColumnLog, TableLog } from "./column-log.js"
import { ColumnView } from "./column-view.js"
import { columnOf } from "./columns-of.js"

/** A component whose numbers a checkpoint holds in bulk. */
export interface LoggedView {
  readonly key: Key
  readonly view: ColumnView
  readonly column: ColumnLog
  readonly row: number
}

/** An entity's logged views. The history keeps these fields among its own, which spares it an object. */
export interface EntityViews {
  readonly views: readonly LoggedView[]
  /** The row that all of them are in, or -1, and the columns that it is a row of, if there is just one. */
  readonly row: number
  readonly table: TableLog | undefined
}

export function entityViews(views: readonly LoggedView[]): EntityViews {
  const table = views[0]?.column.table
  const isOneTable = views.every(({ column }) => column.table === table)
  return { views, row: views[0]?.row ?? -1, table: isOneTable ? table : undefined }
}

export function hasViews({ row }: EntityViews): boolean {
  return row >= 0
}

export function isLogged({ views }: EntityViews, name: Key): boolean {
  return views.some(({ key }) => key === name)
}

export function isSameViews({ views: a }: EntityViews, { views: b }: EntityViews): boolean {
  const isSame = ({ view, row, column }: LoggedView, i: number): boolean =>
    view === b[i]!.view && row === b[i]!.row && column === b[i]!.column
  return a.length === b.length && a.every(isSame)
}

/** Whether any numbers differ from those of the loaded image. */
export function viewsDiffer({ views }: EntityViews, ignored: readonly Key[]): boolean {
  return views.some(
    ({ key, view, column, row }) => !ignored.includes(key) && column.restore(view, row, false),
  )
}

/**
 * Gives the views the numbers of the loaded image, and returns whether any differed. If the entity
 * `isQuiet`, so that nobody asks, its row may be left for the image's `finish`, which is far quicker.
 */
export function putViewsBack({ views, row, table }: EntityViews, isQuiet: boolean): boolean {
  let differed = false
  if (isQuiet && table !== undefined) table.rows[table.count++] = row
  else for (const one of views) if (one.column.restore(one.view, one.row, true)) differed = true
  return differed
}

/** Whether `value` is the view of a row, and so is rewound with its columns. */
export function isLiveView(value: unknown): boolean {
  return ColumnView.liveSourceOf(value) !== undefined
}

/** Whether columns that were created since have put `now` in the place of `then`, with its numbers. */
export function standsFor(
  world: World,
  key: Key,
  now: unknown,
  then: unknown,
  { views }: EntityViews,
): boolean {
  if (!isLiveView(now)) return false
  const view = ColumnView.of(then)
  // A Proxy has been put around the view, or taken off it.
  if (view === ColumnView.of(now)) return true
  const column = columnOf(world, key)
  if (views.some((each) => each.view === view && each.column.source === column?.byField))
    return false
  const stored = column?.asStored(then)
  return (
    !!stored && Object.keys(stored).every((field) => Object.is(stored[field], (now as Data)[field]))
  )
}
