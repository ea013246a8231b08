import { type Level, type Schema, TroupeError, type World } from "@troupe-ecs/core"
import { scheduleFor, schemaFor, startedLevels } from "@troupe-ecs/core/internal"
import { useCallback, useMemo, useSyncExternalStore } from "react"
import { subscribeAll } from "./values/signals.js"
import type { InspectorProps } from "./props.js"
import type { Game } from "./values/game.js"

/** The parts of a game: those that the props name, and otherwise the world's own (D1). */
export function useGame(props: InspectorProps<any>): Game {
  const { world, history } = props
  const schedule = usePart(world, "schedule", () => scheduleFor(world, props.schedule))
  const schema = usePart(world, "schema", () => schemaFor<Schema>(world, props.schema))
  const level = usePart(world, "level", () => levelFor(world, props.level))
  const { hierarchy } = props

  return useMemo((): Game => {
    const foundSchema = partOf(schema)
    return {
      world,
      schedule: partOf(schedule),
      schema: foundSchema,
      hierarchy: hierarchy === false ? undefined : (hierarchy ?? foundSchema?.hierarchy),
      level: partOf(level),
      history,
      ambiguous: [schedule, schema].filter((part) => typeof part === "string"),
    }
  }, [world, schedule, schema, hierarchy, level, history])
}

/** Several levels at once are no mistake, so the panel then simply has none. */
function levelFor(world: World, option: Level | false | undefined): Level | undefined {
  if (option !== undefined) return option || undefined
  const [only, other] = startedLevels(world).all
  return other ? undefined : (only?.level as Level | undefined)
}

/** The part, or its `name` if the world has several. It looks again at each sync, as one may be made later. */
function usePart<Part extends object>(
  world: World,
  name: string,
  find: () => Part | undefined,
): Part | string | undefined {
  function look(): Part | string | undefined {
    try {
      return find()
    } catch (error) {
      // The rest of the panel is still of use, and the game must not crash for a tool.
      if (error instanceof TroupeError && error.code === "AMBIGUOUS") return name
      throw error
    }
  }
  const subscribe = useCallback(
    (onChange: () => void) =>
      subscribeAll([world.onSync, startedLevels(world).onChanged], onChange),
    [world],
  )
  return useSyncExternalStore(subscribe, look, look)
}

function partOf<Part extends object>(found: Part | string | undefined): Part | undefined {
  return typeof found === "string" ? undefined : found
}
