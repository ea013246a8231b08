import type { KeyboardEvent } from "react"

/** What a key press asks for: Ctrl or Cmd with Z undoes, and with Shift and Z, or Y, redoes. */
export function historyKeyOf(event: KeyboardEvent): "undo" | "redo" | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined
  const key = event.key.toLowerCase()
  if (key === "z") return event.shiftKey ? "redo" : "undo"
  return key === "y" ? "redo" : undefined
}

/** For an input with typed text in it, whose own undo the panel must not take. */
export function keepHistoryKeys(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.currentTarget.value !== "" && historyKeyOf(event)) event.stopPropagation()
}
