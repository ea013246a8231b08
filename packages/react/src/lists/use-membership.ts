import { mountedIn } from "@troupe-ecs/core/internal"
import type { LiveList } from "../internal/live-list.js"
import { type Subscribe, useStore } from "../internal/use-store.js"

/**
 * Subscribes to a bucket. Returns nothing, unless this render must show other members than the
 * bucket's: a `<Suspense>` boundary hydrates after the entities around it have spawned, and the
 * server, which spawns nothing, rendered it without them.
 */
export function useMembership<E extends object>(
  bucket: LiveList<E>,
  subscribe: Subscribe = bucket.onMembersChanged.subscribe,
  read = (): number => bucket.version,
): E[] | undefined {
  const isOwned = (entity: E): boolean => mountedIn(bucket.world).entities.has(entity)
  const version = useStore(subscribe, read, () => (bucket.entities.some(isOwned) ? -1 : read()))
  return version < 0 ? bucket.entities.filter((entity) => !isOwned(entity)) : undefined
}
