import { useSyncExternalStore } from "react"
import { currentProblem, resume } from "../pause"
import { schedule, world } from "../world"

/** Says why the game stands still, as after the inspector or a broken rule has stopped it. */
export function PauseNotice() {
  const isHalted = useSyncExternalStore(
    world.onSync.subscribe,
    () => schedule.paused || schedule.timeScale === 0,
  )
  const problem = useSyncExternalStore(world.onSync.subscribe, currentProblem)
  if (!isHalted) return null
  return (
    <aside>
      {problem ? <p role="alert">{problem}</p> : <p>Paused</p>}
      <button onClick={resume}>Go on</button>
    </aside>
  )
}
