import { describe, expectFunction, expectOptions, isObject, wrong } from "../support/arguments.js"
import { TroupeError } from "../kernel/index.js"
import { expectSchedule } from "../schedule/expect-schedule.js"
import { registryOf } from "../components/registry.js"
import type { Schema } from "../schema/schema.js"
import { Lifecycle } from "./runtime/lifecycle.js"
import { Plan } from "./check/plan.js"
import { LevelRuntime } from "./runtime/level-runtime.js"
import { listSystems } from "./check/systems.js"
import { LevelScope } from "./runtime/level-scope.js"
import type { Level, LevelOptions } from "./types.js"

/**
 * Reads and checks a level: a JSON document as text or data, or an array of documents. It throws at
 * once for a fault in them, and changes nothing until `start`.
 */
export function createLevel<E extends object, Context = any>(
  schema: Schema<E>,
  json: unknown,
  options?: LevelOptions<NoInfer<E>, Context>,
): Level<E>
export function createLevel(schema: Schema, json: unknown, options: LevelOptions = {}): Level {
  checkOptions(schema, options)
  const { schedule, assets, setup } = options
  const plan = new Plan(schema, json)
  const listed = listSystems(plan.systems.values(), options.systems)
  if (listed.length > 0 && !schedule) throw missing("systems", "schedule")
  if (plan.assets.size > 0 && !assets) throw missing("assets", "assets: { load }")

  const name = options.name?.normalize() ?? plan.name ?? "level"
  const runtime = new LevelRuntime(name, plan, schema, assets)
  const lifecycle = new Lifecycle(name, runtime, () => setup?.(front(runtime.watchRun())))
  runtime.systems = listed
  if (schedule) runtime.scope = new LevelScope(schedule, lifecycle)

  // Each `setup` gets a front of its own, so that a slow one cannot spawn into a later run.
  const front = (isCurrent: () => boolean): Level => ({
    name,
    onChanged: lifecycle.changed,
    get state() {
      return lifecycle.state
    },
    get progress() {
      return runtime.progress
    },
    get error() {
      return lifecycle.error
    },
    start: () => lifecycle.start(),
    restart: () => lifecycle.restart(),
    stop: () => lifecycle.stop(),
    pause: () => lifecycle.setPaused(true),
    resume: () => lifecycle.setPaused(false),
    find: runtime.find,
    spawn(prefab: unknown, overrides?: unknown, spawnOptions?: { name?: string | undefined }) {
      if (isCurrent()) return runtime.spawn(prefab, overrides, spawnOptions)
      const message = `The level ${describe(name)} was stopped or restarted after this "setup" ran. Return a function from "setup" that ends its work.`
      throw new TroupeError("INVALID_STATE", message)
    },
    asset: <Asset>(asset: string) => runtime.asset(asset) as Asset,
  })
  return front(() => true)
}

function checkOptions(schema: Schema, options: LevelOptions): void {
  const { world } = registryOf(schema)
  expectOptions(options, "createLevel", ["name", "schedule", "systems", "assets", "setup"])
  const { name, schedule, assets, setup } = options
  if (name !== undefined && typeof name !== "string") throw wrong('"name"', name, "a string")
  if (setup !== undefined) expectFunction(setup, '"setup"')
  if (schedule !== undefined) expectSchedule(schedule, world)
  if (assets === undefined) return
  if (!isObject(assets) || typeof assets.load !== "function") {
    throw wrong('"assets"', assets, 'an object with a "load" function')
  }
  if (assets.release !== undefined) expectFunction(assets.release, '"release"')
}

function missing(section: string, option: string): TroupeError {
  const message = `The level lists ${section}. Pass { ${option} } to createLevel.`
  return new TroupeError("INVALID_ARGUMENT", message)
}
