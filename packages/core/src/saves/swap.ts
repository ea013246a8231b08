// The half of a restore that runs user code. It ends in the whole new state, or in the old one.
import { damaged } from "../codec/decoder.js"
import { markQueue, nodeOf, TroupeError, type World } from "../kernel/index.js"
import { admit } from "../prefabs/spawn.js"
import { suspendRelations } from "../relations/registry.js"
import { Backup } from "../rollback/backup.js"
import { addedSince, nextId, sweep } from "../rollback/sweep.js"
import type { ScheduleState } from "../schedule/timeline.js"
import { attempt, rethrow } from "../support/failures.js"
import type { Data } from "../values/properties.js"
import { setClock } from "./clock.js"
import type { SavedEntity } from "./format.js"
import type { Settings } from "./options.js"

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
  readonly backup: Backup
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
    // Only a `create` or a guard can refuse the save now. Without them, no data is copied.
    const { create, names } = this.#incoming
    const mayFail = create || names.some((name) => components.get(name)?.hooks.size)
    return {
      backup: new Backup(registry, this.#old, mayFail ? "contents" : "membership"),
      clock: schedule?.timeline.capture(),
      putQueueBack: markQueue(this.#world.queue),
    }
  }

  #create(past: Past): void {
    const firstId = nextId(this.#world)
    attempt(this.#errors, () => this.#incoming.create?.())
    this.#created = addedSince(this.#world, firstId)
    if (this.#errors.length === 0) return
    this.#turnBack(past, firstId)
    rethrow(this.#errors)
  }

  #replace(past: Past): void {
    const world = this.#world
    const { schedule, filter } = this.#settings
    const { clock, entities } = this.#incoming
    const firstId = nextId(world)

    const change = (): void => {
      try {
        sweep(world, this.#old, this.#picks)
        if (!filter) world.queue.clear()
        this.#addAll()
      } catch (error) {
        this.#errors.push(error)
        return this.#turnBack(past, firstId)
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

  #turnBack({ backup, clock, putQueueBack }: Past, firstId: number): void {
    const world = this.#world
    const errors = this.#errors
    const incoming = new Set(this.#incoming.entities)
    const isNew = (entity: Data) => incoming.has(entity) || this.#picks(entity)
    world.removeAll(this.#created)
    backup.putBack(
      () => sweep(world, addedSince(world, firstId).filter(isNew), this.#picks),
      errors,
    )
    putQueueBack()
    const timeline = this.#settings.schedule?.timeline
    if (timeline && timeline.capture().timers !== clock!.timers) {
      attempt(errors, () => timeline.reinstate(clock!))
    }
  }
}
