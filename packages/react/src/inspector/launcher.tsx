import type { Schedule } from "@troupe-ecs/core"
import { systemsOf } from "@troupe-ecs/core/internal"
import { useCallback, useSyncExternalStore } from "react"
import { Icon } from "./controls/icon.js"
import { subscribeAll } from "./values/signals.js"

interface LauncherProps {
  schedule: Schedule | undefined
  isRecording: boolean
  onOpen: (byKeyboard: boolean) => void
}

/** The closed inspector. It says why the game stands still, since the panel may have stopped it. */
export function Launcher({ schedule, isRecording, onOpen }: LauncherProps) {
  const subscribe = useCallback(
    // The time scale has no signal, but each frame syncs, even in a pause.
    (onChange: () => void) =>
      subscribeAll(schedule ? [schedule.onPausedChanged, schedule.world.onSync] : [], onChange),
    [schedule],
  )
  const halt = useSyncExternalStore(subscribe, () => haltOf(schedule))
  // Only the open panel switches systems, so this cannot change while the button shows.
  const hasSystemsOff = !!schedule && systemsOf(schedule).some(({ enabled }) => !enabled)
  const notes = [halt, hasSystemsOff && "systems switched off", isRecording && "recording"].filter(
    Boolean,
  )
  return (
    <button
      type="button"
      className={["launcher", (halt || hasSystemsOff) && "halted", isRecording && "recording"]
        .filter(Boolean)
        .join(" ")}
      aria-label="Inspector"
      title={notes.length > 0 ? `Inspector (${notes.join(", ")})` : "Inspector"}
      data-entry
      onClick={(event) => onOpen(event.detail === 0)}
    >
      <Icon name={halt ? "pause" : "logo"} />
    </button>
  )
}

function haltOf(schedule: Schedule | undefined): string | undefined {
  if (schedule?.paused) return "paused"
  return schedule?.timeScale === 0 ? "time scale 0" : undefined
}
