// The rows of a list, as an immutable tree in id order. React renders each segment as a memoised
// component, so a change costs one path (R5). A row that moved to another segment would remount, so
// the tree never rebalances: it only chooses well where a new row goes. Its shape follows the
// number of rows, and not the size of their ids.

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

export interface Row extends Span {
  readonly entity: object
  readonly items?: undefined
}

export interface Segment extends Span {
  readonly items: readonly Item[]
}

export type Item = Row | Segment

export const NO_ROWS: Segment = { key: 0, low: Infinity, high: 0, size: 0, items: [] }

let lastKey = 0

/** The tree of these lives, which are in id order. It spares a first mount the copying of `put`. */
export function build(entities: readonly object[], idOf: (entity: object) => number): Segment {
  let items: Item[] = entities.map((entity) => createRow(++lastKey, idOf(entity), entity))
  do {
    const level = items
    items = []
    for (let at = 0; at < level.length; at += WIDTH)
      items.push(enclose(level.slice(at, at + WIDTH)))
  } while (items.length > 1)
  return (items[0] as Segment | undefined) ?? NO_ROWS
}

function enclose(items: Item[]): Segment {
  const size = items.reduce((sum, item) => sum + item.size, 0)
  return { key: ++lastKey, low: items[0]!.low, high: items.at(-1)!.high, size, items }
}

function createRow(key: number, id: number, entity: object): Row {
  return { key, low: id, high: id, size: 1, entity }
}

/** The tree with a row for this life. A row that it has already keeps its place and its key. */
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

  let item: Item
  if (old?.items) item = put(old, id, entity)
  else if (!old && items.length >= WIDTH) item = put({ ...NO_ROWS, key: ++lastKey }, id, entity)
  else item = createRow(old?.key ?? ++lastKey, id, entity)

  return {
    key: segment.key,
    low: Math.min(segment.low, id),
    high: Math.max(segment.high, id),
    size: segment.size + item.size - (old?.size ?? 0),
    items: items.toSpliced(at, old ? 1 : 0, item),
  }
}

/** The tree without the row for this life, and without the segments that this leaves empty. */
export function drop(segment: Segment, id: number): Segment {
  const { key, low, high, size, items } = segment
  const at = search(items, id)
  const old = items[at]
  if (!old || old.low > id) return segment
  const rest = old.items && drop(old, id)
  if (rest === old) return segment
  const kept = rest?.size ? items.with(at, rest) : items.toSpliced(at, 1)
  return { key, low, high, size: size - 1, items: kept }
}

export function rowsOf(item: Item): Row[] {
  return item.items ? item.items.flatMap(rowsOf) : [item]
}

/** The index of the first item that holds `id` or comes after it. */
function search(items: readonly Item[], id: number): number {
  let at = items.length
  while (at > 0 && items[at - 1]!.high >= id) at--
  return at
}
