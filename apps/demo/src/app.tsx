import { Inspector } from "@troupe-ecs/react/inspector"
import { type ReactElement, useEffect, useState, useSyncExternalStore } from "react"
import { useLevelState, usePaused, useRun } from "./ecs"
import * as entrance from "./entrance"
import { arena, guest, pause, play, rewind, showTitle, title, world } from "./game"
import { Controls } from "./ui/controls"
import { Display, type Outage } from "./ui/display"
import { Entrance } from "./ui/entrance"
import { Hud } from "./ui/hud"
import { GameOver, NoPicture, Paused, Title } from "./ui/screens"
import { Stress } from "./ui/stress"
import { Scene } from "./views/scene"

export function App(): ReactElement {
  const onTitle = useLevelState(title) !== "stopped"
  const arenaState = useLevelState(arena)
  const alone = arenaState === "running" || arenaState === "paused"
  const together = useLevelState(guest) !== "stopped"
  const obstacle = useSyncExternalStore(
    entrance.onEntranceChanged.subscribe,
    () => entrance.obstacle,
  )
  const paused = usePaused()
  const over = useRun((run) => run.over)
  const [notice, setNotice] = useState<string>()
  const [outage, setOutage] = useState<Outage>()
  const [inspecting, setInspecting] = useState(false)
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
        <Controls
          active={inArena && !outage && !obstacle}
          pointer={inArena && !paused && !inspecting}
        >
          <Display onOutage={setOutage}>
            <Scene />
          </Display>
        </Controls>
        {outage ? (
          <NoPicture outage={outage} canSave={alone && !over} />
        ) : obstacle ? (
          <Entrance at={obstacle} />
        ) : (
          <>
            {inArena && <Hud alone={alone} />}
            {onTitle && <Title onNotice={setNotice} />}
            {alone && over && (
              <GameOver onAgain={() => void play()} onQuit={() => void showTitle()} />
            )}
            {alone && paused && !over && <Paused notice={notice} onNotice={setNotice} />}
            {together && entrance.together && <entrance.together.Party />}
            <Stress />
          </>
        )}
      </main>
      <Inspector
        world={world}
        level={alone && arena}
        // Also while a restart loads, which would otherwise end a recording.
        history={arenaState === "stopped" ? undefined : rewind.history}
        open={inspecting}
        onOpenChange={setInspecting}
      />
    </>
  )
}
