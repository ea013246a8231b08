import { freedIn } from "../components/freed.js"
import { registryOf } from "../components/registry.js"
import { currentOwner, type Data, TroupeError } from "../kernel/index.js"
import { expectScheduleOption, scheduleFor, WorldSchedules } from "../schedule/find-schedule.js"
import type { Schema } from "../schema/schema.js"
import { describe, expectFunction, expectOptions, isObject, wrong } from "../support/arguments.js"
import { Plan } from "../documents/parse/plan.js"
import { checkPlan } from "../documents/check/checker.js"
import { withDescendants } from "../documents/build/keys.js"
import { ownerOfLevel } from "../documents/marks.js"
import { EntityMatcher } from "../editing/entity-matcher.js"
import { type ListedEntity, type StartedLevel, startedLevels } from "../owners/started-levels.js"
import { onLoaded, setOwner } from "../owners/owners.js"
import { exportDocuments, joinDocuments } from "../editing/export.js"
import { canonical } from "../documents/parse/document.js"
import { LevelRuntime } from "./level-runtime.js"
import { LevelScope, scopeOfSetup } from "./level-scope.js"
import { Lifecycle } from "./lifecycle.js"
import { findAsset, findEntity, spawnEntity } from "./lookups.js"
import type { Level, LevelOptions, ReloadOptions } from "./types.js"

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
  let { systems } = options
  const plan = readPlan(schema, json, options)
  const name = options.name?.normalize() ?? plan.name ?? "level"
  const runtime = new LevelRuntime(name, plan, assets)
  const { world } = runtime
  const lifecycle = new Lifecycle(runtime, {
    prepare: () => joinSchedule(runtime.plan),
    setUp: () => setup?.(facade(runtime.run!.setup)),
    settled: publish,
  })
  let stopAwaitingSchedule: (() => void) | undefined
  /** While it follows a host, picks the entities that the host sends. */
  let isSent: ((entity: Data) => boolean) | undefined
  /** The latest export, as one document. */
  let exported: string | undefined

  /** Finds the schedule, which may have been made after the level (D1). */
  function joinSchedule({ systems }: Plan): void {
    const { scope, population } = runtime
    if (scope && population && WorldSchedules.of(world).inUse.has(scope.schedule)) return
    const found = scheduleFor(world, schedule)
    if (!found && systems.length > 0) {
      const message = "The level lists systems, and the world has no schedule. Call createSchedule."
      throw new TroupeError("INVALID_STATE", message)
    }
    if (found === scope?.schedule) return
    // Hot reload has replaced the schedule.
    if (population) scope?.leave([])
    runtime.scope = found && new LevelScope(found, lifecycle)
    if (population) runtime.scope?.setSystems(runtime.plan.systems)
  }

  /** Tells the world's tools that the level is there, or has gone. */
  function publish(): void {
    const { all, onChanged } = startedLevels(world)
    stopAwaitingSchedule?.()
    if (!runtime.population) all.delete(started)
    else {
      all.add(started)
      if (schedule === undefined && !runtime.scope) {
        const { onInUse } = WorldSchedules.of(world)
        stopAwaitingSchedule = onInUse.subscribe(() => joinSchedule(runtime.plan))
      }
    }
    onChanged.emit()
    handOver()
  }

  function follow(test?: typeof isSent): void {
    // A `setup` that has made the replica is the client's own, and so is its level.
    if (test === isSent || currentOwner(world) === scopeOfSetup(name)) return
    isSent = test
    onLoaded(world).unsubscribe(handOver)
    // A save or a checkpoint may be from before, and bring its timers and their spawns back.
    if (test) onLoaded(world).subscribe(handOver)
    lifecycle.isFollowing = test !== undefined
    runtime.scope?.suspend()
    handOver()
  }

  function handOver(): void {
    if (!isSent || !runtime.population) return
    const listed = new Set(listEntities(runtime).map(({ entity }) => entity))
    runtime.handOver((entity) => !listed.has(entity) && isSent!(entity))
  }

  function exportLevel(given?: { separate?: boolean | undefined }): any {
    expectOptions(given, "level.export", ["separate"])
    const documents = exportDocuments(runtime.plan, runtime.population, name)
    const whole = joinDocuments(documents)
    exported = canonical(whole)
    return given?.separate ? documents : whole
  }

  async function reload(next: unknown, given: ReloadOptions = {}): Promise<void> {
    expectOptions(given, "level.reload", ["keepState", "systems"])
    const code = given.systems ?? systems
    const plan = readPlan(schema, next, { schedule, assets, systems: code })
    // The level's own export holds its new entities, which a patch would make a second time.
    const isOwn = (): boolean => {
      const after = textOf(plan)
      return after === exported && after !== textOf(runtime.plan)
    }
    if (runtime.population) joinSchedule(plan)
    await lifecycle.reload(plan, !!given.keepState && !(exported && isOwn()))
    if (runtime.plan === plan) systems = code
  }

  // Each `setup` gets a facade of its own, so that a slow one cannot spawn into a later run.
  const facade = (ownSetup?: object): Level => ({
    name,
    world: schema.world,
    onChanged: lifecycle.changed,
    get state() {
      return lifecycle.state
    },
    get progress() {
      return runtime.lease?.progress ?? 0
    },
    get error() {
      return lifecycle.error
    },
    get prefabNames() {
      return runtime.plan.prefabNames
    },
    start: () => lifecycle.start(),
    restart: () => lifecycle.restart(),
    stop() {
      // One that never started may have to remove what its systems spawned in a restored game.
      const [any] = schedule === undefined ? WorldSchedules.of(world).inUse : []
      runtime.scope ??= any && new LevelScope(any, lifecycle)
      lifecycle.stop()
    },
    pause: () => lifecycle.setPaused(true),
    resume: () => lifecycle.setPaused(false),
    export: exportLevel,
    reload,
    find: (entity: string) => findEntity(runtime, entity),
    spawn(prefab: unknown, overrides?: unknown, spawnOptions?: { name?: string | undefined }) {
      const isCurrent = !ownSetup || ownSetup === runtime.run?.setup
      if (isCurrent) return spawnEntity(runtime, prefab, overrides, spawnOptions)
      const message = `The level ${describe(name)} was stopped or restarted after this "setup" ran. Return a function from "setup" that ends its work.`
      throw new TroupeError("INVALID_STATE", message)
    },
    asset: <Asset>(asset: string) => findAsset(runtime, asset) as Asset,
  })
  const level = facade()
  const started: StartedLevel = {
    level,
    owner: ownerOfLevel(name),
    run: () => runtime.population,
    text: () => textOf((runtime.population?.library ?? runtime).plan),
    listed: () => listEntities(runtime),
    prefab(prefab) {
      const library = runtime.population?.library
      return library?.plan.prefabs.has(prefab) ? library.named([prefab]) : undefined
    },
    hasCode: () => setup !== undefined || runtime.plan.systems.length > 0,
    follow,
  }
  if (schedule) joinSchedule(plan)
  return level
}

