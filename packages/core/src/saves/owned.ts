// Which entities of a save belong to mounted components and to players (D3).
import { isPooled } from "../components/origin.js"
import { ensure, type World } from "../kernel/index.js"
import { type Unclaimed, UnclaimedEntities } from "../loading/unclaimed.js"
import { type Claim, holdsEntity, labelOf, Owners, type Ownership } from "../owners/owners.js"
import type { Data } from "../values/properties.js"
import type { SavedEntity } from "./format.js"

/** An entity that has an owner, or waits for one. */
export interface Owned {
  readonly ownership: Claim | Unclaimed
  /** Its place among those with the same key. */
  readonly rank: number
  readonly state: Unclaimed["state"]
}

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
      const id = world.id(claim.entity)!
      if (!claim.savedIds.includes(id)) claim.savedIds = [...claim.savedIds, id]
    }
  }
  for (const one of UnclaimedEntities.of(world).all) {
    if (!one.isFromRewind || !one.isLate) add(one, one.state)
  }
  return owned
}

/** A saved entity's owner. Version 2 says only which entities a level's `setup` made. */
export function ownershipOf({ owner, key, bySetup, components }: SavedEntity): Ownership {
  if (bySetup) return { owner: `level:${components.madeByLevel}`, ownerKey: "setup:" }
  return { owner, ownerKey: key }
}

/** Sorts saved entities so that those with equal keys are in the order of their owners. */
export function byRank(a: SavedEntity, b: SavedEntity): number {
  return (a.rank ?? 0) - (b.rank ?? 0)
}

/** For each saved entity, its claim: the one that was saved under its id, or else the next with its key. */
export function matchClaims(saved: SavedEntity[], claims: Claim[]): (Claim | undefined)[] {
  const matches: (Claim | undefined)[] = saved.map(() => undefined)
  if (claims.length === 0) return matches
  const indexOf = new Map<number, number>()
  saved.forEach(({ id }, i) => indexOf.set(id, i))
  const unmatched = new Map<string, Claim[]>()
  for (const claim of claims.toReversed()) {
    const id = claim.savedIds.find((one) => {
      const { owner, key } = saved[indexOf.get(one) ?? -1] ?? {}
      return owner === claim.owner && key === claim.ownerKey
    })
    if (id === undefined) ensure(unmatched, labelOf(claim), () => []).push(claim)
    else matches[indexOf.get(id)!] = claim
  }
  for (const one of saved.filter(({ key }, i) => key !== undefined && !matches[i]).sort(byRank)) {
    matches[indexOf.get(one.id)!] = unmatched.get(labelOf(ownershipOf(one)))?.pop()
  }
  return matches
}
