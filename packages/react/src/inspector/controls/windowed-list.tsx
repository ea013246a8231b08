import {
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  useCallback,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from "react"
import { Icon } from "./icon.js"
import { useListCursor } from "./list-cursor.js"
import { elementIdOf, ListRow } from "./list-row.js"
import { useSample } from "./sampling.js"

/** Browsers limit an element's height. A longer list scrolls faster than its scrollbar. */
const TALLEST = 8_000_000
const OVERSCAN = 4
/** Until the list is measured, and where there is no layout, as in a test. */
const UNMEASURED = { height: 480, rowHeight: 24 }

/** Where a row is in a tree. */
export interface Branch {
  depth: number
  parentId: number | undefined
  /** Absent if it has no children. */
  expanded: boolean | undefined
}

/** Some rows of a list, and how many it has in all. */
export interface Slice<Row> {
  total: number
  rows: Row[]
  /** What to say if there are none. */
  empty: string
}

export interface ListSource<Row> {
  read: (from: number, count: number) => Slice<Row>
  /** The ids of all rows. It costs more than `read`, so it is only called for what the user does. */
  order: () => readonly number[]
}

/** What a list's owner can ask of it. */
export interface ListHandle {
  /** Gives the keyboard to the first row, if there is one, and returns its id. */
  focusFirst(): number | undefined
  /** Gives it the keyboard where its cursor is. */
  focus(): void
}

interface WindowedListProps<Row> {
  ref: Ref<ListHandle>
  label: string
  source: ListSource<Row>
  selectedId: number | null | undefined
  /** The row to scroll to, each time that this changes. */
  revealId: number | null | undefined
  onPick: (id: number) => void
  /** Makes it a tree, whose rows have a `branch`. */
  onExpand?: ((id: number, expanded: boolean) => void) | undefined
  children: (row: Row) => ReactNode
}

/** A live list box or tree. It reads and renders only the rows in view. */
export function WindowedList<Row extends { id: number; branch?: Branch | undefined }>(
  props: WindowedListProps<Row>,
) {
  const { ref, label, source, selectedId, revealId, onPick, onExpand, children } = props
  const box = useRef<HTMLDivElement>(null)
  const [{ height, rowHeight }, setSize] = useState(UNMEASURED)
  /** `top` is the scrollbar's position, and `offset` how far into the rows that is. */
  const [{ top, offset }, setScroll] = useState({ top: 0, offset: 0 })

  const from = Math.max(0, Math.floor(offset / rowHeight) - OVERSCAN)
  const count = Math.ceil(height / rowHeight) + 2 * OVERSCAN
  const slice = useSample(
    useCallback(() => ({ from, ...source.read(from, count) }), [source, from, count]),
  )
  const { total = 0, rows = [], from: first = 0 } = slice ?? {}
  const tall = Math.min(total * rowHeight, TALLEST)
  const speed = tall < TALLEST ? 1 : (total * rowHeight - height) / (tall - height)

  function reveal(index: number): void {
    const element = box.current!
    const size = measure(element)
    const y = index * size.rowHeight
    const next = Math.min(y, Math.max(offset, y + size.rowHeight - size.height))
    // The row may be newer than the last sample, and so below the end.
    const content = element.lastElementChild as HTMLElement
    if (y >= tall && speed === 1) content.style.height = `${y + size.rowHeight}px`
    element.scrollTop = next / speed
    setScroll({ top: element.scrollTop, offset: next })
  }

  const cursor = useListCursor({
    order: source.order,
    firstId: rows[Math.max(0, Math.ceil(offset / rowHeight) - first)]?.id,
    page: Math.max(1, Math.floor(height / rowHeight) - 1),
    reveal,
    onPick,
  })
  const current = rows.find((row) => row.id === cursor.id)

  const goTo = (id: number): void => {
    const index = source.order().indexOf(id)
    if (index < 0) return
    cursor.moveTo(id, index)
    reveal(index)
  }
  useImperativeHandle(ref, () => ({
    focus: () => box.current!.focus({ preventScroll: true }),
    focusFirst() {
      const [id] = source.order()
      if (id === undefined) return undefined
      box.current!.focus({ preventScroll: true })
      goTo(id)
      return id
    },
  }))
  const goToRevealed = useEffectEvent(goTo)
  useLayoutEffect(() => {
    if (revealId) goToRevealed(revealId)
  }, [revealId])

  useLayoutEffect(() => {
    if (typeof ResizeObserver === "undefined") return undefined
    const element = box.current!
    const observer = new ResizeObserver(() => setSize(measure(element)))
    observer.observe(element)
    return () => observer.disconnect()
  }, [])

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key } = event
    // On a small screen, the selected entity may have pushed the list out of view.
    if (/^(Arrow|Page|Home|End)/.test(key))
      event.currentTarget.scrollIntoView?.({ block: "nearest" })
    if (key !== "ArrowLeft" && key !== "ArrowRight") return cursor.onKeyDown(event)
    if (!current?.branch || !onExpand) return
    event.preventDefault()
    const { expanded, parentId } = current.branch
    if (expanded === (key === "ArrowLeft")) onExpand(current.id, !expanded)
    else if (key === "ArrowLeft" && parentId !== undefined) goTo(parentId)
    else if (key === "ArrowRight" && expanded) {
      const order = source.order()
      goTo(order[order.indexOf(current.id) + 1] ?? current.id)
    }
  }

  return (
    <div
      ref={box}
      className="scroll list"
      role={onExpand ? "tree" : "listbox"}
      aria-label={label}
      aria-activedescendant={elementIdOf(current?.id)}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onFocus={() => current && cursor.moveTo(current.id, first + rows.indexOf(current))}
      onScroll={({ currentTarget: { scrollTop } }) =>
        setScroll({ top: scrollTop, offset: scrollTop * speed })
      }
    >
      {total === 0 && <p className="empty">{slice?.empty}</p>}
      <div className="rows" role="presentation" style={{ height: tall }}>
        {rows.map((row, i) => (
          <ListRow
            key={row.id}
            rowId={row.id}
            selected={row.id === selectedId}
            hasCursor={row === current}
            style={{ top: (first + i) * rowHeight - offset + top }}
            onPick={() => {
              cursor.moveTo(row.id, first + i)
              onPick(row.id)
            }}
            {...(row.branch
              ? {
                  role: "treeitem",
                  "aria-level": row.branch.depth + 1,
                  "aria-expanded": row.branch.expanded,
                }
              : { "aria-posinset": first + i + 1, "aria-setsize": total })}
          >
            {row.branch && <Expander {...row.branch} onExpand={(to) => onExpand?.(row.id, to)} />}
            {children(row)}
          </ListRow>
        ))}
      </div>
    </div>
  )
}

/** A row's indent and its arrow. The keyboard has Left and Right in its place. */
function Expander({ depth, expanded, onExpand }: Branch & { onExpand: (to: boolean) => void }) {
  return (
    <span
      className="expander"
      aria-hidden
      style={{ marginLeft: 12 * Math.min(depth, 12) }}
      onMouseDown={(event) => {
        if (expanded === undefined || event.button !== 0) return
        event.stopPropagation()
        onExpand(!expanded)
      }}
    >
      {expanded !== undefined && <Icon name="chevron" />}
    </span>
  )
}

/** The styles make rows taller for fingers. */
function measure(list: HTMLElement): typeof UNMEASURED {
  const rowHeight = Number.parseFloat(getComputedStyle(list).getPropertyValue("--row"))
  return {
    height: list.clientHeight || UNMEASURED.height,
    rowHeight: rowHeight || UNMEASURED.rowHeight,
  }
}
