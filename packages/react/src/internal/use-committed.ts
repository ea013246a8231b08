import { useInsertionEffect, useRef } from "./react.js"

/** Holds a value from the last commit, so a render that React discards leaves no trace in it. */
export interface Committed<T> {
  value?: T
}

/** An empty box that lasts as long as the component. */
export function useBox<T>(): Committed<T> {
  // oxlint-disable-next-line react/refs -- it is never replaced, and state would take an update queue
  return useRef<Committed<T>>({}).current
}

/** Stores `value` when this render commits. Unlike other effects, this also runs while hidden. */
export function useCommit<T>(box: Committed<T>, value: T): void {
  // oxlint-disable-next-line react/immutability -- the box is a ref that a render may read
  useInsertionEffect(() => void (box.value = value))
}

/** A box that holds the latest committed `value`, for listeners that outlive a render. */
export function useLatest<T>(value: T): Committed<T> {
  const box = useBox<T>()
  useCommit(box, value)
  return box
}

/** The last committed value for as long as `value` equals it. */
export function useStable<T extends object>(value: T, isEqual: (a: T, b: T) => boolean): T {
  const box = useBox<T>()
  const stable = box.value && isEqual(box.value, value) ? box.value : value
  useCommit(box, stable)
  return stable
}
