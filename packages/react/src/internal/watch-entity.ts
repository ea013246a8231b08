import type { World } from "@troupe-ecs/core"

/** Like `world.watch`, but it goes on when the object is removed and added again. */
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
