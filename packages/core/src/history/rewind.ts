// Makes a world as it was at a checkpoint, with events only for what differs (T2, T3).
import { type Data, ensure, type EntityRecord, isHeard, type Key, nodeOf } from "../kernel/index.js"
import { suspendRelations } from "../relations/registry.js"
import { attempt, rethrow } from "../support/failures.js"
import { isColumnView } from "../values/column-view.js"
import { equal } from "../values/equal.js"
import { get, set } from "../values/properties.js"
import { matches, writeBack } from "./contents.js"
import type { Moment, Recorder } from "./recorder.js"
import type { State, Tracker } from "./state.js"

/** Listeners may answer a rewind with changes of their own. Each further pass takes those back. */
const MAX_PASSES = 8

export function rewind(recorder: Recorder, moment: Moment): void {
  const { world, schedule, filter } = recorder
  const errors: unknown[] = []
  const passes = (): void => {
    for (let i = 0; i < MAX_PASSES && new Pass(recorder, moment, errors, i === 0).run(); i++);
    // They were queued in the future that has been left.
    if (!filter) world.queue.clear()
  }
  attempt(errors, () => suspendRelations(world, passes, "keep"))
  recorder.base = moment
  if (moment.clock) attempt(errors, () => schedule!.timeline.reinstate(moment.clock!))
  rethrow(errors)
}

/** Whether a rewind to `moment` would change the world. */
export function differs(recorder: Recorder, moment: Moment): boolean {
  return new Pass(recorder, moment, [], true).findsDifference()
}

/** One comparison of the world with a checkpoint. */
class Pass {
  readonly #recorder: Recorder
  readonly #moment: Moment
  readonly #errors: unknown[]
  /** Later passes leave encoded components alone, since `create` need not round-trip exactly. */
  readonly #isFirst: boolean
  /** Whether any listener may have run. */
  #told = false

  constructor(recorder: Recorder, moment: Moment, errors: unknown[], isFirst: boolean) {
    this.#recorder = recorder
    this.#moment = moment
    this.#errors = errors
    this.#isFirst = isFirst
    for (const [column, image] of moment.columns) column.load(image)
  }

  findsDifference(): boolean {
    const { components } = this.#recorder
    const differs = (state: State): boolean => {
      const { entity, tracker } = state
      if (!entity) return !matches(state)
      const record = this.#recordOf(state)
      return (
        !record ||
        record.enabled !== entity.enabled ||
        this.#toggledNames(record, state).length > 0 ||
        entity.views.some(({ view, column, row }) => column.restore(view, row, false)) ||
        this.#patchOf(state) !== undefined ||
        [...(entity.encoded ?? [])].some(([key, data]) => {
          const value = tracker.object[key]
          return !components.isEncoded(key, value) || components.encode(key, value, data) !== data
        })
      )
    }
    return this.#newcomers().length > 0 || this.#moment.states.some((chunk) => chunk.some(differs))
  }

