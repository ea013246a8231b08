// The references between the entities that a rewind puts back and those that it does not (D5).
import { isPooled } from "../components/origin.js"
import { addedSince, type Data, isFormerEntity } from "../kernel/index.js"
import { References } from "../loading/references.js"
import { type Identity, identify, pairByKey, pairReplacements } from "../loading/replacements.js"
import { Heirs } from "../owners/heirs.js"
import { isPresent, presentIn } from "../owners/owners.js"
import { CascadeMender } from "../relations/disabling.js"
import { RelationRegistry } from "../relations/registry.js"
import type { Moment } from "./moment.js"
import type { Start } from "./starts.js"

/** Make it before the rewind changes anything. */
export class Outsiders {
  readonly #moment: Moment
  readonly #latecomers: ReadonlyMap<object, Start>
  /** There is none where nothing can be an outsider. */
  readonly #cascades: CascadeMender | undefined
  readonly #stopListening: (() => void) | undefined
  /** The entities that may have been written, enabled or disabled. */
  #changed: Data[] = []
  #left: Identity[] = []
  #returned: Data[] = []

  constructor(moment: Moment, latecomers: ReadonlyMap<object, Start>) {
    const { world, filter } = moment.recorder
    this.#moment = moment
    this.#latecomers = latecomers
    if (!filter && latecomers.size === 0) return
    this.#cascades = new CascadeMender(world)
    this.#stopListening = world.onEnabledChanged.subscribe((entity) => this.#changed.push(entity))
  }

  noteLeaving(entities: Data[]): void {
    if (!this.#cascades) return
    this.#cascades.note(entities)
    this.#left = this.#left.concat(identify(this.#moment.recorder.world, entities))
  }

  /** Only before the first pass are they as the game left them. */
  noteChanging(entities: Data[], isFirst: boolean): void {
    if (!this.#cascades) return
    if (isFirst) this.#cascades.note(entities)
    this.#changed = this.#changed.concat(entities)
  }

  noteReturned(entities: Data[]): void {
    if (!this.#cascades) return
    this.#returned = this.#returned.concat(entities)
  }

  mendReferences(): void {
    const { world } = this.#moment.recorder
    const isOutsider = this.#isOutsider
    const returned = identify(world, this.#returned)
    const pairs = pairReplacements(this.#left, returned)
    const left = this.#left.map(({ entity }) => entity)
    // First, since a pool's object that has left as one entity may be back as another's replacement.
    this.#cutReused(left.filter((entity) => !pairs.has(entity)))
    this.#repoint(pairs)
    const lost = this.#lostTargets()
    if (lost.length > 0) {
      this.#repoint(pairReplacements(lost, returned))
      // Its owner may have come since, with an entity of its own.
      const latecomers = Array.from(this.#latecomers.values(), ({ claim }) => claim.entity)
      this.#repoint(pairByKey(lost, identify(world, latecomers)))
    }
    this.#followHeirs()
    if (!this.#cascades) return

    const suspects = [...left, ...addedSince(world, this.#moment.nextId)]
    RelationRegistry.of(world).onCut.emit(suspects, (source, target) => {
      if (!isPresent(world, target))
        return isFormerEntity(target) && (isOutsider(source) || isOutsider(target))
      if (!world.has(target) || !isPooled(world, target)) return false
      return !isOutsider(source) && world.id(target)! >= this.#moment.nextId
    })
  }

  /** `loaded` has the latecomers that have taken over an entity of the checkpoint. */
  mendCascades(loaded: ReadonlySet<Data>): void {
    this.#stopListening?.()
    const isOutsider = (entity: Data) => this.#isOutsider(entity) && !loaded.has(entity)
    this.#cascades?.mend([...this.#changed, ...this.#returned, ...loaded], isOutsider)
  }

  readonly #isOutsider = (entity: Data): boolean =>
    this.#latecomers.has(entity) || this.#moment.leavesOut(entity)

  /** Ends the outsiders' references to those of these that a pool had lent to an entity which has left. */
  #cutReused(left: Data[]): void {
    const { world } = this.#moment.recorder
    const reused = new Set(left.filter((entity) => world.has(entity) && isPooled(world, entity)))
    if (reused.size === 0) return
    const isStale = (source: Data, target: Data): boolean =>
      reused.has(target) && this.#isOutsider(source)
    RelationRegistry.of(world).onCut.emit([...reused], isStale)
  }

  /** In each pair, a restore or a level's restart had put the first in the place of the second. */
  #repoint(pairs: Map<Data, Data>): void {
    if (pairs.size === 0) return
    const { world, registry, schedule } = this.#moment.recorder
    const outsiders = presentIn(world).filter(this.#isOutsider)
    new References(registry, schedule, outsiders, pairs.keys()).replace(pairs)
  }

  /** What the latecomers referred to when they came, and is gone. */
  #lostTargets(): Identity[] {
    const { world } = this.#moment.recorder
    const targets = [...this.#latecomers.values()].flatMap((start) => start.targets)
    const lost = targets.filter(({ entity }) => !isPresent(world, entity))
    return [...new Map(lost.map((one) => [one.entity, one])).values()]
  }

  /** A checkpoint or a start may name an entity that it does not hold, and that has been replaced since. */
  #followHeirs(): void {
    const { world, registry, schedule } = this.#moment.recorder
    const heirs = Heirs.of(world)
    if (heirs.count === this.#moment.heirCount) return
    const hasHeir = (value: object) => heirs.find(value)
    const references = new References(registry, schedule, presentIn(world), hasHeir)
    references.replace(new Map(references.found.map((old) => [old, heirs.find(old)!])))
  }
}
