import { type ReactNode, useMemo, useState } from "react"
import { Icon } from "./controls/icon.js"
import { Panel } from "./panel.js"
import { checkProps, type InspectorProps } from "./props.js"
import { useSelection } from "./selection.js"
import { Shell } from "./shell/shell.js"
import type { Game } from "./values/game.js"

/**
 * A panel that shows and edits a world's entities, queries and systems. Closed, it is a button in
 * the corner that does no work. It is made of DOM elements, so render it outside `<Canvas>`.
 */
export function Inspector<E extends object>(props: InspectorProps<E>): ReactNode {
  checkProps(props)
  const { world, schedule, hierarchy } = props
  const game = useMemo((): Game => ({ world, schedule, hierarchy }), [world, schedule, hierarchy])
  const [selection, select] = useSelection(world, props.selected, props.onSelect)

  // Ids mean nothing in another world, so the panel starts afresh there.
  const [shown, setShown] = useState({ world, key: 0 })
  if (shown.world !== world) setShown({ world, key: shown.key + 1 })

  const [ownOpen, setOwnOpen] = useState(!!props.defaultOpen)
  // Focus follows only a user of the keyboard. After a click, the keys stay with the game.
  const [byKeyboard, setByKeyboard] = useState(false)
  const open = props.open ?? ownOpen

  function setOpen(next: boolean, keyboard: boolean): void {
    setOwnOpen(next)
    setByKeyboard(keyboard)
    props.onOpenChange?.(next)
  }

  return (
    <Shell open={open} takeFocus={byKeyboard} onFocusTaken={() => setByKeyboard(false)}>
      {open ? (
        <Panel
          key={shown.key}
          game={game}
          selection={selection}
          onSelect={select}
          onClose={(keyboard) => setOpen(false, keyboard)}
        />
      ) : (
        <button
          type="button"
          className="launcher"
          aria-label="Inspector"
          title="Inspector"
          data-entry
          onClick={(event) => setOpen(true, event.detail === 0)}
        >
          <Icon name="logo" />
        </button>
      )}
    </Shell>
  )
}
