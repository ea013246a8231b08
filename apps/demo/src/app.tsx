import { Inspector } from "@troupe-ecs/react/inspector"
import { lazy, type ReactElement, Suspense, useEffect, useState } from "react"
import { useLevelState, usePaused, useRun } from "./ecs"
import {
  arena,
  guest,
  pause,
  play,
  rewind,
  schedule,
  schema,
  showTitle,
  title,
  world,
} from "./game"
import type { Entity } from "./rules/entity"
import { Controls } from "./ui/controls"
import { Display, type Outage } from "./ui/display"
import { Hud } from "./ui/hud"
import { GameOver, NoPicture, Paused, Title } from "./ui/screens"
import { Stress } from "./ui/stress"
import { Scene } from "./views/scene"

const Party = lazy(() => import("./together/party"))

export function App(): ReactElement {
  const onTitle = useLevelState(title) !== "stopped"
  const arenaState = useLevelState(arena)
  const alone = arenaState === "running" || arenaState === "paused"
  const together = useLevelState(guest) !== "stopped"
  const paused = usePaused()
  const over = useRun((run) => run.over)
  const [notice, setNotice] = useState<string>()
  const [outage, setOutage] = useState<Outage>()
  const [inspecting, setInspecting] = useState(false)
  const [selected, setSelected] = useState<Entity | null>(null)
  const inArena = alone || together
  useEffect(() => {
    if (outage) pause()
  }, [outage])

  return (
    <>
      <main
        className={inspecting ? "game inspecting" : "game"}
        // The second click of a pair would take the focus from the menu that the first has opened.
        onMouseDown={(event) => event.detail > 1 && event.preventDefault()}
      >
        <Controls active={inArena && !outage} pointer={inArena && !paused && !inspecting}>
          <Display onOutage={setOutage}>
            <Scene onPick={inspecting ? setSelected : undefined} />
          </Display>
        </Controls>
        {outage ? (
          <NoPicture outage={outage} canSave={alone && !over} />
        ) : (
          <>
            {inArena && <Hud alone={alone} />}
            {onTitle && <Title onNotice={setNotice} />}
            {alone && over && (
              <GameOver onAgain={() => void play()} onQuit={() => void showTitle()} />
            )}
            {alone && paused && !over && <Paused notice={notice} onNotice={setNotice} />}
            <Suspense>{together && <Party />}</Suspense>
            <Stress />
          </>
        )}
      </main>
      <Inspector
        world={world}
        schedule={schedule}
        schema={schema}
        level={alone ? arena : undefined}
        // Also while a restart loads, which would otherwise end a recording.
        history={arenaState === "stopped" ? undefined : rewind.history}
        open={inspecting}
        onOpenChange={setInspecting}
        selected={selected}
        onSelect={setSelected}
      />
    </>
  )
}
