import type { Bucket } from "@troupe-ecs/core"
import { expectBucket } from "../internal/checks.js"
import { useBox, useCommit } from "../internal/use-committed.js"
import { useMembership } from "../lists/use-membership.js"

/** The members of a bucket at one moment: a read-only array that also reads like a bucket. */
export interface EntityList<E> extends ReadonlyArray<E> {
  /** The same members, as on a bucket. */
  readonly entities: readonly E[]
  /** The number of members: the same as `length`. */
  readonly size: number
  /** The member that has been in the world longest, if there is one. */
  readonly first: E | undefined
}

const lists = /* @__PURE__ */ new WeakMap<readonly object[], EntityList<object>>()

/**
 * The members of a bucket. The component re-renders, with a new array, when entities come or go,
 * and not when their values change: `useEntityValue` is for that.
 */
export function useEntities<E extends object>(bucket: Bucket<E>): EntityList<E> {
  expectBucket(bucket, "the bucket of useEntities")
  const members = useMembership(bucket) ?? bucket.entities
  const shown = useBox<{ bucket: Bucket; members: readonly E[]; list: EntityList<E> }>()
  const last = shown.value
  // An inline predicate makes a new bucket in each render, which is no change of membership.
  const isSame =
    last &&
    (last.members === members ||
      (last.members === last.bucket.entities && isSameList(last.members, members)))
  const list = isSame ? last.list : toList(members)
  useCommit(shown, { bucket, members, list })
  return list
}

function isSameList(a: readonly object[], b: readonly object[]): boolean {
  return a.length === b.length && a.every((entity, i) => entity === b[i])
}

function toList<E extends object>(members: readonly E[]): EntityList<E> {
  if (!lists.has(members)) {
    const list = [...members]
    Object.defineProperties(list, {
      entities: { value: members },
      size: { value: list.length },
      first: { value: list[0] },
    })
    lists.set(members, Object.freeze(list) as EntityList<E>)
  }
  return lists.get(members) as EntityList<E>
}
