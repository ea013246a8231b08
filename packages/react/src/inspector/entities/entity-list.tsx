import {
  type KeyboardEvent,
  type RefObject,
  useCallback,
  useEffect,
  useMemo,
  useState,
} from "react"
import { VERBATIM } from "../controls/field.js"
import { keepHistoryKeys } from "../controls/history-keys.js"
import { IconButton } from "../controls/icon.js"
import { Picker } from "../controls/picker.js"
import { useSampler } from "../controls/sampling.js"
import { useForm } from "../controls/use-form.js"
import { type ListHandle, type ListSource, WindowedList } from "../controls/windowed-list.js"
import type { Editor } from "../editing/editor.js"
import { prefabNamesOf } from "../editing/spawning.js"
import type { QueryIds } from "../queries/query-ids.js"
import type { QueryChoice } from "../queries/query-list.js"
import type { Game } from "../values/game.js"
import { formatCount } from "../values/text.js"
import { type EntityRow, EntitySource } from "./entity-source.js"
import type { Expansion } from "./use-expansion.js"

interface EntityListProps {
  game: Game
  editor: Editor
  list: RefObject<ListHandle | null>
  search: string
  onSearch: (text: string) => void
  queryIds: QueryIds
  query: QueryChoice | undefined
  onLeaveQuery: () => void
  expansion: Expansion
  selectedId: number | null | undefined
  onSelect: (id: number) => void
}

export function EntityList(props: EntityListProps) {
  const { game, editor, list, search, onSearch, queryIds, query, expansion, selectedId } = props
  const sampler = useSampler()
  const [found, setFound] = useState(0)
  const [heading, setHeading] = useState("[]")
  const columns = JSON.parse(heading) as string[]
  const queryId = query?.id
  const isSearch = search.trim() !== ""
  const isFiltered = isSearch || query !== undefined
  // A match's parent may be no match, so only the whole world is a tree.
  const expanded = game.hierarchy && !isFiltered ? expansion.ids : undefined

  const entities = useMemo(() => {
    const bucket = () => (queryId === undefined ? game.world : queryIds.find(queryId))
    return new EntitySource(game, bucket, search)
  }, [game, queryIds, queryId, search])
  // React may hold on to a source that has been replaced.
  useEffect(() => () => entities.release(), [entities])

  const source = useMemo(
    (): ListSource<EntityRow> => ({
      read(from, count) {
        const slice = entities.read(from, count, expanded)
        if (slice.searching) sampler.hurry()
        setFound(slice.total)
        // As text, so that equal columns render nothing.
        setHeading(JSON.stringify(slice.columns ?? []))
        return slice
      },
      order: () => entities.order(expanded),
    }),
    [entities, expanded, sampler],
  )

  const [isSpawning, spawnButton, closeSpawning] = useForm()
  const prefabNames = useCallback(() => prefabNamesOf(game), [game])
  function spawn(name: string, overrides: string): void {
    const id = editor.spawn(name, overrides)
    if (id !== undefined) props.onSelect(id)
  }

  function onSearchKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    keepHistoryKeys(event)
    const { key } = event
    if (event.nativeEvent.isComposing) return
    if (key === "Escape" && search !== "") {
      event.stopPropagation()
      onSearch("")
    } else if (key === "Enter" || key === "ArrowDown") {
      event.preventDefault()
      const id = list.current!.focusFirst()
      if (key === "Enter" && id !== undefined) props.onSelect(id)
    }
  }

  return (
    <div className="finder">
      <div className="bar">
        <input
          className="search"
          type="search"
          aria-label="Search entities"
          placeholder="enemy !boss health<5"
          title="Names, components, #id, !without and comparisons"
          {...VERBATIM}
          value={search}
          onChange={(event) => onSearch(event.target.value)}
          onKeyDown={onSearchKeyDown}
        />
        {isFiltered && <span className="dim">{formatCount(found)} found</span>}
        {(game.schema || game.level) && <IconButton icon="plus" label="Spawn" {...spawnButton} />}
      </div>
      {isSpawning && (
        <Picker
          labels={{ form: "New entity", name: "Prefab", value: "Overrides" }}
          names={prefabNames}
          onPick={spawn}
          onClose={closeSpawning}
        />
      )}
      {query && (
        <div className="bar filter">
          <span className="wrap">{query.label}</span>
          <IconButton icon="close" label="Show all entities" onClick={props.onLeaveQuery} />
        </div>
      )}
      {columns.length > 0 && (
        <div className="columns" aria-hidden>
          <span className="fill" />
          {columns.map((path) => (
            <span key={path} className="cell" title={path}>
              {path}
            </span>
          ))}
        </div>
      )}
      <WindowedList
        ref={list}
        key={`${queryId} ${search}`}
        label="Entities"
        source={source}
        selectedId={selectedId}
        revealId={isSearch ? null : selectedId}
        onPick={props.onSelect}
        onExpand={expanded && expansion.set}
      >
        {({ id, name, components, enabled, children, cells }) => (
          <>
            <span className={enabled ? "id" : "off"}>#{id}</span>{" "}
            {name && <span className="name cut">{name}</span>}{" "}
            <span className="fill dim">
              {!enabled && "(disabled) "}
              {cells.length === 0 && components}
            </span>
            {cells.map((text, index) => (
              <span key={index} className="cell number" title={`${columns[index]}: ${text}`}>
                {" "}
                {text}
              </span>
            ))}
            {!!children && (
              <span className="badge" title="Children">
                {" "}
                {formatCount(children)}
              </span>
            )}
          </>
        )}
      </WindowedList>
    </div>
  )
}
