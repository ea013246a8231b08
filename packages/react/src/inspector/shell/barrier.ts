// Stops the inspector's key and pointer events from bubbling to the game.
import type { DOMAttributes, KeyboardEvent, SyntheticEvent } from "react"

const ALWAYS_STOPPED = [
  "onClick",
  "onAuxClick",
  "onDoubleClick",
  "onContextMenu",
  "onWheel",
  "onPointerMove",
  "onPointerOver",
  "onPointerOut",
  "onMouseMove",
  "onMouseOver",
  "onMouseOut",
  "onTouchStart",
  "onTouchMove",
  "onTouchEnd",
  "onTouchCancel",
] as const

function stop(event: SyntheticEvent): void {
  event.stopPropagation()
}

/** A release is stopped only if its press was, so what the game saw go down never sticks. */
export function createBarrier(): (
  open: boolean,
  movesFocus: boolean,
) => DOMAttributes<HTMLElement> {
  const keys = new Set<string>()
  const pointers = new Set<number>()
  const buttons = new Set<number>()

  function press<T>(held: Set<T>, id: T, event: SyntheticEvent): void {
    held.add(id)
    stop(event)
  }

  function release<T>(held: Set<T>, id: T, event: SyntheticEvent): void {
    if (held.delete(id)) stop(event)
  }

  return (open, movesFocus) => {
    // The closed button may have the focus while the user plays. It takes only the keys that press it.
    const takes = ({ key }: KeyboardEvent): boolean => open || key === "Enter" || key === " "
    return {
      ...Object.fromEntries(ALWAYS_STOPPED.map((name) => [name, stop])),
      onKeyDown(event) {
        if (!takes(event)) keys.delete(event.code)
        else if (event.repeat) stop(event)
        else press(keys, event.code, event)
      },
      onKeyPress: (event) => takes(event) && stop(event),
      onKeyUp: (event) => release(keys, event.code, event),
      onPointerDown: (event) => press(pointers, event.pointerId, event),
      onPointerUp: (event) => release(pointers, event.pointerId, event),
      onPointerCancel: (event) => release(pointers, event.pointerId, event),
      onMouseDown: (event) => press(buttons, event.button, event),
      onMouseUp: (event) => release(buttons, event.button, event),
      // What is released elsewhere is never seen here, and must not count against the next press.
      onFocus(event) {
        if (!movesFocus && !event.currentTarget.contains(event.relatedTarget)) keys.clear()
      },
      onPointerLeave: (event) => pointers.delete(event.pointerId),
      onMouseLeave: () => buttons.clear(),
    }
  }
}
