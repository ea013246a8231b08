import type { Bucket } from "@troupe-ecs/core"
import { useInsertionEffect, useLayoutEffect, useMemo } from "react"
import { expectBucket, expectFunction } from "../errors.js"
import { type Committed, useLatest } from "./use-committed.js"

type Event = "onEntityAdded" | "onEntityRemoved"
type Listener = (entity: any) => void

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
  expectBucket(bucket, "the bucket")
  expectFunction(listener, "a listener")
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
  let gaps = [bucket, latest.value?.bucket].map((one) => one && changesFromNow(one, event))
  const missed: object[] = []
  const catchUp = (): void => {
    for (const entity of missed.splice(0)) latest.value!.listener(entity)
  }
  const connect = (): (() => void) => {
    const [changes = [], heard] = gaps.map((gap) => gap?.())
    gaps = []
    for (const [id, entity] of changes) if (heard?.get(id) !== entity) missed.push(entity)
    // An insertion effect may not set state, and in a hidden tree no layout effect follows it.
    if (missed.length > 0) queueMicrotask(catchUp)
    return bucket[event].subscribe((entity) => {
      catchUp()
      latest.value!.listener(entity)
    })
  }
  return { connect, catchUp }
}

/** Returns a function that gives, by id, the entities that have since joined, or left. */
function changesFromNow(bucket: Bucket, event: Event): () => Map<number, object> {
  const lives = (): Map<number, object> =>
    new Map(bucket.entities.map((entity) => [bucket.world.id(entity)!, entity]))
  const { version } = bucket
  const before = lives()
  return () => {
    if (bucket.version === version) return new Map()
    const [changed, rest] = event === "onEntityAdded" ? [lives(), before] : [before, lives()]
    for (const id of rest.keys()) changed.delete(id)
    return changed
  }
}
