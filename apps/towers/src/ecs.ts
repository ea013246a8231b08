import { createReactAPI, useEntities } from "@troupe-ecs/react"
import { type Run, world } from "./world"

export const { Entities, useEntityValue } = createReactAPI(world)

/** One value of the game under way. The component renders again when that value changes. */
export function useRun<Key extends keyof Run>(key: Key): Run[Key] | undefined {
  return useEntityValue(useEntities(world.with("run")).first, (e) => e.run[key])
}
