// What a level holds at each step, from a checked document to a start that has succeeded.
import type { Population } from "../documents/build/population.js"
import type { PrefabLibrary } from "../documents/build/prefab-library.js"
import type { Plan } from "../documents/check/plan.js"
import type { ListedSystem } from "../documents/check/systems.js"
import type { AssetLease } from "./asset-lease.js"
import type { Rollback } from "./rollback.js"

/** A level's documents, checked, and the code of the systems that they list. */
export interface LevelDefinition {
  readonly plan: Plan
  readonly systems: readonly ListedSystem[]
}

/** A definition with a hold on its assets. */
export interface LoadedDefinition {
  readonly definition: LevelDefinition
  readonly lease: AssetLease
}

/** One start of a level, from the making of its entities until the next start or the stop. */
export interface Run extends LoadedDefinition {
  readonly library: PrefabLibrary
  /** What its `setup` is known by. A reload that keeps the state passes it on. */
  readonly token: object
  /** Known once `setup` has finished. */
  population?: Population
  /** What `setup` returned. */
  cleanUp?: (() => void) | undefined
}

/** A start that has changed the world and may still fail. */
export interface PendingStart {
  readonly previous: Run | undefined
  readonly rollback: Rollback
  /** Puts the schedule back, given the entities that have returned. */
  readonly rewindSchedule: ((returned: Set<object>) => void) | undefined
  /** Whether the previous run's `setup` has been cleaned up, which nothing can take back. */
  cleanedUp: boolean
  /** Notes how things stand once the start has succeeded, for an export to compare with. */
  recordBaselines?: () => void
}
