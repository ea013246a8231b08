import { startTransition, useEffect, useState } from "../internal/react.js"
import { useMountLifetime } from "./mount-lifetime.js"
import type { Ownership } from "./ownership.js"

/** An update from outside a `<Canvas>` reaches the root inside it one commit later. */
const COMMITS_TO_SETTLE = 2

/**
 * Ends an ownership on unmount. A load may change what is mounted, as when
 * the save is from another level. An owner that goes in that wave hands its entities on to the next
 * with its key. The wave is over when React gets round to transitions, which wait for all else.
 */
export function useOwnership(ownership: Ownership): void {
  useMountLifetime(ownership)
  const [wait, setWait] = useState({ commits: 0 })
  // oxlint-disable react/immutability -- an ownership is a ref
  ownership.onLoaded = () => startTransition(() => setWait({ commits: COMMITS_TO_SETTLE }))
  useEffect(() => {
    if (wait.commits === 1) ownership.isJustLoaded = false
    else if (wait.commits > 1) startTransition(() => setWait({ commits: wait.commits - 1 }))
  }, [wait, ownership])
  // oxlint-enable react/immutability
}
