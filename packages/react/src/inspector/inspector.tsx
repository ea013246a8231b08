import { type Schedule, World } from "@troupe-ecs/core"
import { type ReactNode, useState } from "react"
import { expectEntity, expectFunction, expectSchedule, wrong } from "../internal/checks.js"
import { Icon } from "./controls/icon.js"
import { Panel } from "./panel.js"
import { serialOf } from "./serial.js"
import { Shell } from "./shell/shell.js"

interface InspectorProps<E extends object> {
  /** The world to show and edit. */
  world: World<E>
  /** Adds the systems' timings, and pause, step and time scale. */
  schedule?: Schedule | undefined
  /** The entity to show, or `null` for none. Leave it out, and the inspector keeps its own. */
  selected?: NoInfer<E> | null | undefined
  /** Hears what the user selects. It is not called when the game removes the selected entity. */
  onSelect?: ((entity: NoInfer<E> | null) => void) | undefined
  /** Whether the panel is open. Leave it out, and the inspector keeps that itself. */
  open?: boolean | undefined
  /** Whether the panel starts open, when there is no `open`. */
  defaultOpen?: boolean | undefined
  /** Hears the user open or close the panel. */
  onOpenChange?: ((open: boolean) => void) | undefined
}

/**
 * A panel that shows and edits a world's entities, queries and systems. Closed, it is a button in
 * the corner that does no work. It is made of DOM elements, so render it outside `<Canvas>`.
 */
export function Inspector<E extends object>(props: InspectorProps<E>): ReactNode {
  const { world, schedule, selected, onSelect, onOpenChange } = props
  if (!(world instanceof World)) throw wrong("the world of <Inspector>", world, "a World")
  if (schedule !== undefined) expectSchedule(schedule)
  if (selected !== undefined && selected !== null) expectEntity(selected, "selected")
  if (onSelect !== undefined) expectFunction(onSelect, "onSelect")
  if (onOpenChange !== undefined) expectFunction(onOpenChange, "onOpenChange")

  const [ownOpen, setOwnOpen] = useState(!!props.defaultOpen)
  const [own, setOwn] = useState<{ world: number; id: number | null }>()
  // Focus follows only a user of the keyboard. After a click, the keys stay with the game.
  const [byKeyboard, setByKeyboard] = useState(false)
  const open = props.open ?? ownOpen
  const serial = serialOf(world)
  const ownId = own?.world === serial ? own.id : null

  function setOpen(next: boolean, keyboard: boolean): void {
    setOwnOpen(next)
    setByKeyboard(keyboard)
    onOpenChange?.(next)
  }

  function select(id: number | null): void {
    const entity = id === null ? null : world.entity(id)
    if (entity === undefined) return
    setOwn({ world: serial, id })
    onSelect?.(entity)
  }

  return (
    <Shell open={open} takeFocus={byKeyboard} onFocusTaken={() => setByKeyboard(false)}>
      {open ? (
        <Panel
          key={serial}
          world={world}
          schedule={schedule}
          selection={selected === undefined ? ownId : selected}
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
