// Rows that can change places must be siblings, or React would remount them. So these lists are flat.
import type { ReactElement, ReactNode } from "react"
import { createElement, useInsertionEffect, useLayoutEffect, useState } from "../internal/react.js"
import type { LiveList } from "../internal/live-list.js"
import { useBox, useCommit } from "../internal/use-committed.js"
import { useRerender } from "../internal/use-store.js"
import { type ListProps, Row, type RowItem, type RowProps } from "./row.js"
import { useExits } from "./use-exits.js"
import { useMembership } from "./use-membership.js"

interface ArrayRow extends RowItem {
  readonly key: number
  /** The first id that it was seen with, which comes later for one that was about to join. */
  id: number | undefined
  /** React passes over an element that it has seen before sooner than over an equal one. */
  element?: ReactElement<RowProps> | undefined
}

let lastKey = 0

/** The rows of a sorted list. */
export function SortedRows(props: ListProps<LiveList>): ReactNode {
  const sorted = props.list
  return createElement(ArrayRows, {
    ...props,
    list: useMembership(sorted) ?? sorted.entities,
    sorted,
  })
}

/** The rows of an array, which with `sorted` is that list's members. */
export function ArrayRows({
  list,
  linger,
  template,
  sorted,
}: ListProps<readonly object[]> & { sorted?: LiveList }): ReactNode {
  const { world } = template
  const source = sorted ?? world
  const rerender = useRerender()
  const [rowOf] = useState(() => new WeakMap<object, ArrayRow>())
  const { exits, beginExit } = useExits(source, linger, rowOf)
  const shown = useBox<ArrayRow[]>()

  /** A row lasts as its entity joins and leaves the world. With a new id, the entity gets a new row. */
  const check = (entity: object): void => {
    const row = rowOf.get(entity)
    const id = world.id(entity)
    if (!row || id === undefined) return
    row.id ??= id
    if (row.id === id) return
    rowOf.delete(entity)
    rerender()
  }
  // oxlint-disable react/exhaustive-deps -- they cover the time since the render that brought `source`
  useInsertionEffect(() => source.onEntityAdded.subscribe(check), [source])
  useLayoutEffect(() => list.forEach(check), [source])
  // oxlint-enable react/exhaustive-deps

  let rows = list.map((entity) => {
    let row = rowOf.get(entity)
    if (!row) {
      const id = world.id(entity)
      row = { key: ++lastKey, entity, low: id, id }
      rowOf.set(entity, row)
    }
    return row
  })

  if (linger) {
    // A lingering row stays behind the row that it followed.
    let run: ArrayRow[] = []
    const runs = new Map([[0, run]])
    for (const row of rows) runs.set(row.key, [row])
    for (const row of shown.value ?? []) {
      const { key, entity } = row
      // An object that never joined the world has no id, and its row's key must not pass for one.
      const id = row.id ?? -key
      run = runs.get(key) ?? run
      if (runs.has(key)) continue
      // An array does not report what it drops. If the world has not either, the entity is still whole.
      if (!sorted && rowOf.has(entity) && world.id(entity) === row.id) beginExit(id, entity)
      const copy = exits.get(id)
      if (copy) run.push(copy === entity ? row : { key, entity: copy, low: row.low, id: row.id })
    }
    rows = [...runs.values()].flat()
  }
  useCommit(shown, rows)

  // oxlint-disable-next-line react/immutability -- only the rows of this same render read it
  template.source.rendering = sorted
  return rows.map((row) => {
    if (row.element?.props.template !== template) {
      row.element = createElement(Row, { key: row.key, item: row, template })
    }
    return row.element
  })
}
