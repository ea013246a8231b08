import type { ComponentRegistry } from "../components/registry.js"
import {
  type Data,
  type EntityRecord,
  type EntityTable,
  isObject,
  type Key,
  nodeOf,
  rememberFormerEntities,
  type World,
} from "../kernel/index.js"
import { valuesOf, writableKeys } from "../values/backup.js"
import { type ClassFields, fieldsOf } from "../values/classes.js"
import { isColumnView } from "../values/column-views.js"
import { type Access, RECORD } from "../values/contents.js"
import { kindOf } from "../values/kinds.js"
import type { ValueRules } from "../values/rules.js"
import { isStranger } from "../values/strangers.js"
import { type ColumnLogs, isLiveView, type LoggedView } from "../loops/column-log.js"
import type { ComponentRules } from "./components.js"
import { keyCountOf, matches, valuesIfSameKeys } from "./contents.js"
import { type EntityFacts, NONE, sameItems, type State, Tracker } from "./state.js"

/** Gives one object's state. Direct mutations leave no trace, so it compares it with its last one. */
export class StateReader {
  readonly #world: World
  readonly #table: EntityTable
  readonly #rules: ValueRules
  readonly #components: ComponentRules
  readonly #columns: ColumnLogs
  readonly #entities = new WeakMap<object, Tracker>()
  readonly #objects = new WeakMap<object, Tracker>()
  /** By their first key, the names last seen. Objects of one kind share one array of them. */
  readonly #keys = new Map<Key | undefined, readonly Key[]>()
  #serial = 0

  constructor(registry: ComponentRegistry, components: ComponentRules, columns: ColumnLogs) {
    this.#world = registry.world
    this.#table = nodeOf(registry.world).table
    this.#rules = registry.values
    this.#components = components
    this.#columns = columns
    // One that comes and goes between two checkpoints would be taken for data.
    rememberFormerEntities({ anyMayReturn: true })
  }

  entityState(tracker: Tracker): State | undefined {
    const { state, object } = tracker
    const untouched = tracker.record?.revision === tracker.revision
    if (untouched && !state!.entity!.encoded && this.#components.matches(state!)) return state
    // Its removal is being told.
    if (!untouched && !this.#world.has(object)) return undefined
    const record = untouched ? tracker.record! : this.#table.records.get(object)!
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
    const components = this.#components
    const { object, state: old } = tracker
    const names = writableKeys(object, tracker.access)
    const keys = this.#intern(components.namesOf(tracker, names))
    const values = RECORD.read(object, keys)
    const parts: Tracker[] = []
    const views: LoggedView[] = []
    let encoded: Map<Key, unknown> | undefined
    keys.forEach((key, i) => {
      const value = values[i]
      if (!components.reachesInto(key, value)) return
      const logged = this.#columns.find(key, object, value)
      if (logged) views.push(logged)
      else if (components.isEncoded(key, value)) {
        ;(encoded ??= new Map()).set(
          key,
          components.encode(key, value, old?.entity!.encoded?.get(key)),
        )
      } else this.#addPart(parts, value, components.fieldsOf(key, value))
    })
    const { id, enabled, disabledMask, owner, ownerKey } = record
    const [first] = views
    const table = views.every(({ column }) => column.table === first!.column.table)
      ? first?.column.table
      : undefined
    const entity = {
      id,
      enabled,
      owner,
      ownerKey,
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

  objectState(tracker: Tracker): State {
    const { state } = tracker
    if (state !== undefined && matches(state)) return state
    return (tracker.state = (state && this.#readPrimitives(state)) ?? this.#readObject(tracker))
  }

  #readObject(tracker: Tracker): State {
    const components = this.#components
    const { object, access, isBorrowed } = tracker
    const keys = this.#intern(writableKeys(object, access))
    const values = valuesOf(object, access, keys)
    const parts: Tracker[] = []
    if (isBorrowed && keys.length > 0) {
      keys.forEach((key, i) => {
        const value = values[i]
        if (!components.reachesInto(key, value) || components.isEncoded(key, value)) return
        this.#addPart(parts, value, components.fieldsOf(key, value))
      })
    } else if (!access.isWhole) {
      for (const value of values) if (isObject(value)) this.#addPart(parts, value)
    }
    const keyCount = keyCountOf(tracker, keys)
    return { tracker, keys, values, keyCount, parts: exact(parts), entity: undefined }
  }

  /** `declared` is the `class` of the component that the value is. */
  #addPart(parts: Tracker[], value: object, declared?: ClassFields): void {
    let tracker = this.#objects.get(value)
    if (!tracker) {
      const rules = this.#rules
      const access = declared ?? rules.accessTo(value)
      if (!access && isStranger(value, rules)) return this.#components.refuseStranger()
      if (!access && !rules.isEntity(value)) return
      tracker = new Tracker(value, access ?? this.#accessToEntity(value), ++this.#serial)
      tracker.isBorrowed = !access || isColumnView(value)
      this.#objects.set(value, tracker)
    }
    parts.push(tracker)
  }

  /** Whether an object that data refers to is in the world now, and is not that data's to rewind. */
  isInWorld(tracker: Tracker): boolean {
    const { object, record } = tracker
    const { entities, records } = this.#table
    if (record !== undefined && entities[record.slot] === object) return true
    if (isColumnView(object)) return isLiveView(object)
    return (tracker.record = records.get(object)) !== undefined
  }

  /** Hears of an entity, which something may have referred to before it joined, as data. */
  noteJoined(entity: Data): void {
    const asData = this.#objects.get(entity)
    if (asData) asData.isBorrowed = true
  }

  trackEntity(entity: Data): Tracker {
    let tracker = this.#entities.get(entity)
    if (tracker) return tracker
    // The world forgets the maker of an entity that leaves, and a rewind may bring that one back.
    const maker = this.#rules.entities.makerOf(entity)
    if (maker) this.#rules.entities.announce(entity, maker)
    this.noteJoined(entity)
    tracker = new Tracker(entity, this.#accessToEntity(entity), ++this.#serial)
    this.#entities.set(entity, tracker)
    return tracker
  }

  #accessToEntity(entity: object): Access {
    if (kindOf(entity) === "record") return RECORD
    const own = fieldsOf(entity, this.#rules)
    // A component that is an accessor of its class can be reached in no other way.
    return own.hasAccessors ? own : (this.#rules.classOf(entity) ?? RECORD)
  }

  #intern(keys: readonly Key[]): readonly Key[] {
    const known = this.#keys.get(keys[0])
    if (known && sameItems(known, keys)) return known
    if (this.#keys.size > 1000) this.#keys.clear()
    this.#keys.set(keys[0], (keys = keys.slice()))
    return keys
  }
}

/** An array without the room that `push` keeps spare. */
function exact(parts: Tracker[]): readonly Tracker[] {
  return parts.length > 0 ? parts.slice() : NONE
}

function sameFacts(a: EntityFacts, b: EntityFacts): boolean {
  return (
    a.id === b.id &&
    a.enabled === b.enabled &&
    a.owner === b.owner &&
    a.ownerKey === b.ownerKey &&
    a.disabledMask === b.disabledMask &&
    a.views.length === b.views.length &&
    a.views.every(
      ({ row, column }, i) => row === b.views[i]!.row && column === b.views[i]!.column,
    ) &&
    sameItems([...(a.encoded?.values() ?? NONE)], [...(b.encoded?.values() ?? NONE)])
  )
}
