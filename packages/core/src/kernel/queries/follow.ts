import type { EntityRecord } from "../storage/entity-table.js"
import { type Bucket, Query } from "./bucket.js"
import { type Cause, QueryNode } from "./query-node.js"

/** Something that is derived from the members of a bucket, as part of each change. */
export interface Follower<E> {
  /**
   * Hears of a member that has joined, or changed through the world. Returns whether that counts as a
   * change of the members, for `version` and `onMembersChanged`.
   */
  place(entity: E, id: number, report: (error: unknown) => void): boolean
  /** Looks at every member again at each poll, if it is polled. Returns the same as `place`. */
  refresh?(report: (error: unknown) => void): boolean
  /** Hears that an entity is no member, whether or not it was one. */
  drop(entity: E): void
  /** The query has gone to sleep. When it wakes, every member is placed again. */
  clear(): void
}

class FollowerNode extends QueryNode {
  /** Kept, since it may be a group, which lasts only as long as its query. */
  readonly source: Bucket
  readonly #follower: Follower<any>

  constructor(source: Bucket, poll: boolean, follower: Follower<any>) {
    super(source.node.index, source.node, poll)
    this.source = source
    this.#follower = follower
  }

  override follow(record: EntityRecord, inside: boolean, cause: Cause): void {
    if (inside && cause === "early") return
    const { entity, id } = record
    if (!inside) this.#follower.drop(entity)
    else if (this.#follower.place(entity, id, this.index.dispatcher.report)) this.#noteChange()
    this.put(record, inside)
  }

  override refresh(): void {
    if (this.#follower.refresh?.(this.index.dispatcher.report)) this.#noteChange()
  }

  override clear(): void {
    super.clear()
    this.#follower.clear()
  }

  #noteChange(): void {
    this.version++
    if (this.membersChanged) this.index.dispatcher.summarize(this.membersChanged)
  }
}

/**
 * A query of the enabled members of `bucket` that keeps `follower` up to date while it is awake, so
 * read it before the follower. It sleeps as a `where` query does, and needs no stopping (K8).
 */
export function follow<E extends object>(
  bucket: Bucket<E>,
  follower: Follower<E>,
  poll: boolean,
): Query<E> {
  const source = bucket.with()
  const node = new FollowerNode(source, poll, follower)
  return new Query(node, source.conditions, source.world)
}
