import { type Data, isEnabled, isHeard, nodeOf, TroupeError, write } from "../kernel/index.js"
import { bringBack, type Life } from "../loading/lives.js"
import type { Unclaimed } from "../loading/unclaimed.js"
import { hasViews, putViewsBack } from "../loops/internal.js"
import { isClaimable, Owners } from "../owners/owners.js"
import { linksNames } from "../relations/registry.js"
import { attempt } from "../support/failures.js"
import { holds, putBack } from "../values/cells.js"
import { sameItems } from "../values/contents.js"
import { get, keysOf, set } from "../values/properties.js"
import { Comparison } from "./comparison.js"
import type { Moment } from "./moment.js"
import type { Outsiders } from "./outsiders.js"
import type { Recorder } from "./recorder.js"
import {
  type DataHeader,
  type EntityState,
  fieldsIn,
  isUntouched,
  OWN,
  type State,
  type Tracker,
} from "./state.js"

/** An entry whose object has been mutated, and the entity that it was first reached from, if any. */
interface Change {
  readonly state: State
  readonly at: number
  readonly holder: EntityState | undefined
  readonly reachesShared: boolean
}

/** One round of putting right what differs from a checkpoint. */
export class Pass {
  /** Whether any listener may have run, so that another pass is needed. */
  told = false
  /** The entities that return for an owner who is not here. */
  readonly waiting: Unclaimed[] = []
  readonly #recorder: Recorder
  readonly #moment: Moment
  readonly #comparison: Comparison
  readonly #outsiders: Outsiders
  readonly #errors: unknown[]
  /** Each is reported once, however many hold it. */
  readonly #unwritable = new Set<unknown>()
  /** Later passes leave encoded components alone, since `create` need not round-trip exactly. */
  readonly #isFirst: boolean

  constructor(moment: Moment, outsiders: Outsiders, errors: unknown[], isFirst: boolean) {
    this.#recorder = moment.recorder
    this.#outsiders = outsiders
    this.#moment = moment
    this.#errors = errors
    this.#isFirst = isFirst
    this.#comparison = new Comparison(moment)
  }

  run(): void {
    const { world } = this.#recorder
    const comparison = this.#comparison
    const newcomers = comparison.newcomers()
    this.#outsiders.noteLeaving(newcomers)
    if (newcomers.length > 0) this.#tell(() => world.removeAll(newcomers))
    const starts = this.#isFirst ? [...comparison.latecomers.values()] : []
    const changed = starts.filter(({ backup }) => backup.hasChanged())
    this.#outsiders.noteChanging(
      changed.map(({ claim }) => claim.entity),
      true,
    )
    for (const { backup } of changed) this.#tell(() => backup.putBack(this.#errors))

