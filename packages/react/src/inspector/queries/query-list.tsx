import type { QueryConditions, QueryInfo } from "@troupe-ecs/core"
import { useCallback, useLayoutEffect, useRef, useState } from "react"
import { useListCursor } from "../controls/list-cursor.js"
import { elementIdOf, ListRow } from "../controls/list-row.js"
import { useSample } from "../controls/sampling.js"
import type { Game } from "../values/game.js"
import { preview } from "../values/preview.js"
import { distinguish, formatCount, shorten } from "../values/text.js"
import type { QueryIds } from "./query-ids.js"

/** A query's row has all of its text, so rows differ in height, and are added as the list scrolls. */
const PAGE = 100

/** A query, in a form that does not keep it alive. */
export interface QueryChoice {
  id: number
  label: string
}

interface QueryListProps {
  game: Game
  ids: QueryIds
  chosen: QueryChoice | undefined
  onChoose: (query: QueryChoice) => void
}

export function QueryList({ game, ids, chosen, onChoose }: QueryListProps) {
  const box = useRef<HTMLDivElement>(null)
  const [limit, setLimit] = useState(PAGE)
  const list = useSample(
    useCallback(() => {
      const queries = queriesOf(game, ids)
      const rows = queries
        .slice(0, limit)
        .map(({ id, conditions, size }) => ({ id, label: describe(game, conditions), size }))
      return { total: queries.length, rows: distinguish(rows) }
    }, [game, ids, limit]),
  )
  const { total, rows = [] } = list ?? {}

  const cursor = useListCursor({
    order: () => queriesOf(game, ids).map(({ id }) => id),
    firstId: chosen?.id ?? rows[0]?.id,
    page: 10,
    reveal: (index) => index >= limit && setLimit(index + PAGE),
    onPick: (id) => rows.filter((row) => row.id === id).forEach(onChoose),
  })
  const currentId = rows.find(({ id }) => id === cursor.id)?.id
  useLayoutEffect(() => {
    if (currentId) box.current!.querySelector(".cursor")?.scrollIntoView?.({ block: "nearest" })
  }, [currentId])

  return (
    <div
      ref={box}
      className="scroll list queries"
      role="listbox"
      aria-label="Queries"
      aria-activedescendant={elementIdOf(currentId)}
      tabIndex={0}
      onKeyDown={cursor.onKeyDown}
      onFocus={() => cursor.id === rows[0]?.id && currentId && cursor.moveTo(currentId, 0)}
      onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
        const nearEnd = scrollTop + 2 * clientHeight > scrollHeight
        if (nearEnd && rows.length === limit) setLimit(limit + PAGE)
      }}
    >
      {total === 0 && <p className="empty">No query is in use.</p>}
      {rows.map((row, index) => (
        <ListRow
          key={row.id}
          rowId={row.id}
          selected={row.id === chosen?.id}
          hasCursor={row.id === currentId}
          aria-posinset={index + 1}
          aria-setsize={total}
          onPick={() => onChoose(row)}
        >
          <span className="wrap">{row.label}</span>{" "}
          <span className="number">{formatCount(row.size)}</span>
        </ListRow>
      ))}
    </div>
  )
}

/** The world lists a query last each time that it wakes, but a row should stay where it is. */
function queriesOf({ world }: Game, ids: QueryIds): (QueryInfo & { id: number })[] {
  const queries = world.queries().map((info) => ({ ...info, id: ids.of(info.query) }))
  return queries.sort((a, b) => a.id - b.id)
}

function describe(game: Game, conditions: QueryConditions): string {
  const names = (method: string, list: readonly PropertyKey[]): string[] =>
    list.length > 0 ? [`${method}(${list.map(String).join(", ")})`] : []
  const test = (fn: (entity: never) => unknown, poll: boolean): string =>
    shorten(fn.name || String(fn).replace(/\s+/g, " "), 1000) + (poll ? "" : ", poll: false")
  const parts = [
    ...names("with", conditions.with),
    ...names("without", conditions.without),
    ...conditions.withAny.flatMap((list) => names("withAny", list)),
    ...conditions.where.map(({ predicate, poll }) => `where(${test(predicate, poll)})`),
    ...conditions.groups.map(
      ({ by, key, poll }) => `groupBy(${test(by, poll)}).get(${preview(game, key)})`,
    ),
  ]
  return parts.join(" ") || "all enabled entities"
}
