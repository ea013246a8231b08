import type { Bucket } from "./bucket.js"
import { expectFunction } from "../base/errors.js"
import { IDLE, LISTENING, type Dispatcher } from "../events/dispatcher.js"

/** Implements {@link Bucket.observe}. Set-ups and clean-ups run as listeners do (K5, K6). */
export function observe<E extends object>(
  bucket: Bucket<E>,
  dispatcher: Dispatcher,
  setup: (entity: E) => unknown,
): () => void {
  expectFunction(setup, "the set-up of observe")
  const cleanups = new Map<E, () => void>()
  let stopped = false

  const enter = (entity: E): void => {
    if (stopped) return
    const cleanup = setup(entity)
    if (typeof cleanup === "function") cleanups.set(entity, cleanup as () => void)
    if (stopped) leave(entity)
  }
  const leave = (entity: E): void => {
    const cleanup = cleanups.get(entity)
    cleanups.delete(entity)
    cleanup?.()
  }
  const each = (entities: Iterable<E>, step: (entity: E) => void): void =>
    dispatcher.call(LISTENING, () => {
      for (const entity of entities) dispatcher.attempt(() => step(entity))
    })

  const stopAdded = bucket.onEntityAdded.subscribe(enter)
  const stopRemoved = bucket.onEntityRemoved.subscribe(leave)
  const stop = (): void => {
    stopped = true
    stopAdded()
    stopRemoved()
    each(cleanups.keys(), leave)
  }

  try {
    each(bucket.entities, enter)
  } catch (error) {
    // The caller never receives `stop`, so nothing may be left running.
    dispatcher.call(IDLE, () => {
      dispatcher.report(error)
      stop()
    })
    throw error
  }
  return stop
}