  /** Returns whether another pass is needed. */
  run(): boolean {
    const { world } = this.#recorder
    const newcomers = this.#newcomers()
    if (newcomers.length > 0) this.#tell(() => world.removeAll(newcomers))

    const { returning, stale, mutated } = this.#restoreData()
    if (returning.length > 0) {
      const entries = returning.flatMap((state) => this.#prepareReturn(state))
      this.#tell(() => world.reinsert(entries))
    }
    for (const state of stale) attempt(this.#errors, () => this.#update(state, mutated.has(state)))
    for (const state of [...returning, ...stale]) this.#restoreEnabled(state)
    return this.#told
  }

  /** The entities that have joined since, and that the filter picks. */
  #newcomers(): Data[] {
    const { world, filter } = this.#recorder
    const { ids, entities } = nodeOf(world).table
    const { states, excluded } = this.#moment
    const found: Data[] = []
    let [slot, skipped] = [0, 0]
    const collectBelow = (limit: number): void => {
      for (; slot < ids.length && ids[slot]! < limit; slot++) {
        const entity = entities[slot]
        if (entity === undefined) continue
        while (skipped < excluded.length && excluded[skipped]! < ids[slot]!) skipped++
        if (excluded[skipped] !== ids[slot] && (!filter || filter(entity))) found.push(entity)
      }
    }
    for (const chunk of states) {
      for (let i = 0; i < chunk.length; i++) {
        const { entity, tracker } = chunk[i]!
        if (entity === undefined) continue
        if (ids[slot] !== entity.id) collectBelow(entity.id)
        const holder = ids[slot] === entity.id ? entities[slot++] : undefined
        if (holder === tracker.object) continue
        if (holder !== undefined) found.push(holder)
        // A pool has given the object a later life, which has to end whatever the filter says.
        if (filter && world.has(tracker.object)) found.push(tracker.object)
      }
    }
    collectBelow(Infinity)
    return found
  }

  /** Writes back all that lies inside components, and lists the entities that need more than that. */
  #restoreData(): { returning: State[]; stale: Set<State>; mutated: Set<State> } {
    const { components, world } = this.#recorder
    const { index } = nodeOf(world)
    const returning: State[] = []
    const stale = new Set<State>()
    const mutated = new Set<State>()
    const shared: Tracker[] = []
    const noteMutation = (state: State, record: EntityRecord | undefined): void => {
      if (record === undefined || !isHeard(index, record)) return
      stale.add(state)
      mutated.add(state)
    }
    let owner!: State
    let record: EntityRecord | undefined
    /** Whether the owner's objects so far include one that another entity may reach too. */
    let reachesShared = false

    for (const chunk of this.#moment.states) {
      for (let i = 0; i < chunk.length; i++) {
        const state = chunk[i]!
        const { entity, tracker } = state
        let changed = false
        if (entity === undefined) {
          reachesShared ||= tracker.isShared
          changed = !matches(state) && this.#writeBack(state)
          if (changed && reachesShared) shared.push(tracker)
        } else {
          const untouched =
            tracker.record!.revision === tracker.revision && tracker.state!.entity === entity
          owner = state
          record = untouched ? tracker.record : this.#recordOf(state)
          reachesShared = false
          // The next capture has to look for itself whether the state fits the record.
          if (!untouched) tracker.revision = -1
          if (record === undefined) returning.push(state)
          else if (!untouched || entity.encoded || !components.matches(state)) stale.add(state)
          const { table } = entity
          if (untouched && table !== undefined && !isHeard(index, record!))
            table.rows[table.count++] = entity.row
          else {
            for (const { view, column, row } of entity.views)
              if (column.restore(view, row, true)) changed = true
          }
        }
        tracker.state = state
        if (changed) noteMutation(owner, record)
      }
    }
    for (const column of this.#moment.columns.keys()) column.restoreListed()
    for (const column of this.#moment.columns.keys()) column.table.count = 0
    for (const state of holdersOf(shared, this.#moment)) noteMutation(state, this.#recordOf(state))
    return { returning, stale, mutated }
  }

  #writeBack(state: State): boolean {
    const { world, filter } = this.#recorder
    // It was data then, and has since become an entity that the filter leaves out.
    if (filter && world.has(state.tracker.object)) return false
    try {
      writeBack(state)
    } catch (error) {
      if (this.#isFirst) this.#errors.push(error)
    }
    return true
  }

  #prepareReturn(state: State): { entity: Data; id: number; disabled: boolean | Key[] }[] {
    const { object } = state.tracker
    const { id, enabled } = state.entity!
    try {
      for (const key of this.#recorder.components.transient) {
        if (get(object, key) !== undefined) object[key] = undefined
      }
      assign(object, { ...this.#patchOf(state), ...this.#decode(state, false) })
      return [{ entity: object, id, disabled: !enabled || this.#toggledNames(undefined, state) }]
    } catch (error) {
      if (this.#isFirst) this.#errors.push(error)
      return []
    }
  }

  #update(state: State, mutated: boolean): void {
    const { world } = this.#recorder
    const { object } = state.tracker
    // A listener has removed it. The next pass brings it back.
    if (!this.#recordOf(state)) return
    const decoded = this.#decode(state, true)
    const patch = decoded ? { ...this.#patchOf(state), ...decoded } : this.#patchOf(state)
    if (!mutated && !patch) return
    this.#told = true
    try {
      world.update(object, mutated || decoded ? () => patch : patch)
    } catch {
      // A guard has refused a value that the world once held. A direct write meets no guard.
      world.update(object, () => assign(object, patch ?? {}))
    }
  }

  #restoreEnabled(state: State): void {
    const { world } = this.#recorder
    const record = this.#recordOf(state)
    if (!record) return
    const { entity } = record
    for (const key of this.#toggledNames(record, state)) {
      const toggle = world.isComponentEnabled(entity, key) ? "disableComponent" : "enableComponent"
      this.#tell(() => world[toggle](entity, key))
    }
    const { enabled } = state.entity!
    if (record.enabled !== enabled) this.#tell(() => world[enabled ? "enable" : "disable"](entity))
  }

  /** The components that are disabled either now or in the state, and not in both. */
  #toggledNames(record: EntityRecord | undefined, { entity }: State): Key[] {
    if (record?.disabledMask === entity!.disabledMask) return []
    const { world, components } = this.#recorder
    const mask = (record?.disabledMask ?? 0n) ^ (entity!.disabledMask ?? 0n)
    return [...nodeOf(world).index.shapes.components.values()]
      .filter(({ key, bit }) => mask & bit && !components.transient.has(key))
      .map(({ key }) => key)
  }

  /** The components to write so that the entity has those of its state, if there are any. */
  #patchOf({ tracker, keys, values, entity }: State): Data | undefined {
    const { components, registry } = this.#recorder
    const { object } = tracker
    let patch: Data | undefined
    for (const key of components.namesOf(tracker))
      if (!keys.includes(key)) set((patch ??= {}), key, undefined)
    keys.forEach((key, i) => {
      const [now, then] = [get(object, key), values[i]]
      if (Object.is(now, then) || entity!.encoded?.has(key)) return
      // Columns that were created since have taken the place of the old object for good.
      const isMoved = isColumnView(now) && !entity!.views.some(({ view }) => view === then)
      if (!isMoved || !equal(now, then, registry.values)) set((patch ??= {}), key, then)
    })
    return patch
  }

  /** The encoded components that differed, as they have been reset or made again. */
  #decode({ tracker, keys, values, entity }: State, isInWorld: boolean): Data | undefined {
    const { components } = this.#recorder
    let decoded: Data | undefined
    for (const [key, data] of entity!.encoded ?? []) {
      const held = isInWorld ? get(tracker.object, key) : undefined
      const isRight = (): boolean =>
        components.isEncoded(key, held) &&
        (!this.#isFirst || components.encode(key, held, data) === data)
      attempt(this.#isFirst ? this.#errors : [], () => {
        if (isRight()) return
        set((decoded ??= {}), key, components.decode(key, data, values[keys.indexOf(key)], held))
      })
    }
    return decoded
  }

  /** The entity's record, if it is in the world under the state's id. */
  #recordOf({ tracker, entity }: State): EntityRecord | undefined {
    const record = nodeOf(this.#recorder.world).table.records.get(tracker.object)
    return record?.id === entity!.id ? record : undefined
  }

  #tell(change: () => void): void {
    this.#told = true
    attempt(this.#isFirst ? this.#errors : [], change)
  }
}

function assign(entity: Data, patch: Data): void {
  for (const key of Reflect.ownKeys(patch)) set(entity, key, patch[key])
}

/** The entities whose data reaches any of these objects. */
function holdersOf(objects: Tracker[], moment: Moment): State[] {
  if (objects.length === 0) return []
  const parents = new Map<Tracker, State[]>()
  for (const state of moment.states.flat()) {
    for (const part of state.parts) ensure(parents, part, () => []).push(state)
  }
  const holders: State[] = []
  const reached = new Set(objects)
  for (const tracker of reached) {
    for (const parent of parents.get(tracker) ?? []) {
      if (parent.entity) holders.push(parent)
      else reached.add(parent.tracker)
    }
  }
  return holders
}
