import type { Bucket, SortedList } from "@troupe-ecs/core"
import { isLiveList, wrong } from "../internal/checks.js"
import type { LiveList } from "../internal/live-list.js"
import { useBox, useCommit } from "../internal/use-committed.js"
import { useMembership } from "../lists/use-membership.js"

/** The members of a bucket at one moment: a read-only array that also reads like a bucket. */
export interface EntityList<E> extends ReadonlyArray<E> {
  /** The same members, as on a bucket. */
  readonly entities: readonly E[]
  /** The number of members: the same as `length`. */
  readonly size: number
  /** The first member, if there is one. */
  readonly first: E | undefined
}

const lists = /* @__PURE__ */ new WeakMap<readonly object[], EntityList<object>>()

/**
 * The members of a bucket or a sorted list. The component re-renders, with a new array, when entities
 * come, go or change places, and not when their values change: `useEntityValue` is for that.
 */
export function useEntities<E extends object>(bucket: Bucket<E> | SortedList<E>): EntityList<E> {
  if (!isLiveList(bucket)) throw wrong("the bucket of useEntities", bucket, "a world or a query")
  const members = useMembership(bucket) ?? bucket.entities
  const shown = useBox<[LiveList<E>, readonly E[], EntityList<E>]>()
  const [lastBucket, lastMembers, last] = shown.value ?? []
  // An inline predicate makes a new bucket in each render, which is no change of membership.
  const isSame =
    last &&
    (lastMembers === members || (lastMembers === lastBucket!.entities && isSameList(last, members)))
  const list = isSame ? last : toList(members)
  useCommit(shown, [bucket, members, list])
  return list
}

function isSameList(a: readonly object[], b: readonly object[]): boolean {
  return a.length === b.length && a.every((entity, i) => entity === b[i])
}

function toList<E extends object>(members: readonly E[]): EntityList<E> {
  if (!lists.has(members)) {
    const list = Object.defineProperties([...members], {
      entities: { value: members },
      size: { value: members.length },
      first: { value: members[0] },
    })
    lists.set(members, Object.freeze(list) as EntityList<E>)
  }
  return lists.get(members) as EntityList<E>
}
