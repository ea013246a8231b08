import type { Bucket } from "./bucket.js"
import type { Data } from "../base/properties.js"
import { QueryIterator } from "./query-iterator.js"
import type { EntityRecord } from "../storage/entity-table.js"
import { type Cause, type Predicate, QueryNode } from "./query-node.js"

/** An entity has no group while it is outside the source, or its key function throws. */
type Group = QueryNode | undefined

/**
 * The index behind `groupBy`. It has no members of its own: one call of the key function places an
 * entity among any number of groups. While it is awake it keeps them all, asleep or not.
 */
export class GroupIndex extends QueryNode {
  /** Kept, since it may itself be a group, which lasts only as long as its query. */
  declare readonly source: Bucket
  readonly #keyOf: Predicate
  /** The groups that have members. */
  protected readonly filled = new Map<unknown, QueryNode>()
  readonly #groupOf = new Map<Data, QueryNode>()
  // A key gives the same query for as long as anyone could tell, and keeps nothing alive (K8).
  readonly #byObject = new WeakMap<object, Bucket>()
  readonly #byValue = new Map<unknown, { deref(): Bucket | undefined }>()
  /** The size at which `#byValue` next drops its collected queries. */
  #pruneAt = 0

  constructor(source: Bucket, keyOf: Predicate, poll: boolean) {
    super(source.node.index, source.node, poll)
    this.source = source
    this.#keyOf = keyOf
  }

  /** The query that was handed out for this key, if it is still around. */
  find(key: unknown): Bucket | undefined {
    return (
      this.filled.get(key)?.bucket ??
      this.#byObject.get(key as object) ??
      this.#byValue.get(key)?.deref()
    )
  }

  /** Keeps `query` as the one of this key, and returns it. */
  remember(key: unknown, query: Bucket): Bucket {
    if (Object(key) === key) this.#byObject.set(key as object, query)
    else {
      if (this.#byValue.size > this.#pruneAt) {
        for (const [old, ref] of this.#byValue) if (!ref.deref()) this.#byValue.delete(old)
        this.#pruneAt = 2 * this.#byValue.size
      }
      // An engine without WeakRef keeps one empty query for each key that was ever asked for.
      this.#byValue.set(key, globalThis.WeakRef ? new WeakRef(query) : { deref: () => query })
    }
    return query
  }

  /** The node of this key, made if need be. */
  group(key: unknown): QueryNode {
    const group = this.filled.get(key) ?? this.find(key)?.node ?? new QueryNode(this.index, this)
    group.key = key
    return group
  }

  override follow(record: EntityRecord, inside: boolean, cause: Cause): void {
    const from = this.#groupOf.get(record.entity)
    let to: Group
    if (inside) to = cause === "early" ? from : this.#ask(record.entity, from)
    if (from === to) to?.follow(record, true, cause)
    else this.#move(record, from, to, cause)
  }

  override refresh(): void {
    for (const entity of new QueryIterator<Data>(this.parent!)) {
      const from = this.#groupOf.get(entity)
      const to = this.#ask(entity, from)
      if (from !== to) this.#move(this.table.records.get(entity)!, from, to, "quiet")
    }
  }

  /** A group keeps its members while it sleeps. */
  override dismiss(_group: QueryNode): void {}

  override clear(): void {
    super.clear()
    for (const group of this.filled.values()) group.clear()
    this.filled.clear()
    this.#groupOf.clear()
  }

  override renumber(moved: number[]): void {
    // Those that are awake are renumbered in their own right.
    for (const group of this.filled.values()) if (!this.children?.has(group)) group.renumber(moved)
  }

  #move(record: EntityRecord, from: Group, to: Group, cause: Cause): void {
    if (from) {
      this.#groupOf.delete(record.entity)
      from.follow(record, false, cause)
      if (from.size === 0) this.filled.delete(from.key)
    }
    if (to) {
      this.#groupOf.set(record.entity, to)
      this.filled.set(to.key, to)
      to.follow(record, true, cause)
    }
  }

  #ask(entity: Data, present: Group): Group {
    try {
      const keyOf = this.#keyOf
      const key = keyOf(entity)
      return present && present.key === key ? present : this.group(key)
    } catch (error) {
      this.index.dispatcher.report(error)
      return undefined
    }
  }
}
