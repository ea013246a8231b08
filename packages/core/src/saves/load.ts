// The half of a restore that runs user code. It ends in the whole new state, or in the old one.
import { damaged } from "../codec/decoder.js"
import { renew } from "../components/freed.js"
import {
  addedSince,
  asOwner,
  isGuarded,
  nextId,
  queuedCommands,
  requeue,
  TroupeError,
  type World,
} from "../kernel/index.js"
import type { DisabledState } from "../loading/disabled.js"
import { announceLoaded, isLeftAlone, setClock } from "../loading/ending.js"
import { Swap } from "../loading/swap.js"
import { inTurn } from "../loading/turns.js"
import { loadInto, type Unclaimed, UnclaimedEntities } from "../loading/unclaimed.js"
import {
  type Claim,
  holdsEntity,
  isClaimable,
  labelOf,
  Owners,
  setOwner,
} from "../owners/owners.js"
import { admit } from "../prefabs/spawn.js"
import { suspendRelations } from "../relations/registry.js"
import type { ScheduleState } from "../schedule/timeline.js"
import { attempt, rethrow } from "../support/failures.js"
import type { Data } from "../values/properties.js"
import type { SavedEntity } from "./format.js"
import type { Settings } from "./options.js"
import { byRank, ownershipOf } from "./owned.js"

/** A save that has been read and checked. */
export interface Incoming {
  readonly saved: readonly SavedEntity[]
  /** One for each of `saved`. Where that has a claim, it only carries the components. */
  readonly entities: readonly Data[]
  /** For each of `saved`, its owner's claim, if that is here. */
  readonly claims: readonly (Claim | undefined)[]
  /** The names of their components. */
  readonly names: readonly string[]
  readonly clock: ScheduleState | undefined
  /** Runs the schema's `create` functions, if the save needs any. */
  readonly create: (() => void) | undefined
}

export class Load {
  readonly #settings: Settings
  readonly #world: World
  readonly #incoming: Incoming
  readonly #firstIds: Owners["firstIds"]
  readonly #errors: unknown[] = []
  /** The saved entities whose owner is not here. */
  readonly #unclaimed = new Map<SavedEntity, Unclaimed>()

  constructor(settings: Settings, incoming: Incoming) {
    this.#settings = settings
    this.#world = settings.registry.world
    this.#incoming = incoming
    this.#firstIds = Owners.of(this.#world).firstIds
  }

