import type { History } from "@troupe-ecs/core"
import { useCallback } from "react"
import { IconButton } from "./controls/icon.js"
import { useSample } from "./controls/sampling.js"
import { downloadLevel } from "./editing/download-level.js"
import type { UndoSteps } from "./editing/undo-steps.js"
import type { Game } from "./values/game.js"

interface ToolbarProps {
  game: Game
  steps: UndoSteps
  run: (command: () => void) => void
}

/** Undo, redo and the level's download, as far as the game has a history and a level. */
export function Toolbar({ game: { history, level }, steps, run }: ToolbarProps) {
  return (
    <>
      {history && <UndoButtons history={history} steps={steps} run={run} />}
      {level && (
        <IconButton
          icon="download"
          label="Download level"
          onClick={({ currentTarget }) =>
            run(() => downloadLevel(level, currentTarget.ownerDocument))
          }
        />
      )}
    </>
  )
}

function UndoButtons({ history, steps, run }: Omit<ToolbarProps, "game"> & { history: History }) {
  const state = useSample(
    useCallback(() => {
      const { canUndo, canRedo, undoLabel, redoLabel } = history
      return { canUndo, canRedo, undoLabel, redoLabel }
    }, [history]),
  )
  // A button that is `disabled` would drop the focus.
  return (
    <>
      <IconButton
        icon="undo"
        label="Undo"
        title={state?.undoLabel ? `Undo: ${state.undoLabel}` : "Undo"}
        aria-disabled={!state?.canUndo}
        onClick={() => run(() => steps.undo())}
      />
      <IconButton
        icon="redo"
        label="Redo"
        title={state?.redoLabel ? `Redo: ${state.redoLabel}` : "Redo"}
        aria-disabled={!state?.canRedo}
        onClick={() => run(() => steps.redo())}
      />
    </>
  )
}
