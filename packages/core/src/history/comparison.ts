import {
  type Data,
  disabledNamesOf,
  ensure,
  type EntityRecord,
  isEnabled,
  type Key,
  nodeOf,
} from "../kernel/index.js"
import { isLiveView, standsFor, viewsDiffer } from "../loops/internal.js"
import { labelOf, Owners } from "../owners/owners.js"
import { derivedNames, placementOf } from "../poses/index.js"
import { holds, namesNow, nextEntry } from "../values/cells.js"
import { NONE } from "../values/contents.js"
import { get, keysOf, set } from "../values/properties.js"
import { hiddenBy } from "./components.js"
import type { Moment } from "./moment.js"
import type { Recorder } from "./recorder.js"
import { type Start, startsSince } from "./starts.js"
import {
  type EntityHeader,
  type EntityState,
  fieldsIn,
  firstDataEntry,
  isOfEntity,
  isUntouched,
  OWN,
  type State,
  type Tracker,
} from "./state.js"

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
    if (this.newcomers().length > 0) return true
    if ([...this.latecomers.values()].some(({ backup }) => backup.hasChanged())) return true
    this.#moment.columns.load()
    const poses = new Set<unknown>()
    const changed: unknown[] = []
    let isIgnored = false
    for (const chunk of this.#moment.states) {
      for (const state of chunk) {
        if (isOfEntity(state)) {
          isIgnored = this.hasLostOwner(state[0])
          if (!isIgnored && this.#differs(state, poses)) return true
        }
        if (isIgnored) continue
        for (let at = this.nextChange(state); at > 0; at = this.nextChange(state, at))
          changed.push(state[at])
        if (changed.length > 0 && !placementOf(this.#recorder.world)) return true
      }
    }
    return changed.some((object) => !poses.has(object))
  }

  /** Whether an entity differs, apart from what lies inside its data. It adds to `poses`. */
  #differs(state: EntityState, poses: Set<unknown>): boolean {
    const { components, world } = this.#recorder
    const { object, facts } = state[0]
    const record = this.recordOf(state[0])
    if (!record || isEnabled(record) !== facts.enabled) return true
    const derived: readonly Key[] = derivedNames(world, object)
    for (const key of derived) poses.add(object[key])
    const patch = holds(state, OWN, components.isFollowed) ? undefined : this.patchOf(state)
    for (const [key, data] of facts.encoded ?? NONE) {
      if (!derived.includes(key) && !components.encoded.encodesAs(key, object[key], data))
        return true
    }
    return (
      this.toggledNames(record, state[0]).length > 0 ||
      viewsDiffer(facts, derived) ||
      (patch !== undefined && keysOf(patch).some((key) => !derived.includes(key)))
    )
  }

  /** The next of a state's entries whose data has been mutated, or 0. An entity's own does not count. */
  nextChange(state: State, after = 0): number {
    let at = after ? nextEntry(state, after) : firstDataEntry(state)
    for (; at < state.length; at = nextEntry(state, at)) {
      if (!holds(state, at) && !this.#isInWorld(state, at)) return at
    }
    return 0
  }

  /** Whether what was data then is now a view or an entity, which is rewound by itself or not at all. */
  #isInWorld(state: State, at: number): boolean {
    const object = state[at] as Data
    return this.#recorder.world.has(object) || (at === OWN && isLiveView(object))
  }

  /** Whether an entity has left the world, and the component or the player who had it has left too. */
  hasLostOwner({ object, facts }: EntityHeader): boolean {
    const { world } = this.#recorder
    if (facts.ownerKey === undefined || world.has(object)) return false
    const { known, claims } = Owners.of(world)
    return known.has(labelOf(facts)) && !claims.has(object)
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
        const { id, object, facts } = chunk[i]![0]
        if (facts === undefined) continue
        if (ids[slot] !== id) collectBelow(id)
        const holder = ids[slot] === id ? entities[slot++] : undefined
        if (holder === object) continue
        if (holder !== undefined) found.push(holder)
        // A pool has given the object a later life, which has to end whatever the filter says.
        if (filter && world.has(object)) found.push(object)
      }
    }
    collectBelow(Infinity)
    return found.filter((entity) => !this.latecomers.has(entity))
  }

  /** The components that are disabled either now or in the state, and not in both. */
  toggledNames(record: EntityRecord | undefined, { facts }: EntityHeader): Key[] {
    if (record?.disabledMask === facts.disabledMask) return []
    const { world, components } = this.#recorder
    const mask = (record?.disabledMask ?? 0n) ^ (facts.disabledMask ?? 0n)
    return disabledNamesOf(world, mask).filter((key) => !components.isTransient(key, undefined))
  }

  /** The components to write so that the entity has those of its state, if there are any. */
  patchOf(state: EntityState): Data | undefined {
    const { components } = this.#recorder
    const { object, facts } = state[0]
    const { keys, values } = fieldsIn(state)
    let patch: Data | undefined
    for (const key of namesNow(state, OWN, components.isFollowed))
      if (!keys.includes(key)) set((patch ??= {}), key, hiddenBy(object, key))
    keys.forEach((key, i) => {
      const now = get(object, key)
      const then = values[i]
      if (Object.is(now, then) || facts.encoded?.has(key)) return
      if (components.isTransient(key, now)) return
      if (!standsFor(this.#recorder.world, key, now, then, facts)) set((patch ??= {}), key, then)
    })
    return patch
  }

  /** The entity's record, if it is in the world under the state's id, or with an owner who has come since. */
  recordOf(header: EntityHeader): EntityRecord | undefined {
    if (isUntouched(header)) return header.record
    const record = nodeOf(this.#recorder.world).table.records.get(header.object)
    return record?.id === header.id || this.latecomers.has(header.object) ? record : undefined
  }

  /** The entities whose data reaches any of these objects. */
  holdersOf(objects: Tracker[]): EntityState[] {
    if (objects.length === 0) return []
    const parents = new Map<Tracker, State[]>()
    for (const state of this.#moment.states.flat()) {
      for (const part of state[0].parts) ensure(parents, part, () => []).push(state)
    }
    const holders: EntityState[] = []
    const reached = new Set(objects)
    for (const tracker of reached) {
      for (const parent of parents.get(tracker) ?? []) {
        if (parent[0].facts) holders.push(parent as EntityState)
        else reached.add(parent[0].tracker)
      }
    }
    return holders
  }
}
