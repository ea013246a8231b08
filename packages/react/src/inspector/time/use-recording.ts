import { useEffect, useMemo } from "react"
import type { Editor } from "../editing/editor.js"
import { Recording } from "./recording.js"

/** The game's recording, if it has a history and a schedule. It outlasts a closing of the panel. */
export function useRecording({ game, steps }: Editor, seconds: number): Recording | undefined {
  const { history, schedule } = game
  const recording = useMemo(
    () => history && schedule && new Recording(history, schedule, steps.onEdited, seconds),
    [history, schedule, steps, seconds],
  )
  useEffect(() => () => recording?.discard(), [recording])
  return recording
}
