// With `?manual` in its address, the game waits for `game.step(frames)`. The browser test uses this.
import { useThree } from "@react-three/fiber"
import { useEffect } from "react"
import { level } from "./game"
import { run, schedule, world } from "./world"

export const isManual = new URLSearchParams(location.search).has("manual")

/** It mounts with the scene, so `window.game` appears once the models have loaded. */
export function Manual() {
  const get = useThree((state) => state.get)
  useEffect(() => {
    async function step(frames = 1): Promise<void> {
      // Only the last frame is drawn, and React commits what the others changed before it.
      for (let i = 1; i < frames; i++) schedule.run(1 / 60)
      await new Promise((resolve) => setTimeout(resolve))
      get().advance(get().clock.elapsedTime + 1 / 60)
    }
    Object.assign(window, { game: { step, world, schedule, run, level, get } })
  }, [get])
  return null
}