  /** All is one batch, so that a resource which is made on the way gives way to the saved one. */
  run(): void {
    const world = this.#world
    const pickOld = (): Data[] => world.entities.filter(this.#settings.isPicked)
    world.batch(() => {
      let old = pickOld()
      let swap: Swap | undefined = this.#begin(old)
      const created = new Set(this.#create(swap))
      // Inside a listener, removals wait. So does the swap then, and the world moves on meanwhile.
      inTurn(world, (isFirst) => {
        if (!isFirst) old = pickOld().filter((entity) => !created.has(entity))
        asOwner(world, undefined, () => this.#replace(swap ?? this.#begin(old), old, created))
      })
      swap = undefined
    })
  }

  #begin(old: readonly Data[]): Swap {
    const { registry, schedule, isPicked } = this.#settings
    const { create, names } = this.#incoming
    const mayFail = !!create || names.some((name) => isGuarded(this.#world, name))
    return new Swap(registry, { schedule, entities: old, isOwn: isPicked, mayFail })
  }

  /** Returns what the `create` functions added to the world, such as a resource. It serves the new state. */
  #create(swap: Swap): Data[] {
    const firstId = nextId(this.#world)
    attempt(this.#errors, () => this.#incoming.create?.())
    if (this.#errors.length > 0) swap.revert(this.#errors)
    rethrow(this.#errors)
    return addedSince(this.#world, firstId)
  }

  #replace(swap: Swap, old: readonly Data[], created: Set<Data>): void {
    const world = this.#world
    const errors = this.#errors
    const { registry, schedule, isPicked } = this.#settings
    const { claims, parked } = Owners.of(world)
    const isClaimed = (entity: Data): boolean => {
      const claim = claims.get(entity)
      return !!claim && holdsEntity(world, claim)
    }
    const leaving = claims.size > 0 ? old.filter((entity) => !isClaimed(entity)) : old
    let isRefused = false
    const change = (): void => {
      try {
        swap.remove(leaving.concat([...parked.keys()].filter(isPicked)))
        this.#dropCommands()
        swap.add(() => this.#addAll())
      } catch (error) {
        isRefused = true
        errors.push(error)
        world.removeAll(created)
        return swap.revert(errors)
      }
      const unclaimed = [...this.#unclaimed].sort(([a], [b]) => byRank(a, b)).map(([, one]) => one)
      const isOutdated = ({ entity }: Unclaimed) => isPicked(entity)
      UnclaimedEntities.of(world).update(registry, schedule, isOutdated, unclaimed)
      swap.commit(this.#incoming.entities)
    }
    attempt(errors, () => suspendRelations(world, change))
    if (!isRefused) this.#finish(swap)
    rethrow(errors)
  }

  /** They were queued in the game that has been left. */
  #dropCommands(): void {
    const { queue } = this.#world
    const { filter } = this.#settings
    requeue(queue, filter ? queuedCommands(queue).filter((one) => isLeftAlone(one, filter)) : [])
  }

  #addAll(): void {
    const world = this.#world
    const { saved, entities, claims } = this.#incoming
    saved.forEach((one, i) => {
      try {
        this.#add(one, entities[i]!, claims[i])
      } catch (error) {
        if (!(error instanceof TroupeError)) throw error
        throw damaged(["entities", i], error.message, error.code)
      }
    })
    // An owner who came after the save keeps its entity, even one that the game has removed since.
    let matched: Set<unknown> | undefined
    for (const claim of Owners.of(world).claims.values()) {
      const { entity } = claim
      if (world.has(entity) || !this.#settings.isPicked(entity)) continue
      if ((matched ??= new Set(claims)).has(claim)) continue
      renew(this.#settings.registry, entity)
      setOwner(world, world.add(entity), claim)
    }
  }

  #add(saved: SavedEntity, entity: Data, claim: Claim | undefined): void {
    const world = this.#world
    const { registry } = this.#settings
    if (saved.dropped)
      UnclaimedEntities.of(world).noteDropped(claim?.entity ?? entity, saved.dropped)
    if (claim) {
      if (saved.outside) return void world.remove(claim.entity)
      return loadInto(registry, claim, entity, disabledOf(saved))
    }
    const ownership = ownershipOf(saved)
    if (isClaimable(ownership)) {
      const hasLeft = Owners.of(world).known.has(labelOf(ownership))
      const state = saved.outside ? "removed" : hasLeft ? "parked" : "joined"
      this.#unclaimed.set(saved, { entity, state, ...ownership, ...disabledOf(saved) })
      if (state !== "joined") return
    }
    if (saved.outside) return
    if (saved.disabled || saved.disabledComponents) admit(world, { entity, ...disabledOf(saved) })
    else world.add(entity)
    if (ownership.owner !== undefined) setOwner(world, entity, ownership)
    this.#firstIds.set(entity, saved.firstId ?? saved.id)
  }

  #finish(swap: Swap): void {
    const world = this.#world
    const { schedule, isPicked } = this.#settings
    const { clock, entities, claims } = this.#incoming
    const unclaimed = [...this.#unclaimed.values()]
    // A component may mount at any moment, but a player who has left is not waited for.
    const players = unclaimed.filter(({ owner }) => owner === "host")
    attempt(this.#errors, () => UnclaimedEntities.of(world).stopWaitingFor(players))

    for (const claim of claims) if (claim) claim.isLoaded = true
    const owners = Owners.of(world)
    let loaded: Set<Data> | undefined
    const stays = (entity: Data): boolean => {
      if (!owners.claims.has(entity) && isPicked(entity)) return false
      loaded ??= new Set(entities.map((one, i) => claims[i]?.entity ?? one))
      return !loaded.has(entity)
    }
    attempt(this.#errors, () => swap.mendCascades(stays))
    setClock(schedule, clock, stays)
    announceLoaded(world, schedule, "restore", this.#errors)
  }
}

function disabledOf({ disabled = false, disabledComponents = [] }: SavedEntity): DisabledState {
  return { disabled, disabledNames: disabledComponents }
}
