import { type Bucket, Signal } from "@troupe-ecs/core"
import { expectBucket, expectFunction } from "@troupe-ecs/core/internal"
import { useInsertionEffect, useLayoutEffect, useMemo } from "../internal/react.js"
import { type Committed, useLatest } from "../internal/use-committed.js"

type Event = "onEntityAdded" | "onEntityRemoved"
type Listener = (entity: any) => void

/** What happens between a render and its commit: in its bucket, and in that of the last commit. */
interface Gap {
  readonly changes: () => readonly object[]
  readonly reported: (() => readonly object[]) | undefined
}

/** Calls `listener` for each entity that joins after this component rendered, even while hidden. */
export function useOnEntityAdded<E extends object>(
  bucket: Bucket<E>,
  listener: (entity: E) => void,
): void {
  useBucketEvent(bucket, "onEntityAdded", listener)
}

/** Calls `listener` for each entity that leaves after this component rendered, even while hidden. */
export function useOnEntityRemoved<E extends object>(
  bucket: Bucket<E>,
  listener: (entity: E) => void,
): void {
  useBucketEvent(bucket, "onEntityRemoved", listener)
}

function useBucketEvent(bucket: Bucket, event: Event, listener: Listener): void {
  const hook = event === "onEntityAdded" ? "useOnEntityAdded" : "useOnEntityRemoved"
  expectBucket(bucket, `the bucket of ${hook}`)
  expectFunction(listener, `the listener of ${hook}`)
  const latest = useLatest({ bucket, listener })
  const relay = useMemo(() => createRelay(bucket, event, latest), [bucket, event, latest])
  useInsertionEffect(() => relay.connect(), [relay])
  useLayoutEffect(() => relay.catchUp(), [relay])
}

/** Made in a render, which may not subscribe. So it works out what it missed once it has. */
function createRelay(
  bucket: Bucket,
  event: Event,
  latest: Committed<{ bucket: Bucket; listener: Listener }>,
) {
  // The bucket of the last commit is heard until this one's, and nothing is reported twice.
  const lastBucket = latest.value?.bucket
  let gap: Gap | undefined = {
    changes: changesFromNow(bucket, event),
    reported: lastBucket && changesFromNow(lastBucket, event),
  }
  const missed: object[] = []
  const tell = (entities: object[]): void => {
    // As a signal's listeners, they all run even if one throws (K6).
    const calls = new Signal()
    for (const entity of entities) calls.subscribe(() => latest.value!.listener(entity))
    calls.emit()
  }
  const catchUp = (): void => tell(missed.splice(0))
  const connect = (): (() => void) => {
    const reported = new Set(gap?.reported?.())
    for (const entity of gap?.changes() ?? []) if (!reported.has(entity)) missed.push(entity)
    gap = undefined
    // An insertion effect may not set state, and in a hidden tree no layout effect follows it.
    if (missed.length > 0) queueMicrotask(catchUp)
    return bucket[event].subscribe((entity) => {
      if (missed.length > 0) tell([...missed.splice(0), entity])
      else latest.value!.listener(entity)
    })
  }
  return { connect, catchUp }
}

/** Returns a function that gives the entities that have since joined, or left. */
function changesFromNow(bucket: Bucket, event: Event): () => readonly object[] {
  const { world, entities: before } = bucket
  // Members are in id order, so one that has a higher id later was removed and added again.
  const lastId = world.id(before.at(-1)) ?? 0
  return () => {
    const now = bucket.entities
    if (now === before) return []
    const stayed = new Set(before.filter((one) => bucket.has(one) && world.id(one)! <= lastId))
    return (event === "onEntityAdded" ? now : before).filter((one) => !stayed.has(one))
  }
}
