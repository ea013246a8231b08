import { createReactAPI, useResource } from "@troupe-ecs/react"
import { type Run, run, world } from "./world"

export const { Entities, useEntityValue } = createReactAPI(world)

/** One value of the game under way. The component renders again when that value changes. */
export function useRun<Key extends keyof Run>(key: Key): Run[Key] {
  return useResource(run, (state) => state[key])
}
