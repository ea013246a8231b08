// Listens to the world, and keeps a relation's promises: no cycle, and no reference left behind.
import { isObject } from "../support/arguments.js"
import { type Data, quote } from "../values/properties.js"
import { TroupeError } from "../kernel/index.js"
import { followTarget, passOnState } from "./disabling.js"
import type { TargetIndex } from "./target-index.js"

export class RelationListener {
  readonly #index: TargetIndex
  readonly #cascade: boolean
  readonly #stops: (() => void)[]
  /** Tells an entity that has left from an object that has yet to join. */
  readonly #departed = new WeakSet<Data>()
  /** Targets that were named after they had left. They have until the next `sync` to come back. */
  readonly #overdue = new Set<Data>()
  /** The sources that were linked ahead of their event, which still has to act on the change. */
  readonly #early = new Set<Data>()
  /** The entity that the guard saw last. Inside a listener, the event of that write comes later. */
  #written: Data | undefined

  constructor(index: TargetIndex, cascade: boolean) {
    const { world, key } = index
    this.#index = index
    this.#cascade = cascade
    const sources: Data[] = world.entities.filter((entity) => index.read(entity))
    for (const source of sources) {
      this.#refuseCycle(source, index.read(source))
      index.link(source, index.read(source))
    }

    this.#stops = [
      world.guard(key, (source, target) => {
        this.catchUp()
        this.#refuseCycle(source, target)
        this.#written = source
      }),
      world.onComponentChanged(key).subscribe((source) => this.#changed(source)),
      world.onEntityRemoved.subscribe((entity) => {
        this.#departed.add(entity)
        this.#abandon(entity)
      }),
      world.onSync.subscribe(() => this.#synced()),
    ]
    if (!cascade) return
    this.#stops.push(
      world.onEntityAdded.subscribe((entity) => passOnState(index, entity)),
      world.onEnabledChanged.subscribe((entity, _, name) => {
        if (name === undefined) passOnState(index, entity)
      }),
    )
    world.batch(() => sources.forEach((source) => followTarget(index, source)))
  }

  /** Brings the index up to date with a write whose event has yet to come. */
  catchUp(): void {
    const index = this.#index
    const source = this.#written
    this.#written = undefined
    if (!source || !index.world.has(source)) return
    if (index.read(source) === index.targetOf(source)) return
    index.link(source, index.read(source))
    this.#early.add(source)
  }

  stop(): void {
    for (const stop of this.#stops) stop()
    this.#index.clear()
    this.#overdue.clear()
    this.#early.clear()
    this.#written = undefined
  }

  #changed(source: Data): void {
    const index = this.#index
    const { world } = index
    if (this.#written === source) this.#written = undefined
    const early = this.#early.delete(source)
    if (!world.has(source)) return index.link(source, undefined)
    const target = index.read(source)
    if (!early && target === index.targetOf(source)) return

    try {
      // No guard sees a direct mutation.
      this.#refuseCycle(source, target)
    } catch (error) {
      world.removeComponent(source, index.key)
      throw error
    }
    index.link(source, target)
    if (target && !world.has(target)) {
      if (world.id(target) !== undefined) return this.#cut(source, target)
      if (this.#departed.has(target)) this.#overdue.add(target)
    }
    if (this.#cascade) followTarget(index, source)
  }

  #synced(): void {
    this.catchUp()
    for (const target of this.#overdue) {
      this.#overdue.delete(target)
      if (!this.#index.world.has(target)) this.#abandon(target)
    }
  }

  #abandon(target: Data): void {
    if (!this.#index.isTarget(target)) return
    for (const source of this.#index.sourcesOf(target)) this.#cut(source, target)
  }

  #cut(source: Data, target: Data): void {
    const index = this.#index
    const { world } = index
    // An update of an entity that is leaving waits its turn. By then a listener may have given the
    // source a new target, which a removal that was asked for now would take with it.
    world.update(target, () => {
      if (index.read(source) !== target) return
      if (this.#cascade) world.remove(source)
      else world.removeComponent(source, index.key)
    })
  }

  #refuseCycle(source: Data, target: unknown): void {
    if (!this.#cascade || !isObject(target)) return
    if (!this.#index.closesCycle(source, target as Data)) return
    const name = quote(this.#index.key)
    throw new TroupeError(
      "CYCLE",
      `This ${name} would make an entity its own ancestor. Remove ${name} from an entity between the two first.`,
    )
  }
}
