import {
  type Data,
  type EntityRecord,
  type EntityTable,
  isObject,
  nodeOf,
} from "../kernel/index.js"
import { type ColumnLogs, isColumnView, isLiveView, isLogged, hasViews } from "../loops/internal.js"
import {
  addEntry,
  type Cells,
  holds,
  nextEntry,
  outlineAt,
  partsAt,
  refreshEntry,
} from "../values/cells.js"
import { fieldsOf } from "../values/classes.js"
import { type Access, NONE, RECORD } from "../values/contents.js"
import { kindOf } from "../values/kinds.js"
import type { ValueRules } from "../values/rules.js"
import { isStranger } from "../values/strangers.js"
import { endsChunk } from "./chunks.js"
import type { ComponentRules } from "./components.js"
import { type EntityFacts, factsOf } from "./facts.js"
import { type EntityState, isUntouched, OWN, type State, Tracker } from "./state.js"

/** A state is copied whole when any of it changes, so these keep it small. */
const MOST_LEAF_PARTS = 16
const MOST_CELLS = 64

export interface ReadOptions {
  /** Whether to keep an instance of an unknown class by reference, and not to refuse it. */
  readonly isLenient?: boolean
  /** Entries to read in place of what their objects hold now. */
  readonly past?: ReadonlyMap<unknown, Cells>
}

/** Gives one object's state. Direct mutations leave no trace, so it compares it with its last one. */
export class StateReader {
  readonly #table: EntityTable
  readonly #rules: ValueRules
  readonly #components: ComponentRules
  readonly #columns: ColumnLogs
  readonly #trackers = new WeakMap<object, Tracker>()
  readonly #options: ReadOptions
  /** The latest facts that the next entity may have too. */
  #commonFacts: EntityFacts | undefined
  #serial = 0

  constructor(components: ComponentRules, columns: ColumnLogs, options: ReadOptions = {}) {
    this.#options = options
    this.#table = nodeOf(components.registry.world).table
    this.#rules = components.values
    this.#components = components
    this.#columns = columns
  }

