// oxlint-disable react/immutability -- a lifetime is a ref
import { useInsertionEffect, useLayoutEffect } from "../internal/react.js"

/** Something that a component holds until it unmounts. Hiding it or re-running its effects is no end (R3). */
export interface Lifetime {
  /** Whether the component is mounted, hidden or not. */
  mounted?: boolean
  /** Whether its layout effects are in force. */
  shown?: boolean
  /** The same for the lifetimes that began in one commit. */
  commit?: number
  /** Hears that `shown` has turned false. */
  readonly onHidden?: () => void
  readonly end: () => void
}

/** The lifetimes that were unmounted while hidden, where React runs no layout clean-up. */
const overdue = /* @__PURE__ */ new Set<Lifetime>()

/** It rises in layout effects, and so stands still through the insertion effects of one commit. */
let commit = 0

function settle(lifetime: Lifetime): void {
  if (overdue.delete(lifetime) && !lifetime.mounted) lifetime.end()
}

/**
 * Ends `lifetime` on unmount, or when another takes its place. Only insertion effects tell an unmount
 * from StrictMode, Suspense and `<Activity>`. They may not change the world, so they keep a flag.
 */
export function useMountLifetime(lifetime: Lifetime): void {
  useInsertionEffect(() => {
    lifetime.mounted = true
    lifetime.commit = commit
    return () => {
      lifetime.mounted = false
      if (lifetime.shown) return
      overdue.add(lifetime)
      queueMicrotask(() => settle(lifetime))
    }
  }, [lifetime])
  useLayoutEffect(() => {
    // This one may be the heir of an overdue one, and must not find its entity still there.
    overdue.forEach(settle)
    lifetime.shown = true
    commit++
    return () => {
      lifetime.shown = false
      lifetime.onHidden?.()
      if (!lifetime.mounted) lifetime.end()
    }
  }, [lifetime])
}
