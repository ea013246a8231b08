// The levels that are in a world, for the tools that are not given one (D1).
import { type Data, ensure, Signal, type World } from "../kernel/index.js"

/** One place in a level's documents. */
export interface ListedEntity {
  /** What stands for that place now, unless the game has removed it. */
  readonly entity: Data | undefined
  /** The object that was made for it, which the baselines of the others refer to. */
  readonly original: Data
  /** Its components when the level had started, as the schema's `encode` gives them. Do not change it. */
  readonly baseline: Data
  /**
   * Adds an entity that has left, as the one for this place again. What `onRemove` has freed, such as
   * a rigid body, is made anew from the documents, but for the components that `isGiven` picks.
   */
  bringBack(this: void, entity: Data, isGiven: (name: PropertyKey) => boolean): void
}

export interface StartedLevel {
  /** What `createLevel` returned. */
  readonly level: { readonly name: string }
  /** The `owner` of its entities. */
  readonly owner: string
  /** Another object for each start and reload. While it stays, so do the text and the baselines. */
  run(): object | undefined
  /** Its documents, as a text that does not depend on the order of their keys. */
  text(): string
  /** Its starting entities and their children, parents first. */
  listed(): ListedEntity[]
  /** The compiled prefab of this name, if its documents define one. */
  prefab(name: string): object | undefined
  /** Whether it has systems or a `setup`. */
  hasCode(): boolean
  /**
   * Leaves it to a host that has it too: its systems wait, its timers and its `setup` end, and of what
   * those have spawned, the entities that `isSent` picks leave. Without `isSent`, its systems go on.
   */
  follow(isSent?: (entity: Data) => boolean): void
}

export class StartedLevels {
  readonly all = new Set<StartedLevel>()
  /** Fires when a level has started, restarted, reloaded or stopped. */
  readonly onChanged = new Signal()
}

export function startedLevels(world: World): StartedLevels {
  return ensure(world.context, StartedLevels, () => new StartedLevels()) as StartedLevels
}
