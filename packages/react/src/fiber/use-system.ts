import type { Schedule, System, SystemOptions } from "@troupe-ecs/core"
import { useLayoutEffect, useState } from "react"
import { expectFunction, expectSchedule } from "../internal/checks.js"
import { useLatest, useStable } from "../internal/use-committed.js"
import { shallowEqual } from "../internal/literals.js"
import { type Lifetime, useMountLifetime } from "../ownership/mount-lifetime.js"

/** A system's place in a schedule. It lasts through StrictMode and hiding, so the order holds. */
class Registration implements Lifetime {
  shown = false
  #key: unknown[] = []
  #remove: (() => void) | undefined

  update(key: unknown[], add: () => () => void): void {
    if (shallowEqual(key, this.#key)) return
    // The new one goes in first: under the same name, it takes over the old one's `every`.
    const remove = add()
    this.end()
    this.#key = key
    this.#remove = remove
  }

  end(): void {
    this.#remove?.()
  }
}

/**
 * Adds a system for as long as the component is mounted, and calls the function of the latest
 * render. Like `useFrame`, it rests while Suspense or `<Activity>` hides the component.
 */
export function useSystem<E extends object, Context>(
  schedule: Schedule<E, Context>,
  system: System<E, Context>,
  options: SystemOptions = {},
): void {
  expectSchedule(schedule)
  expectFunction(system, "a system")
  const { when, ...rest } = options
  if (when !== undefined) expectFunction(when, '"when"')
  const latest = useLatest({ system, when })
  const placing = useStable(rest, isSamePlacing)

  const [registration] = useState(() => new Registration())
  useMountLifetime(registration)
  useLayoutEffect(() =>
    registration.update([schedule, placing], () =>
      schedule.add((frame) => latest.value!.system(frame), {
        wraps: system,
        ...placing,
        when: () => registration.shown && (!latest.value!.when || latest.value!.when()),
      }),
    ),
  )
}

function isSamePlacing(a: SystemOptions, b: SystemOptions): boolean {
  const isSame = (key: "before" | "after"): boolean =>
    shallowEqual([a[key]].flat(), [b[key]].flat())
  const loose = { before: 0, after: 0 }
  return isSame("before") && isSame("after") && shallowEqual({ ...a, ...loose }, { ...b, ...loose })
}