function textOf(plan: Plan): string {
  return canonical(joinDocuments(plan.documents.map(({ json }) => json)))
}

function listEntities({ population, name, world }: LevelRuntime): ListedEntity[] {
  if (!population) return []
  const matcher = new EntityMatcher(population, name)
  const { library } = population
  return withDescendants(population.roots).map((placement) => ({
    entity: matcher.entityOf(placement),
    original: placement.entity,
    baseline: placement.baseline!,
    bringBack(entity, isGiven) {
      for (const key of freedIn(library.registry, entity)) {
        if (!isGiven(key))
          entity[key] = library.make(placement.template, key as string) ?? entity[key]
      }
      setOwner(world, world.add(entity), { owner: ownerOfLevel(name), ownerKey: placement.key })
    },
  }))
}

function readPlan(schema: Schema, json: unknown, options: LevelOptions): Plan {
  const plan = new Plan(registryOf(schema), json, options.systems)
  checkPlan(plan)
  if (plan.systems.length > 0 && options.schedule === false) throw missing("systems", "schedule")
  if (plan.assets.size > 0 && !options.assets) throw missing("assets", "assets: { load }")
  return plan
}

function checkOptions(schema: Schema, options: LevelOptions): void {
  const { world } = registryOf(schema)
  expectOptions(options, "createLevel", ["name", "schedule", "systems", "assets", "setup"])
  const { name, schedule, assets, setup } = options
  if (name !== undefined && typeof name !== "string") throw wrong('"name"', name, "a string")
  if (setup !== undefined) expectFunction(setup, '"setup"')
  expectScheduleOption(schedule, world)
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
