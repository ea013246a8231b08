import { addHold } from "../support/holds.js"
import type { Data } from "../values/properties.js"
import { type Orphans, RelationRegistry } from "./registry.js"
import type { SourceIndex } from "./source-index.js"

/** What a relation, or links, do for their cleaner. */
export interface Referrer {
  /** Ends one reference to a target that has left. */
  cut(source: Data, target: Data): void
  /** Brings the index up to date with a write whose event has yet to come. */
  catchUp(): void
}

/** Leaves no reference to an entity that has left, and until then keeps a pool from reusing it. */
export class ReferenceCleaner {
  readonly #index: SourceIndex
  readonly #referrer: Referrer
  readonly #registry: RelationRegistry
  readonly #stops: (() => void)[]
  /** Tells an entity that has left from an object that has yet to join. */
  readonly #departed = new WeakSet<Data>()
  /** Targets that were named after they had left. They have until the next `sync` to come back. */
  readonly #overdue = new Set<Data>()
  /** Targets that have left during the present suspension. */
  readonly #postponed = new Set<Data>()

  constructor(index: SourceIndex, referrer: Referrer) {
    const { world } = index
    this.#index = index
    this.#referrer = referrer
    this.#registry = RelationRegistry.of(world)
    this.#stops = [
      world.onEntityRemoved.subscribe((entity) => {
        this.#departed.add(entity)
        this.#abandon(entity)
      }),
      world.onSync.subscribe(() => this.#sweep(this.#overdue)),
      this.#registry.onResume.subscribe((orphans) => this.#resume(orphans)),
      addHold(world, (entity) => {
        referrer.catchUp()
        return index.isTarget(entity)
      }),
    ]
  }

  /** Hears of a new reference. */
  named(source: Data, target: Data): void {
    const { world } = this.#index
    if (world.has(target)) return
    const isLeaving = world.id(target) !== undefined
    if (isLeaving) this.#cut(source, target)
    else if (this.#departed.has(target)) {
      this.#overdue.add(target)
      this.#registry.overdue.add(target)
    }
  }

  stop(): void {
    for (const stop of this.#stops) stop()
    for (const target of this.#overdue) this.#registry.overdue.delete(target)
    this.#overdue.clear()
    this.#postponed.clear()
  }

  #resume(orphans: Orphans): void {
    if (orphans === "clean") return this.#sweep(this.#postponed)
    // After a rewind, a missing target that was not overdue at the checkpoint has yet to join.
    for (const target of [...this.#postponed, ...this.#overdue]) {
      if (this.#registry.overdue.has(target)) this.#overdue.add(target)
      else for (const targets of [this.#overdue, this.#departed]) targets.delete(target)
    }
    this.#postponed.clear()
  }

  #sweep(targets: Set<Data>): void {
    this.#referrer.catchUp()
    for (const target of targets) {
      targets.delete(target)
      this.#registry.overdue.delete(target)
      if (!this.#index.world.has(target)) this.#abandon(target)
    }
  }

  #abandon(target: Data): void {
    if (!this.#index.isTarget(target)) return
    if (this.#registry.suspensions > 0) this.#postponed.add(target)
    else for (const source of this.#index.sourcesOf(target)) this.#cut(source, target)
  }

  #cut(source: Data, target: Data): void {
    const index = this.#index
    const { world } = index
    const id = world.id(target)
    // This waits for a target that is leaving. By then a listener may have given the source a new
    // target, or put the old one back under its id.
    world.defer(() => {
      if (!index.pointsAt(source, target) || (world.has(target) && world.id(target) === id)) return
      if (this.#registry.suspensions > 0) this.#postponed.add(target)
      else this.#referrer.cut(source, target)
    }, target)
  }
}
