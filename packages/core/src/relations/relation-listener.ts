import { addWriteHook, isObject, throwAll, TroupeError } from "../kernel/index.js"
import { presentIn } from "../owners/owners.js"
import { type Data, get, quote } from "../values/properties.js"
import { CASCADE_MARK, followTarget, liftStaleMark, passOnState } from "./disabling.js"
import { ReferenceCleaner } from "./reference-cleaner.js"
import { abandonTargets, type Orphans, RelationRegistry } from "./registry.js"
import type { TargetIndex } from "./target-index.js"

/** Keeps a relation's index in step with the world, and with `cascade`, keeps out cycles. */
export class RelationListener {
  readonly #index: TargetIndex
  readonly #cascade: boolean
  readonly #registry: RelationRegistry
  readonly #cleaner: ReferenceCleaner
  readonly #stops: (() => void)[]
  /** The sources that have a new target, on which the cascade has yet to act. */
  readonly #moved = new Set<Data>()
  /** What the cascade would have looked at, had it not been suspended. */
  readonly #unchecked = new Set<Data>()

  constructor(index: TargetIndex) {
    const { world, key } = index
    const cascade = index.kind === "cascade"
    this.#index = index
    this.#cascade = cascade
    this.#registry = RelationRegistry.of(world)
    const sources = presentIn(world).filter((entity) => get(entity, key) !== undefined)
    for (const source of sources) {
      if (this.#closesCycle(source, index.read(source))) throw this.#cycleError()
      index.set(source, index.read(source))
    }

    this.#stops = [
      world.guard(key, (source, target) => {
        if (this.#closesCycle(source, target)) throw this.#cycleError()
      }),
      addWriteHook(world, key, { commit: ({ entity }, left) => this.#written(entity, left) }),
      index.owners.onParkedChanged.subscribe((entity) => {
        this.#written(entity, !index.has(entity))
        if (cascade) this.#stateChanged(entity)
      }),
    ]
    if (cascade) {
      this.#stops.push(
        world.onComponentChanged(key).subscribe((source) => this.#cascadeTo(source)),
        world.onEntityAdded.subscribe((entity) => this.#stateChanged(entity)),
        world.onEnabledChanged.subscribe((entity, _, name) => {
          if (name === undefined) this.#stateChanged(entity)
        }),
        this.#registry.onResume.subscribe((orphans) => this.#resume(orphans)),
      )
    }
    this.#cleaner = new ReferenceCleaner(index, (source) => {
      if (cascade) this.#remove(source)
      else world.removeComponent(source, key)
    })
    if (cascade) world.batch(() => sources.forEach((source) => followTarget(index, source)))
  }

  stop(): void {
    for (const stop of this.#stops) stop()
    this.#cleaner.stop()
    this.#index.clear()
    this.#moved.clear()
    this.#unchecked.clear()
  }

  /** Runs inside the write, so the index is current even where the write's event has to wait. */
  #written(source: Data, left = false): void {
    const index = this.#index
    const target = left ? undefined : index.read(source)
    if (left) this.#moved.delete(source)
    const old = index.targetOf(source)
    index.set(source, target)
    if (target === old) return
    if (target) this.#cleaner.named(source, target)
    if (this.#cascade && !left) this.#moved.add(source)
  }

  #remove(source: Data): void {
    const { world, owners } = this.#index
    const parking = this.#index.parkingOf(source)
    if (!parking) return void world.remove(source)
    parking.state = "removed"
    owners.parked.delete(source)
    owners.onParkedChanged.emit(source)
    abandonTargets(world, [source])
  }

  #cascadeTo(source: Data): void {
    const index = this.#index
    const { world } = index
    if (!this.#moved.delete(source) || !world.has(source)) return
    // No guard sees a direct mutation.
    if (this.#closesCycle(source, index.read(source))) {
      world.removeComponent(source, index.key)
      throw this.#cycleError()
    }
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
