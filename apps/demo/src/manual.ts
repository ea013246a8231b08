// With `?manual` in its address, the game waits for `game.step(frames)`. The browser tests use this.
import type { RootState } from "@react-three/fiber"
import { arena, rewind, run, schedule, world } from "./game"

export const isManual = new URLSearchParams(location.search).has("manual")

export function handOver({ advance, gl, scene, get }: RootState): void {
  let now = 0
  async function step(frames = 1): Promise<void> {
    // Only the last frame is drawn, and React commits what the others changed before it.
    for (let i = 1; i < frames; i++) schedule.run(1 / 60)
    await new Promise((resolve) => setTimeout(resolve))
    advance((now += 1 / 60))
  }
  Object.assign(window, { game: { step, world, schedule, run, arena, rewind, gl, scene, get } })
}
