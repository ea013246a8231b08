import { type ComponentRegistry, registryFor } from "../components/registry.js"
import { ensure, nodeOf, rememberFormerEntities, type World } from "../kernel/index.js"
import { Heirs } from "../owners/heirs.js"
import { scheduleFor } from "../schedule/find-schedule.js"
import { type ScheduleState, timelineOf } from "../schedule/timeline.js"
import type { Schedule } from "../schedule/types.js"
import { type Chunks, ChunkWriter, endsChunk } from "./chunks.js"
import { keepMounted } from "../loading/mount-keeper.js"
import { type ColumnImage, type ColumnLog, ColumnLogs } from "../loops/column-log.js"
import { ComponentRules } from "./components.js"
import { QueueState } from "./queue-state.js"
import { StateReader } from "./state-reader.js"
import { NONE, sameItems } from "../values/contents.js"
import { type Header, type State, StateCursor, type Tracker } from "./state.js"
import type { HistoryOptions } from "./types.js"

/** What users hold as a `Checkpoint`. */
export class Moment {
  constructor(
    readonly recorder: Recorder,
    /** The schema that it was taken by. */
    readonly registry: ComponentRegistry,
    /** Each entity in the world's order, followed by the objects that were first reached from it. */
    readonly states: Chunks<State>,
    /** The ids that the filter left out, in rising order. */
    readonly excluded: Chunks<number>,
    readonly columns: ReadonlyMap<ColumnLog, ColumnImage>,
    /** The live views that data holds. They are rewound with their columns, and have no state. */
    readonly lent: readonly Tracker[],
    /** The entities with this id or a later one have joined since. */
    readonly nextId: number,
    readonly heirCount: number,
    readonly queue: QueueState,
    readonly clock: ScheduleState | undefined,
  ) {}

  /** Whether the filter leaves an entity out, or did at this moment. */
  leavesOut(entity: object): boolean {
    const { world, filter } = this.recorder
    if (!filter) return false
    if (!filter(entity)) return true
    const id = world.id(entity)!
    return !!this.excluded.find((ids) => ids.at(-1)! >= id)?.includes(id)
  }

  /** Makes the logs ready to restore this moment's numbers, until the next capture. */
  loadColumns(): void {
    for (const [column, image] of this.columns) {
      column.load(image)
      column.table.count = 0
    }
  }
}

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
  #captures = 0
  /** The world's next id at the latest capture. */
  #horizon = Infinity

  constructor(world: World, options: HistoryOptions) {
    this.world = world
    this.filter = options.filter
    this.#options = options
    this.#columns = new ColumnLogs(world)
    // One that comes and goes between two checkpoints would be taken for data.
    rememberFormerEntities({ anyMayReturn: true })
  }

  /** Asks for the world's schema and schedule, which may have been made or replaced since (D1). */
  findParts(): void {
    const registry = registryFor(this.world, this.#options.schema)
    this.schedule = scheduleFor(this.world, this.#options.schedule)
    if (registry === this.registry) return
    this.registry = registry
    this.components = new ComponentRules(registry)
    this.reader = new StateReader(registry, this.components, this.#columns)
  }

  capture(): Moment {
    this.findParts()
    keepMounted(this.world)
    const { base, filter, reader, world } = this
    const { entities, ids } = nodeOf(world).table
    const capture = ++this.#captures
    const states = new ChunkWriter<State>(base?.states ?? NONE, (state) => state[0].object)
    const excluded = new ChunkWriter<number>(base?.excluded ?? NONE, (id) => id)
    const pending: Tracker[] = []
    const lent: Tracker[] = []
    const rows = new Map<ColumnLog, number[]>()
    const before = new StateCursor(base?.registry === this.registry ? base.states : NONE)
    this.#columns.forgetStopped()
    this.#noteArrivals()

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
      if (filter)
        for (const { column, row } of state[0].facts.views) ensure(rows, column, () => []).push(row)

      for (let reached: State | undefined = state; reached;) {
        const header: Header = reached[0]
        states.push(reached, endsChunk(header.facts ? id : header.tracker.serial, 4))
        const { parts } = header
        for (let i = 0; i < parts.length; i++) {
          const part = parts[i]!
          if (part.reachedAt === capture) part.isShared = true
          else if (!part.isBorrowed || !reader.isInWorld(part)) pending.push(part)
          else {
            part.state = undefined
            // What is in the world without a record is a view.
            if (part.record === undefined) lent.push(part)
          }
          part.reachedAt = capture
        }
        reached = pending.length > 0 ? reader.objectState(pending.pop()!) : undefined
      }
    }
    reader.changedLeaves.clear()

    return (this.base = new Moment(
      this,
      this.registry,
      states.finish(),
      excluded.finish(),
      this.#columns.capture(filter && rows),
      base && sameItems(lent, base.lent) ? base.lent : lent,
      this.#horizon,
      Heirs.of(world).count,
      new QueueState(this.registry, filter),
      this.schedule && timelineOf(this.schedule).capture(),
    ))
  }

  /** Comes before the walk, in which what refers to an entity may be met first. */
  #noteArrivals(): void {
    const { table } = nodeOf(this.world)
    for (let slot = table.find(this.#horizon); slot < table.entities.length; slot++) {
      const entity = table.entities[slot]
      if (entity !== undefined) this.reader.noteJoined(entity)
    }
    this.#horizon = table.nextId
  }
}
