import type { ComponentRegistry } from "../components/registry.js"
import {
  type Data,
  ensure,
  type EntityRecord,
  isObject,
  type Key,
  nodeOf,
  type World,
} from "../kernel/index.js"
import { columnsOf } from "../loops/columns-of.js"
import type { ScheduleState } from "../schedule/timeline.js"
import type { Schedule } from "../schedule/types.js"
import { warn } from "../support/warn.js"
import { ColumnView } from "../values/column-view.js"
import { isInstance, kindOf } from "../values/kinds.js"
import { type Chunks, ChunkWriter } from "./chunks.js"
import { type ColumnImage, ColumnLog, TableLog } from "./column-log.js"
import { ComponentRules } from "./components.js"
import {
  fieldNames,
  hasFields,
  itemsOf,
  keyCountOf,
  matches,
  valuesIfSameKeys,
  valuesOf,
} from "./contents.js"
import { type EntityFacts, NONE, sameItems, type State, Tracker } from "./state.js"

/** What users hold as a `Checkpoint`. */
export class Moment {
  constructor(
    readonly recorder: Recorder,
    /** Each entity in the world's order, followed by the objects that were first reached from it. */
    readonly states: Chunks,
    /** The ids that the filter left out. */
    readonly excluded: readonly number[],
    readonly columns: ReadonlyMap<ColumnLog, ColumnImage>,
    readonly clock: ScheduleState | undefined,
  ) {}
}

/** Takes checkpoints. Direct mutations leave no trace, so it compares each object with its last state. */
export class Recorder {
  readonly world: World
  readonly registry: ComponentRegistry
  readonly components: ComponentRules
  readonly schedule: Schedule | undefined
  readonly filter: ((entity: any) => unknown) | undefined
  /** The latest checkpoint or rewind, which the next checkpoint shares with. */
  base: Moment | undefined
  readonly #entities = new WeakMap<object, Tracker>()
  readonly #objects = new WeakMap<object, Tracker>()
  /** The entities of the latest capture, in order. */
  #order: Tracker[] = []
  readonly #columns = new Map<Key, ColumnLog>()
  readonly #tables = new WeakMap<object, TableLog>()
  /** By their first key, the names last seen. Objects of one kind share one array of them. */
  readonly #keys = new Map<Key | undefined, readonly Key[]>()
  readonly #warned = new Set<unknown>()
  #captures = 0
  #serial = 0

  constructor(
    registry: ComponentRegistry,
    schedule: Schedule | undefined,
    filter: Recorder["filter"],
  ) {
    this.world = registry.world
    this.registry = registry
    this.components = new ComponentRules(registry)
    this.schedule = schedule
    this.filter = filter
  }

