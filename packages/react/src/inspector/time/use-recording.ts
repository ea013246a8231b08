import { useEffect, useMemo } from "react"
import type { Game } from "../values/game.js"
import { Recording } from "./recording.js"

/** The game's recording, if it has a history and a schedule. It goes on while the panel is closed. */
export function useRecording(game: Game, seconds: number, open: boolean): Recording | undefined {
  const { history, schedule } = game
  const recording = useMemo(
    () => history && schedule && new Recording(history, schedule, seconds),
    [history, schedule, seconds],
  )
  useEffect(() => () => recording?.discard(), [recording])
  // Closed and not recording, the inspector holds no memory either.
  useEffect(() => {
    if (!open && !recording?.isRecording) recording?.discard()
  }, [open, recording])
  return recording
}
