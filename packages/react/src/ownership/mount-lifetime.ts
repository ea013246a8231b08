// oxlint-disable react/immutability -- a lifetime is a ref
import { useInsertionEffect, useLayoutEffect } from "../internal/react.js"

/** Something that a component holds until it unmounts. Hiding it or re-running its effects is no end (R3). */
export interface Lifetime {
  /** Whether the component is mounted, hidden or not. */
  mounted?: boolean
  /** Whether its layout effects are in force. */
  shown?: boolean
  readonly end: () => void
}

/** The lifetimes that were unmounted while hidden, where React runs no layout clean-up. */
const overdue = /* @__PURE__ */ new Set<Lifetime>()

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
    return () => {
      lifetime.shown = false
      if (!lifetime.mounted) lifetime.end()
    }
  }, [lifetime])
}
