// The half of a restore that runs user code. It ends in the whole new state, or in the old one.
import { damaged } from "../codec/decoder.js"
import { type EntityRecord, markQueue, nodeOf, TroupeError, type World } from "../kernel/index.js"
import { admit, type Arrival } from "../prefabs/spawn.js"
import { suspendRelations } from "../relations/registry.js"
import type { ScheduleState } from "../schedule/timeline.js"
import { attempt, rethrow } from "../support/failures.js"
import type { Data, Key } from "../values/properties.js"
import { Backup } from "./backup.js"
import { setClock } from "./clock.js"
import type { SavedEntity } from "./format.js"
import type { Settings } from "./options.js"

/** How often to remove what listeners spawn in answer to removals. One that respawns never stops. */
const SWEEPS = 8

/** A save that has been read and checked. */
export interface Incoming {
  readonly saved: readonly SavedEntity[]
  /** One for each of `saved`. */
  readonly entities: readonly Data[]
  /** The names of their components. */
  readonly names: readonly string[]
  readonly clock: ScheduleState | undefined
  /** Runs the schema's `create` functions, if the save needs any. */
  readonly create: (() => void) | undefined
}

/** What it takes to turn back. */
interface Past {
  readonly backup: Backup | undefined
  readonly clock: ScheduleState | undefined
  readonly putQueueBack: () => void
}

export class Swap {
  readonly #settings: Settings
  readonly #world: World
  readonly #incoming: Incoming
  readonly #old: readonly Data[]
  readonly #errors: unknown[] = []
  /** What the `create` functions added to the world, such as a resource. It serves the new state. */
  #created: Data[] = []
  readonly #picks: (entity: Data) => unknown

  constructor(settings: Settings, incoming: Incoming) {
    const { world } = settings.registry
    this.#settings = settings
    this.#world = world
    this.#incoming = incoming
    const { filter } = settings
    this.#picks = (entity) => !filter || filter(entity)
    this.#old = world.entities.filter(this.#picks)
  }

  /** All is one batch, so that a resource which is made on the way gives way to the saved one. */
  run(): void {
    this.#world.batch(() => {
      let past: Past | undefined = this.#remember()
      this.#create(past)
      // Inside a listener, removals wait. So does the swap then, and the world moves on meanwhile.
      this.#world.defer(() => this.#replace(past ?? this.#remember()))
      past = undefined
    })
  }

  #remember(): Past {
    const { registry, schedule } = this.#settings
    const { components } = nodeOf(this.#world).index.shapes
    // Only a `create` or a guard can refuse the save now. Without them, nobody pays for a backup.
    const { create, names } = this.#incoming
    const mayFail = create || names.some((name) => components.get(name)?.hooks.size)
    return {
      backup: mayFail ? new Backup(registry, this.#old) : undefined,
      clock: schedule?.timeline.capture(),
      putQueueBack: markQueue(this.#world.queue),
    }
  }

  #create(past: Past): void {
    const firstId = this.#nextId()
    attempt(this.#errors, () => this.#incoming.create?.())
    this.#created = this.#addedSince(firstId)
    if (this.#errors.length === 0) return
    this.#turnBack(past, firstId, [])
    rethrow(this.#errors)
  }

  #replace(past: Past): void {
    const world = this.#world
    const { schedule, filter } = this.#settings
    const { clock, entities } = this.#incoming
    const firstId = this.#nextId()
    const { records } = nodeOf(world).table
    const present = this.#old.filter((entity) => world.has(entity))
    const places = present.map((entity) => placeOf(world, records.get(entity)!))

    const change = (): void => {
      try {
        this.#sweep(present)
        if (!filter) world.queue.clear()
        this.#addAll()
      } catch (error) {
        this.#errors.push(error)
        return this.#turnBack(past, firstId, places)
      }
      const restored = new Set<object>(schedule && filter && entities)
      const stays = (entity: object) => !restored.has(entity) && !this.#picks(entity as Data)
      if (schedule) setClock(schedule, clock!, stays)
    }
    attempt(this.#errors, () => suspendRelations(world, change))
    rethrow(this.#errors)
  }

  #addAll(): void {
    const { saved, entities } = this.#incoming
    saved.forEach(({ outside, disabled = false, disabledComponents }, i) => {
      if (outside) return
      const entity = entities[i]!
      try {
        if (!disabled && !disabledComponents) this.#world.add(entity)
        else admit(this.#world, { entity, disabled, disabledNames: disabledComponents ?? [] })
      } catch (error) {
        throw error instanceof TroupeError
          ? damaged(["entities", i], error.message, error.code)
          : error
      }
    })
  }

  /** Removes these, and the debris that a listener spawns for each: that is no part of any save. */
  #sweep(entities: readonly Data[]): void {
    for (let sweep = 0; sweep < SWEEPS && entities.length > 0; sweep++) {
      const firstId = this.#nextId()
      this.#world.removeAll(entities)
      entities = this.#addedSince(firstId).filter(this.#picks)
    }
  }

  #turnBack({ backup, clock, putQueueBack }: Past, firstId: number, places: Place[]): void {
    const world = this.#world
    const errors = this.#errors
    const incoming = new Set(this.#incoming.entities)
    const sweep = (): void => {
      const isNew = (entity: Data) => incoming.has(entity) || this.#picks(entity)
      attempt(errors, () => this.#sweep(this.#addedSince(firstId).filter(isNew)))
    }
    world.removeAll(this.#created)
    sweep()
    // Before the entities return, so that listeners hear of them as they were.
    backup?.putBack(errors)
    const gone = places.filter(({ entity }) => !world.has(entity))
    if (gone.length > 0) {
      world.reinsert(
        gone.map((each) => ({ ...each, disabled: each.disabled || each.disabledNames })),
      )
      sweep()
      backup?.putBack(errors)
      for (const place of places) returnTo(world, place)
    }
    putQueueBack()
    const timeline = this.#settings.schedule?.timeline
    if (timeline && timeline.capture().timers !== clock!.timers) {
      attempt(errors, () => timeline.reinstate(clock!))
    }
  }

  #nextId(): number {
    return nodeOf(this.#world).table.nextId
  }

  #addedSince(firstId: number): Data[] {
    const ids = Array.from({ length: this.#nextId() - firstId }, (_, i) => firstId + i)
    return ids.map((id) => this.#world.entity(id)).filter(Boolean) as Data[]
  }
}

/** Where and how an entity was in the world. */
interface Place extends Arrival {
  readonly id: number
}

const NONE: readonly Key[] = []

function placeOf(world: World, { entity, id, enabled, disabledMask }: EntityRecord): Place {
  const { components } = nodeOf(world).index.shapes
  const disabledNames = disabledMask
    ? [...components.values()].filter(({ bit }) => bit & disabledMask).map(({ key }) => key)
    : NONE
  return { entity, id, disabled: !enabled, disabledNames }
}

function returnTo(world: World, { entity, disabled, disabledNames }: Place): void {
  if (disabled) world.disable(entity)
  else world.enable(entity)
  for (const name of disabledNames) world.disableComponent(entity, name)
}
