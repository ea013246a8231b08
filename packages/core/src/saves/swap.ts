// The half of a restore that runs user code. It ends in the whole new state, or in the old one.
import { damaged } from "../codec/decoder.js"
import { markAsBySetup } from "../codec/setup-mark.js"
import { markQueue, nodeOf, TroupeError, type World } from "../kernel/index.js"
import { admit } from "../prefabs/spawn.js"
import { suspendRelations } from "../relations/registry.js"
import { Backup } from "../loading/backup.js"
import { addedSince, nextId, sweep } from "../loading/sweep.js"
import { inTurn } from "../loading/turns.js"
import type { ScheduleState } from "../schedule/timeline.js"
import { attempt, rethrow } from "../support/failures.js"
import type { Data } from "../values/properties.js"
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
interface RestorePoint {
  readonly backup: Backup
  readonly clock: ScheduleState | undefined
  readonly putQueueBack: () => void
}

export class Swap {
  readonly #settings: Settings
  readonly #world: World
  readonly #incoming: Incoming
  #old: readonly Data[]
  readonly #errors: unknown[] = []
  /** What the `create` functions added to the world, such as a resource. It serves the new state. */
  #created: Data[] = []
  readonly #isPicked: (entity: Data) => unknown

  constructor(settings: Settings, incoming: Incoming) {
    const { world } = settings.registry
    this.#settings = settings
    this.#world = world
    this.#incoming = incoming
    const { filter } = settings
    this.#isPicked = (entity) => !filter || filter(entity)
    this.#old = world.entities.filter(this.#isPicked)
  }

  /** All is one batch, so that a resource which is made on the way gives way to the saved one. */
  run(): void {
    this.#world.batch(() => {
      let before: RestorePoint | undefined = this.#remember()
      this.#create(before)
      // Inside a listener, removals wait. So does the swap then, and the world moves on meanwhile.
      inTurn(this.#world, (isFirst) => {
        if (!isFirst) this.#catchUp()
        this.#replace(before ?? this.#remember())
      })
      before = undefined
    })
  }

  /** What another restore or a rewind has brought meanwhile is replaced too. */
  #catchUp(): void {
    const created = new Set(this.#created)
    this.#old = this.#world.entities.filter((one) => this.#isPicked(one) && !created.has(one))
  }

  #remember(): RestorePoint {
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

  #create(before: RestorePoint): void {
    const firstId = nextId(this.#world)
    attempt(this.#errors, () => this.#incoming.create?.())
    this.#created = addedSince(this.#world, firstId)
    if (this.#errors.length === 0) return
    this.#turnBack(before, firstId)
    rethrow(this.#errors)
  }

  #replace(before: RestorePoint): void {
    const world = this.#world
    const { schedule, filter } = this.#settings
    const { clock, entities } = this.#incoming
    const firstId = nextId(world)

    const change = (): void => {
      try {
        sweep(world, this.#old, this.#isPicked)
        if (!filter) world.queue.clear()
        this.#addAll()
      } catch (error) {
        this.#errors.push(error)
        return this.#turnBack(before, firstId)
      }
      const restored = new Set<object>(schedule && filter && entities)
      const stays = (entity: object) => !restored.has(entity) && !this.#isPicked(entity as Data)
      schedule?.timeline.reinstate(clock!, filter && stays)
    }
    attempt(this.#errors, () => suspendRelations(world, change))
    rethrow(this.#errors)
  }

  #addAll(): void {
    const { saved, entities } = this.#incoming
    saved.forEach(({ outside, bySetup, disabled = false, disabledComponents }, i) => {
      if (outside) return
      const entity = entities[i]!
      try {
        if (!disabled && !disabledComponents) this.#world.add(entity)
        else admit(this.#world, { entity, disabled, disabledNames: disabledComponents ?? [] })
        if (bySetup) markAsBySetup(this.#world, entity)
      } catch (error) {
        throw error instanceof TroupeError
          ? damaged(["entities", i], error.message, error.code)
          : error
      }
    })
  }

  #turnBack({ backup, clock, putQueueBack }: RestorePoint, firstId: number): void {
    const world = this.#world
    const errors = this.#errors
    const incoming = new Set(this.#incoming.entities)
    const isNew = (entity: Data) => incoming.has(entity) || this.#isPicked(entity)
    world.removeAll(this.#created)
    backup.putBack(
      () => sweep(world, addedSince(world, firstId).filter(isNew), this.#isPicked),
      errors,
    )
    putQueueBack()
    const timeline = this.#settings.schedule?.timeline
    if (timeline && timeline.capture().timers !== clock!.timers) {
      attempt(errors, () => timeline.reinstate(clock!))
    }
  }
}
