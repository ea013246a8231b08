import {
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useSyncExternalStore,
} from "./react.js"
import { type Committed, useBox, useCommit } from "./use-committed.js"

/** Adds a listener, and returns the function that removes it. */
export type Subscribe = (listener: () => void) => () => void

/** What the last commit read, and how. */
interface Shown<T> {
  readonly read: () => T
  readonly snapshot: T
}

/** Returns the function that renders this component again. */
export function useRerender(): () => void {
  return useReducer((count: number) => count + 1, 0)[1]
}

/**
 * `useSyncExternalStore` without its two gaps (R4). React subscribes in a passive effect: that is
 * after the paint, and never in a hidden `<Activity>`. So the subscription here is an insertion
 * effect, which passes changes on to React when it listens, and re-renders by itself otherwise.
 */
export function useStore<T>(subscribe: Subscribe, read: () => T, readOnServer = read): T {
  const rerender = useRerender()
  const shown = useBox<Shown<T>>()
  const { attach, connect, check } = useMemo(
    () => createLink(subscribe, rerender, shown),
    [subscribe, rerender, shown],
  )
  const snapshot = useSyncExternalStore(attach, read, readOnServer)
  useCommit(shown, { read, snapshot })
  useInsertionEffect(connect, [connect])
  useLayoutEffect(check)
  return snapshot
}

function createLink(subscribe: Subscribe, rerender: () => void, shown: Committed<Shown<unknown>>) {
  let tellReact: (() => void) | undefined
  let isAttached = false
  let isConnected = false
  const isStale = (): boolean => {
    const { read, snapshot } = shown.value!
    try {
      return isConnected && read() !== snapshot
    } catch {
      // The render throws it again, unless the parent drops this component first.
      return true
    }
  }
  const check = (): void => {
    if (!isStale()) return
    // React's listener outlives its subscription, and only its update is never part of a transition.
    tellReact?.()
    rerender()
  }
  const attach: Subscribe = (listener) => {
    tellReact = listener
    isAttached = true
    return () => {
      isAttached = false
    }
  }
  const connect = (): (() => void) => {
    const unsubscribe = subscribe(() => (isAttached ? tellReact!() : check()))
    isConnected = true
    // An insertion effect may not re-render, and in a hidden tree no layout effect follows it.
    if (isStale()) queueMicrotask(check)
    return () => {
      isConnected = false
      unsubscribe()
    }
  }
  return { attach, connect, check }
}
