import { isObject, throwAll, TroupeError } from "../kernel/index.js"
import { type Data, quote } from "../values/properties.js"
import { CASCADE_MARK, followTarget, liftStaleMark, passOnState } from "./disabling.js"
import { ReferenceCleaner, type Referrer } from "./reference-cleaner.js"
import { type Orphans, RelationRegistry } from "./registry.js"
import type { TargetIndex } from "./target-index.js"

/** Keeps a relation's index in step with the world, and with `cascade`, keeps out cycles. */
export class RelationListener implements Referrer {
  readonly #index: TargetIndex
  readonly #cascade: boolean
  readonly #registry: RelationRegistry
  readonly #cleaner: ReferenceCleaner
  readonly #stops: (() => void)[]
  /** The sources that were indexed ahead of their event, which still has to act on the change. */
  readonly #early = new Set<Data>()
  /** What the cascade would have looked at, had it not been suspended. */
  readonly #unchecked = new Set<Data>()
  /** The entity that the guard saw last. Inside a listener, the event of that write comes later. */
  #written: Data | undefined

  constructor(index: TargetIndex, cascade: boolean) {
    const { world, key } = index
    this.#index = index
    this.#cascade = cascade
    this.#registry = RelationRegistry.of(world)
    const sources: Data[] = world.entities.filter((entity) => index.read(entity))
    for (const source of sources) {
      if (this.#closesCycle(source, index.read(source))) throw this.#cycleError()
      index.set(source, index.read(source))
    }

    this.#stops = [
      world.guard(key, (source, target) => {
        this.catchUp()
        if (this.#closesCycle(source, target)) throw this.#cycleError()
        this.#written = source
      }),
      world.onComponentChanged(key).subscribe((source) => this.#changed(source)),
    ]
    if (cascade) {
      this.#stops.push(
        world.onEntityAdded.subscribe((entity) => this.#stateChanged(entity)),
        world.onEnabledChanged.subscribe((entity, _, name) => {
          if (name === undefined) this.#stateChanged(entity)
        }),
        this.#registry.onResume.subscribe((orphans) => this.#resume(orphans)),
      )
    }
    this.#cleaner = new ReferenceCleaner(index, this)
    if (cascade) world.batch(() => sources.forEach((source) => followTarget(index, source)))
  }

  catchUp(): void {
    const index = this.#index
    const source = this.#written
    this.#written = undefined
    if (!source || !index.world.has(source)) return
    if (index.read(source) === index.targetOf(source)) return
    index.set(source, index.read(source))
    this.#early.add(source)
  }

  cut(source: Data): void {
    const { world, key } = this.#index
    if (this.#cascade) world.remove(source)
    else world.removeComponent(source, key)
  }

  stop(): void {
    for (const stop of this.#stops) stop()
    this.#cleaner.stop()
    this.#index.clear()
    this.#early.clear()
    this.#unchecked.clear()
    this.#written = undefined
  }

  #changed(source: Data): void {
    const index = this.#index
    const { world } = index
    if (this.#written === source) this.#written = undefined
    const early = this.#early.delete(source)
    if (!world.has(source)) return index.set(source, undefined)
    const target = index.read(source)
    if (!early && target === index.targetOf(source)) return

    // No guard sees a direct mutation.
    if (this.#closesCycle(source, target)) {
      world.removeComponent(source, index.key)
      throw this.#cycleError()
    }
    index.set(source, target)
    if (target) this.#cleaner.named(source, target)
    if (!this.#cascade) return
    if (this.#registry.suspensions > 0) this.#unchecked.add(source)
    else followTarget(index, source)
  }

  /** Hears that an entity has joined, or been enabled or disabled. */
  #stateChanged(entity: Data): void {
    if (this.#registry.suspensions === 0) passOnState(this.#index, entity)
    else if (entity[CASCADE_MARK] !== undefined) this.#unchecked.add(entity)
  }

  #resume(orphans: Orphans): void {
    const index = this.#index
    const unchecked = new Set(this.#unchecked)
    this.#unchecked.clear()
    const knots = index.findCycles(unchecked)
    for (const source of knots) index.world.removeComponent(source, index.key)
    if (orphans === "clean") for (const entity of unchecked) liftStaleMark(index, entity)
    throwAll(knots.map(() => this.#cycleError()))
  }

  #closesCycle(source: Data, target: unknown): boolean {
    if (!this.#cascade || this.#registry.suspensions > 0 || !isObject(target)) return false
    return this.#index.closesCycle(source, target as Data)
  }

  #cycleError(): TroupeError {
    const name = quote(this.#index.key)
    return new TroupeError(
      "CYCLE",
      `This ${name} would make an entity its own ancestor. Remove ${name} from an entity between the two first.`,
    )
  }
}
