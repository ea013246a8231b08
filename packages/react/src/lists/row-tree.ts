// The rows of a list, as an immutable tree in id order. React renders each segment as a memoised
// component, so a change costs one path (R5). A row that moved to another segment would remount, so
// the tree never rebalances: it only chooses well where a new row goes. Its shape follows the
// number of rows, and not the size of their ids.
import type { RowItem } from "./row.js"

/** The number of items up to which a segment takes rows itself. */
const WIDTH = 16
/** A segment grows at its ends until it has this share of its parent's rows. */
const SHARE = 1 / 4

interface Span {
  readonly key: number
  /** The ids that belong here. The spans of siblings never overlap. */
  readonly low: number
  readonly high: number
  /** The number of rows. */
  readonly size: number
}

/** One entity of the list. */
export interface Row extends Span, RowItem {
  readonly low: number
  readonly items?: undefined
}

/** A run of rows and of smaller segments. */
export interface Segment extends Span {
  readonly items: readonly Item[]
}

/** A node of the tree. */
export type Item = Row | Segment

/** The empty tree. */
export const NO_ROWS: Segment = { key: 0, low: 0, high: 0, size: 0, items: [] }

let lastKey = 0

/** The tree of these items, which are in id order. It spares a first mount the copying of `put`. */
export function build(items: readonly Item[]): Segment {
  if (items.length <= WIDTH) return enclose(items)
  const segments: Item[] = []
  for (let at = 0; at < items.length; at += WIDTH)
    segments.push(enclose(items.slice(at, at + WIDTH)))
  return build(segments)
}

/** A row for this id. Under the key of an old one, React keeps its state. */
export function createRow(id: number, entity: object, key = ++lastKey): Row {
  return { key, low: id, high: id, size: 1, entity, scope: undefined }
}

function enclose(items: readonly Item[], key = ++lastKey): Segment {
  let size = 0
  for (const item of items) size += item.size
  return size ? { key, low: items[0]!.low, high: items.at(-1)!.high, size, items } : NO_ROWS
}

/** The tree with a row for this id. A row that it has already keeps its place and its key. */
export function put(segment: Segment, id: number, entity: object): Segment {
  const { items } = segment
  let at = search(items, id)
  const capacity = Math.max(WIDTH, segment.size * SHARE)
  const hasRoom = (item: Item | undefined): boolean => !!item?.items && item.size < capacity
  let old = items[at]
  if (!old || old.low > id) {
    if (hasRoom(items[at - 1])) old = items[--at]
    else if (!hasRoom(old)) old = undefined
  }

  let item: Item = old?.items ? put(old, id, entity) : createRow(id, entity, old?.key)
  if (!old && items.length >= WIDTH) item = enclose([item])
  return enclose(items.toSpliced(at, old ? 1 : 0, item), segment.key)
}

/** The tree without the row for this id, and without the segments that this leaves empty. */
export function drop(segment: Segment, id: number): Segment {
  const { key, items } = segment
  const at = search(items, id)
  const old = items[at]
  if (!old || old.low > id) return segment
  const rest = old.items && drop(old, id)
  if (rest === old) return segment
  return enclose(rest?.size ? items.with(at, rest) : items.toSpliced(at, 1), key)
}

/** The rows at and below this item, in order. */
export function rowsOf(item: Item): Row[] {
  return item.items ? item.items.flatMap(rowsOf) : [item]
}

/** The index of the first item that holds `id` or comes after it. */
function search(items: readonly Item[], id: number): number {
  let at = items.length
  while (at > 0 && items[at - 1]!.high >= id) at--
  return at
}
