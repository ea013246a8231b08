import type { World } from "@troupe-ecs/core"
import { useMemo } from "../internal/react.js"
import { expectEntity, expectFunction } from "../internal/checks.js"
import { stateOf } from "../internal/world-state.js"
import { watchEntity } from "../internal/watch-entity.js"
import { useBox, useCommit } from "../internal/use-committed.js"
import { type Subscribe, useStore } from "../internal/use-store.js"

/** A selected value, boxed to tell a selected `undefined` from no entity. */
type Selection<Value> = [Value] | undefined

export function useEntityValue<E extends object, Value>(
  world: World,
  entity: E | null | undefined,
  select: (entity: E) => Value,
  isEqual: (a: Value, b: Value) => boolean = Object.is,
): Value | undefined {
  if (entity != null) expectEntity(entity, "the entity of useEntityValue")
  expectFunction(select, "a selector")
  expectFunction(isEqual, "isEqual")
  const [subscribe, countNews] = useMemo(() => createSource(world, entity), [world, entity])
  const shown = useBox<Selection<Value>>()

  const read = useMemo(() => {
    const { joining, leaving } = stateOf(world)
    let selection = shown.value
    let news = -1
    return (): Selection<Value> => {
      const isNews = news !== countNews()
      // A render that React discarded has left its mark on an object that the game added later.
      if (world.has(entity)) joining.delete(entity!)
      else if (!joining.has(entity!) && !leaving.has(entity!)) return (selection = undefined)
      const value = select(entity!)
      news = countNews()
      if (selection && isEqual(selection[0], value)) return selection
      // A selector that builds a new object differs every time. Without news, that is no change.
      if (!selection || isNews || isEqual(value, select(entity!))) selection = [value]
      return selection
    }
  }, [world, entity, select, isEqual, countNews, shown])

  const selection = useStore(subscribe, read)
  useCommit(shown, selection)
  return selection?.[0]
}

/** The subscription, and a function that tells how often the entity may have changed. */
function createSource(world: World, entity: object | null | undefined): [Subscribe, () => number] {
  let news = 0
  const subscribe: Subscribe = (listener) => {
    const hear = (): void => {
      news++
      listener()
    }
    news++
    const stops = entity ? [watchEntity(world, entity, hear), world.onSync.subscribe(hear)] : []
    return () => stops.forEach((stop) => stop())
  }
  return [subscribe, () => news]
}
