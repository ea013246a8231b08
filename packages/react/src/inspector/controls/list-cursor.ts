import { type KeyboardEvent, useState } from "react"

interface ListCursorOptions {
  /** The ids of all rows as they are now. It is only called for a key press. */
  order: () => readonly number[]
  /** The row that the cursor starts on. */
  firstId: number | undefined
  /** How many rows Page Up and Page Down pass. */
  page: number
  /** Brings a row into view. */
  reveal: (index: number, id: number) => void
  onPick: (id: number) => void
}

export interface ListCursor {
  id: number | undefined
  moveTo: (id: number, index: number) => void
  onKeyDown: (event: KeyboardEvent) => void
}

/** The keyboard's place in a live list. It holds a row's id, since rows come and go above it. */
export function useListCursor(options: ListCursorOptions): ListCursor {
  const { order, firstId, page, reveal, onPick } = options
  const [cursor, setCursor] = useState<{ id: number; index: number }>()
  const id = cursor?.id ?? firstId

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event
    const moves = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }
    const by = { ...moves, Home: -Infinity, End: Infinity, Enter: 0, " ": 0 }[key]
    if (by === undefined) return
    event.preventDefault()
    const ids = order()
    const at = id === undefined ? -1 : ids.indexOf(id)
    if (ids.length === 0 || (by === 0 && at < 0)) return
    // A row that has left leaves a gap, and the next row has moved up into it.
    const from = at >= 0 ? at : (cursor?.index ?? 0) - (by > 0 ? 1 : 0)
    const index = Math.max(0, Math.min(from + by, ids.length - 1))
    setCursor({ id: ids[index]!, index })
    reveal(index, ids[index]!)
    if (by === 0) onPick(id!)
  }

  return { id, moveTo: (to, index) => setCursor({ id: to, index }), onKeyDown }
}
