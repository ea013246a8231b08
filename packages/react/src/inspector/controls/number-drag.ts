import { type DOMAttributes, type RefObject, useRef } from "react"

/** A press that moves less than this many pixels is a click. */
const SLACK = 4
/** How many pixels change a whole number by 1. */
const PIXELS_PER_UNIT = 4

interface NumberDragOptions {
  input: RefObject<HTMLInputElement | null>
  isContinuous: boolean
  read: () => number
  onDrag: (value: number) => void
}

interface Press {
  x: number
  /** Absent until it has become a drag. */
  drag?: { start: number; pixels: number; isWhole: boolean }
}

/** Shift makes a step ten times as large, and Alt a tenth. */
export function factorOf({ shiftKey, altKey }: { shiftKey: boolean; altKey: boolean }): number {
  if (shiftKey) return 10
  return altKey ? 0.1 : 1
}

/**
 * The handlers of a number's label. A click selects the text, and a sideways drag changes the
 * value. Once the input has the focus, the pointer moves its caret as usual.
 */
export function useNumberDrag(options: NumberDragOptions): DOMAttributes<HTMLElement> {
  const { input, isContinuous, read, onDrag } = options
  const press = useRef<Press>(undefined)
  return {
    onPointerDown(event) {
      const isOurs = event.button === 0 && !input.current!.matches(":focus")
      press.current = isOurs ? { x: event.clientX } : undefined
      if (isOurs) event.currentTarget.setPointerCapture?.(event.pointerId)
    },
    onMouseDown(event) {
      if (press.current) event.preventDefault()
    },
    onPointerMove(event) {
      const held = press.current
      if (!held || event.buttons === 0) return
      const moved = event.clientX - held.x
      if (!held.drag) {
        if (Math.abs(moved) < SLACK) return
        const start = read()
        held.drag = { start, pixels: 0, isWhole: !isContinuous && Number.isInteger(start) }
        // So that Ctrl+Z comes to the panel, and another field commits what was typed into it.
        event.currentTarget.closest<HTMLElement>("[tabindex]")?.focus({ preventScroll: true })
      }
      const { drag } = held
      held.x = event.clientX
      drag.pixels += moved * factorOf(event)
      const wholeStep = drag.isWhole && !event.altKey
      const by = wholeStep
        ? Math.round(drag.pixels / PIXELS_PER_UNIT)
        : drag.pixels * rateAt(drag.start)
      onDrag(drag.start + by)
    },
    onClick(event) {
      const held = press.current
      press.current = undefined
      if (!held) return
      // The label would pass the click on to the input.
      event.preventDefault()
      if (held.drag) return
      input.current!.focus()
      input.current!.select()
    },
  }
}

/** What a pixel adds: 0.02 to a number below 10, and more to a larger one. */
function rateAt(value: number): number {
  return 0.02 * 10 ** Math.floor(Math.log10(Math.max(1, Math.abs(value))))
}
