// The steps that put a level's assets, entities and systems in place, or take them away.
// `lifecycle.ts` decides when each runs.
import { TroupeError, type World } from "../kernel/index.js"
import { describe } from "../support/arguments.js"
import { attempt, rethrow } from "../support/failures.js"
import { Builder } from "../documents/build/builder.js"
import { type Population, recordStart } from "../documents/build/population.js"
import type { PrefabLibrary } from "../documents/build/prefab-library.js"
import { Patch } from "../editing/patch.js"
import { LevelEntities } from "../documents/marks.js"
import type { AssetLoader } from "./types.js"
import { AssetLease } from "./asset-lease.js"
import type { LevelScope } from "./level-scope.js"
import { Rollback } from "./rollback.js"
import type { LoadedDefinition, Run, LevelDefinition, PendingStart } from "./run.js"

export class LevelRuntime {
  readonly name: string
  readonly entities: LevelEntities
  definition: LevelDefinition
  scope: LevelScope | undefined
  /** What the next start begins from: the first load, or a reload. */
  #staged: LoadedDefinition | undefined
  #run: Run | undefined
  #pending: PendingStart | undefined
  readonly #world: World
  readonly #loader: AssetLoader | undefined

  constructor(name: string, definition: LevelDefinition, loader: AssetLoader | undefined) {
    const { world } = definition.plan.registry
    this.definition = definition
    this.name = name
    this.#world = world
    this.#loader = loader
    this.entities = new LevelEntities(world, name)
  }

  /** The newest definition whose assets have begun to load. */
  get loaded(): LoadedDefinition | undefined {
    return this.#staged ?? this.#run
  }

  get library(): PrefabLibrary | undefined {
    return this.#run?.library
  }

  get progress(): number {
    const { loaded } = this
    if (!loaded) return 0
    const { size } = loaded.definition.plan.assets
    return size === 0 ? 1 : loaded.lease.values.size / size
  }

  get population(): Population | undefined {
    return this.#run?.population
  }

