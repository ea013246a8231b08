import { useCallback, useMemo, useState } from "react"
import { Icon, IconButton } from "./controls/icon.js"
import { Sampling, useSample } from "./controls/sampling.js"
import { Tabs } from "./controls/tabs.js"
import { Editor } from "./editing/editor.js"
import { Details } from "./entities/details.js"
import { EntityList } from "./entities/entity-list.js"
import { useExpansion } from "./entities/use-expansion.js"
import { QueryIds } from "./queries/query-ids.js"
import { type QueryChoice, QueryList } from "./queries/query-list.js"
import type { Selection } from "./selection.js"
import { keepFocus } from "./shell/keep-focus.js"
import { countFailing, Systems } from "./time/systems.js"
import { Transport } from "./time/transport.js"
import type { Game } from "./values/game.js"
import { formatCount } from "./values/text.js"

interface PanelProps {
  game: Game
  selection: Selection
  onSelect: (id: number | null) => void
  onClose: (byKeyboard: boolean) => void
}

export function Panel(props: PanelProps) {
  const { game, onClose } = props
  const editor = useMemo(() => new Editor(game), [game])
  return (
    <Sampling>
      <section
        ref={keepFocus}
        className="panel"
        aria-label="Inspector"
        tabIndex={-1}
        onKeyDown={(event) => event.key === "Escape" && onClose(true)}
      >
        <header className="bar">
          <Icon name="logo" />
          <b>Inspector</b>
          <Population game={game} />
          {game.schedule && <Transport schedule={game.schedule} />}
          <IconButton icon="close" label="Close" onClick={(event) => onClose(event.detail === 0)} />
        </header>
        <Pages {...props} editor={editor} />
      </section>
    </Sampling>
  )
}

function Population({ game }: { game: Game }) {
  const text = useSample(useCallback(() => countEntities(game), [game]))
  return <span className="fill dim">{text}</span>
}

function countEntities({ world: { size } }: Game): string {
  return `${formatCount(size)} ${size === 1 ? "entity" : "entities"}`
}

function Pages({ game, editor, selection, onSelect }: PanelProps & { editor: Editor }) {
  const { world, schedule } = game
  const [wanted, setTab] = useState("Entities")
  const [search, setSearch] = useState("")
  const [queryIds] = useState(() => new QueryIds(world))
  const [query, setQuery] = useState<QueryChoice>()
  const { id = null, reusedAs } = useSample(selection.read) ?? {}
  const expansion = useExpansion(game, id)
  const failing = useSample(useCallback(() => schedule && countFailing(schedule), [schedule]))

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
    <Tabs names={tabs} current={tab} onChange={setTab} errors={{ Systems: failing }}>
      {tab === "Entities" && (
        <>
          <EntityList
            {...{ game, search, queryIds, query, expansion, onSelect }}
            onSearch={setSearch}
            onLeaveQuery={() => setQuery(undefined)}
            selectedId={id}
          />
          <Details {...{ game, editor, id, reusedAs, onSelect }} />
        </>
      )}
      {tab === "Queries" && (
        <QueryList game={game} ids={queryIds} chosen={query} onChoose={showMembers} />
      )}
      {tab === "Systems" && schedule && <Systems schedule={schedule} />}
    </Tabs>
  )
}
