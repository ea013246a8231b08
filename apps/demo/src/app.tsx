import { Canvas } from "@react-three/fiber"
import { Inspector } from "@troupe-ecs/react/inspector"
import { type ReactElement, useState } from "react"
import { useLevelState, useRun } from "./ecs"
import { arena } from "./game"
import { handOver, isManual } from "./manual"
import { schedule } from "./schedule"
import { Controls } from "./ui/controls"
import { Hud } from "./ui/hud"
import { GameOver, Paused, Title } from "./ui/screens"
import { Stress } from "./ui/stress"
import { Scene } from "./views/scene"
import { type Entity, world } from "./world"

export function App(): ReactElement {
  const state = useLevelState(arena)
  const over = useRun((run) => run.over)
  const [notice, setNotice] = useState<string>()
  const [inspecting, setInspecting] = useState(false)
  const [selected, setSelected] = useState<Entity | null>(null)
  const inArena = state === "running" || state === "paused"

  return (
    <>
      <main className={inspecting ? "game inspecting" : "game"}>
        <Controls active={inArena && !over} pointer={state === "running" && !inspecting}>
          <Canvas
            flat
            dpr={[1, 2]}
            frameloop={isManual ? "never" : "always"}
            onCreated={isManual ? handOver : undefined}
          >
            <Scene onPick={inspecting ? setSelected : undefined} />
          </Canvas>
        </Controls>
        {inArena && <Hud />}
        {state === "stopped" && <Title onNotice={setNotice} />}
        {inArena && over && <GameOver />}
        {state === "paused" && !over && <Paused notice={notice} onNotice={setNotice} />}
        <Stress />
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
