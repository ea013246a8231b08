import type { Bucket, World } from "@troupe-ecs/core"
import { useCallback, useEffect, useMemo, useState } from "react"
import { keepFocus } from "../controls/focus.js"
import { IconButton } from "../controls/icon.js"
import { useSampler } from "../controls/sampling.js"
import { hasComponent, keysOf } from "../values/properties.js"
import { count, nameOf, NAMING, shorten } from "../values/text.js"
import { findQuery, type QueryChoice } from "../queries/query-list.js"
import { Search } from "./search.js"
import { type Slice, WindowedList } from "../controls/windowed-list.js"

interface EntityRow {
  id: number
  name: string
  components: string
  enabled: boolean
}

interface EntityListProps {
  world: World
  search: string
  onSearch: (text: string) => void
  query: QueryChoice | undefined
  onLeaveQuery: () => void
  selectedId: number | null | undefined
  onSelect: (id: number) => void
}

export function EntityList(props: EntityListProps) {
  const { world, search: text, onSearch, query, onLeaveQuery, selectedId, onSelect } = props
  const sampler = useSampler()
  const [found, setFound] = useState(0)
  const queryId = query?.id
  const source = useMemo(
    () => ({ queryId, search: text.trim() ? new Search(text) : undefined }),
    [queryId, text],
  )
  // React may hold on to a search that has been replaced.
  useEffect(() => () => source.search?.release(), [source])

  const read = useCallback(
    (from: number, length: number): Slice<EntityRow> => {
      const slice = readSlice(world, source, from, length)
      if (slice.searching) sampler.hurry()
      setFound(slice.total)
      return slice
    },
    [world, source, sampler],
  )

  return (
    <>
      <div className="bar">
        <input
          className="search"
          type="search"
          aria-label="Search entities"
          placeholder="Search by name, component or #id"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          value={text}
          onChange={(event) => onSearch(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== "Escape" || text === "") return
            event.stopPropagation()
            onSearch("")
          }}
        />
        {(source.search || query) && <span className="dim">{count(found)} found</span>}
      </div>
      {query && (
        <div className="bar filter">
          <span className="fill" title={query.conditions}>
            {query.conditions}
          </span>
          <IconButton
            icon="close"
            label="Show all entities"
            onClick={(event) => {
              keepFocus(event)
              onLeaveQuery()
            }}
          />
        </div>
      )}
      <WindowedList
        key={`${queryId} ${text}`}
        label="Entities"
        read={read}
        selectedId={selectedId}
        onPick={({ id }) => onSelect(id)}
      >
        {({ id, name, components, enabled }) => (
          <>
            <span className={enabled ? "id" : "off"}>#{id}</span>{" "}
            {name && <span className="name cut">{name}</span>}{" "}
            <span className="fill dim">{enabled ? components : `(disabled) ${components}`}</span>
          </>
        )}
      </WindowedList>
    </>
  )
}

function readSlice(
  world: World,
  { queryId, search }: { queryId: number | undefined; search: Search | undefined },
  from: number,
  length: number,
): Slice<EntityRow> & { searching?: boolean } {
  const bucket = queryId === undefined ? world : findQuery(world, queryId)
  if (!bucket) {
    search?.release()
    return { total: 0, rows: [], empty: "This query is asleep: the game has stopped reading it." }
  }
  const toRow = (entity: object): EntityRow => rowOf(world, entity)
  if (!search) {
    const rows = take(bucket, from, length).map(toRow)
    return { total: bucket.size, rows, empty: "No entities." }
  }

  const { total, matches, searching } = search.read(bucket, from, length)
  const empty = searching ? "Searching…" : "No entity matches."
  return { total, rows: matches.map(toRow), empty, searching }
}

/** Skipping is far cheaper than `entities`, which copies all members each time that they change. */
function take(bucket: Bucket, from: number, length: number): object[] {
  const taken: object[] = []
  let skip = from
  for (const entity of bucket) {
    if (skip-- <= 0 && taken.push(entity) === length) break
  }
  return taken
}

function rowOf(world: World, entity: object): EntityRow {
  const components = keysOf(entity)
    .slice(0, 200)
    .filter((key) => !NAMING.includes(key) && hasComponent(entity, key))
  return {
    id: world.id(entity)!,
    name: nameOf(entity),
    components: shorten(components.map(String).join(" ")),
    enabled: world.isEnabled(entity),
  }
}
