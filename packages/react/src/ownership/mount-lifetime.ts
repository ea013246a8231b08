import { useInsertionEffect, useLayoutEffect } from "react"

/** Something that a component holds until it unmounts. Hiding it or re-running its effects is no end (R3). */
export abstract class Tenure {
  mounted = false
  shown = false
  abstract end(): void
}

/** The tenures that were unmounted while hidden, where React runs no layout clean-up. */
const overdue = /* @__PURE__ */ new Set<Tenure>()

function settle(tenure: Tenure): void {
  if (overdue.delete(tenure) && !tenure.mounted) tenure.end()
}

/**
 * Ends `tenure` on unmount, or when another takes its place. Only insertion effects tell an unmount
 * from StrictMode, Suspense and `<Activity>`. They may not change the world, so they keep a flag.
 */
export function useTenure(tenure: Tenure): void {
  useInsertionEffect(() => mount(tenure), [tenure])
  useLayoutEffect(() => show(tenure), [tenure])
}

function mount(tenure: Tenure): () => void {
  tenure.mounted = true
  return () => {
    tenure.mounted = false
    if (tenure.shown) return
    overdue.add(tenure)
    queueMicrotask(() => settle(tenure))
  }
}

function show(tenure: Tenure): () => void {
  // This one may be the heir of an overdue one, and must not find its entity still there.
  overdue.forEach(settle)
  tenure.shown = true
  return () => {
    tenure.shown = false
    if (!tenure.mounted) tenure.end()
  }
}
