import {
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
  useCallback,
  useLayoutEffect,
  useRef,
  useState,
} from "react"
import { keepFocus } from "./focus.js"
import { useSample } from "./sampling.js"
import { ROW_HEIGHT } from "../shell/styles.js"

/** Browsers limit an element's height. A longer list scrolls faster than its scrollbar. */
const TALLEST = 8_000_000
const OVERSCAN = 4

/** Some rows of a list, and how many it has in all. */
export interface Slice<Row> {
  total: number
  rows: Row[]
  /** What to say if there are none. */
  empty: string
}

interface WindowedListProps<Row> {
  label: string
  read: (from: number, count: number) => Slice<Row>
  selectedId: number | null | undefined
  onPick: (row: Row) => void
  /** Whether a pick takes the list off the screen. */
  leaves?: boolean
  children: (row: Row) => ReactNode
}

/** A live list box. It reads and renders only the rows in view, and keeps nothing for the rest. */
export function WindowedList<Row extends { id: number }>(props: WindowedListProps<Row>) {
  const { label, read, selectedId, onPick, leaves, children } = props
  const box = useRef<HTMLDivElement>(null)
  const [height, setHeight] = useState(20 * ROW_HEIGHT)
  /** `top` is the scrollbar's position, and `offset` how far into the rows that is. */
  const [{ top, offset }, setScroll] = useState({ top: 0, offset: 0 })
  const [wanted, setCursor] = useState(0)

  const from = Math.max(0, Math.floor(offset / ROW_HEIGHT) - OVERSCAN)
  const count = Math.ceil(height / ROW_HEIGHT) + 2 * OVERSCAN
  const slice = useSample(useCallback(() => ({ from, ...read(from, count) }), [read, from, count]))
  const { total = 0, rows = [], from: first = 0 } = slice ?? {}
  const cursor = Math.min(wanted, total - 1)
  const current = rows[cursor - first]
  const tall = Math.min(total * ROW_HEIGHT, TALLEST)
  const speed = tall < TALLEST ? 1 : (total * ROW_HEIGHT - height) / (tall - height)

  useLayoutEffect(() => {
    // An environment without layout, such as a test's, reports 0 and may have no observer.
    if (typeof ResizeObserver === "undefined") return undefined
    const element = box.current!
    const observer = new ResizeObserver(() => setHeight((old) => element.clientHeight || old))
    observer.observe(element)
    return () => observer.disconnect()
  }, [])

  function pick(event: SyntheticEvent, row: Row, index: number): void {
    // Moving the focus commits an edit to the entity that is selected now.
    if (leaves) keepFocus(event)
    else box.current!.focus({ preventScroll: true })
    event.preventDefault()
    setCursor(index)
    onPick(row)
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const page = Math.max(1, Math.floor(height / ROW_HEIGHT) - 1)
    const moves = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }
    const by = { ...moves, Home: -total, End: total }[event.key]
    if (by !== undefined) {
      const index = Math.max(0, Math.min(cursor + by, total - 1))
      const y = index * ROW_HEIGHT
      const next = Math.min(y, Math.max(offset, y + ROW_HEIGHT - height))
      event.currentTarget.scrollTop = next / speed
      setScroll({ top: event.currentTarget.scrollTop, offset: next })
      setCursor(index)
    } else if (event.key !== "Enter" && event.key !== " ") return
    else if (current) pick(event, current, cursor)
    event.preventDefault()
  }

  return (
    <div
      ref={box}
      className="scroll"
      role="listbox"
      aria-label={label}
      aria-activedescendant={current && `row-${current.id}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget: { scrollTop } }) =>
        setScroll({ top: scrollTop, offset: scrollTop * speed })
      }
    >
      {total === 0 && <p className="empty">{slice?.empty}</p>}
      <div className="rows" role="presentation" style={{ height: tall }}>
        {rows.map((row, i) => (
          <div
            key={row.id}
            id={`row-${row.id}`}
            role="option"
            className={row === current ? "cursor" : undefined}
            aria-selected={row.id === selectedId}
            aria-posinset={first + i + 1}
            aria-setsize={total}
            style={{ top: (first + i) * ROW_HEIGHT - offset + top }}
            // On the press, since the row may have moved by the release.
            onMouseDown={(event) => event.button === 0 && pick(event, row, first + i)}
            // A screen reader clicks without a press.
            onClick={(event) => event.detail === 0 && pick(event, row, first + i)}
          >
            {children(row)}
          </div>
        ))}
      </div>
    </div>
  )
}
