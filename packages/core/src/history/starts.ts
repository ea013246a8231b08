// An owner who comes after a checkpoint keeps its entity through a rewind (D3). The entity goes back
// as far as it can: to how it was when its owner claimed it.
import { registryFor } from "../components/registry.js"
import { nextId, type World } from "../kernel/index.js"
import { Backup } from "../loading/backup.js"
import { References } from "../loading/references.js"
import { type Identity, identify } from "../loading/replacements.js"
import { type Claim, isPresent, Owners } from "../owners/owners.js"
import type { HistoryOptions } from "./types.js"

export interface Start {
  readonly claim: Claim
  readonly id: number
  readonly backup: Backup
  /** The entities that it referred to. They may be gone when a rewind brings back what they replaced. */
  readonly targets: readonly Identity[]
  /** Whether a save said that the game had removed it. */
  readonly isRemoved: boolean
}

const starts = new WeakMap<Claim, Start>()

/** From now on, notes how each claimed entity begins. All the histories of a world share that. */
export function recordStarts(world: World, schema: HistoryOptions["schema"]): void {
  Owners.of(world).noteStart = (claim) => {
    const id = world.id(claim.entity)
    const registry = registryFor(world, schema)
    const backup = new Backup(registry)
    backup.keepWhole(claim.entity)
    const { found } = new References(registry, undefined, [claim.entity], (one) =>
      isPresent(world, one),
    )
    const targets = identify(world, found)
    starts.set(claim, {
      claim,
      id: id ?? nextId(world),
      backup,
      targets,
      isRemoved: id === undefined,
    })
  }
}

/** The starts of the entities that are claimed now, and that joined with this id or a later one. */
export function startsSince(world: World, firstId: number): Start[] {
  const all = Array.from(Owners.of(world).claims.values(), (claim) => starts.get(claim))
  return all.filter((start): start is Start => start !== undefined && start.id >= firstId)
}
