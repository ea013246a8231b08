// What the relations and links of one world share, and what the rest of the toolkit asks of them.
import {
  ensure,
  isFormerEntity,
  isObject,
  Signal,
  throwAll,
  TroupeError,
  type World,
} from "../kernel/index.js"
import { isPresent, Owners } from "../owners/owners.js"
import { attempt } from "../support/failures.js"
import { MultiMap } from "../support/multimap.js"
import { type Data, type Key, quote } from "../values/properties.js"
import type { SourceIndex } from "./source-index.js"
import type { TargetIndex } from "./target-index.js"

/**
 * What becomes of a reference whose target left while the relations were suspended. With an id, as
 * after a rewind, a target that had that id or a later one has yet to join, and any other is gone.
 */
export type Orphans = "clean" | "keep" | number

export class RelationRegistry {
  /** One for each definition that has not been stopped. A name may be defined several times. */
  indexes: readonly SourceIndex[] = []
  readonly onResume = new Signal<[orphans: Orphans]>()
  /** Fires for a target that was kept through a suspension, and turns out to be gone for good. */
  readonly onGone = new Signal<[target: Data]>()
  /**
   * After a suspension, asks each relation to end the references that `isStale` picks, among those to
   * the suspects and to the targets that the suspension has left outside the world.
   */
  readonly onCut = new Signal<
    [suspects: Data[], isStale: (source: Data, target: Data) => boolean]
  >()
  /** How many suspensions are under way. */
  suspensions = 0

  static of(world: World): RelationRegistry {
    return ensure(world.context, RelationRegistry, () => new RelationRegistry()) as RelationRegistry
  }
}

/** Refuses a name that holds the other kind of reference. */
export function expectFreeName({ world, key, kind }: SourceIndex): void {
  const isLinks = kind === "links"
  if (!(isLinks ? isRelationName : isLinksName)(world, key)) return
  throw new TroupeError(
    "DUPLICATE_NAME",
    `${quote(key)} is in use by ${isLinks ? "defineRelation" : "defineLinks"}. Choose another name, or stop that first.`,
  )
}

/** Returns the function that takes the index out again. */
export function register(index: SourceIndex): () => void {
  const registry = RelationRegistry.of(index.world)
  registry.indexes = [...registry.indexes, index]
  return () => void (registry.indexes = registry.indexes.filter((other) => other !== index))
}

function find(world: World): RelationRegistry | undefined {
  return world.context.get(RelationRegistry) as RelationRegistry | undefined
}

/** Whether this component holds a reference, which is never copied. */
export function isRelationName(world: World, key: Key): boolean {
  return !!find(world)?.indexes.some((index) => index.key === key && index.kind !== "links")
}

/** Whether this component is a `Map` whose keys are references, and whose values are data. */
export function isLinksName(world: World, key: Key): boolean {
  return !!find(world)?.indexes.some((index) => index.key === key && index.kind === "links")
}

/** The names of the links. */
export function linksNames(world: World): Key[] {
  return find(world)?.indexes.flatMap(({ key, kind }) => (kind === "links" ? key : [])) ?? []
}

/** The indexes of the relations that cascade. */
export function cascadesOf(world: World): TargetIndex[] {
  return (find(world)?.indexes.filter(({ kind }) => kind === "cascade") ?? []) as TargetIndex[]
}

/** The names of the relations that cascade. */
export function cascadeNames(world: World): Key[] {
  return [...new Set(cascadesOf(world).map(({ key }) => key))]
}

/** Inside a listener, the entities that have left and those that a cascade is about to remove. */
export function doomedEntities(world: World): Set<object> {
  const sources = new MultiMap<object, Data>()
  for (const key of cascadeNames(world)) {
    for (const source of world) if (isObject(source[key])) sources.add(source[key], source)
  }
  const hasLeft = (target: object): boolean =>
    !isPresent(world, target) && (isFormerEntity(target) || world.id(target) !== undefined)
  const doomed = new Set(sources.keys().filter(hasLeft))
  for (const target of doomed) for (const source of sources.get(target)) doomed.add(source)
  return doomed
}

/**
 * Runs `change` as one batch, in which no relation or links cascades, cleans up or refuses a cycle.
 * That is for writing a whole state, which is right only once it is complete. `sources` stay right.
 */
export function suspendRelations(
  world: World,
  change: () => void,
  orphans: Orphans = "clean",
): void {
  world.batch(() => {
    const errors: unknown[] = []
    const endSuspension = beginSuspension(world, orphans)
    attempt(errors, change)
    attempt(errors, endSuspension)
    throwAll(errors)
  })
}

/** `suspendRelations` for work that takes more than one call. Returns the function that ends it. */
export function beginSuspension(world: World, orphans: Orphans): () => void {
  const registry = RelationRegistry.of(world)
  const resume = (): void => {
    if (--registry.suspensions === 0) registry.onResume.emit(orphans)
  }
  registry.suspensions++
  // Inside a listener, the removals that the work asked for are still waiting.
  return () => world.defer(resume)
}

/** Applies each relation's ordinary rule to the references to those of these that are gone or late. */
export function abandonTargets(world: World, targets: Iterable<Data>): void {
  const onGone = find(world)?.onGone
  if (!onGone?.size) return
  world.batch(() => {
    for (const target of targets) if (isGone(world, target)) onGone.emit(target)
  })
}

/** Whether a target is outside the world, and no relation waits for its owner. */
export function isGone(world: World, target: Data): boolean {
  if (world.has(target)) return false
  const parking = Owners.of(world).parked.get(target)
  return !parking || !!parking.isLate
}
