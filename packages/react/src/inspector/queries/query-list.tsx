import type { Query, QueryConditions, World } from "@troupe-ecs/core"
import { useCallback } from "react"
import { serialOf } from "../serial.js"
import { count, preview, shorten } from "../values/text.js"
import { WindowedList } from "../controls/windowed-list.js"

/** A query, in a form that does not keep it alive. */
export interface QueryChoice {
  id: number
  conditions: string
}

/** The query, if the world still maintains it. Reading one that sleeps would wake it. */
export function findQuery(world: World, id: number): Query | undefined {
  return world.queries().find(({ query }) => serialOf(query) === id)?.query
}

interface QueryListProps {
  world: World
  chosen: QueryChoice | undefined
  onChoose: (query: QueryChoice) => void
}

export function QueryList({ world, chosen, onChoose }: QueryListProps) {
  const read = useCallback(
    (from: number, length: number) => {
      const queries = world.queries().map((info) => ({ id: serialOf(info.query), info }))
      // The world lists a query last each time that it wakes. A row should stay where it is.
      queries.sort((a, b) => a.id - b.id)
      const rows = queries.slice(from, from + length).map(({ id, info }) => ({
        id,
        conditions: describe(world, info.conditions),
        size: info.size,
      }))
      return { total: queries.length, rows, empty: "No query is in use." }
    },
    [world],
  )
  return (
    <WindowedList label="Queries" read={read} selectedId={chosen?.id} onPick={onChoose} leaves>
      {({ conditions, size }) => (
        <>
          <span className="fill" title={conditions}>
            {conditions}
          </span>{" "}
          <span className="number">{count(size)}</span>
        </>
      )}
    </WindowedList>
  )
}

function describe(world: World, conditions: QueryConditions): string {
  const names = (method: string, list: readonly PropertyKey[]): string[] =>
    list.length > 0 ? [`${method}(${list.map(String).join(", ")})`] : []
  const test = (fn: (entity: never) => unknown, poll: boolean): string =>
    shorten(fn.name || String(fn).replace(/\s+/g, " ")) + (poll ? ", poll" : "")
  const parts = [
    ...names("with", conditions.with),
    ...names("without", conditions.without),
    ...conditions.withAny.flatMap((list) => names("withAny", list)),
    ...conditions.where.map(({ predicate, poll }) => `where(${test(predicate, poll)})`),
    ...conditions.groups.map(
      ({ by, key, poll }) => `groupBy(${test(by, poll)}).get(${preview(world, key)})`,
    ),
  ]
  return parts.join(" ") || "all enabled entities"
}