  capture(): Moment {
    const { base, filter, world } = this
    const { entities, ids } = nodeOf(world).table
    const capture = ++this.#captures
    const states = new ChunkWriter(base?.states ?? NONE)
    const excluded: number[] = []
    const pending: Tracker[] = []
    const rows = new Map<ColumnLog, number[]>()
    const before = this.#order
    const order: Tracker[] = []
    this.#forgetStoppedColumns()
    let next = 0

    for (let slot = 0; slot < entities.length; slot++) {
      const entity = entities[slot]
      if (entity === undefined) continue
      if (filter && !filter(entity)) {
        excluded.push(world.id(entity)!)
        continue
      }
      // Entities keep their order, so the last capture's list finds most of them without a lookup.
      while (next < before.length && before[next]!.record!.id < ids[slot]!) next++
      const tracker = before[next]?.object === entity ? before[next++]! : this.#trackEntity(entity)
      const state = this.#captureEntity(tracker)
      if (state === undefined) continue
      order.push(tracker)
      if (filter)
        for (const { column, row } of state.entity!.views) ensure(rows, column, () => []).push(row)

      for (let reached: State | undefined = state; reached;) {
        states.push(reached)
        const { parts } = reached as State
        for (let i = 0; i < parts.length; i++) {
          const part = parts[i]!
          if (part.reachedAt >= capture) part.isShared = true
          else pending.push(part)
          part.reachedAt = Math.max(part.reachedAt, capture)
        }
        reached = pending.length > 0 ? this.#captureObject(pending.pop()!) : undefined
      }
    }
    this.#order = order

    return (this.base = new Moment(
      this,
      states.finish(),
      base && sameItems(excluded, base.excluded) ? base.excluded : excluded,
      new Map(
        Array.from(this.#columns.values(), (column) => [
          column,
          column.capture(filter && (rows.get(column) ?? NONE)),
        ]),
      ),
      this.schedule?.timeline.capture(),
    ))
  }

  #captureEntity(tracker: Tracker): State | undefined {
    const { state, object } = tracker
    const untouched = tracker.record?.revision === tracker.revision
    if (untouched && !state!.entity!.encoded && this.components.matches(state!)) return state
    // Its removal is being told.
    if (!untouched && !this.world.has(object)) return undefined
    const record = untouched ? tracker.record! : nodeOf(this.world).table.records.get(object)!
    tracker.state = (untouched && this.#readPrimitives(state!)) || this.#readEntity(tracker, record)
    tracker.record = record
    tracker.revision = record.revision
    return tracker.state
  }

  /** The new state of an object in which only numbers and the like have changed, as in most frames. */
  #readPrimitives(state: State): State | undefined {
    const values = state.entity?.encoded ? undefined : valuesIfSameKeys(state)
    if (values === undefined) return undefined
    for (let i = 0; i < values.length; i++) {
      const now = values[i]
      const was = state.values[i]
      if (now !== was && (isObject(now) || isObject(was) || now === undefined)) return undefined
    }
    const { tracker, keys, keyCount, parts, entity } = state
    return { tracker, keys, values, keyCount, parts, entity }
  }

  #readEntity(tracker: Tracker, record: EntityRecord): State {
    const { components } = this
    const { object, state: old } = tracker
    const names = fieldNames(tracker)
    const keys = this.#intern(components.namesOf(tracker, names))
    const values = valuesOf(object, keys)
    const parts: Tracker[] = []
    const views: EntityFacts["views"][number][] = []
    let encoded: Map<Key, unknown> | undefined
    keys.forEach((key, i) => {
      const value = values[i]
      if (!isObject(value)) return
      const row = ColumnView.is(value) ? ColumnView.rowOf(value) : -1
      const column = row >= 0 ? this.#columnOf(key, object, row) : undefined
      if (column) views.push({ view: value as ColumnView, column, row })
      else if (components.isEncoded(key, value)) {
        ;(encoded ??= new Map()).set(
          key,
          components.encode(key, value, old?.entity!.encoded?.get(key)),
        )
      } else this.#addPart(parts, value, components.fieldsOf(key, value))
    })
    const { id, enabled, disabledMask } = record
    const [first] = views
    const table = views.every(({ column }) => column.table === first!.column.table)
      ? first?.column.table
      : undefined
    const entity = {
      id,
      enabled,
      disabledMask,
      views: views.length > 0 ? views.slice() : NONE,
      row: first?.row ?? -1,
      table,
      encoded,
    }
    if (
      old &&
      sameItems(old.keys, keys) &&
      sameItems(old.values, values) &&
      sameFacts(old.entity!, entity)
    )
      return old
    return {
      tracker,
      keys,
      values,
      keyCount: keyCountOf(tracker, names),
      parts: exact(parts),
      entity,
    }
  }

  #captureObject(tracker: Tracker): State {
    const { state } = tracker
    if (state !== undefined && matches(state)) return state
    return (tracker.state = (state && this.#readPrimitives(state)) ?? this.#readObject(tracker))
  }

  #readObject(tracker: Tracker): State {
    const isList = !hasFields(tracker)
    const keys = isList ? NONE : this.#intern(fieldNames(tracker))
    const values = isList ? itemsOf(tracker) : valuesOf(tracker.object, keys)
    const parts: Tracker[] = []
    if (Array.isArray(values))
      for (const value of values) if (isObject(value)) this.#addPart(parts, value)
    const keyCount = isList ? 0 : keyCountOf(tracker, keys)
    return { tracker, keys, values, keyCount, parts: exact(parts), entity: undefined }
  }

  #addPart(parts: Tracker[], value: object, fields?: Tracker["fields"]): void {
    const rules = this.registry.values
    const kind = fields && !rules.isEntity(value) ? "instance" : rules.dataKind(value)
    if (kind === undefined) return this.#warnIfData(value)
    let tracker = this.#objects.get(value)
    if (!tracker) {
      tracker = new Tracker(value, kind, fields ?? rules.classOf(value), ++this.#serial)
      this.#objects.set(value, tracker)
    }
    parts.push(tracker)
  }

  #trackEntity(entity: Data): Tracker {
    let tracker = this.#entities.get(entity)
    if (tracker) return tracker
    const rules = this.registry.values
    // Something referred to it before it joined, and took it for data.
    const asData = this.#objects.get(rules.announce(entity))
    if (asData) asData.reachedAt = Infinity
    const fields = rules.classOf(entity)
    // What it inherits, from a prefab or a class, is no data, and `for…in` normally leaves it out.
    const kind =
      !fields && (kindOf(entity) === "record" || !inheritsEnumerable(entity))
        ? "record"
        : "instance"
    this.#entities.set(entity, (tracker = new Tracker(entity, kind, fields, ++this.#serial)))
    return tracker
  }

  /** The log of the columns that hold this component of this entity, in this row. */
  #columnOf(key: Key, entity: Data, row: number): ColumnLog | undefined {
    const columns = columnsOf(this.world, key)
    if (columns?.entityAt(row) !== entity) return undefined
    let column = this.#columns.get(key)
    if (!column)
      this.#columns.set(
        key,
        (column = new ColumnLog(
          ensure(this.#tables, columns, () => new TableLog()),
          columns.arrays[key]!,
        )),
      )
    column.table.used = Math.max(column.table.used, row + 1)
    // Growing in steps lets most checkpoints hold differences, which need equal lengths.
    if (row >= column.length) column.length = Math.min(columns.capacity, row + (row >> 3) + 64)
    return column
  }

  #forgetStoppedColumns(): void {
    for (const [key, column] of this.#columns) {
      if (columnsOf(this.world, key)?.arrays[key] === column.source) continue
      this.#columns.delete(key)
      for (const tracker of this.#order) tracker.revision = -1
    }
  }

  #intern(keys: readonly Key[]): readonly Key[] {
    const known = this.#keys.get(keys[0])
    if (known && sameItems(known, keys)) return known
    if (this.#keys.size > 1000) this.#keys.clear()
    this.#keys.set(keys[0], (keys = keys.slice()))
    return keys
  }

  /** A mesh or a texture is rightly kept by reference. A vector would silently stay in the future. */
  #warnIfData(value: object): void {
    const prototype: unknown = Object.getPrototypeOf(value)
    if (this.#warned.has(prototype) || !isInstance(value) || this.registry.values.isEntity(value))
      return
    this.#warned.add(prototype)
    const fields = Object.values(value)
    if (fields.some(isObject) || !fields.some((field) => typeof field === "number")) return
    const { name } = this.registry.values.fieldsOf(value)
    warn(
      `Changes inside a ${name} cannot be rewound. List it in the schema's "classes" and pass the schema to createHistory, or make its component transient.`,
    )
  }
}

/** An array without the room that `push` keeps spare. */
function exact(parts: Tracker[]): readonly Tracker[] {
  return parts.length > 0 ? parts.slice() : NONE
}

function inheritsEnumerable(entity: object): boolean {
  for (const _ in Object.getPrototypeOf(entity)) return true
  return false
}

function sameFacts(a: EntityFacts, b: EntityFacts): boolean {
  return (
    a.id === b.id &&
    a.enabled === b.enabled &&
    a.disabledMask === b.disabledMask &&
    a.views.length === b.views.length &&
    a.views.every(
      ({ row, column }, i) => row === b.views[i]!.row && column === b.views[i]!.column,
    ) &&
    sameItems([...(a.encoded?.values() ?? NONE)], [...(b.encoded?.values() ?? NONE)])
  )
}
