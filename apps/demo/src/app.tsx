import { Inspector } from "@troupe-ecs/react/inspector"
import { type ReactElement, useEffect, useState } from "react"
import { useLevelState, usePaused, useRun } from "./ecs"
import { arena, pause } from "./game"
import { schedule } from "./rules/game"
import { Controls } from "./ui/controls"
import { Display, type Outage } from "./ui/display"
import { Hud } from "./ui/hud"
import { GameOver, NoPicture, Paused, Title } from "./ui/screens"
import { Stress } from "./ui/stress"
import { Scene } from "./views/scene"
import { type Entity, world } from "./rules/entity"

export function App(): ReactElement {
  const state = useLevelState(arena)
  const paused = usePaused()
  const over = useRun((run) => run.over)
  const [notice, setNotice] = useState<string>()
  const [outage, setOutage] = useState<Outage>()
  const [inspecting, setInspecting] = useState(false)
  const [selected, setSelected] = useState<Entity | null>(null)
  const inArena = state === "running" || state === "paused"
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
          <NoPicture outage={outage} canSave={inArena && !over} />
        ) : (
          <>
            {inArena && <Hud />}
            {state === "stopped" && <Title onNotice={setNotice} />}
            {inArena && over && <GameOver />}
            {inArena && paused && !over && <Paused notice={notice} onNotice={setNotice} />}
            <Stress />
          </>
        )}
      </main>
      <Inspector
        world={world}
        schedule={schedule}
        open={inspecting}
        onOpenChange={setInspecting}
        selected={selected}
        onSelect={setSelected}
      />
    </>
  )
}
