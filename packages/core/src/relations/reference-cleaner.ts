import { isFormerEntity } from "../kernel/index.js"
import { addHold } from "../support/holds.js"
import type { Data } from "../values/properties.js"
import { isGone, type Orphans, RelationRegistry } from "./registry.js"
import type { SourceIndex } from "./source-index.js"

/** Ends one reference to a target that has left. */
type Cut = (source: Data, target: Data) => void

/** Leaves no reference to an entity that has left, and until then keeps a pool from reusing it. */
export class ReferenceCleaner {
  readonly #index: SourceIndex
  readonly #cutNow: Cut
  readonly #registry: RelationRegistry
  readonly #stops: (() => void)[]
  /** The id that each entity left with. It tells one from an object that has yet to join. */
  readonly #departed = new WeakMap<Data, number>()
  /** Targets that were named after they had left. They have until the next `sync` to come back. */
  readonly #overdue = new Set<Data>()
  /** Targets that have left during the present suspension. */
  readonly #postponed = new Set<Data>()
  /** The targets that were outside the world when a suspension ended, until the next `sync`. */
  #absent: Data[] = []

  constructor(index: SourceIndex, cut: Cut) {
    const { world } = index
    this.#index = index
    this.#cutNow = cut
    this.#registry = RelationRegistry.of(world)
    const hearOfDeparture = (entity: Data): void => {
      this.#departed.set(entity, world.id(entity) ?? 0)
      this.#abandon(entity)
    }
    this.#stops = [
      world.onEntityRemoved.subscribe(hearOfDeparture),
      this.#registry.onGone.subscribe(hearOfDeparture),
      this.#registry.onCut.subscribe((suspects, isStale) => {
        for (const target of new Set([...this.#absent, ...suspects])) {
          for (const source of index.sourcesOf(target)) {
            if (isStale(source, target)) cut(source, target)
          }
        }
      }),
      world.onSync.subscribe(() => {
        this.#absent.length = 0
        this.#sweep(this.#overdue)
      }),
      this.#registry.onResume.subscribe((orphans) => this.#resume(orphans)),
      addHold(world, (entity) => index.isTarget(entity)),
    ]
  }

  /** Hears of a new reference. */
  named(source: Data, target: Data): void {
    const { world } = this.#index
    if (world.has(target)) return
    const isLeaving = world.id(target) !== undefined
    if (isLeaving) this.#cut(source, target)
    else if (this.#departed.has(target)) this.#overdue.add(target)
    // An earlier rewind may have taken it away, so that it counts as yet to join.
    else if (this.#registry.suspensions > 0 && isFormerEntity(target)) this.#postponed.add(target)
  }

  stop(): void {
    for (const stop of this.#stops) stop()
    this.#overdue.clear()
    this.#postponed.clear()
  }

  #resume(orphans: Orphans): void {
    if (orphans === "clean") return this.#sweep(this.#postponed)
    const { parked } = this.#index.owners
    this.#absent = orphans === "keep" ? [] : [...this.#postponed, ...this.#overdue]
    for (const target of this.#absent) {
      if (this.#departed.get(target)! < (orphans as number) && !parked.has(target)) {
        this.#overdue.add(target)
      } else {
        this.#overdue.delete(target)
        this.#departed.delete(target)
      }
    }
    this.#postponed.clear()
  }

  #sweep(targets: Set<Data>): void {
    for (const target of targets) {
      targets.delete(target)
      if (isGone(this.#index.world, target)) this.#abandon(target)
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
    // Their owners may yet return together.
    if (index.parkingOf(source)?.isLate && index.parkingOf(target)) return
    const id = world.id(target)
    // This waits for a target that is leaving. By then a listener may have given the source a new
    // target, or put the old one back under its id.
    world.defer(() => {
      if (!index.pointsAt(source, target) || (world.has(target) && world.id(target) === id)) return
      if (this.#registry.suspensions > 0) this.#postponed.add(target)
      else this.#cutNow(source, target)
    }, target)
  }
}
