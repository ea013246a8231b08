import type { World } from "@troupe-ecs/core"
import { useMemo } from "react"
import { expectEntity, expectFunction } from "../internal/checks.js"
import { joining } from "../ownership/ownership.js"
import { watchEntity } from "../internal/watch-entity.js"
import { useBox, useCommit } from "../internal/use-committed.js"
import { type Subscribe, useStore } from "../internal/use-store.js"

/** A selected value, boxed to tell a selected `undefined` from no entity. */
type Selection<Value> = [Value] | undefined

interface Source {
  readonly subscribe: Subscribe
  /** How often the entity may have changed. */
  news: number
}

export function useEntityValue<E extends object, Value>(
  world: World,
  entity: E | null | undefined,
  select: (entity: E) => Value,
  isEqual: (a: Value, b: Value) => boolean = Object.is,
): Value | undefined {
  if (entity != null) expectEntity(entity, "the entity of useEntityValue")
  expectFunction(select, "a selector")
  expectFunction(isEqual, "isEqual")
  const source = useMemo(() => createSource(world, entity), [world, entity])
  const shown = useBox<Selection<Value>>()

  const read = useMemo(() => {
    let selection = shown.value
    let news = -1
    return (): Selection<Value> => {
      const isNews = news !== source.news
      // A render that React discarded has left its mark on an object that the game added later.
      if (world.has(entity)) joining.delete(entity!)
      else if (!joining.has(entity!)) return (selection = undefined)
      const value = select(entity!)
      news = source.news
      if (selection && isEqual(selection[0], value)) return selection
      // A selector that builds a new object differs every time. Without news, that is no change.
      if (!selection || isNews || isEqual(value, select(entity!))) selection = [value]
      return selection
    }
  }, [world, entity, select, isEqual, source, shown])

  const selection = useStore(source.subscribe, read)
  useCommit(shown, selection)
  return selection?.[0]
}

function createSource(world: World, entity: object | null | undefined): Source {
  const source: Source = {
    news: 0,
    subscribe(listener) {
      if (!entity) return () => {}
      const hear = (): void => {
        source.news++
        listener()
      }
      source.news++
      const stops = [watchEntity(world, entity, hear), world.onSync.subscribe(hear)]
      return () => stops.forEach((stop) => stop())
    },
  }
  return source
}
