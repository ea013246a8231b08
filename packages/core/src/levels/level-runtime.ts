// The steps that put a level's assets, entities and systems in place, or take them away.
// `lifecycle.ts` decides when each runs.
import { recordBaselines } from "../documents/build/baseline.js"
import { Builder, type Placement, type Population } from "../documents/build/builder.js"
import { assignKeys, assignSetupKeys } from "../documents/build/keys.js"
import type { Plan } from "../documents/parse/plan.js"
import { LEVEL_MARK, ownerOfLevel } from "../documents/marks.js"
import { Patch } from "../editing/patch.js"
import {
  addedSince,
  asOwner,
  type EntityRecord,
  isObject,
  nextId,
  recordsWhere,
  refreshDerived,
  TroupeError,
  type World,
} from "../kernel/index.js"
import { pairByKey } from "../loading/replacements.js"
import { type Share, Swap, sweep } from "../loading/swap.js"
import { inTurn } from "../loading/turns.js"
import { onLoaded, Owners } from "../owners/owners.js"
import { describe } from "../support/arguments.js"
import { attempt, rethrow } from "../support/failures.js"
import type { Data } from "../values/properties.js"
import { AssetLease } from "./asset-lease.js"
import { LevelEntities } from "./level-entities.js"
import type { LevelScope } from "./level-scope.js"
import type { AssetLoader } from "./types.js"

/** One start of a level, or what a reload that keeps the state has made of it. */
interface Run extends Population {
  readonly lease: AssetLease
  /** The same object for as long as the entities are those of one start. */
  readonly setup: {
    /** Whether it has finished, and has not been cleaned up. */
    isWhole: boolean
    /** What it returned. */
    cleanUp?: (() => void) | undefined
  }
}

/** A start that has changed the world and may still fail. */
interface Attempt {
  readonly previous: Run | undefined
  readonly swap: Swap
  /** What goes back of the schedule if it fails. */
  readonly share: Share
  /** Entities with a lower id are not `setup`'s: a restore that it calls may have brought them. */
  firstId: number
  readonly stopListening: () => void
  /** What it has made from the documents. */
  made: readonly Placement[]
}

export class LevelRuntime {
  readonly name: string
  readonly world: World
  readonly entities: LevelEntities
  readonly loader: AssetLoader | undefined
  plan: Plan
  scope: LevelScope | undefined
  /** What the next start begins from: the first load, or a reload. */
  #staged: AssetLease | undefined
  #run: Run | undefined
  #attempt: Attempt | undefined

  constructor(name: string, plan: Plan, loader: AssetLoader | undefined) {
    this.plan = plan
    this.name = name
    this.world = plan.registry.world
    this.loader = loader
    this.entities = new LevelEntities(this.world, name)
  }

  /** The newest whose assets have begun to load. */
  get lease(): AssetLease | undefined {
    return this.#staged ?? this.#run?.lease
  }

  /** It is there from the moment that the entities begin to join. */
  get run(): Run | undefined {
    return this.#run
  }

  /** What the level has made, once its start has succeeded. */
  get population(): Population | undefined {
    return this.#attempt && this.#run !== this.#attempt.previous ? undefined : this.#run
  }

  stage(lease: AssetLease, errors: unknown[]): void {
    this.#staged?.release(errors)
    this.#staged = lease
  }

