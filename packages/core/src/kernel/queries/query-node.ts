import type { Bucket } from "./bucket.js"
import type { Fits } from "./conditions.js"
import type { QueryIndex } from "./query-index.js"
import { LAST, lowest, SlotSet } from "../storage/slot-set.js"
import type { Data } from "../base/properties.js"
import { type EntityRecord, visibleOf } from "../storage/entity-table.js"
import type { Signal } from "../events/signal.js"

/** Why an entity is being placed again. */
export type Cause =
  /** It was added, enabled, disabled or polled: staying in a bucket is no event. */
  | "quiet"
  /** Its data changed. */
  | "changed"
  /** It is about to lose components: it only leaves buckets, and no predicate is asked. */
  | "early"

/** A function of `where` or `groupBy`. */
export type Predicate = (entity: Data) => unknown

/** Whether any of these sets or signals has something in it. */
export function hasAny(...sets: ({ size: number } | undefined)[]): boolean {
  return sets.some((set) => set?.size)
}

/**
 * The state of one bucket: those of its parent's members that meet its conditions. Nodes form a
 * tree. The world is the root, its children are the queries that names alone decide, and below
 * those come predicates and groups. A node costs nothing while it sleeps (K8).
 */
export class QueryNode extends SlotSet {
  declare readonly index: QueryIndex
  declare readonly parent: QueryNode | undefined
  declare readonly poll: boolean
  declare readonly fits: Fits | undefined
  /** All of its predicates, as one. */
  declare readonly test: Predicate | undefined
  /** The children that are awake. */
  children: Set<QueryNode> | undefined
  /** Its public face, if that has been read since it woke. Otherwise it is awake for a child. */
  bucket: Bucket | undefined
  /** The index's clock at the last read. */
  readAt = 0
  /** The index's count of polls when it was first read. */
  firstReadAt: number | undefined
  /** Whether it has been read again after a poll, which one that is written inline never is. */
  reused = false
  /** Whether a read is waking it. What its predicates change meanwhile must not put it to sleep. */
  opening = false
  /** Whether it has to hear of changes to members, and of removals before they are written. */
  observed = false
  /** For a group, its key. */
  key: unknown
  added: Signal<[Data]> | undefined
  removed: Signal<[Data]> | undefined
  changed: Signal<[Data]> | undefined
  membersChanged: Signal | undefined

  constructor(
    index: QueryIndex,
    parent?: QueryNode,
    poll = false,
    fits?: Fits,
    predicates: Predicate[] = [],
  ) {
    super(index.table)
    this.index = index
    this.parent = parent
    this.poll = poll
    this.fits = fits
    this.test =
      predicates.length > 1
        ? (entity) => predicates.every((predicate) => predicate(entity))
        : predicates[0]
  }

  /** Whether it has to stay awake even though nobody reads it. */
  get needed(): boolean {
    return (
      this.opening ||
      this.iterators > 0 ||
      hasAny(this.children, this.added, this.removed, this.changed, this.membersChanged)
    )
  }

  /** Makes `record` a member or not, and tells the listeners. Returns whether that is a change. */
  put(record: EntityRecord, inside: boolean): boolean {
    if (!this.mark(record, inside)) return false
    const signal = inside ? this.added : this.removed
    if (signal !== undefined) this.index.dispatcher.post(signal, record.entity)
    if (this.membersChanged !== undefined) this.index.dispatcher.summarize(this.membersChanged)
    return true
  }

  stay(record: EntityRecord, cause: Cause): void {
    if (this.changed !== undefined && cause === "changed") {
      this.index.dispatcher.post(this.changed, record.entity)
    }
  }

  /** Hears that `record` is, or is not, in the parent. */
  follow(record: EntityRecord, inParent: boolean, cause: Cause): void {
    const inside = inParent && this.#accepts(record, cause)
    if (!this.put(record, inside)) {
      if (!inside) return
      this.stay(record, cause)
    }
    this.propagate(record, inside, cause)
  }

  propagate(record: EntityRecord, inside: boolean, cause: Cause): void {
    if (this.children) for (const child of this.children) child.follow(record, inside, cause)
  }

  /**
   * Asks again about each member of the parent. It compares a word of answers at a time, so that an
   * entity whose answer is the same costs only the predicate. Every change waits meanwhile.
   */
  refresh(): void {
    const { cells } = this.parent!
    const { entities, records } = this.table
    for (let at = 0; cells[at] !== LAST; at += 2) {
      const base = cells[at]!
      const passed = this.#passing(base, cells[at + 1]!)
      for (let bits = passed ^ this.wordOf(base); bits !== 0; bits &= bits - 1) {
        const record = records.get(entities[base + lowest(bits)]!)!
        const inside = (passed & bits & -bits) !== 0
        this.put(record, inside)
        this.propagate(record, inside, "quiet")
      }
    }
  }

  /** Hears that a child, or a node below that child, has gained a listener or a child. */
  attend(_child: QueryNode): void {}

  /** Hears that a child has gone to sleep. */
  dismiss(child: QueryNode): void {
    child.clear()
  }

  /** Those of a word's entities that meet the conditions. */
  #passing(base: number, word: number): number {
    const { entities, records } = this.table
    const { fits } = this
    let passing = 0
    for (let bits = word; bits !== 0; bits &= bits - 1) {
      const entity = entities[base + lowest(bits)]!
      if (fits !== undefined && !this.#hasNames(records.get(entity)!)) continue
      if (this.#passes(entity)) passing |= bits & -bits
    }
    return passing
  }

  #accepts(record: EntityRecord, cause: Cause): boolean {
    if (!this.#hasNames(record)) return false
    return cause === "early" ? this.has(record) : this.#passes(record.entity)
  }

  /** A component that is about to be removed must neither let an entity in nor keep it in. */
  #hasNames(record: EntityRecord): boolean {
    const { fits } = this
    if (!fits) return true
    return (
      fits(visibleOf(record).mask) &&
      (!record.removing || fits(this.index.visibleShape(record).mask))
    )
  }

  #passes(entity: Data): boolean {
    const { test } = this
    try {
      return test === undefined || !!test(entity)
    } catch (error) {
      this.index.dispatcher.report(error)
      return false
    }
  }
}
