import { type Resource, World } from "@troupe-ecs/core"
import { expectFunction, isObject, wrong } from "@troupe-ecs/core/internal"
import { useMemo } from "../internal/react.js"
import { type IsEqual, type Source, useSelection } from "./use-selection.js"

/**
 * The value of a resource. The component re-renders when it changes: through the world at once, by
 * mutation at the next `sync()`. It never makes the resource, and shows its default until then.
 */
export function useResource<Value>(resource: Resource<Value>): Value
/** A part of a resource's value. The component re-renders only when that part changes. */
export function useResource<Value, Part>(
  resource: Resource<Value>,
  select: (value: Value) => Part,
  isEqual?: (a: Part, b: Part) => boolean,
): Part
export function useResource(
  resource: Resource,
  select: (value: unknown) => unknown = whole,
  isEqual?: IsEqual<unknown>,
): unknown {
  if (!isObject(resource) || !(resource.world instanceof World) || !("peek" in resource)) {
    throw wrong("the resource of useResource", resource, "what resource() returned, not its value")
  }
  expectFunction(select, "the selector of useResource")
  if (isEqual !== undefined) expectFunction(isEqual, "the comparison of useResource")
  const source = useMemo(() => sourceOf(resource), [resource])
  return useSelection(source, select, isEqual)
}

function whole(value: unknown): unknown {
  return value
}

function sourceOf({ world, name, peek, create }: Resource): Source<unknown> {
  let fallback: unknown
  return {
    world,
    watch(listener) {
      const signals = [world.onComponentChanged(name), world.with(name).onMembersChanged]
      const stops = signals.map((signal) => signal.subscribe(listener))
      return () => stops.forEach((stop) => stop())
    },
    find() {
      const value = peek()
      if (value !== undefined) return value
      if (fallback === undefined) fallback = create()
      return fallback
    },
  }
}
