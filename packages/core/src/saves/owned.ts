// Which entities of a save belong to mounted components and to players (D3).
import { isPooled } from "../components/origin.js"
import { ensure, type World } from "../kernel/index.js"
import { type Unclaimed, UnclaimedEntities } from "../loading/unclaimed.js"
import {
  type Claim,
  holdsEntity,
  isClaimable,
  labelOf,
  Owners,
  type Ownership,
} from "../owners/owners.js"
import type { Data } from "../values/properties.js"
import type { SavedEntity } from "./format.js"

/** An entity that has an owner, or waits for one. */
export interface Owned {
  readonly ownership: Claim | Unclaimed
  /** Its place among those with the same key. */
  readonly rank: number
  readonly state: Unclaimed["state"]
}

/** The ids under which this run of the game has saved each claim. They tell more than its rank. */
const savedIds = new WeakMap<Claim, Set<number>>()

/** What a save has to say of owners, by entity. */
export function listOwned(world: World, isPicked: (entity: Data) => unknown): Map<Data, Owned> {
  const owned = new Map<Data, Owned>()
  const counts = new Map<string, number>()
  function add(ownership: Claim | Unclaimed, state: Owned["state"]): void {
    if (!isPicked(ownership.entity)) return
    const rank = counts.get(labelOf(ownership)) ?? 0
    counts.set(labelOf(ownership), rank + 1)
    owned.set(ownership.entity, { ownership, rank, state })
  }
  for (const claim of Owners.of(world).claims.values()) {
    if (!world.has(claim.entity)) add(claim, "removed")
    // The game may have removed it and added it again, as for a respawn.
    else if (holdsEntity(world, claim) || !isPooled(world, claim.entity)) {
      add(claim, "joined")
      ensure(savedIds, claim, () => new Set<number>()).add(world.id(claim.entity)!)
    }
  }
  for (const one of UnclaimedEntities.of(world).all) {
    if (!one.isFromRewind) add(one, one.state)
  }
  return owned
}

/** A saved entity's owner. Version 2 says only which entities a level's `setup` made. */
export function ownershipOf({ owner, key, bySetup, components }: SavedEntity): Ownership {
  if (bySetup) return { owner: `level:${components.madeByLevel}`, ownerKey: "setup:" }
  return { owner, ownerKey: key }
}

/** The saved entities that a component or a player can claim, each label's in order. */
export function listClaimable(entities: readonly SavedEntity[]): SavedEntity[] {
  return entities
    .filter((saved) => isClaimable(ownershipOf(saved)))
    .sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0))
}

/** Pairs saved entities with claims of their label: by the id that a claim was saved under, then in order. */
export function matchClaims(saved: SavedEntity[], claims: Claim[]): Map<SavedEntity, Claim> {
  const matches = new Map<SavedEntity, Claim>()
  const byId = new Map(saved.map((one) => [one.id, one]))
  const unmatched = new Map<string, Claim[]>()
  for (const claim of claims.toReversed()) {
    const own = Array.from(savedIds.get(claim) ?? [], (id) => byId.get(id)).find(
      (one) => one && labelOf(ownershipOf(one)) === labelOf(claim),
    )
    if (own) matches.set(own, claim)
    else ensure(unmatched, labelOf(claim), () => []).push(claim)
  }
  for (const one of saved) {
    const claim = matches.has(one) ? undefined : unmatched.get(labelOf(ownershipOf(one)))?.pop()
    if (claim) matches.set(one, claim)
  }
  return matches
}
