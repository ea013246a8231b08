import type { With } from "@troupe-ecs/core"
import { useEntities, useIsLeaving } from "@troupe-ecs/react"
import { type ReactNode, useSyncExternalStore } from "react"
import { Entities, useEntityValue, useRun } from "../ecs"
import { buildFirst, history, startWave, undo } from "../game"
import { type TowerKind, TOWERS } from "../prefabs"
import { buildQueue, orders } from "../rules/building"
import { waves } from "../rules/creeps"
import { type Entity, schedule, world } from "../world"
import { catchFocus } from "./focus"
import { PauseNotice } from "./pause-notice"

const HINTS: Record<TowerKind, string> = {
  cannon: "A cannon shells groups on the ground.",
  prism: "A prism burns one creep, even a moth.",
  relay: "A relay speeds up the towers near it.",
}

type Props = {
  kind: TowerKind
  onKind: (kind: TowerKind) => void
  onMenu: () => void
  children: ReactNode
}

export function Hud({ kind, onKind, onMenu, children }: Props) {
  const gold = useRun("gold")
  const beaten = useRun("beaten")
  const isPlanning = useRun("phase") === "plan"
  const all = useEntities(waves)
  const coming = useEntityValue(all[beaten], (e) =>
    [...new Set(e.wave.creeps.split(" "))].join("s, "),
  )
  return (
    <>
      <header>
        <button onClick={onMenu}>Menu</button>
        <p role="status">
          Lives <b>{useRun("lives")}</b> Gold <b>{gold}</b> Wave{" "}
          <b>
            {beaten + 1}/{all.size}
          </b>
        </p>
      </header>
      <PauseNotice />
      <ol aria-label="Build queue">
        <Entities in={buildQueue} as={Order} options={{ linger: 0.3 }} />
      </ol>
      <footer>
        <p>
          {HINTS[kind]} {gold < TOWERS[kind].cost ? "You need more gold." : "Pick a stone pad."}
          {isPlanning && coming && ` Next: ${coming}s.`}
        </p>
        <div>
          {(Object.keys(TOWERS) as TowerKind[]).map((name) => (
            <button
              key={name}
              ref={name === kind ? catchFocus : undefined}
              className={name}
              aria-pressed={name === kind}
              onClick={() => onKind(name)}
            >
              {name}{" "}
              <small className={gold < TOWERS[name].cost ? "dear" : ""}>{TOWERS[name].cost}</small>
            </button>
          ))}
        </div>
        {children}
        <Actions isPlanning={isPlanning} />
      </footer>
    </>
  )
}

function Order({ entity }: { entity: With<Entity, "site"> }) {
  const progress = useEntityValue(entity, (e) => Math.round((e.site?.progress ?? 1) * 20))
  const isLeaving = useIsLeaving()
  return (
    <li className={isLeaving ? "leaving" : ""}>
      <button
        className={entity.model}
        title="Build this first"
        disabled={isLeaving}
        onClick={() => buildFirst(entity)}
      >
        {entity.model} <progress max={20} value={progress ?? 0} />
      </button>
    </li>
  )
}

/** The same three buttons in both phases, so that none moves under a finger or loses the focus. */
function Actions({ isPlanning }: { isPlanning: boolean }) {
  const canUndo = useSyncExternalStore(history.onChanged.subscribe, () => history.canUndo)
  const canRedo = useSyncExternalStore(history.onChanged.subscribe, () => history.canRedo)
  const hasOrders = useEntities(orders).size > 0
  const isFast = useSyncExternalStore(world.onSync.subscribe, () => schedule.timeScale > 1)
  // A button that is `disabled` would drop the focus.
  return (
    <div>
      <button aria-disabled={!(hasOrders || (isPlanning && canUndo))} onClick={undo}>
        Undo
      </button>
      <button aria-disabled={!(isPlanning && canRedo)} onClick={() => isPlanning && history.redo()}>
        Redo
      </button>
      {isPlanning ? (
        <button className="wide main" onClick={startWave}>
          Start wave
        </button>
      ) : (
        <button
          className="wide"
          aria-pressed={isFast}
          onClick={() => (schedule.timeScale = isFast ? 1 : 3)}
        >
          Fast forward
        </button>
      )}
    </div>
  )
}
