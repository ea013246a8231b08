import { pollOption, type PollOptions } from "../base/options.js"
import type { EntityRecord } from "../storage/entity-table.js"
import { type Bucket, Query } from "./bucket.js"
import { type Cause, QueryNode } from "./query-node.js"

/** Something that is derived from the members of a bucket, as part of each change. */
export interface Follower<E> {
  /**
   * Hears of a member whenever a `where` predicate would be asked. Returns whether that counts as a
   * change of the members, for `version` and `onMembersChanged`.
   */
  place(entity: E, id: number, report: (error: unknown) => void): boolean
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
    const { dispatcher } = this.index
    if (!inside) this.#follower.drop(record.entity)
    else if (cause === "early") return
    else if (this.#follower.place(record.entity, record.id, dispatcher.report)) {
      this.version++
      if (this.membersChanged) dispatcher.summarize(this.membersChanged)
    }
    this.put(record, inside)
  }

  override clear(): void {
    super.clear()
    this.#follower.clear()
  }
}

/**
 * A query of the enabled members of `bucket` that keeps `follower` up to date while it is awake, so
 * read it before the follower. It sleeps as a `where` query does, and needs no stopping (K8).
 */
export function follow<E extends object>(
  bucket: Bucket<E>,
  follower: Follower<E>,
  options?: PollOptions,
): Query<E> {
  const source = bucket.with()
  const node = new FollowerNode(source, pollOption(options), follower)
  return new Query(node, source.conditions, source.world)
}
