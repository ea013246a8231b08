import type { ComponentRegistry } from "../components/registry.js"
import { ensure, nodeOf, type World } from "../kernel/index.js"
import { RelationRegistry } from "../relations/registry.js"
import type { ScheduleState } from "../schedule/timeline.js"
import type { Schedule } from "../schedule/types.js"
import { type Chunks, ChunkWriter } from "./chunks.js"
import { type ColumnImage, type ColumnLog, ColumnLogs } from "./column-log.js"
import { ComponentRules } from "./components.js"
import { type Ids, IdWriter } from "./ids.js"
import { StateReader } from "./state-reader.js"
import { NONE, sameItems, type State, type Tracker } from "./state.js"

/** What users hold as a `Checkpoint`. */
export class Moment {
  constructor(
    readonly recorder: Recorder,
    /** Each entity in the world's order, followed by the objects that were first reached from it. */
    readonly states: Chunks,
    /** The ids that the filter left out. */
    readonly excluded: Ids,
    readonly columns: ReadonlyMap<ColumnLog, ColumnImage>,
    /** The live views that data holds. They are rewound with their columns, and have no state. */
    readonly lent: readonly Tracker[],
    /** The removed entities whose referrers the next `sync` would have cleaned. */
    readonly overdue: readonly object[],
    readonly clock: ScheduleState | undefined,
  ) {}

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
  readonly registry: ComponentRegistry
  readonly components: ComponentRules
  readonly reader: StateReader
  readonly #columns: ColumnLogs
  readonly schedule: Schedule | undefined
  readonly filter: ((entity: any) => unknown) | undefined
  /** The latest checkpoint or rewind, which the next checkpoint shares with. */
  base: Moment | undefined
  /** The entities of the latest capture, in order. */
  #order: Tracker[] = []
  #captures = 0
  /** The world's next id at the latest capture. */
  #horizon = Infinity

  constructor(
    registry: ComponentRegistry,
    schedule: Schedule | undefined,
    filter: Recorder["filter"],
  ) {
    this.world = registry.world
    this.registry = registry
    this.components = new ComponentRules(registry)
    this.#columns = new ColumnLogs(registry.world)
    this.reader = new StateReader(registry, this.components, this.#columns)
    this.schedule = schedule
    this.filter = filter
  }

  capture(): Moment {
    const { base, filter, reader, world } = this
    const { entities, ids } = nodeOf(world).table
    const capture = ++this.#captures
    const states = new ChunkWriter(base?.states ?? NONE)
    const excluded = new IdWriter(base?.excluded ?? NONE)
    const pending: Tracker[] = []
    const lent: Tracker[] = []
    const rows = new Map<ColumnLog, number[]>()
    const before = this.#order
    const order: Tracker[] = []
    this.#columns.forgetStopped()
    this.#noteArrivals()
    let next = 0

    for (let slot = 0; slot < entities.length; slot++) {
      const entity = entities[slot]
      if (entity === undefined) continue
      if (filter && !filter(entity)) {
        excluded.push(ids[slot]!)
        continue
      }
      // Entities keep their order, so the last capture's list finds most of them without a lookup.
      while (next < before.length && before[next]!.record!.id < ids[slot]!)
        this.#forgetIfGone(before[next++]!)
      const tracker = before[next]?.object === entity ? before[next++]! : reader.trackEntity(entity)
      const state = reader.entityState(tracker)
      if (state === undefined) continue
      order.push(tracker)
      if (filter)
        for (const { column, row } of state.entity!.views) ensure(rows, column, () => []).push(row)

      for (let reached: State | undefined = state; reached;) {
        states.push(reached)
        const { parts } = reached as State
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
    while (next < before.length) this.#forgetIfGone(before[next++]!)
    this.#order = order

    return (this.base = new Moment(
      this,
      states.finish(),
      excluded.finish(),
      this.#columns.capture(filter && rows),
      base && sameItems(lent, base.lent) ? base.lent : lent,
      [...RelationRegistry.of(world).overdue],
      this.schedule?.timeline.capture(),
    ))
  }

  /** A removed entity's last state may name an earlier one, and so on: that would keep them all. */
  #forgetIfGone(tracker: Tracker): void {
    if (this.world.has(tracker.object)) return
    tracker.state = undefined
    tracker.revision = -1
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
