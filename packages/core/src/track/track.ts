import { expectBucket } from "../support/arguments.js"
import { addHold } from "../support/holds.js"
import type { Bucket } from "../kernel/index.js"

/** The net changes of a bucket, from {@link track}. */
export interface Tracker<E extends object = any> {
  /**
   * What changed since the last take, in new arrays. An object that left the world and began a new
   * life is in both `removed` and `added`, so handle `removed` first. A pool does not reuse a
   * removed entity before the `sync()` that follows its take.
   */
  take(this: void): { added: E[]; removed: E[]; changed: E[] }
  /** Stops tracking, and drops what has not been taken. */
  stop(this: void): void
}

/** An entity's id at the last take and now, or `undefined` where it was or is no member. */
interface Span {
  readonly before: number | undefined
  now: number | undefined
}

/**
 * Collects the changes to a bucket from now on, for a system to take when it runs. An entity that
 * comes and goes between two takes is in no list. A direct mutation is a change after `reindex`.
 */
export function track<E extends object>(bucket: Bucket<E>): Tracker<E> {
  expectBucket(bucket)
  const { world } = bucket
  const spans = new Map<E, Span>()

  function note(entity: E, was: boolean, is: boolean): void {
    const id = world.id(entity)
    const span = spans.get(entity) ?? { before: was ? id : undefined, now: undefined }
    span.now = is ? id : undefined
    if (span.before === undefined && !is) spans.delete(entity)
    else spans.set(entity, span)
  }

  const subscriptions = [
    bucket.onEntityAdded.subscribe((entity) => note(entity, false, true)),
    bucket.onEntityRemoved.subscribe((entity) => note(entity, true, false)),
    bucket.onEntityChanged.subscribe((entity) => note(entity, true, true)),
    addHold(world, (entity) => spans.has(entity)),
  ]

  return {
    take() {
      const taken = { added: [] as E[], removed: [] as E[], changed: [] as E[] }
      for (const [entity, { before, now }] of spans) {
        if (before === now) taken.changed.push(entity)
        else {
          if (before !== undefined) taken.removed.push(entity)
          if (now !== undefined) taken.added.push(entity)
        }
      }
      spans.clear()
      return taken
    },
    stop() {
      for (const unsubscribe of subscriptions) unsubscribe()
      spans.clear()
    },
  }
}
