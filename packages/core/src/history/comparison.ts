import { type Data, ensure, type EntityRecord, type Key, nodeOf } from "../kernel/index.js"
import { isColumnView } from "../values/column-view.js"
import { equal } from "../values/equal.js"
import { get, set } from "../values/properties.js"
import { matches } from "./contents.js"
import type { Moment, Recorder } from "./recorder.js"
import type { State, Tracker } from "./state.js"

/** How the world differs from a checkpoint. It changes nothing. */
export class Comparison {
  readonly #recorder: Recorder
  readonly #moment: Moment

  constructor(recorder: Recorder, moment: Moment) {
    this.#recorder = recorder
    this.#moment = moment
  }

  /** Whether a rewind would change the world. */
  findsDifference(): boolean {
    this.#moment.loadColumns()
    const { components } = this.#recorder
    const differs = (state: State): boolean => {
      const { entity, tracker } = state
      if (!entity) return !matches(state)
      const record = this.recordOf(state)
      return (
        !record ||
        record.enabled !== entity.enabled ||
        this.toggledNames(record, state).length > 0 ||
        entity.views.some(({ view, column, row }) => column.restore(view, row, false)) ||
        this.patchOf(state) !== undefined ||
        [...(entity.encoded ?? [])].some(([key, data]) => {
          const value = tracker.object[key]
          return !components.isEncoded(key, value) || components.encode(key, value, data) !== data
        })
      )
    }
    return this.newcomers().length > 0 || this.#moment.states.some((chunk) => chunk.some(differs))
  }

  /** The entities that have joined since, and that the filter picks. */
  newcomers(): Data[] {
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

  /** The components that are disabled either now or in the state, and not in both. */
  toggledNames(record: EntityRecord | undefined, { entity }: State): Key[] {
    if (record?.disabledMask === entity!.disabledMask) return []
    const { world, components } = this.#recorder
    const mask = (record?.disabledMask ?? 0n) ^ (entity!.disabledMask ?? 0n)
    return [...nodeOf(world).index.shapes.components.values()]
      .filter(({ key, bit }) => mask & bit && !components.transient.has(key))
      .map(({ key }) => key)
  }

  /** The components to write so that the entity has those of its state, if there are any. */
  patchOf({ tracker, keys, values, entity }: State): Data | undefined {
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

  /** The entity's record, if it is in the world under the state's id. */
  recordOf({ tracker, entity }: State): EntityRecord | undefined {
    const record = nodeOf(this.#recorder.world).table.records.get(tracker.object)
    return record?.id === entity!.id ? record : undefined
  }

  /** The entities whose data reaches any of these objects. */
  holdersOf(objects: Tracker[]): State[] {
    if (objects.length === 0) return []
    const parents = new Map<Tracker, State[]>()
    for (const state of this.#moment.states.flat()) {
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
}
