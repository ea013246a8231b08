// Reading a value that systems may replace, or change in place, without telling anyone.
import type { World } from "@troupe-ecs/core"
import { isObject } from "@troupe-ecs/core/internal"
import { useMemo } from "../internal/react.js"
import { useBox, useCommit } from "../internal/use-committed.js"
import { type Subscribe, useStore } from "../internal/use-store.js"
import { copy, equal } from "../internal/value-tools.js"

/** What a value is selected from. */
export interface Source<Subject> {
  readonly world: World
  /** Hears of the changes that come through the world. The others are looked for at each `sync()`. */
  readonly watch: Subscribe
  /** The subject, or `undefined` while there is none. */
  readonly find: () => Subject | undefined
}

/** Says whether two selected values are the same to the component. */
export type IsEqual<Value> = (a: Value, b: Value) => boolean

interface Selection<Value> {
  /** What the selector returned. */
  readonly selected: Value
  /** Its contents at that time, unless the caller does the comparing. */
  readonly contents: Value
  /** What the component gets. */
  readonly shown: Value
}

interface Feed {
  readonly subscribe: Subscribe
  /** How often the subject may have changed. */
  news: number
}

/** Returns what `select` makes of the subject, and re-renders when that changes. */
export function useSelection<Subject, Value>(
  source: Source<Subject>,
  select: (subject: Subject) => Value,
  isEqual: IsEqual<Value> | undefined,
): Value | undefined {
  const feed = useMemo(() => listenTo(source), [source])
  const committed = useBox<Selection<Value> | undefined>()

  const read = useMemo(
    () => createReader(source, select, isEqual, feed, committed.value),
    [source, select, isEqual, feed, committed],
  )

  const selection = useStore(feed.subscribe, read)
  useCommit(committed, selection)
  return selection?.shown
}

/** Returns the function that gives the `last` selection for as long as it holds, and then a new one. */
function createReader<Subject, Value>(
  { world, find }: Source<Subject>,
  select: (subject: Subject) => Value,
  isEqual: IsEqual<Value> | undefined,
  feed: Feed,
  last: Selection<Value> | undefined,
): () => Selection<Value> | undefined {
  let news = -1

  function holds(
    { selected, contents }: Selection<Value>,
    subject: Subject,
    value: Value,
  ): boolean {
    if (isEqual) return isEqual(selected, value)
    if (!isObject(value)) return Object.is(selected, value)
    // Another object is a change even with the same contents, unless the selector builds it.
    const isSameObject = value === selected || value !== select(subject)
    return isSameObject && equal(world, contents, value)
  }

  function copyOf(value: Value): Value {
    return isEqual || !isObject(value) ? value : copy(world, value)
  }

  return () => {
    const subject = find()
    if (subject === undefined) return (last = undefined)
    const selected = select(subject)
    const isNews = news !== feed.news
    news = feed.news
    if (last && holds(last, subject, selected)) return last

    // `memo` and React Compiler see a change only in a new object.
    const shown = last?.selected === selected ? copyOf(selected) : selected
    const next = { selected, contents: copyOf(selected), shown }
    // Some values differ at each look, such as a new function. Without news, that is no change.
    if (!last || isNews || holds(next, subject, select(subject))) last = next
    return last
  }
}

function listenTo({ world, watch }: Source<unknown>): Feed {
  const feed: Feed = {
    news: 0,
    subscribe(listener) {
      const hear = (): void => {
        feed.news++
        listener()
      }
      feed.news++
      const stops = [watch(hear), world.onSync.subscribe(hear)]
      return () => stops.forEach((stop) => stop())
    },
  }
  return feed
}
