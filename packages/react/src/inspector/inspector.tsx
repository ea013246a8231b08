import { type ReactNode, useEffect, useMemo, useState } from "react"
import { Sampling } from "./controls/sampling.js"
import { Editor } from "./editing/editor.js"
import { UndoSteps } from "./editing/undo-steps.js"
import { Launcher } from "./launcher.js"
import { Panel } from "./panel.js"
import { checkProps, type InspectorProps } from "./props.js"
import { useSelection } from "./selection.js"
import { Shell } from "./shell/shell.js"
import { useRecording } from "./time/use-recording.js"
import { useGame } from "./use-game.js"

/**
 * A panel that shows and edits a world's entities, queries and systems. Closed, it is a button in
 * the corner that reads no entity. It is made of DOM elements, so render it outside `<Canvas>`.
 */
export function Inspector<E extends object>(props: InspectorProps<E>): ReactNode {
  checkProps(props)
  const { world } = props
  const game = useGame(props)
  const steps = useMemo(() => new UndoSteps(world), [world])
  useEffect(() => steps.connect(), [steps])
  const editor = useMemo(() => new Editor(game, steps), [game, steps])
  const [selection, select] = useSelection(world, props.selected, props.onSelect)

  // Ids mean nothing in another world, so the panel starts afresh there.
  const [shown, setShown] = useState({ world, key: 0 })
  if (shown.world !== world) setShown({ world, key: shown.key + 1 })

  const [ownOpen, setOwnOpen] = useState(!!props.defaultOpen)
  // Focus follows only a user of the keyboard. After a click, the keys stay with the game.
  const [byKeyboard, setByKeyboard] = useState(false)
  const open = props.open ?? ownOpen
  const recording = useRecording(editor, props.recordSeconds ?? 10)

  function setOpen(next: boolean, keyboard: boolean): void {
    setOwnOpen(next)
    setByKeyboard(keyboard)
    props.onOpenChange?.(next)
  }

  return (
    <Shell open={open} takeFocus={byKeyboard} onFocusTaken={() => setByKeyboard(false)}>
      {open ? (
        <Sampling key={shown.key}>
          <Panel
            editor={editor}
            selection={selection}
            recording={recording}
            onSelect={select}
            onClose={(keyboard) => setOpen(false, keyboard)}
          />
        </Sampling>
      ) : (
        <Launcher
          schedule={game.schedule}
          isRecording={!!recording?.isRecording}
          onOpen={(keyboard) => setOpen(true, keyboard)}
        />
      )}
    </Shell>
  )
}