    const { missing, stale, mutated } = this.#restoreData()
    this.#outsiders.noteChanging(
      Array.from(stale, ([{ object }]) => object),
      this.#isFirst,
    )
    const returning: EntityState[] = []
    for (const state of missing) {
      if (!comparison.hasLostOwner(state[0])) returning.push(state)
      else if (this.#isFirst) {
        this.waiting.push({ ...this.#prepareReturn(state), state: "parked", isFromRewind: true })
      }
    }
    if (returning.length > 0) this.#bringBack(returning)
    for (const state of stale) this.#attempt(() => this.#update(state, mutated.has(state)))
    for (const state of stale) this.#restoreEnabled(state)
    this.#outsiders.noteReturned(returning.map(([{ object }]) => object))
  }

  #bringBack(states: EntityState[]): void {
    const { world } = this.#recorder
    const { claims } = Owners.of(world)
    const lives = states.map((state) => this.#prepareReturn(state))
    this.#tell(() => bringBack(world, lives))
    for (const life of lives) {
      if (isClaimable(life) && !claims.has(life.entity))
        this.waiting.push({ ...life, state: "joined" })
    }
  }

  /** Writes back all that lies inside components, and lists the entities that need more than that. */
  #restoreData() {
    const { components, world } = this.#recorder
    const comparison = this.#comparison
    const { index } = nodeOf(world)
    const links = linksNames(world)
    this.#moment.columns.load()
    const lent = this.#moment.lent.map((view) => ({ view, numbers: Object.values(view.object) }))
    const missing: EntityState[] = []
    const stale = new Set<EntityState>()
    const mutated = new Set<EntityState>()
    const shared: Tracker[] = []
    const changes: Change[] = []
    const noteMutation = (state: EntityState): void => {
      const record = comparison.recordOf(state[0])
      if (record === undefined) return
      if (!isHeard(index, record) && !links.some((key) => get(record.entity, key))) return
      stale.add(state)
      mutated.add(state)
    }
    let holder: EntityState | undefined
    /** Whether the holder's objects so far include one that another entity may reach too. */
    let reachesShared = false

    for (const chunk of this.#moment.states) {
      for (let i = 0; i < chunk.length; i++) {
        const state = chunk[i]!
        const header = state[0]
        if (header.facts) {
          holder = state as EntityState
          reachesShared = false
          const { facts } = header
          const untouched = isUntouched(header)
          if (!untouched && !comparison.recordOf(header)) missing.push(holder)
          else if (!untouched || facts.encoded || !holds(state, OWN, components.isFollowed))
            stale.add(holder)
          if (hasViews(facts) && putViewsBack(facts, untouched && !isHeard(index, header.record)))
            noteMutation(holder)
        } else {
          header.tracker.state = state
          reachesShared ||= header.tracker.isShared
        }
        for (let at = comparison.nextChange(state); at > 0; at = comparison.nextChange(state, at))
          changes.push({ state, at, holder, reachesShared })
      }
    }
    // Only now, since each holder of a leaf had to see that it differs.
    for (const change of changes) {
      if (!this.#putBack(change)) continue
      if (change.holder) noteMutation(change.holder)
      if (change.reachesShared) shared.push((change.state[0] as DataHeader).tracker)
    }
    this.#moment.columns.finish()
    for (const { view, numbers } of lent)
      if (!sameItems(numbers, Object.values(view.object))) shared.push(view)
    comparison.holdersOf(shared).forEach(noteMutation)
    return { missing, stale, mutated }
  }

  /** Returns whether the holders are to hear of it. */
  #putBack({ state, at }: Change): boolean {
    try {
      putBack(state, at)
      return true
    } catch (error) {
      if (this.#isFirst && !this.#unwritable.has(state[at]))
        this.#errors.push(Object.isExtensible(state[at]) ? error : frozen(error))
      this.#unwritable.add(state[at])
      return this.#isFirst
    }
  }

  /** An entity returns even if some of it cannot be written. */
  #prepareReturn(state: EntityState): Life {
    const { object, id, facts } = state[0]
    const { enabled, owner } = facts
    const ownerKey = this.#moment.keyMoves.follow(facts)
    this.#attempt(() => {
      for (const key of keysOf(object)) {
        const isTransient = this.#recorder.components.isTransient(key, object[key])
        if (isTransient && object[key] !== undefined) Reflect.set(object, key, undefined)
      }
      const patch = { ...this.#comparison.patchOf(state), ...this.#decode(state, false) }
      assign(object, patch)
      uncover(state, patch)
    })
    const disabledNames = this.#comparison.toggledNames(undefined, state[0])
    return { entity: object, id, owner, ownerKey, disabled: !enabled, disabledNames }
  }

  #update(state: EntityState, mutated: boolean): void {
    const { world } = this.#recorder
    const { object } = state[0]
    // A listener has removed it. The next pass brings it back.
    if (!this.#comparison.recordOf(state[0])) return
    const decoded = this.#decode(state, true)
    const patch = decoded
      ? { ...this.#comparison.patchOf(state), ...decoded }
      : this.#comparison.patchOf(state)
    if (!mutated && !patch) return
    this.told = true
    try {
      world.update(object, mutated || decoded ? () => patch : patch)
    } catch {
      // A guard has refused a value that the world once held. A direct write meets no guard.
      world.update(object, () => assign(object, patch ?? {}))
    }
    if (patch) uncover(state, patch)
  }

  #restoreEnabled([header]: EntityState): void {
    const { world } = this.#recorder
    const record = this.#comparison.recordOf(header)
    if (!record) return
    const { entity } = record
    for (const key of this.#comparison.toggledNames(record, header)) {
      const toggle = world.isComponentEnabled(entity, key) ? "disableComponent" : "enableComponent"
      this.#tell(() => world[toggle](entity, key))
    }
    const { enabled } = header.facts
    if (isEnabled(record) !== enabled)
      this.#tell(() => world[enabled ? "enable" : "disable"](entity))
  }

  /** The encoded components that differed, as they have been reset or made again. */
  #decode(state: EntityState, isInWorld: boolean): Data | undefined {
    const { components } = this.#recorder
    const { object, facts } = state[0]
    let decoded: Data | undefined
    for (const [key, data] of facts.encoded ?? []) {
      const held = isInWorld ? get(object, key) : undefined
      if (!this.#isFirst && components.encoded.has(key, held)) continue
      this.#attempt(() => {
        const { keys, values } = fieldsIn(state)
        const value = components.encoded.decode(key, data, values[keys.indexOf(key)], held)
        if (value !== undefined) set((decoded ??= {}), key, value)
      })
    }
    return decoded
  }

  #tell(change: () => void): void {
    this.told = true
    this.#attempt(change)
  }

  /** Only the first pass keeps its errors, since a later one meets the same again. */
  #attempt(step: () => void): void {
    attempt(this.#isFirst ? this.#errors : [], step)
  }
}

function assign(entity: Data, patch: Data): void {
  for (const key of Reflect.ownKeys(patch)) write(entity, key, patch[key])
}

/** The patch has written what the entity used to inherit. It inherits that again, as a save needs. */
function uncover(state: State, patch: Data): void {
  const { object } = state[0]
  if (Object.getPrototypeOf(object) === Object.prototype) return
  const { keys } = fieldsIn(state)
  for (const key of Reflect.ownKeys(patch)) {
    if (patch[key] !== undefined && !keys.includes(key)) delete object[key]
  }
}

function frozen(cause: unknown): TroupeError {
  return new TroupeError(
    "READ_ONLY",
    "An object has been changed and then frozen or sealed, so it cannot be rewound. Freeze a copy of it.",
    { cause },
  )
}
