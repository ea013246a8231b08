import { mountedIn } from "@troupe-ecs/core/internal"
import { useInsertionEffect, useMemo } from "../internal/react.js"
import { copyOf } from "../internal/leaving-copy.js"
import type { LiveList } from "../internal/live-list.js"
import { useRerender } from "../internal/use-store.js"
import { rememberLeavers } from "../internal/value-tools.js"

/** For each row that lingers, by its entity's id, the copy that it shows. */
export type Exits = ReadonlyMap<unknown, object>

/**
 * Keeps a copy of each entity that leaves `source` for `linger` seconds, and then re-renders. Time
 * counts from the event and not from a commit, so a hidden or suspended list keeps up. Also returns
 * the function that begins an exit. With `listed`, other entities than those are passed over.
 */
export function useExits(
  source: LiveList,
  linger: number,
  listed?: WeakMap<object, unknown>,
): { exits: Exits; beginExit: (id: unknown, entity: object) => void } {
  const { world } = source
  const rerender = useRerender()
  const { exits, timers } = useMemo(
    () => ({ exits: new Map<unknown, object>(), timers: new Map<unknown, number>() }),
    // oxlint-disable-next-line react/exhaustive-deps -- ids mean something else in another world
    [world],
  )

  const beginExit = (id: unknown, entity: object): void => {
    const end = (): void => {
      exits.delete(id)
      timers.delete(id)
      rerender()
    }
    exits.set(id, copyOf(world, entity))
    clearTimeout(timers.get(id))
    timers.set(id, setTimeout(end, linger * 1000))
  }
  useInsertionEffect(() => {
    if (!linger) return
    rememberLeavers(world)
    return source.onEntityRemoved.subscribe((entity) => {
      if (mountedIn(world).skipsExits) return
      if (!listed || listed.has(entity)) beginExit(world.id(entity), entity)
    })
    // oxlint-disable-next-line react/exhaustive-deps -- all else that it uses follows from these
  }, [source, linger])
  useInsertionEffect(() => () => timers.forEach(clearTimeout), [timers])
  return { exits, beginExit }
}
