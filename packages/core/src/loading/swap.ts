// The one way in which a restore, a level's start and a reload change a world. They build their
// entities outside it, swap them in, and then either commit or swap back.
import type { ComponentRegistry } from "../components/registry.js"
import {
  addedSince,
  type Command,
  nextId,
  queuedCommands,
  requeue,
  type World,
} from "../kernel/index.js"
import { reclaimingRows } from "../loops/internal.js"
import { abandonTargets, RelationRegistry, suspendRelations } from "../relations/registry.js"
import { resourcesOf } from "../resource/resource.js"
import type { ScheduleState } from "../schedule/timeline.js"
import type { Schedule } from "../schedule/types.js"
import { attempt } from "../support/failures.js"
import { type Data, get, toKey } from "../values/properties.js"
import { Backup } from "./backup.js"
import { References } from "./references.js"
import { type Identity, identify, pairReplacements } from "./replacements.js"

/** A listener that respawns what is removed never stops, so the passes of a sweep are counted. */
const MOST_PASSES = 100

export interface SwapOptions {
  readonly schedule: Schedule | undefined
  /** The entities that it may change, and has to be able to put back. */
  readonly entities: readonly Data[]
  /** Whether an entity that comes on the way is the loader's, such as a listener's debris. */
  readonly isOwn: (entity: Data) => unknown
  /** False if no user code can refuse the change, so that no component has to be remembered. */
  readonly mayFail: boolean
}

/** Make it before any user code runs for the load: it remembers the state to go back to. */
export class Swap {
  readonly #registry: ComponentRegistry
  readonly #world: World
  readonly #schedule: Schedule | undefined
  readonly #isOwn: SwapOptions["isOwn"]
  readonly #backup: Backup
  readonly #clock: ScheduleState | undefined
  #commands: Command[] | undefined
  readonly #firstId: number
  /** The first id that was given once the game ran again. */
  #firstGameId = Infinity
  /** The old entities, if any other has stayed that could refer to them. */
  #left: Identity[] = []

  constructor(registry: ComponentRegistry, { schedule, entities, isOwn, mayFail }: SwapOptions) {
    const { world } = registry
    this.#registry = registry
    this.#world = world
    this.#schedule = schedule
    this.#isOwn = isOwn
    this.#clock = schedule?.timeline.capture()
    this.#commands = queuedCommands(world.queue)
    this.#firstId = nextId(world)
    const backup = (this.#backup = new Backup(registry))
    for (const entity of entities) backup.keep(entity, mayFail)
    if (!mayFail) return
    for (const [name, holder] of resourcesOf(world)) backup.keepContents(holder, [toKey(name)])
    // The world changes the `Map` of an entity's links in place.
    for (const key of RelationRegistry.of(world).links) {
      for (const entity of entities) if (get(entity, key)) backup.keepContents(entity, [key])
    }
  }

  /** The entities that have joined since it was made. */
  get arrivals(): Data[] {
    return addedSince(this.#world, this.#firstId)
  }

  /** Removes the old entities. What refers to them stays as it is until `commit`. */
  remove(leaving: readonly Data[]): void {
    if (leaving.length < this.#world.size) this.#left = identify(this.#world, leaving)
    suspendRelations(this.#world, () => sweep(this.#world, leaving, this.#isOwn), "keep")
  }

  /** Runs the code that adds the new entities, which may take the old ones' rows in columns. */
  add(arrive: () => void): void {
    reclaimingRows(this.#world, arrive)
  }

  /**
   * Points those who stayed at the replacements of the old entities. Where there is none, each
   * relation's ordinary rule applies (D5).
   */
  commit(incoming: readonly Data[]): void {
    const world = this.#world
    const left = this.#left.map(({ entity }) => entity)
    if (left.length === 0) return
    const stayers = world.entities.filter((entity) => world.id(entity)! < this.#firstId)
    const references = new References(this.#registry, this.#schedule, stayers, left)
    if (references.size > 0)
      references.replace(pairReplacements(this.#left, identify(world, incoming)))
    abandonTargets(world, left)
  }

  /** Call it before the load waits: what happens from now on is the game's doing, and stays. */
  seal(): void {
    this.#backup.forgetUnchanged()
    this.#commands = undefined
    this.#firstGameId = nextId(this.#world)
  }

  /** Swaps back. With `scopes`, the clock goes on, and of the other timers only returning entities' return. */
  revert(errors: unknown[], scopes?: ReadonlySet<string>): void {
    const world = this.#world
    const firstDebrisId = nextId(world)
    const isNew = (entity: Data): unknown => {
      const id = world.id(entity)!
      return id < this.#firstGameId || id >= firstDebrisId || this.#isOwn(entity)
    }
    const removeNew = (): void => sweep(world, this.arrivals.filter(isNew), isNew)
    const returned = new Set<object>()
    const putBack = (): void => {
      attempt(errors, removeNew)
      for (const entity of this.#backup.putBack(errors)) returned.add(entity)
      attempt(errors, removeNew)
    }
    attempt(errors, () => suspendRelations(world, () => this.add(putBack)))
    if (this.#commands) requeue(world.queue, this.#commands)
    if (this.#schedule) attempt(errors, () => this.#revertTime(returned, scopes))
  }

  #revertTime(returned: Set<object>, scopes: ReadonlySet<string> | undefined): void {
    const { timeline, scopes: all } = this.#schedule!
    const clock = this.#clock!
    if (!scopes) return timeline.revert(clock)
    for (const scope of scopes) all.timers.cancelScope(scope)
    all.timers.revive(
      clock.timers,
      ({ scope, entity }) => scopes.has(scope!) || returned.has(entity!),
    )
  }
}

/** Removes `entities`, and then the debris that listeners spawn in answer, if `isDebris` picks it. */
export function sweep(
  world: World,
  entities: readonly Data[],
  isDebris: SwapOptions["isOwn"],
): void {
  for (let pass = 0; pass < MOST_PASSES && entities.length > 0; pass++) {
    const firstId = nextId(world)
    world.removeAll(entities)
    entities = addedSince(world, firstId).filter(isDebris)
  }
}
