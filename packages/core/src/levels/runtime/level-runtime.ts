// What a level has in the world and in memory: its assets, entities and systems.
import { TroupeError, type World } from "../../kernel/index.js"
import { describe } from "../../support/arguments.js"
import { attempt, rethrow } from "../../support/failures.js"
import { Builder } from "../build/builder.js"
import { type Population, recordStart } from "../build/population.js"
import type { PrefabLibrary } from "../build/prefab-library.js"
import { Patch } from "../edit/patch.js"
import { LevelEntities } from "../marks.js"
import type { AssetLoader } from "../types.js"
import { AssetLease } from "./asset-lease.js"
import type { LevelScope } from "./level-scope.js"
import { Rollback } from "./rollback.js"
import type { Loaded, Run, Script, Trial } from "./run.js"

export class LevelRuntime {
  readonly name: string
  readonly entities: LevelEntities
  script: Script
  scope: LevelScope | undefined
  /** What the next start begins from: the first load, or a reload. */
  #staged: Loaded | undefined
  #run: Run | undefined
  #trial: Trial | undefined
  readonly #world: World
  readonly #loader: AssetLoader | undefined

  constructor(name: string, script: Script, loader: AssetLoader | undefined) {
    const { world } = script.plan.registry
    this.script = script
    this.name = name
    this.#world = world
    this.#loader = loader
    this.entities = new LevelEntities(world, name)
  }

  /** The newest script whose assets have begun to load. */
  get loaded(): Loaded | undefined {
    return this.#staged ?? this.#run
  }

  get library(): PrefabLibrary | undefined {
    return this.#run?.library
  }

  get progress(): number {
    const { loaded } = this
    if (!loaded) return 0
    const { size } = loaded.script.plan.assets
    return size === 0 ? 1 : loaded.lease.values.size / size
  }

  get population(): Population | undefined {
    return this.#run?.population
  }

  /** Starts to load a script's assets, for `stage` or `patch`. */
  load(script: Script, onLoad = (): void => {}): Loaded {
    return { script, lease: new AssetLease(this.#loader, script.plan.assets.values(), onLoad) }
  }

  stage(loaded: Loaded, errors: unknown[]): void {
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
    return (this.loaded ?? (this.#staged = this.load(this.script, onLoad))).lease.loaded
  }

  /**
   * Puts the start in place of what is there, in one batch, and calls `setUp`. `commit` or `rollBack`
   * must follow. A listener may call it off midway.
   */
  populate(isWanted: () => boolean, setUp: () => unknown, errors: unknown[]): unknown {
    // A start that this one overtakes is the state to go back to.
    this.commit(errors)
    const previous = this.#run
    const { script, lease } = (this.#staged ?? previous)!
    const trial = this.#begin()
    const builder = new Builder(script.plan, lease.values, this.name)
    const run: Run = { script, lease, library: builder.library, token: {} }
    const build = (): void => {
      this.scope?.reset()
      const roots = builder.buildAll()
      trial.record = () =>
        (run.population = recordStart(run.library, this.name, roots, builder.made))
    }
    const replace = (): void => {
      // A new document may be at fault, so it is made while the old entities are still untouched.
      const isReload = !!previous && script !== previous.script
      if (isReload) build()
      const failures: unknown[] = []
      trial.cleanedUp = !!previous?.cleanUp
      this.#empty(failures)
      rethrow(failures)
      if (!isWanted()) return
      if (!isReload) build()
      if (!isWanted()) return
      this.scope?.setSystems(script.systems)
      this.scope?.resetIntervals()
      this.#enter(run)
      builder.join(isWanted)
    }
    return this.own(() => {
      this.#world.batch(replace)
      const result = isWanted() ? setUp() : undefined
      trial.rollback.seal()
      return result
    })
  }

  /** Applies what differs in a new script, and keeps the rest of the game. If it fails, nothing changes. */
  patch(loaded: Loaded): void {
    const previous = this.#run!
    const errors: unknown[] = []
    const isWanted = (): boolean => this.#run?.token === previous.token
    this.stage(loaded, errors)
    this.#begin()
    try {
      this.own(() =>
        this.#world.batch(() => {
          const { script, lease } = loaded
          const patch = new Patch(previous.population!, script.plan, lease.values, this.name)
          const run: Run = { ...previous, script, lease, library: patch.library }
          this.scope?.setSystems(script.systems)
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
    const trial = this.#trial
    this.#trial = undefined
    if (!trial || this.#run === trial.previous) return
    if (cleanUp) this.#run!.cleanUp = cleanUp
    trial.record?.()
    if (trial.previous?.lease !== this.#run!.lease) trial.previous?.lease.release(errors)
  }

  /** Goes back to before a start that has failed. Returns whether an earlier run can go on as it was. */
  rollBack(errors: unknown[]): boolean {
    const trial = this.#trial
    const previous = trial ? trial.previous : this.#run
    const failed = [this.#staged, this.#run].filter((one) => one?.lease !== previous?.lease)
    this.#trial = this.#staged = undefined
    this.#run = previous
    const returned = this.#quietly(() => trial?.rollback.undo(errors))
    if (previous) {
      this.script = previous.script
      if (trial) this.scope?.setSystems(previous.script.systems)
    } else if (!this.entities.isNameTaken) {
      if (trial) this.scope?.leave(errors, false)
      this.entities.release()
    }
    if (returned) attempt(errors, () => trial!.rewind?.(returned))
    for (const loaded of failed) loaded?.lease.release(errors)
    return !!previous?.population && !trial?.cleanedUp
  }

  /** Runs `action`, and takes the timers that it sets as the level's own. */
  own<Result>(action: () => Result): Result {
    return this.scope ? this.scope.own(action) : action()
  }

  close(errors: unknown[]): void {
    const held = [this.#staged, this.#run, this.#trial?.previous]
    this.script = this.#staged?.script ?? this.script
    if (!this.entities.isNameTaken) {
      this.#empty(errors)
      this.scope?.leave(errors, true)
      this.entities.release()
    }
    this.#staged = this.#run = this.#trial = undefined
    for (const loaded of held) loaded?.lease.release(errors)
  }

  /** Returns a test of whether the entities in the world are still those of the present start. */
  watchRun(): () => boolean {
    const token = this.#run?.token
    return () => token === this.#run?.token
  }

  #begin(): Trial {
    const rollback = new Rollback(this.script.plan.registry, this.name)
    const rewind = this.scope?.remember()
    return (this.#trial = { previous: this.#run, rollback, rewind, cleanedUp: false })
  }

  #enter(run: Run): void {
    this.#run = run
    this.#staged = undefined
    this.script = run.script
  }

  #empty(errors: unknown[]): void {
    const run = this.#run
    const cleanUp = run?.cleanUp
    if (run) run.cleanUp = undefined
    this.#quietly(() => {
      if (cleanUp) attempt(errors, cleanUp)
      attempt(errors, () => this.entities.sweep())
    })
  }

  /** Runs `action`, and cancels the timers that it sets, as listeners do when entities leave. */
  #quietly<Result>(action: () => Result): Result {
    return this.scope ? this.scope.withoutTimers(action) : action()
  }
}
