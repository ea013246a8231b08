// The one way in which a restore, a level's start and a reload change a world. They build their
// entities outside it, swap them in, and then either commit or swap back.
import type { ComponentRegistry } from "../components/registry.js"
import {
  addedSince,
  type Command,
  isEnabled,
  nextId,
  queuedCommands,
  requeue,
  type World,
} from "../kernel/index.js"
import { reclaimRows } from "../loops/internal.js"
import {
  abandonTargets,
  linksNames,
  RelationRegistry,
  suspendRelations,
} from "../relations/registry.js"
import { resourcesOf } from "../resource/resource.js"
import { type ScheduleState, timelineOf } from "../schedule/timeline.js"
import type { Schedule } from "../schedule/types.js"
import type { Timer } from "../schedule/timer-log.js"
import { addHold } from "../support/holds.js"
import { withoutExits } from "../owners/mounted.js"
import { Owners, presentIn } from "../owners/owners.js"
import { CascadeMender } from "../relations/disabling.js"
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
  /** Says which new entity replaces which old one. By default, as after a restore. */
  readonly pair?: typeof pairReplacements
  /** An unfinished swap, whose old entities this one is to find replacements for. */
  readonly overtaken?: Swap | undefined
}

/** A level's part of the schedule. */
export interface Share {
  readonly scopes: ReadonlySet<string>
  readonly ownsClock: boolean
}

/** Make it before any user code runs for the load: it remembers the state to go back to. */
export class Swap {
  readonly #registry: ComponentRegistry
  readonly #world: World
  readonly #schedule: Schedule | undefined
  readonly #isOwn: SwapOptions["isOwn"]
  readonly #backup: Backup
  readonly #clock: ScheduleState | undefined
  readonly #commands: Command[]
  readonly #firstSerial: number | undefined
  readonly #firstId: number
  /** The first id that was given once the game ran again. */
  #firstGameId = Infinity
  readonly #pair: typeof pairReplacements
  /** The entities that it has removed. */
  #old: readonly Data[] = []
  /** Those of them that another may refer to, and that have no replacement yet. */
  #unpaired: Identity[] = []
  #cascades: CascadeMender | undefined
  #endHold: (() => void) | undefined

