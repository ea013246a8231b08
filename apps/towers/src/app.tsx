import { Canvas } from "@react-three/fiber"
import { Inspector } from "@troupe-ecs/react/inspector"
import { useEffect, useState } from "react"
import { useRun } from "./ecs"
import { history, order } from "./game"
import { isManual, Manual } from "./manual"
import { type TowerKind, TOWERS } from "./prefabs"
import { Hud } from "./ui/hud"
import { Menu } from "./ui/menu"
import { PadKeys } from "./ui/pad-keys"
import { Camera } from "./views/camera"
import { PadPicker } from "./views/ground"
import { Scene } from "./views/scene"
import { type Entity, type Placed, schedule, world } from "./world"

export function App() {
  const [kind, setKind] = useState<TowerKind>("cannon")
  const [isMenuOpen, setMenuOpen] = useState(true)
  const [isEditing, setEditing] = useState(false)
  const [pointed, onPoint] = useState<Placed>()
  const phase = useRun("phase")
  const isPlaying = !isMenuOpen && (phase === "plan" || phase === "fight")
  const onPick = (pad: Entity) => order(kind, pad)

  function closeMenu(): void {
    setMenuOpen(false)
    // It may be a pad of the last map.
    onPoint(undefined)
  }

  useEffect(() => {
    if (!isMenuOpen) return
    schedule.pause()
    return () => schedule.resume()
  }, [isMenuOpen])

  return (
    <>
      <div className={isEditing ? "game editing" : "game"}>
        <Canvas
          flat
          shadows="percentage"
          camera={{ fov: 36, near: 1, far: 200 }}
          frameloop={isManual ? "never" : "always"}
        >
          <Scene />
          <Camera isEditing={isEditing} />
          {isManual && <Manual />}
          {isPlaying && <PadPicker range={TOWERS[kind].range} {...{ pointed, onPoint, onPick }} />}
        </Canvas>
        {isPlaying ? (
          <Hud kind={kind} onKind={setKind} onMenu={() => setMenuOpen(true)}>
            <PadKeys onPoint={onPoint} onPick={onPick} />
          </Hud>
        ) : (
          <Menu onClose={closeMenu} />
        )}
      </div>
      <Inspector world={world} history={history} open={isEditing} onOpenChange={setEditing} />
    </>
  )
}
