import { useInsertionEffect, useLayoutEffect } from "react"

/** Something that a component holds until it unmounts. Hiding it or re-running its effects is no end (R3). */
export abstract class MountLifetime {
  mounted = false
  shown = false
  abstract end(): void
}

/** The lifetimes that were unmounted while hidden, where React runs no layout clean-up. */
const overdue = /* @__PURE__ */ new Set<MountLifetime>()

function settle(lifetime: MountLifetime): void {
  if (overdue.delete(lifetime) && !lifetime.mounted) lifetime.end()
}

/**
 * Ends `lifetime` on unmount, or when another takes its place. Only insertion effects tell an unmount
 * from StrictMode, Suspense and `<Activity>`. They may not change the world, so they keep a flag.
 */
export function useMountLifetime(lifetime: MountLifetime): void {
  useInsertionEffect(() => mount(lifetime), [lifetime])
  useLayoutEffect(() => show(lifetime), [lifetime])
}

function mount(lifetime: MountLifetime): () => void {
  lifetime.mounted = true
  return () => {
    lifetime.mounted = false
    if (lifetime.shown) return
    overdue.add(lifetime)
    queueMicrotask(() => settle(lifetime))
  }
}

function show(lifetime: MountLifetime): () => void {
  // This one may be the heir of an overdue one, and must not find its entity still there.
  overdue.forEach(settle)
  lifetime.shown = true
  return () => {
    lifetime.shown = false
    if (!lifetime.mounted) lifetime.end()
  }
}