  constructor(registry: ComponentRegistry, options: SwapOptions) {
    const { schedule, entities, isOwn, mayFail, pair = pairReplacements, overtaken } = options
    const { world } = registry
    this.#pair = pair
    if (overtaken) {
      this.#old = overtaken.#old
      this.#unpaired = overtaken.#unpaired
      overtaken.#endHold?.()
    }
    this.#registry = registry
    this.#world = world
    this.#schedule = schedule
    this.#isOwn = isOwn
    this.#clock = schedule && timelineOf(schedule).capture()
    this.#firstSerial = schedule?.scopes.timers.nextSerial()
    this.#commands = queuedCommands(world.queue)
    this.#firstId = nextId(world)
    const backup = (this.#backup = new Backup(registry))
    for (const entity of entities) backup.keep(entity, mayFail)
    if (!mayFail) return
    for (const [name, holder] of resourcesOf(world)) backup.keepContents(holder, [toKey(name)])
    // The world changes the `Map` of an entity's links in place.
    for (const key of linksNames(world)) {
      for (const entity of entities) if (get(entity, key)) backup.keepContents(entity, [key])
    }
  }

  /** The entities that have joined since it was made. */
  get arrivals(): Data[] {
    return addedSince(this.#world, this.#firstId)
  }

  /** Removes the old entities, of which some may be parked. What refers to them stays as it is until `commit`. */
  remove(leaving: readonly Data[]): void {
    const world = this.#world
    if (leaving.length < world.size + Owners.of(world).parked.size) {
      this.#unpaired = this.#unpaired.concat(identify(world, leaving))
      this.#cascades = new CascadeMender(world)
      this.#cascades.note(disabledIn(world))
    }
    this.#old = this.#old.concat(leaving)
    // They may have to come back, so no pool may reuse them meanwhile.
    let held: Set<Data> | undefined
    this.#endHold = addHold(world, (entity) => (held ??= new Set(this.#old)).has(entity))
    suspendRelations(world, () => sweep(world, leaving, this.#isOwn), "keep")
  }

  /** Runs the code that adds the new entities, which may take the old ones' rows in columns. */
  add(arrive: () => void): void {
    reclaimRows(this.#world)
    arrive()
  }

  /** Points those who stayed at the replacements that have come so far (D5). */
  repoint(incoming: readonly Data[]): void {
    this.#unpaired = this.#redirect(this.#unpaired, incoming, this.#firstId)
    this.mendCascades()
  }

  /** Has those who stayed follow the state of their new parents. That has to wait for a suspension's end. */
  mendCascades(stays = (entity: Data): boolean => !this.#isOwn(entity)): void {
    if (RelationRegistry.of(this.#world).suspensions > 0) return
    this.#cascades?.mend(disabledIn(this.#world), stays)
  }

  /** Like `repoint`, and where there is no replacement, each relation's ordinary rule applies. */
  commit(incoming: readonly Data[]): void {
    this.#endHold?.()
    this.repoint(incoming)
    abandonTargets(this.#world, this.#old)
  }

  /** Looks at the entities before `endId`. Returns those of `old` that something still refers to. */
  #redirect(old: Identity[], incoming: readonly Data[], endId = Infinity): Identity[] {
    if (old.length === 0) return old
    const world = this.#world
    const references = new References(
      this.#registry,
      this.#schedule,
      presentIn(world, ({ id }) => id < endId),
      old.map(({ entity }) => entity),
    )
    const found = new Set(references.found)
    if (found.size === 0) return []
    const pairs = this.#pair(old, identify(world, incoming))
    references.replace(pairs)
    return old.filter(({ entity }) => found.has(entity) && !pairs.has(entity))
  }

  /** Call it before the load waits: what happens from now on is the game's doing, and stays. */
  seal(): void {
    this.#backup.forgetUnchanged()
    this.#firstGameId = nextId(this.#world)
  }

  /** Swaps back. Without `share`, the whole schedule goes back too. */
  revert(errors: unknown[], share?: Share): void {
    const world = this.#world
    const firstDebrisId = nextId(world)
    const isNew = (entity: Data): unknown => {
      const id = world.id(entity)!
      return id < this.#firstGameId || id >= firstDebrisId || this.#isOwn(entity)
    }
    const removeNew = (): void => sweep(world, this.arrivals.filter(isNew), isNew)
    let returned: Data[] = []
    const putBack = (): void => {
      const failed = this.#hasWaited ? identify(world, this.arrivals.filter(isNew)) : []
      attempt(errors, removeNew)
      returned = this.#backup.putBack(errors)
      attempt(errors, removeNew)
      this.#redirect(failed, returned)
    }
    this.#endHold?.()
    attempt(errors, () => suspendRelations(world, () => this.add(putBack)))
    if (this.#hasWaited) attempt(errors, () => this.mendCascades())
    else requeue(world.queue, this.#commands)
    attempt(errors, () => abandonTargets(world, this.#old))
    if (this.#schedule) attempt(errors, () => this.#revertTime(new Set(returned), share))
  }

  get #hasWaited(): boolean {
    return this.#firstGameId < Infinity
  }

  #revertTime(returned: Set<unknown>, share: Share | undefined): void {
    const { runner, scopes } = this.#schedule!
    const timeline = timelineOf(this.#schedule!)
    const clock = this.#clock!
    if (!share || (share.ownsClock && !this.#hasWaited)) return timeline.revert(clock)
    const goesBack = ({ scope, entity }: Timer): boolean =>
      share.scopes.has(scope!) || returned.has(entity)
    for (const scope of share.scopes) scopes.timers.cancelScope(scope)
    timeline.reviveIntervals(clock, share.scopes)
    if (!share.ownsClock) return timeline.revive(clock.timers, goesBack)
    // The reset of the clock has cancelled the others, while these have gone on or are new.
    const hasRun = ({ entity, transient, serial }: Timer): unknown =>
      entity || transient || serial > this.#firstSerial!
    timeline.reinstate(clock, (timer) => hasRun(timer) && !goesBack(timer))
    runner.restored.emit()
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
    withoutExits(world, () => world.removeAll(entities))
    entities = addedSince(world, firstId).filter(isDebris)
  }
}

/** A source and a target that are both enabled have nothing to mend. */
function disabledIn(world: World): Data[] {
  return presentIn(world, (record) => !isEnabled(record))
}
