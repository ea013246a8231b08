// The entities that a restore or a rewind has brought for an owner who is not there (D3). When the
// owner comes, its own object takes over their values, references and timers.
import { freedIn, renewalsOf } from "../components/freed.js"
import type { ComponentRegistry } from "../components/registry.js"
import { ensure, recordOf, type World } from "../kernel/index.js"
import { reclaimRows } from "../loops/internal.js"
import {
  type Claim,
  holdsEntity,
  labelOf,
  Owners,
  type Parking,
  presentIn,
  setOwner,
} from "../owners/owners.js"
import { abandonTargets, suspendRelations } from "../relations/registry.js"
import type { Schedule } from "../schedule/types.js"
import { MultiMap } from "../support/multimap.js"
import { isCaptured } from "../values/handles.js"
import { type Data, keysOf } from "../values/properties.js"
import { patchTo, storedComponents } from "./backup.js"
import { type DisabledState, disabledOption, readDisabled, setDisabled } from "./disabled.js"
import { References } from "./references.js"

// Every runtime has it, but the core is compiled without the types of any.
declare function queueMicrotask(task: () => void): void

export interface Unclaimed extends Parking {
  readonly entity: Data
  readonly disabledNames: DisabledState["disabledNames"]
  /**
   * "joined" is in the world. "parked" stays out of it, since its owner has been here and has left.
   * "removed" stands for an owner whose entity the game had removed.
   */
  state: "joined" | "parked" | "removed"
  /** What a rewind has parked lasts only until the next one, and once it is late, is not saved. */
  readonly isFromRewind?: boolean
  /** Its owner left just after the load, so it has been in the world, and its turn is before the others'. */
  readonly isHandedOn?: boolean
}

export class UnclaimedEntities {
  /** For each entity, the components that its owner gave it and the game took. No load gives them back. */
  readonly dropped = new WeakMap<object, Set<PropertyKey>>()
  readonly #world: World
  readonly #byLabel = new MultiMap<string, Unclaimed>()
  readonly #handedOn = new MultiMap<string, Unclaimed>()
  #registry!: ComponentRegistry
  #schedule: Schedule | undefined
  /** One search serves all the owners that mount together. */
  #references: References | undefined

  static of(world: World): UnclaimedEntities {
    const make = (): UnclaimedEntities => new UnclaimedEntities(world)
    return ensure(world.context, UnclaimedEntities, make) as UnclaimedEntities
  }

  private constructor(world: World) {
    this.#world = world
    Owners.of(world).adopt = (claim) => this.adopt(claim)
  }

  /** Those that still wait, in order. */
  get all(): Unclaimed[] {
    return this.#kept.filter((one) => this.#waits(one))
  }

  get #kept(): Unclaimed[] {
    return [...this.#handedOn.values(), ...this.#byLabel.values()]
  }

  /** Forgets those that `isOutdated` picks, and takes in what a load has brought. */
  update(
    registry: ComponentRegistry,
    schedule: Schedule | undefined,
    isOutdated: (unclaimed: Unclaimed) => unknown,
    arrivals: readonly Unclaimed[],
  ): void {
    this.#registry = registry
    this.#schedule = schedule
    this.#references = undefined
    const outdated = this.#kept.filter((one) => one.isHandedOn || isOutdated(one))
    this.replace(outdated, arrivals)
  }

