import type { Level, LevelState } from "@troupe-ecs/core"
import { createReactAPI, useResource } from "@troupe-ecs/react"
import { useSyncExternalStore } from "react"
import { isPaused, rewind, run, schedule, world } from "./game"
import type { Rewind } from "./rewind"
import type { Run } from "./rules/entity"

export const { Entity, Entities, Component, useCurrentEntity, useEntities, useEntityValue } =
  createReactAPI(world)

export function useRun<Value>(select: (run: Run) => Value): Value {
  return useResource(run, select)
}

/** Looks at the end of each frame, and renders when the selected value has changed. */
export function useRewind<Value>(select: (rewind: Rewind) => Value): Value {
  return useSyncExternalStore(world.onSync.subscribe, () => select(rewind))
}

export function usePaused(): boolean {
  return useSyncExternalStore(schedule.onPausedChanged.subscribe, isPaused)
}

export function useLevelState(level: Level): LevelState {
  return useSyncExternalStore(level.onChanged.subscribe, () => level.state)
}
