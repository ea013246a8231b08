import type { World } from "@troupe-ecs/core"

/** Like `world.watch`, but it follows the object from each life into the next. */
export function watchEntity(world: World, entity: object, listener: () => void): () => void {
  const hear = (): void => {
    if (!world.has(entity)) {
      unwatch()
      unwatch = world.watch(entity, hear)
    }
    listener()
  }
  let unwatch = world.watch(entity, hear)
  return () => unwatch()
}