  /** The state of an entity that had this one. It has none while its removal is being told. */
  entityState(entity: Data, old: EntityState | undefined): EntityState | undefined {
    const isKnown = old !== undefined && isUntouched(old[0]) && !old[0].facts.encoded
    if (!isKnown && !this.#components.registry.world.has(entity)) return undefined
    const state = old && this.#refresh(old)
    if (state && isKnown) return state
    const record = this.#table.records.get(entity)!
    if (!old) this.#keepMaker(record)
    if (!state || this.#factsOf(record, state, state[0].facts) !== state[0].facts)
      return this.#readEntity(record, old?.[0].facts)
    state[0].record = record
    state[0].revision = record.revision
    return state
  }

  /** An entity's past state, by this reader's rules. What it did not record is read as it is now. */
  reread(old: EntityState): EntityState {
    const header = old[0]
    const cells = old.slice(0, nextEntry(old, OWN))
    const facts = { ...header.facts, encoded: this.#factsOf(header.record, cells).encoded }
    cells[0] = { ...header, facts, parts: this.#readParts(cells, header.id, true, facts) }
    return cells as unknown as EntityState
  }

  rootState(root: Data): State {
    return this.objectState(this.#trackers.get(root) ?? this.#track(root, RECORD)!)
  }

  objectState(tracker: Tracker): State {
    const { state } = tracker
    return (tracker.state = (state && this.#refresh(state)) ?? this.#readObject(tracker))
  }

  /** Whether an object that data refers to is in the world now, and is not that data's to rewind. */
  isInWorld({ object, isView }: Tracker): boolean {
    const { past } = this.#options
    if (past) return (isView || this.#rules.isEntity(object)) && !past.has(object)
    return isView ? isLiveView(object) : this.#table.records.has(object)
  }

  /** The world forgets the maker of an entity that leaves, and a rewind may bring that one back. */
  #keepMaker({ entity, id }: EntityRecord): void {
    const maker = this.#rules.entities.makerOf(entity, id)
    if (maker) this.#rules.entities.announce(entity, maker)
  }

  /** The same state, or a copy with new numbers and the like, as in most frames. Otherwise nothing. */
  #refresh<S extends State>(state: S): S | undefined {
    let fresh: unknown[] | undefined
    for (let at = OWN; at < state.length; at = nextEntry(state, at)) {
      // A leaf that has joined the world is no longer its holder's to rewind.
      if (at > OWN && this.#table.records.has(state[at] as Data)) return undefined
      const pick = at === OWN && state[0].facts ? this.#components.isFollowed : undefined
      if (holds(state, at, pick)) continue
      // One that has got a tracker since is held by many, and its next change is to copy none of them.
      if (at > OWN && this.#trackers.has(state[at] as Data)) return undefined
      if (!refreshEntry((fresh ??= state.slice()), at, pick)) return undefined
    }
    return (fresh as S | undefined) ?? state
  }

  #readEntity(record: EntityRecord, old: EntityFacts | undefined): EntityState {
    const { entity: object, id, revision } = record
    const cells: unknown[] = [undefined]
    addEntry(cells, object, this.#accessToEntity(object), this.#components.isFollowed)
    const facts = this.#factsOf(record, cells, old ?? this.#commonFacts)
    if (!hasViews(facts) && !facts.encoded) this.#commonFacts = facts
    const parts = this.#readParts(cells, id, true, facts)
    cells[0] = { object, id, parts, facts, record, revision }
    // A copy has none of the room that `push` keeps spare.
    return cells.slice() as unknown as EntityState
  }

  #readObject(tracker: Tracker): State {
    const { object, access } = tracker
    const { encoded } = this.#components
    const isEntity = this.#rules.isEntity(object)
    const hasEncoded = isEntity && !access.isWhole && encoded.namesIn(object).length > 0
    const cells: unknown[] = [undefined]
    this.#addEntry(cells, object, hasEncoded ? this.#components.withoutEncoded(access) : access)
    const parts = this.#readParts(cells, tracker.serial, isEntity)
    if (hasEncoded) addEntry(cells, object, encoded)
    cells[0] = { object, id: 0, parts, facts: undefined, tracker }
    return cells.slice() as unknown as State
  }

  /**
   * Appends the leaves of a state's own object, and returns the trackers of its other data. `serial` is
   * that object's id, or its tracker's number.
   */
  #readParts(cells: unknown[], serial: number, hasComponents: boolean, facts?: EntityFacts) {
    const components = this.#components
    const { keys } = outlineAt(cells, OWN)
    const values = partsAt(cells, OWN)
    // V8 would box each number of a list that the loop below reads, which triples its size.
    if (!values.some(isObject)) return NONE
    const parts: Tracker[] = []
    // One state in 64 takes no leaves. So what many hold soon has a tracker, and is recorded once.
    const takesLeaves = !endsChunk(serial, 6)
    for (let i = 0; i < values.length; i++) {
      const value = values[i]
      if (!isObject(value)) continue
      const key = hasComponents ? keys[i] : undefined
      if (key !== undefined) {
        if (!components.reachesInto(key, value) || components.encoded.has(key, value)) continue
        if (facts && isLogged(facts, key)) continue
      }
      let tracker = this.#trackers.get(value)
      if (!tracker) {
        const declared = key === undefined ? undefined : components.encoded.fieldsOf(key, value)
        const access = declared ?? this.#rules.accessTo(value)
        if (access && takesLeaves && this.#addLeaf(cells, value as Data, access)) continue
        tracker = this.#track(value as Data, access)
      }
      if (tracker) parts.push(tracker)
    }
    return parts.length > 0 ? parts.slice() : NONE
  }

  /** Appends an object's entry if it is a leaf, and there is room. */
  #addLeaf(cells: unknown[], object: Data, access: Access): boolean {
    const at = cells.length
    if (at > MOST_CELLS || isColumnView(object) || ArrayBuffer.isView(object)) return false
    this.#addEntry(cells, object, access)
    // The cell of a value is its clone, which says nothing of its size.
    const parts = access.isWhole ? Object.values(object) : partsAt(cells, at)
    if (parts.length <= MOST_LEAF_PARTS && !parts.some(isObject)) return true
    cells.length = at
    return false
  }

  #addEntry(cells: unknown[], object: Data, access: Access): void {
    const entry = this.#options.past?.get(object)
    if (!entry) addEntry(cells, object, access)
    else for (const cell of entry) cells.push(cell)
  }

  /** What has no access is an entity, which is data while it is out of the world, or else is no data. */
  #track(object: Data, access: Access | undefined): Tracker | undefined {
    if (!access && !this.#rules.isEntity(object)) {
      if (!this.#options.isLenient && isStranger(object, this.#rules))
        this.#components.refuseStranger()
      return undefined
    }
    const tracker = new Tracker(
      object,
      access ?? this.#accessToEntity(object),
      ++this.#serial,
      isColumnView(object),
    )
    this.#trackers.set(object, tracker)
    return tracker
  }

  #factsOf(record: EntityRecord, cells: Cells, old?: EntityFacts): EntityFacts {
    return factsOf(record, cells, this.#components, this.#columns, old)
  }

  #accessToEntity(entity: object): Access {
    if (kindOf(entity) === "record") return RECORD
    const own = fieldsOf(entity, this.#rules)
    // A component that is an accessor of its class can be reached in no other way.
    return own.hasAccessors ? own : (this.#rules.classOf(entity) ?? RECORD)
  }
}
