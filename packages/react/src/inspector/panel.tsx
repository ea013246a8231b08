import type { Schedule, World } from "@troupe-ecs/core"
import { useCallback, useState } from "react"
import { Icon, IconButton } from "./controls/icon.js"
import { Tabs } from "./controls/tabs.js"
import { EntityList } from "./entities/entity-list.js"
import { type QueryChoice, QueryList } from "./queries/query-list.js"
import { Sampling, useSample } from "./controls/sampling.js"
import { Systems, Transport } from "./time/systems.js"
import { Details } from "./entities/details.js"
import { count } from "./values/text.js"

interface PanelProps {
  world: World
  schedule: Schedule | undefined
  /** The app's entity, or the id of the inspector's own. */
  selection: object | number | null
  onSelect: (id: number | null) => void
  onClose: (byKeyboard: boolean) => void
}

export function Panel(props: PanelProps) {
  return (
    <Sampling>
      <section
        className="panel"
        aria-label="Inspector"
        tabIndex={-1}
        onKeyDown={(event) => event.key === "Escape" && props.onClose(true)}
      >
        <header className="bar">
          <Icon name="logo" />
          <b>Inspector</b>
          <Population world={props.world} />
          {props.schedule && <Transport schedule={props.schedule} />}
          <IconButton
            icon="close"
            label="Close"
            onClick={(event) => props.onClose(event.detail === 0)}
          />
        </header>
        <Pages {...props} />
      </section>
    </Sampling>
  )
}

function Population({ world }: { world: World }) {
  const text = useSample(
    useCallback(() => `${count(world.size)} ${world.size === 1 ? "entity" : "entities"}`, [world]),
  )
  return <span className="fill dim">{text}</span>
}

function Pages({ world, schedule, selection, onSelect }: PanelProps) {
  const [wanted, setTab] = useState("Entities")
  const [search, setSearch] = useState("")
  const [query, setQuery] = useState<QueryChoice>()
  const id = useSample(
    useCallback(
      () => (typeof selection === "number" ? selection : selection && world.id(selection)),
      [world, selection],
    ),
  )

  // A click on a mesh must show its entity, whichever tab is up.
  const [shown, setShown] = useState(id)
  if (id !== shown) {
    setShown(id)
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
    <Tabs names={tabs} current={tab} onChange={setTab}>
      {tab === "Entities" && (
        <>
          <EntityList
            world={world}
            search={search}
            onSearch={setSearch}
            query={query}
            onLeaveQuery={() => setQuery(undefined)}
            selectedId={id}
            onSelect={onSelect}
          />
          <Details world={world} id={selection === null ? null : (id ?? 0)} onSelect={onSelect} />
        </>
      )}
      {tab === "Queries" && <QueryList world={world} chosen={query} onChoose={showMembers} />}
      {tab === "Systems" && schedule && <Systems schedule={schedule} />}
    </Tabs>
  )
}
