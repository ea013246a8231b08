import type { HTMLAttributes, MouseEvent } from "react"

interface ListRowProps extends HTMLAttributes<HTMLElement> {
  rowId: number
  selected: boolean
  hasCursor: boolean
  onPick: () => void
}

/** What a row is called in `aria-activedescendant`. */
export function elementIdOf(rowId: number | undefined): string | undefined {
  return rowId === undefined ? undefined : `row-${rowId}`
}

/** A row of a live list box or tree. */
export function ListRow({ rowId, selected, hasCursor, onPick, ...attributes }: ListRowProps) {
  function pick(event: MouseEvent<HTMLElement>): void {
    // Moving the focus first commits an edit to the entity that is selected now.
    event.currentTarget.closest<HTMLElement>("[tabindex]")!.focus({ preventScroll: true })
    event.preventDefault()
    onPick()
  }

  return (
    <div
      id={elementIdOf(rowId)}
      role="option"
      className={hasCursor ? "row cursor" : "row"}
      aria-selected={selected}
      // On the press, since the row may have moved by the release.
      onMouseDown={(event) => event.button === 0 && pick(event)}
      // A screen reader clicks without a press.
      onClick={(event) => event.detail === 0 && pick(event)}
      {...attributes}
    />
  )
}