  /** Takes the level's name and starts to load, unless that has been done. */
  open(onLoad: () => void): Promise<unknown> {
    if (this.entities.isNameTaken) {
      const message = `Another level named ${describe(this.name)} is in this world. Stop it first, or give each its own "name".`
      return Promise.reject(new TroupeError("DUPLICATE_NAME", message))
    }
    this.entities.claim()
    Owners.of(this.world).onRestoring.subscribe(this.#refuseOwnSave)
    return (this.lease ?? (this.#staged = new AssetLease(this.loader, this.plan, onLoad))).loaded
  }

  /**
   * Builds the starting entities, swaps them in, and calls `setUp`. `commit` or `rollBack` must
   * follow. A listener may call it off midway.
   */
  populate(isWanted: () => boolean, setUp: () => unknown, errors: unknown[]): unknown {
    const { world } = this
    this.#acceptSaves()
    this.#flush(errors)
    // A start that this one overtakes is the state to go back to.
    const overtaken = this.#attempt?.swap
    this.#settle(errors, "repoint")
    const previous = this.#run
    const lease = this.lease!
    const { plan } = lease
    const attempt = this.#begin(overtaken)
    const builder = new Builder(plan, lease.values, this.name)
    const replace = (): void => {
      // A new document may be at fault, so it is built while the old run could still go on.
      if (lease === previous?.lease) this.#cleanUp()
      this.scope?.reset()
      const firstId = nextId(world)
      const roots = builder.buildAll()
      const spawnedByBuild = new Set(addedSince(world, firstId))
      this.#cleanUp()
      if (!isWanted()) return
      this.scope?.setSystems(plan.systems)
      this.scope?.resetIntervals()
      const old = this.#ownEntities().filter((entity) => !spawnedByBuild.has(entity))
      this.#ending(() => attempt.swap.remove(old))
      if (!isWanted()) return
      this.#enter({ lease, library: builder.library, roots, setup: { isWhole: false } })
      attempt.made = builder.made
      attempt.swap.add(() => builder.join(isWanted))
      this.entities.replaceResources(builder.made)
      assignKeys(plan, this.name, roots)
    }
    return this.own(() => {
      inTurn(world, replace)
      const result = isWanted() ? this.#setUp(setUp, isWanted) : undefined
      this.#flush(errors)
      // Only a promise can still fail. The game goes on while it is awaited, and must not meet the
      // old entities meanwhile.
      if (isObject(result) && "then" in result) {
        attempt.swap.seal()
        if (isWanted()) attempt.swap.repoint(attempt.swap.arrivals)
      }
      return result
    })
  }

  /** Applies what differs in a new plan, and keeps the rest. If it fails, nothing changes. */
  patch(lease: AssetLease): void {
    const previous = this.#run!
    const { plan } = lease
    const errors: unknown[] = []
    const isWanted = (): boolean => this.#run?.setup === previous.setup
    this.stage(lease, errors)
    const attempt = this.#begin()
    try {
      this.own(() => {
        const patch = new Patch(previous, plan, lease.values, this.name)
        inTurn(this.world, () => {
          this.scope?.setSystems(plan.systems)
          this.#enter({ ...previous, lease, library: patch.library, roots: patch.roots })
          attempt.made = patch.made
          patch.apply(attempt.swap, isWanted)
          this.entities.replaceResources(patch.made)
        })
        assignKeys(plan, this.name, patch.roots)
      })
      this.commit(errors)
    } catch (error) {
      errors.unshift(error)
      if (isWanted()) this.rollBack(errors)
    }
    rethrow(errors)
  }

  /** Ends a start that has succeeded. `cleanUp` is what its `setup` returned. */
  commit(errors: unknown[], cleanUp?: () => void): void {
    if (cleanUp) this.#run!.setup.cleanUp = cleanUp
    this.#settle(errors, "commit")
  }

  #settle(errors: unknown[], finish: "commit" | "repoint"): void {
    const { world } = this
    const run = this.#run
    const ended = this.#endAttempt()
    if (!ended) return
    const { previous, swap, made, firstId } = ended
    const arrivals = swap.arrivals.filter(this.#isOwn())
    if (run && run !== previous) {
      const bySetup = arrivals.filter((entity) => world.id(entity)! >= firstId)
      if (!run.setup.isWhole) assignSetupKeys(world, this.name, bySetup)
      recordBaselines(run.library.registry, made)
      // After a load, what is gone has been replaced or was removed in play.
      for (const one of made) one.leftAtStart = firstId === 0 && !world.has(one.entity)
      run.setup.isWhole = true
    }
    attempt(errors, () => swap[finish](arrivals))
    attempt(errors, () => refreshDerived(world))
    if (previous?.lease !== run?.lease) previous?.lease.release(errors)
  }

  /** Goes back to before a start that has failed. Returns whether an earlier run can go on as it was. */
  rollBack(errors: unknown[]): boolean {
    this.#acceptSaves()
    const failed = this.#endAttempt()
    const previous = failed ? failed.previous : this.#run
    const unused = [this.#staged, this.#run?.lease].filter((one) => one !== previous?.lease)
    if (this.#run?.setup !== previous?.setup) this.scope?.dropSetupSystems()
    this.#staged = undefined
    this.#run = previous
    if (previous) {
      this.plan = previous.lease.plan
      if (failed) this.scope?.setSystems(previous.lease.plan.systems)
    } else if (failed) this.scope?.leave(errors)
    if (failed) this.#ending(() => failed.swap.revert(errors, failed.share))
    if (!previous && !this.entities.isNameTaken) this.entities.release()
    for (const lease of unused) lease?.release(errors)
    return !!previous?.setup.isWhole
  }

  /** Runs `action` as the level's own code, whose timers and entities end with the level. */
  own<Result>(action: () => Result): Result {
    return asOwner(this.world, ownerOfLevel(this.name), action)
  }

  close(errors: unknown[]): void {
    this.#acceptSaves()
    const unfinished = this.#endAttempt()
    const held = [this.#staged, this.#run?.lease, unfinished?.previous?.lease]
    this.plan = this.#staged?.plan ?? this.plan
    if (!this.entities.isNameTaken) {
      const removeAll = (): void => sweep(this.world, this.#ownEntities(), this.#isOwn())
      this.#flush(errors)
      attempt(errors, () => this.#cleanUp())
      attempt(errors, () => unfinished?.swap.commit([]))
      attempt(errors, () => this.#ending(() => this.world.batch(removeAll)))
      this.scope?.reset()
      this.scope?.leave(errors)
      this.entities.release()
    }
    this.#staged = this.#run = undefined
    for (const lease of held) lease?.release(errors)
  }

  /** Ends the work of its code, and removes what that has spawned and `isSent` picks. */
  handOver(isSent: (entity: Data) => boolean): void {
    const run = this.#run
    if (!run) return
    const isOwn = this.#isOwn()
    const isCopy = (entity: Data): boolean => isOwn(entity) && isSent(entity)
    this.scope?.cancelTimers()
    try {
      this.#cleanUp()
    } finally {
      run.setup.isWhole = true
      this.#ending(() => sweep(this.world, this.world.entities.filter(isCopy), isCopy))
    }
  }

  /** Until its entities are in, a start would replace those that a restore brings. */
  readonly #refuseOwnSave = (entities: readonly object[]): void => {
    if (!entities.some((entity) => (entity as Data)[LEVEL_MARK] === this.name)) return
    const message = `The level ${describe(this.name)} is still loading, and would replace the restored game. Await its start or restart, and then restore.`
    throw new TroupeError("INVALID_STATE", message)
  }

  #acceptSaves(): void {
    Owners.of(this.world).onRestoring.unsubscribe(this.#refuseOwnSave)
  }

  #begin(overtaken?: Swap): Attempt {
    const { scope, world } = this
    const swap = new Swap(this.plan.registry, {
      schedule: scope?.schedule,
      entities: world.entities,
      isOwn: this.#isOwn(),
      mayFail: true,
      pair: pairByKey,
      overtaken,
    })
    const begun: Attempt = {
      previous: this.#run,
      swap,
      share: { scopes: new Set(scope?.scopes), ownsClock: !!scope?.ownsClock },
      made: [],
      firstId: 0,
      stopListening: onLoaded(world).subscribe(() => (begun.firstId = nextId(world))),
    }
    return (this.#attempt = begun)
  }

  #endAttempt(): Attempt | undefined {
    const ended = this.#attempt
    ended?.stopListening()
    this.#attempt = undefined
    return ended
  }

  /** A command has no owner, so what it adds is the level's only if it runs as the level's code. */
  #flush(errors: unknown[]): void {
    attempt(errors, () => this.world.queue.flush())
  }

  #enter(run: Run): void {
    this.#run = run
    this.#staged = undefined
    this.plan = run.lease.plan
  }

  #setUp(setUp: () => unknown, isWanted: () => boolean): unknown {
    const { scope } = this
    if (!scope) return setUp()
    let result: unknown
    scope.gatherSystems(() => (result = this.own(setUp)))
    if (!isWanted()) scope.dropSetupSystems()
    return result
  }

  /** Ends the systems of the present `setup`, and runs what it returned. Nothing can take that back. */
  #cleanUp(): void {
    const run = this.#run
    if (run && this.scope?.dropSetupSystems()) run.setup.isWhole = false
    const cleanUp = run?.setup.cleanUp
    if (!cleanUp) return
    run.setup.cleanUp = undefined
    run.setup.isWhole = false
    this.#ending(cleanUp)
  }

  #ownEntities(): Data[] {
    const isOwn = this.#isOwn()
    const isAnyones = ({ entity, owner }: EntityRecord): unknown => owner ?? entity[LEVEL_MARK]
    return recordsWhere(this.world, isAnyones)
      .map(({ entity }) => entity)
      .filter(isOwn)
  }

  #isOwn(): (entity: Data) => boolean {
    const systems = this.scope?.scopesOfOwn(this.plan.systems) ?? []
    return this.entities.testFor([ownerOfLevel(this.name), this.#endingScope, ...systems])
  }

  get #endingScope(): string {
    return `ending-${ownerOfLevel(this.name)}`
  }

  /** Runs `action`, and cancels the timers that it sets, as listeners do when entities leave. */
  #ending(action: () => void): void {
    try {
      asOwner(this.world, this.#endingScope, action)
    } finally {
      this.scope?.schedule.scopes.end(this.#endingScope)
    }
  }
}
