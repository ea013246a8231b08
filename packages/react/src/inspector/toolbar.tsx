import { IconButton } from "./controls/icon.js"
import { useSample } from "./controls/sampling.js"
import { downloadLevel } from "./editing/download-level.js"
import type { Editor } from "./editing/editor.js"

interface ToolbarProps {
  editor: Editor
  run: (command: () => void) => void
}

/** Undo, redo and the level's download. */
export function Toolbar({ editor: { game, steps }, run }: ToolbarProps) {
  const { level } = game
  const { undo, redo } = useSample(steps.read) ?? {}
  // A button that is `disabled` would drop the focus.
  return (
    <>
      <IconButton
        icon="undo"
        label="Undo"
        title={undo ? `Undo: ${undo}` : "Undo"}
        aria-disabled={!undo}
        onClick={() => run(() => steps.undo())}
      />
      <IconButton
        icon="redo"
        label="Redo"
        title={redo ? `Redo: ${redo}` : "Redo"}
        aria-disabled={!redo}
        onClick={() => run(() => steps.redo())}
      />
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
