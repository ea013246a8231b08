import {
  type ComponentRegistry,
  onSchemaMade,
  registryFor,
  schemaFor,
} from "../components/registry.js"
import { nodeOf, rememberFormerEntities, type TroupeError, type World } from "../kernel/index.js"
import { keepMounted } from "../loading/mount-keeper.js"
import { UnclaimedEntities } from "../loading/unclaimed.js"
import { ColumnLogs, type EntityViews } from "../loops/internal.js"
import { Heirs } from "../owners/heirs.js"
import { KeyMoves } from "../owners/key-moves.js"
import { scheduleFor } from "../schedule/find-schedule.js"
import { timelineOf } from "../schedule/timeline.js"
import type { Schedule } from "../schedule/types.js"
import { attempt } from "../support/failures.js"
import { NONE, sameItems } from "../values/contents.js"
import { ChunkWriter, endsChunk } from "./chunks.js"
import { ComponentRules } from "./components.js"
import { Moment } from "./moment.js"
import { QueueState } from "./queue-state.js"
import { type ReadOptions, StateReader } from "./state-reader.js"
import { dataEntriesOf, isOfEntity, StateCursor } from "./state.js"
import { Walk } from "./walk.js"
import type { HistoryOptions } from "./types.js"

/** Takes checkpoints: walks the entities, and all the data that they reach. */
export class Recorder {
  readonly world: World
  registry!: ComponentRegistry
  components!: ComponentRules
  reader!: StateReader
  schedule: Schedule | undefined
  readonly #options: HistoryOptions
  readonly #columns: ColumnLogs
  readonly filter: ((entity: any) => unknown) | undefined
  /** The latest checkpoint or rewind, which the next checkpoint shares with. */
  base: Moment | undefined
  #awaitsSchema = false

  constructor(world: World, options: HistoryOptions) {
    this.world = world
    this.filter = options.filter
    this.#options = options
    this.#columns = new ColumnLogs(world)
    // One that comes and goes between two checkpoints would be taken for data.
    rememberFormerEntities({ anyMayReturn: true })
  }

  /** Asks for the world's schema and schedule, which may have been made or replaced since (D1). */
  #findParts(): void {
    const registry = registryFor(this.world, this.#options.schema)
    this.schedule = scheduleFor(this.world, this.#options.schedule)
    if (registry === this.registry) return
    this.registry = registry
    this.components = new ComponentRules(registry)
    this.reader = this.#newReader()
    this.#awaitsSchema = this.#options.schema === undefined && !schemaFor(this.world)
  }

  /** An instance of an unknown class waits, by reference, for a schema that may yet be made (D1). */
  captureFirst(): Moment {
    try {
      return this.capture()
    } catch (error) {
      if ((error as TroupeError).code !== "UNKNOWN_CLASS" || !this.#awaitsSchema) throw error
    }
    const moment = this.capture(this.#newReader({ isLenient: true }))
    const stop = onSchemaMade(this.world).subscribe(() => {
      stop()
      // Whatever fails here fails again, and is thrown, when the history is used.
      attempt([], () => this.prepare(moment))
    })
    return moment
  }

  capture(otherReader?: StateReader): Moment {
    this.#findParts()
    const reader = otherReader ?? this.reader
    keepMounted(this.world)
    const { base, filter, world } = this
    const { entities, ids, nextId } = nodeOf(world).table
    const waiting = UnclaimedEntities.of(world).all.filter(
      ({ state, entity }) => state !== "joined" && (!filter || filter(entity)),
    )
    const walk = new Walk(reader, base?.states ?? NONE, waiting)
    const excluded = new ChunkWriter<number>(base?.excluded ?? NONE, (id) => id)
    const picked: EntityViews[] | undefined = filter && []
    const before = new StateCursor(base?.reader === reader ? base.states : NONE)
    this.#columns.forgetStopped()

    for (let slot = 0; slot < entities.length; slot++) {
      const entity = entities[slot]
      if (entity === undefined) continue
      const id = ids[slot]!
      if (filter && !filter(entity)) {
        // Ids are so small that the list of chunks would outweigh shorter ones.
        excluded.push(id, endsChunk(id, 8))
        continue
      }
      const old = before.seek(id)
      const state = reader.entityState(entity, old?.[0].object === entity ? old : undefined)
      if (state === undefined) continue
      picked?.push(state[0].facts)
      walk.add(state)
    }

    return (this.base = new Moment(
      this,
      reader,
      this.#awaitsSchema,
      walk.states.finish(),
      excluded.finish(),
      this.#columns.capture(picked),
      base && sameItems(walk.lent, base.lent) ? base.lent : walk.lent,
      base && sameItems(waiting, base.waiting) ? base.waiting : waiting,
      nextId,
      Heirs.of(world).count,
      KeyMoves.now(world),
      new QueueState(this.registry, filter),
      this.schedule && timelineOf(this.schedule).capture(),
    ))
  }

  /** Makes ready to compare with a moment. One from before the schema is read again by it (D1). */
  prepare(moment: Moment): void {
    this.#findParts()
    if (!moment.awaitsSchema || this.#awaitsSchema) return
    const states = moment.states.flat()
    const rereader = this.#newReader({ isLenient: true, past: dataEntriesOf(states) })
    const walk = new Walk(rereader, NONE, moment.waiting)
    for (const state of states.filter(isOfEntity)) walk.add(rereader.reread(state))
    moment.states = walk.states.finish()
    moment.reader = rereader
    moment.awaitsSchema = false
  }

  #newReader(options?: ReadOptions): StateReader {
    return new StateReader(this.components, this.#columns, options)
  }
}
