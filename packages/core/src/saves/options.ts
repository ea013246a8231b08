import { expectFunction, expectOptions, expectWorld, wrong } from "../support/arguments.js"
import type { World } from "../kernel/index.js"
import { type ComponentRegistry, registryFor } from "../components/registry.js"
import { scheduleFor } from "../schedule/find-schedule.js"
import type { Schedule } from "../schedule/types.js"
import type { Schema } from "../schema/schema.js"
import type { Save } from "./format.js"

/** Options of `snapshot` and `restore`. Pass both the same. */
export interface SaveOptions<E extends object = any> {
  /** The schema to go by, in place of the world's own, or `false` for none. */
  schema?: Schema<E> | false | undefined
  /** The schedule whose clock and timers are saved, in place of the world's own, or `false` for none. */
  schedule?: Schedule<E> | false | undefined
  /** Picks the entities that are saved, and those that a restore replaces. All, by default. */
  filter?: ((entity: E) => unknown) | undefined
  /** The version of the game's own data: a whole number, 0 by default. A newer save is refused. */
  gameVersion?: number | undefined
  /** Brings a save with a lower `gameVersion` up to date. It gets a copy, to change or to replace. */
  migrate?: ((save: Save) => Save | void) | undefined
}

export interface Settings extends Pick<SaveOptions, "filter" | "migrate"> {
  readonly schedule: Schedule | undefined
  /** `filter`, or without one, true of all. */
  readonly isPicked: (entity: any) => unknown
  readonly registry: ComponentRegistry
  readonly gameVersion: number
}

export function readOptions(
  world: World,
  options: SaveOptions | undefined,
  owner: string,
): Settings {
  expectWorld(world)
  // The schema itself, in place of `{ schema }`.
  if (Object.hasOwn(options ?? {}, "prefabs")) throw wrong("the options", options, "{ schema }")
  expectOptions(options, owner, ["schema", "schedule", "filter", "gameVersion", "migrate"])
  const { schema, schedule, filter, gameVersion = 0, migrate } = options ?? {}
  if (filter !== undefined) expectFunction(filter, '"filter"')
  if (migrate !== undefined) expectFunction(migrate, '"migrate"')
  if (!Number.isSafeInteger(gameVersion) || gameVersion < 0) {
    throw wrong('"gameVersion"', gameVersion, "a whole number, 0 or more")
  }
  return {
    registry: registryFor(world, schema),
    schedule: scheduleFor(world, schedule),
    filter,
    isPicked: filter ?? (() => true),
    gameVersion,
    migrate,
  }
}