  /** Starts to load a definition's assets, for `stage` or `patch`. */
  load(definition: LevelDefinition, onLoad = (): void => {}): LoadedDefinition {
    const lease = new AssetLease(this.#loader, definition.plan.assets.values(), onLoad)
    return { definition, lease }
  }

  stage(loaded: LoadedDefinition, errors: unknown[]): void {
    this.#staged?.lease.release(errors)
    this.#staged = loaded
  }

  /** Takes the level's name and starts to load, unless that has been done. */
  open(onLoad: () => void): Promise<unknown> {
    if (this.entities.isNameTaken) {
      const message = `Another level named ${describe(this.name)} is in this world. Stop it first, or give each its own "name".`
      return Promise.reject(new TroupeError("DUPLICATE_NAME", message))
    }
    this.entities.claim()
    return (this.loaded ?? (this.#staged = this.load(this.definition, onLoad))).lease.loaded
  }

  /**
   * Puts the start in place of what is there, in one batch, and calls `setUp`. `commit` or `rollBack`
   * must follow. A listener may call it off midway.
   */
  populate(isWanted: () => boolean, setUp: () => unknown, errors: unknown[]): unknown {
    // A start that this one overtakes is the state to go back to.
    this.commit(errors)
    const previous = this.#run
    const { definition, lease } = (this.#staged ?? previous)!
    const pending = this.#begin()
    const builder = new Builder(definition.plan, lease.values, this.name)
    const run: Run = { definition, lease, library: builder.library, token: {} }
    const build = (): void => {
      this.scope?.reset()
      const roots = builder.buildAll()
      pending.recordBaselines = () =>
        (run.population = recordStart(run.library, this.name, roots, builder.made))
    }
    const replace = (): void => {
      // A new document may be at fault, so it is made while the old entities are still untouched.
      const isReload = !!previous && definition !== previous.definition
      if (isReload) build()
      const failures: unknown[] = []
      pending.cleanedUp = !!previous?.cleanUp
      this.#empty(failures)
      rethrow(failures)
      if (!isWanted()) return
      if (!isReload) build()
      if (!isWanted()) return
      this.scope?.setSystems(definition.systems)
      this.scope?.resetIntervals()
      this.#enter(run)
      builder.join(isWanted)
    }
    return this.own(() => {
      this.#world.batch(replace)
      const result = isWanted() ? setUp() : undefined
      pending.rollback.seal()
      return result
    })
  }

  /** Applies what differs in a new definition, and keeps the rest. If it fails, nothing changes. */
  patch(loaded: LoadedDefinition): void {
    const previous = this.#run!
    const errors: unknown[] = []
    const isWanted = (): boolean => this.#run?.token === previous.token
    this.stage(loaded, errors)
    this.#begin()
    try {
      this.own(() =>
        this.#world.batch(() => {
          const { definition, lease } = loaded
          const patch = new Patch(previous.population!, definition.plan, lease.values, this.name)
          const run: Run = { ...previous, definition, lease, library: patch.library }
          this.scope?.setSystems(definition.systems)
          this.#enter(run)
          run.population = patch.apply(isWanted)
        }),
      )
      this.commit(errors)
    } catch (error) {
      errors.unshift(error)
      if (isWanted()) this.rollBack(errors)
    }
    rethrow(errors)
  }

  /** Ends a start that has succeeded. `cleanUp` is what its `setup` returned. */
  commit(errors: unknown[], cleanUp?: () => void): void {
    const pending = this.#pending
    this.#pending = undefined
    if (!pending || this.#run === pending.previous) return
    if (cleanUp) this.#run!.cleanUp = cleanUp
    pending.recordBaselines?.()
    if (pending.previous?.lease !== this.#run!.lease) pending.previous?.lease.release(errors)
  }

  /** Goes back to before a start that has failed. Returns whether an earlier run can go on as it was. */
  rollBack(errors: unknown[]): boolean {
    const pending = this.#pending
    const previous = pending ? pending.previous : this.#run
    const failed = [this.#staged, this.#run].filter((one) => one?.lease !== previous?.lease)
    this.#pending = this.#staged = undefined
    this.#run = previous
    const returned = this.#withoutTimers(() => pending?.rollback.undo(errors))
    if (previous) {
      this.definition = previous.definition
      if (pending) this.scope?.setSystems(previous.definition.systems)
    } else if (!this.entities.isNameTaken) {
      if (pending) this.scope?.leave(errors, false)
      this.entities.release()
    }
    if (returned) attempt(errors, () => pending!.rewindSchedule?.(returned))
    for (const loaded of failed) loaded?.lease.release(errors)
    return !!previous?.population && !pending?.cleanedUp
  }

  /** Runs `action`, and takes the timers that it sets as the level's own. */
  own<Result>(action: () => Result): Result {
    return this.scope ? this.scope.own(action) : action()
  }

  close(errors: unknown[]): void {
    const held = [this.#staged, this.#run, this.#pending?.previous]
    this.definition = this.#staged?.definition ?? this.definition
    if (!this.entities.isNameTaken) {
      this.#empty(errors)
      this.scope?.leave(errors, true)
      this.entities.release()
    }
    this.#staged = this.#run = this.#pending = undefined
    for (const loaded of held) loaded?.lease.release(errors)
  }

  /** Returns a test of whether the entities in the world are still those of the present start. */
  watchRun(): () => boolean {
    const token = this.#run?.token
    return () => token === this.#run?.token
  }

  #begin(): PendingStart {
    const rollback = new Rollback(this.definition.plan.registry, this.name)
    const rewindSchedule = this.scope?.remember()
    return (this.#pending = { previous: this.#run, rollback, rewindSchedule, cleanedUp: false })
  }

  #enter(run: Run): void {
    this.#run = run
    this.#staged = undefined
    this.definition = run.definition
  }

  #empty(errors: unknown[]): void {
    const run = this.#run
    const cleanUp = run?.cleanUp
    if (run) run.cleanUp = undefined
    this.#withoutTimers(() => {
      if (cleanUp) attempt(errors, cleanUp)
      attempt(errors, () => this.entities.sweep())
    })
  }

  /** Runs `action`, and cancels the timers that it sets, as listeners do when entities leave. */
  #withoutTimers<Result>(action: () => Result): Result {
    return this.scope ? this.scope.withoutTimers(action) : action()
  }
}
