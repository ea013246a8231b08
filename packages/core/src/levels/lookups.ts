// What a game asks of its level by name: an entity, an asset, or a new entity from a prefab.
import { isReplayable, TroupeError } from "../kernel/index.js"
import { type Arrival, join } from "../prefabs/spawn.js"
import { makeOnce } from "../prefabs/stand-ins.js"
import { describe, expectOptions, wrong } from "../support/arguments.js"
import { hint } from "../support/suggest.js"
import type { Data } from "../values/properties.js"
import { buildAnother } from "../documents/build/builder.js"
import { assignChildKeys } from "../documents/build/keys.js"
import type { LevelRuntime } from "./level-runtime.js"

export function findEntity({ entities }: LevelRuntime, name: unknown): Data | undefined {
  return entities.find(toName(name))
}

export function findAsset(runtime: LevelRuntime, given: unknown): unknown {
  const name = toName(given)
  const { lease } = runtime
  const { assets } = (lease ?? runtime).plan
  if (!assets.has(name)) {
    const message = `The level has no asset ${describe(name)}.${hint(name, assets.keys())}`
    throw new TroupeError("UNKNOWN_NAME", message)
  }
  if (!lease?.values.has(name)) throw notReady(runtime, "asset")
  return lease.values.get(name)
}

export function spawnEntity(
  runtime: LevelRuntime,
  prefab: unknown,
  overrides: unknown,
  options?: { name?: string | undefined },
): Data {
  expectOptions(options, "level.spawn", ["name"])
  const name = options?.name === undefined ? undefined : toName(options.name)
  const { run, entities, world } = runtime
  if (!run) throw notReady(runtime, "spawn")
  const { library } = run
  const build = (): Arrival[] => {
    if (name !== undefined && entities.find(name)) {
      const message = `The level has an entity named ${describe(name)} already. Remove it, or pick another name.`
      throw new TroupeError("DUPLICATE_NAME", message)
    }
    library.useNames((each) => findEntity(runtime, each))
    return buildAnother(library, runtime.name, prefab, overrides, name)
  }
  return runtime.own(() => {
    const arrivals = isReplayable(world) ? makeOnce(library.registry, prefab, build) : build()
    const { entity } = arrivals[0]!
    join(world, arrivals)
    assignChildKeys(world, runtime.name, arrivals)
    if (world.has(entity)) entities.note(entity)
    return entity
  })
}

function notReady({ name }: LevelRuntime, method: string): TroupeError {
  const message = `The level ${describe(name)} is not loaded. Call ${method} in "setup", or after "await level.start()".`
  return new TroupeError("INVALID_STATE", message)
}

function toName(name: unknown): string {
  if (typeof name !== "string") throw wrong("a name", name, "a string")
  return name.normalize()
}
