import { startTransition, useEffect, useState } from "../internal/react.js"
import { useMountLifetime } from "./mount-lifetime.js"
import type { Ownership } from "./ownership.js"

/** An update from outside a `<Canvas>` reaches the root inside it one commit later. */
const COMMITS_TO_SETTLE = 2

/**
 * Ends an ownership on unmount, and lets a load wait for the renders that it causes. Those are over
 * when React gets round to transitions, which wait for all else.
 */
export function useOwnership(ownership: Ownership): void {
  useMountLifetime(ownership)
  const [afterCommit, setAfterCommit] = useState<() => void>()
  useEffect(() => afterCommit?.(), [afterCommit])
  const wait = (done: () => void, commits = COMMITS_TO_SETTLE): void => {
    const next = commits > 1 ? () => wait(done, commits - 1) : done
    startTransition(() => setAfterCommit(() => next))
  }
  // oxlint-disable-next-line react/immutability -- an ownership is a ref
  ownership.afterRenders = wait
}
