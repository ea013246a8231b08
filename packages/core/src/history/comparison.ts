import {
  type Data,
  disabledNamesOf,
  ensure,
  type EntityRecord,
  type Key,
  nodeOf,
} from "../kernel/index.js"
import { standsFor } from "../loops/column-log.js"
import { labelOf, Owners } from "../owners/owners.js"
import { derivedNames } from "../poses/index.js"
import { get, keysOf, set } from "../values/properties.js"
import { hiddenBy, matches } from "./contents.js"
import type { Moment, Recorder } from "./recorder.js"
import { type Start, startsSince } from "./starts.js"
import { NONE, type State, type Tracker } from "./state.js"

/** How the world differs from a checkpoint. It changes nothing. */
export class Comparison {
  readonly #recorder: Recorder
  readonly #moment: Moment
  /** The entities of the owners who have come since, which stay (D3). */
  readonly latecomers: ReadonlyMap<object, Start>

  constructor(moment: Moment) {
    const { recorder } = moment
    this.#recorder = recorder
    this.#moment = moment
    const starts = startsSince(recorder.world, moment.nextId).filter(
      ({ claim, isRemoved }) => !isRemoved && !moment.leavesOut(claim.entity),
    )
    this.latecomers = new Map(starts.map((start) => [start.claim.entity, start]))
  }

  /** Whether there is anything to undo. The poses that transforms work out only follow from the rest. */
  findsDifference(): boolean {
    const { components, world } = this.#recorder
    this.#moment.loadColumns()
    let poses: readonly unknown[] = NONE
    let isIgnored = false
    const differs = (state: State): boolean => {
      const { entity, tracker, keys, values } = state
      if (entity) isIgnored = this.hasLostOwner(state)
      if (isIgnored) return false
      if (!entity) return !matches(state) && !poses.includes(tracker.object)
      const record = this.recordOf(state)
      if (!record || record.enabled !== entity.enabled) return true
      const derived: readonly Key[] = derivedNames(world, tracker.object)
      poses = derived.length > 0 ? derived.map((key) => values[keys.indexOf(key)]) : NONE
      const patch = this.patchOf(state)
      return (
        this.toggledNames(record, state).length > 0 ||
        entity.views.some(
          ({ view, column, row }) => column.restore(view, row, false) && !poses.includes(view),
        ) ||
        (patch !== undefined && keysOf(patch).some((key) => !derived.includes(key))) ||
        [...(entity.encoded ?? NONE)].some(
          ([key, data]) =>
            !derived.includes(key) && !components.encodesAs(key, tracker.object[key], data),
        )
      )
    }
    return (
      this.newcomers().length > 0 ||
      [...this.latecomers.values()].some(({ backup }) => backup.hasChanged()) ||
      this.#moment.states.some((chunk) => chunk.some(differs))
    )
  }

  /** Whether an entity has left the world, and the component or the player who had it has left too. */
  hasLostOwner({ entity, tracker: { object } }: State): boolean {
    const { world } = this.#recorder
    if (entity!.ownerKey === undefined || world.has(object)) return false
    const { known, claims } = Owners.of(world)
    return known.has(labelOf(entity!)) && !claims.has(object)
  }

  /** The entities that have joined since, and that the filter picks. */
  newcomers(): Data[] {
    const { world, filter } = this.#recorder
    const { ids, entities } = nodeOf(world).table
    const moment = this.#moment
    const found: Data[] = []
    let slot = 0
    const collectBelow = (limit: number): void => {
      for (; slot < ids.length && ids[slot]! < limit; slot++) {
        const entity = entities[slot]
        if (entity !== undefined && !moment.leavesOut(entity)) found.push(entity)
      }
    }
    for (const chunk of moment.states) {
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
    return found.filter((entity) => !this.latecomers.has(entity))
  }

  /** The components that are disabled either now or in the state, and not in both. */
  toggledNames(record: EntityRecord | undefined, { entity }: State): Key[] {
    if (record?.disabledMask === entity!.disabledMask) return []
    const { world, components } = this.#recorder
    const mask = (record?.disabledMask ?? 0n) ^ (entity!.disabledMask ?? 0n)
    return disabledNamesOf(world, mask).filter((key) => !components.isTransient(key, undefined))
  }

  /** The components to write so that the entity has those of its state, if there are any. */
  patchOf({ tracker, keys, values, entity }: State): Data | undefined {
    const { components } = this.#recorder
    const { object } = tracker
    let patch: Data | undefined
    for (const key of components.namesOf(tracker))
      if (!keys.includes(key)) set((patch ??= {}), key, hiddenBy(object, key))
    keys.forEach((key, i) => {
      const now = get(object, key)
      const then = values[i]
      if (Object.is(now, then) || entity!.encoded?.has(key)) return
      if (components.isTransient(key, now)) return
      if (!standsFor(this.#recorder.world, key, now, then, entity!.views))
        set((patch ??= {}), key, then)
    })
    return patch
  }

  /** The entity's record, if it is in the world under the state's id, or with an owner who has come since. */
  recordOf({ tracker, entity }: State): EntityRecord | undefined {
    const record = nodeOf(this.#recorder.world).table.records.get(tracker.object)
    return record?.id === entity!.id || this.latecomers.has(tracker.object) ? record : undefined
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
