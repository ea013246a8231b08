// What a checkpoint holds: a state for each entity, and one for each object in the data that is large,
// nested or held by many. A state never changes, and is shared by all the checkpoints that it fits (T4).
import type { Data, EntityRecord, Key } from "../kernel/index.js"
import { type Cells, nextEntry, outlineAt, partsAt } from "../values/cells.js"
import type { Access } from "../values/contents.js"
import type { Chunks } from "./chunks.js"
import type { EntityFacts } from "./facts.js"

/**
 * One flat list: a header, the entry of its object, and an entry for each of that object's *leaves*,
 * which are small and hold no object, as a vector is. Several states may hold one leaf.
 */
export type State = readonly [Header, ...unknown[]]

/** Where the entry of a state's own object is. */
export const OWN = 1

/** What the states of an object share, for as long as only numbers and the like change. */
export type Header = EntityHeader | DataHeader

export interface DataHeader {
  readonly object: Data
  /** It has none, which sorts it ahead of any entity. */
  readonly id: 0
  /** The objects that it holds, and that have states of their own. */
  readonly parts: readonly Tracker[]
  readonly facts: undefined
  readonly tracker: Tracker
}

export interface EntityHeader {
  readonly object: Data
  readonly id: number
  readonly parts: readonly Tracker[]
  readonly facts: EntityFacts
  /** The entity's record, and a revision of it that `facts` are known to fit. */
  record: EntityRecord
  revision: number
}

export type EntityState = readonly [EntityHeader, ...unknown[]]

export function isOfEntity(state: State): state is EntityState {
  return state[0].id !== 0
}

/** Whether the world has heard of no change to the entity, its removal included, since this state. */
export function isUntouched({ record, revision }: EntityHeader): boolean {
  return record.revision === revision
}

/** The names and values of a state's own object. */
export function fieldsIn(state: State): { keys: readonly Key[]; values: readonly unknown[] } {
  return { keys: outlineAt(state, OWN).keys, values: partsAt(state, OWN) }
}

/** Where a state's entries of data begin. An entity's own is none. */
export function firstDataEntry(state: State): number {
  return isOfEntity(state) ? nextEntry(state, OWN) : OWN
}

export function dataEntriesOf(states: readonly State[]): Map<unknown, Cells> {
  const entries = new Map<unknown, Cells>()
  for (const state of states) {
    for (let at = firstDataEntry(state); at < state.length; at = nextEntry(state, at))
      entries.set(state[at], state.slice(at, nextEntry(state, at)))
  }
  return entries
}

/** Follows an object that is no leaf, so that finding its last state needs no lookup. */
export class Tracker {
  /** Its state at the latest checkpoint or rewind. */
  state: State | undefined = undefined
  /** The number of the latest walk that reached it. */
  reachedAt = 0
  /** Whether a walk has ever reached it by two paths. */
  isShared = false

  constructor(
    readonly object: Data,
    readonly access: Access,
    readonly serial: number,
    /** A column view, like an entity, is data only while it is out of the world. */
    readonly isView: boolean,
  ) {}
}

/** Finds entities' states in a checkpoint's list without a lookup, since both are in the order of ids. */
export class StateCursor {
  #chunk = 0
  #index = 0

  constructor(readonly states: Chunks<State>) {}

  /** The state with this id, which has to be higher than the last one that was sought. */
  seek(id: number): EntityState | undefined {
    const { states } = this
    for (; this.#chunk < states.length; this.#chunk++) {
      const chunk = states[this.#chunk]!
      for (let i = this.#index; i < chunk.length; i++) {
        const found = chunk[i]![0].id
        if (found < id) continue
        this.#index = found === id ? i + 1 : i
        return found === id ? (chunk[i] as EntityState) : undefined
      }
      this.#index = 0
    }
    return undefined
  }
}
