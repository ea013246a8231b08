import {
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useSyncExternalStore,
} from "react"
import { useLatest } from "./use-committed.js"

export type Subscribe = (listener: () => void) => () => void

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
  const link = useMemo(() => createLink(subscribe, rerender), [subscribe, rerender])
  const snapshot = useSyncExternalStore(link.attach, read, readOnServer)
  const shown = useLatest({ read, snapshot })

  useInsertionEffect(() => link.connect(() => isStale(shown.value!)), [link, shown])
  useLayoutEffect(() => link.check())
  return snapshot
}

function createLink(subscribe: Subscribe, rerender: () => void) {
  let tellReact: (() => void) | undefined
  let isAttached = false
  let hasChanged: (() => boolean) | undefined
  const check = (): void => {
    if (!hasChanged?.()) return
    // React's listener outlives its subscription, and only its update is never part of a transition.
    tellReact?.()
    rerender()
  }
  return {
    check,
    attach: (listener: () => void) => {
      tellReact = listener
      isAttached = true
      return () => (isAttached = false)
    },
    connect: (test: () => boolean) => {
      const unsubscribe = subscribe(() => (isAttached ? tellReact! : check)())
      hasChanged = test
      // An insertion effect may not re-render, and in a hidden tree no layout effect follows it.
      if (test()) queueMicrotask(check)
      return () => {
        hasChanged = undefined
        unsubscribe()
      }
    },
  }
}

function isStale({ read, snapshot }: { read: () => unknown; snapshot: unknown }): boolean {
  try {
    return read() !== snapshot
  } catch {
    // The render throws it again, unless the parent drops this component first.
    return true
  }
}
