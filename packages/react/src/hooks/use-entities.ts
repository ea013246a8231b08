import type { Bucket, SortedList } from "@troupe-ecs/core"
import { ensure } from "@troupe-ecs/core/internal"
import { expectLiveList } from "../internal/checks.js"
import type { LiveList } from "../internal/live-list.js"
import { shallowEqual } from "../internal/shallow-equal.js"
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

/** What the last commit returned, and what that was made from. */
interface Shown<E extends object> {
  readonly bucket: LiveList<E>
  readonly members: readonly E[]
  readonly list: EntityList<E>
}

const lists = /* @__PURE__ */ new WeakMap<readonly object[], EntityList<object>>()

/**
 * The members of a bucket or a sorted list. The component re-renders, with a new array, when entities
 * come, go or change places, and not when their values change: `useEntityValue` is for that.
 */
export function useEntities<E extends object>(bucket: Bucket<E> | SortedList<E>): EntityList<E> {
  expectLiveList(bucket, "the list of useEntities")
  return useEntityList(bucket)
}

/** The body of `useEntities`. */
export function useEntityList<E extends object>(bucket: LiveList<E>): EntityList<E> {
  const members = useMembership(bucket) ?? bucket.entities
  const shown = useBox<Shown<E>>()
  const list = shown.value && isCurrent(shown.value, members) ? shown.value.list : toList(members)
  useCommit(shown, { bucket, members, list })
  return list
}

function isCurrent<E extends object>(shown: Shown<E>, members: readonly E[]): boolean {
  if (shown.members === members) return true
  // An inline predicate makes a new bucket in each render, which is no change of membership.
  return shown.members === shown.bucket.entities && shallowEqual(shown.members, members)
}

function toList<E extends object>(members: readonly E[]): EntityList<E> {
  return ensure(lists, members, () => {
    const list = Object.defineProperties([...members], {
      entities: { value: members },
      size: { value: members.length },
      first: { value: members[0] },
    })
    return Object.freeze(list) as EntityList<E>
  }) as EntityList<E>
}