  /** Forgets some that wait, and takes in others. */
  replace(outdated: readonly Unclaimed[], arrivals: readonly Unclaimed[] = []): void {
    for (const one of outdated) this.#forget(one)
    for (const one of arrivals) this.#keep(one)
    // Relations never saw a parked entity leave, and would wait for it when a rewind names it again.
    const gone = outdated.filter(({ state }) => state !== "joined").map(({ entity }) => entity)
    abandonTargets(this.#world, gone)
  }

  /** Ends the references to these parked entities, whose values still wait. */
  stopWaitingFor(late: readonly Unclaimed[]): void {
    for (const one of late) one.isLate = true
    abandonTargets(
      this.#world,
      late.map(({ entity }) => entity),
    )
  }

  /** Puts the claim's entity in the place of the first that waits for it. Returns whether one did. */
  adopt(claim: Claim): boolean {
    const world = this.#world
    const unclaimed = this.#firstFor(claim)
    if (!unclaimed) return false
    const { entity, state } = unclaimed
    const references = this.#findReferences()
    const disabled = state === "joined" ? readDisabled(world, entity) : unclaimed
    const components = { ...storedComponents(entity), ...renewalsOf(this.#registry, entity) }
    reclaimRows(world)
    // Being parked keeps its timers through the removal.
    Owners.of(world).parked.set(entity, unclaimed)
    suspendRelations(world, () => {
      world.remove(entity)
      if (state === "removed") world.remove(claim.entity)
      else loadInto(this.#registry, claim, components, disabled)
      references.replace(new Map([[entity, claim.entity]]))
    })
    this.noteDropped(claim.entity, this.dropped.get(entity))
    claim.isLoaded = true
    this.replace([unclaimed])
    return true
  }

  /** Ends a claim. What a load has just written into its entity waits for the next claim with its key. */
  handOn(claim: Claim): void {
    const world = this.#world
    const { entity, owner, ownerKey } = claim
    Owners.of(world).claims.delete(entity)
    world.defer(() => {
      const state = holdsEntity(world, claim) ? "parked" : "removed"
      const disabled = readDisabled(world, entity)
      this.#references = undefined
      const keep = (): void => {
        this.#keep({ entity, owner, ownerKey, state, isHandedOn: true, ...disabled })
        if (state === "parked") Owners.of(world).onParkedChanged.emit(world.remove(entity))
      }
      suspendRelations(world, keep, "keep")
      if (state === "removed") return
      // The refs are those of the owner that is leaving.
      for (const key of keysOf(entity))
        if (isCaptured(entity[key])) world.removeComponent(entity, key)
    }, entity)
  }

  /** Adds to the components that the game has taken from an entity. */
  noteDropped(entity: object, names: Iterable<PropertyKey> = []): void {
    for (const name of names) ensure(this.dropped, entity, () => new Set<PropertyKey>()).add(name)
  }

  #keep(unclaimed: Unclaimed): void {
    this.#queuesOf(unclaimed).add(labelOf(unclaimed), unclaimed)
    const { entity, state } = unclaimed
    if (state !== "joined") this.#registry.values.announce(entity)
    if (state !== "parked") return
    const { parked, onParkedChanged } = Owners.of(this.#world)
    parked.set(entity, unclaimed)
    onParkedChanged.emit(entity)
  }

  #queuesOf({ isHandedOn }: Unclaimed): MultiMap<string, Unclaimed> {
    return isHandedOn ? this.#handedOn : this.#byLabel
  }

  #firstFor(claim: Claim): Unclaimed | undefined {
    for (const queues of [this.#handedOn, this.#byLabel]) {
      for (const one of queues.get(labelOf(claim))) if (this.#waits(one)) return one
    }
    return undefined
  }

  /** One that had joined may have been removed since, and an undo may yet bring it back. */
  #waits({ entity, state, ownerKey }: Unclaimed): boolean {
    return state !== "joined" || recordOf(this.#world, entity)?.ownerKey === ownerKey
  }

  #forget(unclaimed: Unclaimed): void {
    this.#queuesOf(unclaimed).delete(labelOf(unclaimed), unclaimed)
    const { parked, onParkedChanged } = Owners.of(this.#world)
    if (parked.delete(unclaimed.entity)) onParkedChanged.emit(unclaimed.entity)
  }

  #findReferences(): References {
    if (this.#references) return this.#references
    const waiting = this.all.map(({ entity }) => entity)
    const holders = presentIn(this.#world)
    queueMicrotask(() => (this.#references = undefined))
    return (this.#references = new References(this.#registry, this.#schedule, holders, waiting))
  }
}

/** Gives a claim's entity these components in place of all but its transient ones, and has it in the world. */
export function loadInto(
  registry: ComponentRegistry,
  claim: Claim,
  components: Data,
  disabled: DisabledState,
): void {
  const { world } = registry
  const { entity } = claim
  const isOutside = !world.has(entity)
  if (isOutside) for (const key of freedIn(registry, entity)) world.removeComponent(entity, key)
  world.update(entity, patchTo(registry, entity, components))
  if (isOutside) world.add(entity, disabledOption(disabled))
  setOwner(world, entity, claim)
  setDisabled(world, entity, disabled)
}
