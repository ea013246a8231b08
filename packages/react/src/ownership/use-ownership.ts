import type { World } from "@troupe-ecs/core"
import { onLoaded } from "@troupe-ecs/core/internal"
import { startTransition, useEffect, useInsertionEffect, useState } from "../internal/react.js"
import { useMountLifetime } from "./mount-lifetime.js"
import type { Ownership } from "./ownership.js"

/** An update from outside a `<Canvas>` reaches the root inside it one commit later. */
const COMMITS_TO_SETTLE = 2

/**
 * Ends an ownership on unmount, and tells it of loads. A load may change what is mounted, as when
 * the save is from another level. An owner that goes in that wave hands its entities on to the next
 * with its key. The wave is over when React gets round to transitions, which wait for all else.
 */
export function useOwnership(world: World, ownership: Ownership): void {
  useMountLifetime(ownership)
  const [wait, setWait] = useState({ commits: 0 })
  useInsertionEffect(
    () =>
      onLoaded(world).subscribe(() => {
        if (ownership.hearLoad()) startTransition(() => setWait({ commits: COMMITS_TO_SETTLE }))
      }),
    [world, ownership],
  )
  useEffect(() => {
    if (wait.commits === 1) ownership.settle()
    else if (wait.commits > 1) startTransition(() => setWait({ commits: wait.commits - 1 }))
  }, [wait, ownership])
}
