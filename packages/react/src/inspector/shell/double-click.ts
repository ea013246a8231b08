import type { DOMAttributes, MouseEvent } from "react"

const CONTROL = "button, label, [role=option], [role=treeitem]"

/**
 * Lets a double click act on one control only. Its first click often brings another under the
 * pointer, such as the bin of the next component. A control that stays, such as Step, gets both.
 */
export function createDoubleClickGuard(): DOMAttributes<HTMLElement> {
  let first: Element | null = null

  function check(event: MouseEvent): void {
    const control = (event.target as Element).closest(CONTROL)
    if (event.detail <= 1) first = control
    else if (control !== first) {
      event.preventDefault()
      event.stopPropagation()
    }
  }

  return { onMouseDownCapture: check, onClickCapture: check }
}
