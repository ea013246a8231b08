// What a level has in the world and in memory: its assets, entities and systems.
import { describe, expectOptions, wrong } from "../../support/arguments.js"
import type { Data } from "../../values/properties.js"
import { attempt, rethrow } from "../../support/failures.js"
import { TroupeError, type World } from "../../kernel/index.js"
import { join } from "../../prefabs/spawn.js"
import type { Schema } from "../../schema/schema.js"
import { AssetLease } from "./asset-lease.js"
import { Marked } from "../marks.js"
import { hint } from "../parse/source-location.js"
import type { Plan } from "../check/plan.js"
import type { ListedSystem } from "../check/systems.js"
import { Spawner } from "./spawner.js"
import type { LevelScope } from "./level-scope.js"
import type { AssetLoader } from "../types.js"

/** For each world, the runtime that has each level name now. */
const claims = new WeakMap<World, Map<string, LevelRuntime>>()

export class LevelRuntime {
  /** What the last `setup` returned. */
  cleanUp: (() => void) | undefined
  scope: LevelScope | undefined
  systems: readonly ListedSystem[] = []
  readonly #name: string
  readonly #plan: Plan
  readonly #schema: Schema
  readonly #loader: AssetLoader | undefined
  readonly #marked: Marked
  readonly #claims: Map<string, LevelRuntime>
  #lease: AssetLease | undefined
  #spawner: Spawner | undefined

  constructor(name: string, plan: Plan, schema: Schema, loader: AssetLoader | undefined) {
    this.#name = name
    this.#plan = plan
    this.#schema = schema
    this.#loader = loader
    this.#marked = new Marked(schema.world, name)
    this.#claims = claims.get(schema.world) ?? new Map()
    claims.set(schema.world, this.#claims)
  }

  get progress(): number {
    const { size } = this.#plan.assets
    return this.#lease ? (size === 0 ? 1 : this.#lease.values.size / size) : 0
  }

  /** Takes the level's name and starts to load, unless that has been done. */
  open(onLoad: () => void): Promise<unknown> {
    if (this.#isTaken()) {
      const message = `Another level named ${describe(this.#name)} is in this world. Stop it first, or give each its own "name".`
      return Promise.reject(new TroupeError("DUPLICATE_NAME", message))
    }
    this.#claims.set(this.#name, this)
    this.#marked.follow()
    return (this.#lease ??= new AssetLease(this.#loader, this.#plan.assets.values(), onLoad)).loaded
  }

  /** Puts the start in place of what is there, in one batch. A listener may call it off midway. */
  populate(isWanted: () => boolean): void {
    const { world } = this.#schema
    const errors: unknown[] = []
    const replace = (): void => {
      this.#empty(errors)
      this.scope?.reset()
      rethrow(errors)
      if (!isWanted()) return
      this.#spawner = new Spawner(this.#plan, this.#schema, this.#name, this.#lease!.values)
      this.scope?.setSystems(this.systems)
      for (const family of this.#spawner.startingEntities()) if (isWanted()) join(world, family)
    }
    this.own(() => world.batch(replace))
  }

  /** Runs `action`, and takes the timers that it sets as the level's own. */
  own<Result>(action: () => Result): Result {
    return this.scope ? this.scope.own(action) : action()
  }

  close(errors: unknown[]): void {
    this.#empty(errors)
    if (!this.#isTaken()) this.scope?.leave(errors)
    if (this.#claims.get(this.#name) === this) this.#claims.delete(this.#name)
    const lease = this.#lease
    this.#lease = this.#spawner = undefined
    this.#marked.unfollow()
    lease?.release(errors)
  }

  /** Returns a test of whether the entities in the world are still those of the present start. */
  watchRun(): () => boolean {
    const spawner = this.#spawner
    return () => spawner === this.#spawner
  }

  readonly find = (name: unknown): Data | undefined => this.#marked.find(toName(name))

  spawn(prefab: unknown, overrides: unknown, options?: { name?: string | undefined }): Data {
    expectOptions(options, "level.spawn", ["name"])
    const name = options?.name === undefined ? undefined : toName(options.name)
    if (!this.#spawner) throw this.#notReady("spawn")
    if (name !== undefined && this.find(name)) {
      const message = `The level has an entity named ${describe(name)} already. Remove it, or pick another name.`
      throw new TroupeError("DUPLICATE_NAME", message)
    }
    const { world } = this.#schema
    return this.own(() => {
      const arrivals = this.#spawner!.another(prefab, overrides, name, this.find)
      const { entity } = arrivals[0]!
      join(world, arrivals)
      if (world.has(entity)) this.#marked.note(entity)
      return entity
    })
  }

  asset(given: unknown): unknown {
    const name = toName(given)
    const { assets } = this.#plan
    if (!assets.has(name)) {
      const message = `The level has no asset ${describe(name)}.${hint(name, assets.keys())}`
      throw new TroupeError("UNKNOWN_NAME", message)
    }
    if (!this.#lease?.values.has(name)) throw this.#notReady("asset")
    return this.#lease.values.get(name)
  }

  #empty(errors: unknown[]): void {
    const { cleanUp } = this
    this.cleanUp = undefined
    this.own(() => {
      if (cleanUp) attempt(errors, cleanUp)
      if (!this.#isTaken()) attempt(errors, () => this.#marked.sweep())
    })
  }

  #isTaken(): boolean {
    return (this.#claims.get(this.#name) ?? this) !== this
  }

  #notReady(method: string): TroupeError {
    const message = `The level ${describe(this.#name)} is not loaded. Call ${method} in "setup", or after "await level.start()".`
    return new TroupeError("INVALID_STATE", message)
  }
}

function toName(name: unknown): string {
  if (typeof name !== "string") throw wrong("a name", name, "a string")
  return name.normalize()
}
