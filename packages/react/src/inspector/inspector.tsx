import { type ReactNode, useMemo, useState } from "react"
import { Icon } from "./controls/icon.js"
import { Sampling } from "./controls/sampling.js"
import { Panel } from "./panel.js"
import { checkProps, type InspectorProps } from "./props.js"
import { useSelection } from "./selection.js"
import { Shell } from "./shell/shell.js"
import { useRecording } from "./time/use-recording.js"
import type { Game } from "./values/game.js"

/**
 * A panel that shows and edits a world's entities, queries and systems. Closed, it is a button in
 * the corner that does no work. It is made of DOM elements, so render it outside `<Canvas>`.
 */
export function Inspector<E extends object>(props: InspectorProps<E>): ReactNode {
  checkProps(props)
  const { world, schedule, schema, hierarchy = schema?.hierarchy, level, history } = props
  const game = useMemo(
    (): Game => ({ world, schedule, schema, hierarchy, level, history }),
    [world, schedule, schema, hierarchy, level, history],
  )
  const [selection, select] = useSelection(world, props.selected, props.onSelect)

  // Ids mean nothing in another world, so the panel starts afresh there.
  const [shown, setShown] = useState({ world, key: 0 })
  if (shown.world !== world) setShown({ world, key: shown.key + 1 })

  const [ownOpen, setOwnOpen] = useState(!!props.defaultOpen)
  // Focus follows only a user of the keyboard. After a click, the keys stay with the game.
  const [byKeyboard, setByKeyboard] = useState(false)
  const open = props.open ?? ownOpen
  const recording = useRecording(game, props.recordSeconds ?? 10, open)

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
            game={game}
            selection={selection}
            recording={recording}
            onSelect={select}
            onClose={(keyboard) => setOpen(false, keyboard)}
          />
        </Sampling>
      ) : (
        <button
          type="button"
          className={recording?.isRecording ? "launcher recording" : "launcher"}
          aria-label="Inspector"
          title={recording?.isRecording ? "Inspector (recording)" : "Inspector"}
          data-entry
          onClick={(event) => setOpen(true, event.detail === 0)}
        >
          <Icon name="logo" />
        </button>
      )}
    </Shell>
  )
}
