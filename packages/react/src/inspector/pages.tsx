import { type ReactNode, useMemo, useRef, useState } from "react"
import { useSample } from "./controls/sampling.js"
import { Tabs } from "./controls/tabs.js"
import type { ListHandle } from "./controls/windowed-list.js"
import type { Editor } from "./editing/editor.js"
import { Details } from "./entities/details.js"
import { EntityList } from "./entities/entity-list.js"
import { useExpansion } from "./entities/use-expansion.js"
import { QueryIds } from "./queries/query-ids.js"
import { type QueryChoice, QueryList } from "./queries/query-list.js"
import type { Selection } from "./selection.js"
import { failureCounter, Systems } from "./time/systems.js"
import type { Game } from "./values/game.js"

interface PagesProps {
  game: Game
  editor: Editor
  selection: Selection
  onSelect: (id: number | null) => void
  /** Goes beside the tabs. */
  tools: ReactNode
}

/** The tabs, and the state that outlasts a change of tab. */
export function Pages({ game, editor, selection, onSelect, tools }: PagesProps) {
  const { world, schedule } = game
  const [wanted, setTab] = useState("Entities")
  const [search, setSearch] = useState("")
  const list = useRef<ListHandle>(null)
  const [queryIds] = useState(() => new QueryIds(world))
  const [query, setQuery] = useState<QueryChoice>()
  const { id = null, reusedAs } = useSample(selection.read) ?? {}
  const expansion = useExpansion(game, id)
  const failing = useSample(
    useMemo(() => (schedule ? failureCounter(schedule) : () => 0), [schedule]),
  )

  // A click on a mesh must show its entity, whichever tab is up.
  const [shownId, setShownId] = useState(id)
  if (id !== shownId) {
    setShownId(id)
    if (id) setTab("Entities")
  }

  const tabs = schedule ? ["Entities", "Queries", "Systems"] : ["Entities", "Queries"]
  const tab = tabs.includes(wanted) ? wanted : "Entities"

  function showMembers(choice: QueryChoice): void {
    setQuery(choice)
    setSearch("")
    setTab("Entities")
  }

  return (
    <Tabs names={tabs} current={tab} onChange={setTab} errors={{ Systems: failing }} tools={tools}>
      {tab === "Entities" && (
        <>
          <EntityList
            {...{ game, editor, list, search, queryIds, query, expansion, onSelect }}
            onSearch={setSearch}
            onLeaveQuery={() => setQuery(undefined)}
            selectedId={id}
          />
          <Details
            {...{ game, editor, id, reusedAs, onSelect }}
            onRemoved={() => list.current!.focus()}
          />
        </>
      )}
      {tab === "Queries" && (
        <QueryList game={game} ids={queryIds} chosen={query} onChoose={showMembers} />
      )}
      {tab === "Systems" && schedule && <Systems schedule={schedule} />}
    </Tabs>
  )
}
