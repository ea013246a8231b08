import type { Bucket } from "./bucket.js"
import type { Fits } from "./conditions.js"
import type { QueryIndex } from "./query-index.js"
import { SlotSet } from "../storage/slot-set.js"
import type { Data } from "../base/properties.js"
import type { EntityRecord } from "../storage/entity-table.js"
import type { Signal } from "../events/signal.js"

/** Why an entity is being placed again. */
export type Cause =
  /** It was added, enabled, disabled or polled: staying in a bucket is no event. */
  | "quiet"
  /** Its data changed. */
  | "changed"
  /** It is about to lose components: it only leaves buckets, and no predicate is asked. */
  | "early"

export type Predicate = (entity: Data) => unknown

export function hasAny(...sets: ({ size: number } | undefined)[]): boolean {
  return sets.some((set) => set?.size)
}

/**
 * The state of one bucket: those of its parent's members that meet its conditions. Nodes form a
 * tree. The world is the root, its children are the queries that names alone decide, and below
 * those come predicates and groups. A node costs nothing while it sleeps (K8).
 */
export class QueryNode extends SlotSet {
  readonly index: QueryIndex
  readonly parent: QueryNode | undefined
  readonly poll: boolean
  readonly fits: Fits | undefined
  readonly #predicates: Predicate[]
  /** The children that are awake. */
  children: Set<QueryNode> | undefined
  /** Its public face, if that has been read since it woke. Otherwise it is awake for a child. */
  bucket: Bucket | undefined
  /** The index's clock at the last read. */
  readAt = 0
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
    this.#predicates = predicates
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
  follow(record: EntityRecord, inside: boolean, cause: Cause): void {
    inside &&= this.#accepts(record, cause)
    if (!this.put(record, inside)) {
      if (!inside) return
      this.stay(record, cause)
    }
    this.propagate(record, inside, cause)
  }

  propagate(record: EntityRecord, inside: boolean, cause: Cause): void {
    if (this.children) for (const child of this.children) child.follow(record, inside, cause)
  }

  /** Hears that a child has gone to sleep. */
  dismiss(child: QueryNode): void {
    child.clear()
  }

  #accepts(record: EntityRecord, cause: Cause): boolean {
    const { fits, index } = this
    if (
      fits &&
      !(fits(record.visible.mask) && (!record.removing || fits(index.visibleShape(record).mask)))
    ) {
      return false
    }
    if (cause === "early") return this.has(record)
    try {
      for (const predicate of this.#predicates) if (!predicate(record.entity)) return false
      return true
    } catch (error) {
      index.dispatcher.report(error)
      return false
    }
  }
}
