import { context } from "@react-three/fiber"
import { type Schedule, type System, type SystemOptions, TroupeError } from "@troupe-ecs/core"
import { expectFunction, expectSchedule, scheduleFor } from "@troupe-ecs/core/internal"
import { useCallback, useContext, useLayoutEffect, useState } from "react"
import { ScopeContext } from "../internal/scope.js"
import { shallowEqual } from "../internal/shallow-equal.js"
import { useLatest, useStable } from "../internal/use-committed.js"
import { type Subscribe, useStore } from "../internal/use-store.js"
import { type Lifetime, useMountLifetime } from "../ownership/mount-lifetime.js"
import { useCanvasViews } from "./canvas/canvas-views.js"
import { onSystemsChanged, useScheduleNews } from "./systems.js"

/** A system's place in a schedule. It lasts through StrictMode and hiding, so the order holds. */
class Registration implements Lifetime {
  shown = false
  #key: unknown[] = []
  #remove: (() => void) | undefined

  update(key: unknown[], add: () => (() => void) | undefined): void {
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
 * render. Like `useFrame`, it rests while Suspense or `<Activity>` hides the component. The schedule
 * is that of the canvas's `<Systems>`, or in an entity of another world, that world's.
 */
export function useSystem<E extends object = any, Context = any>(
  system: System<E, Context>,
  options?: SystemOptions,
): void
/** Adds a system to this schedule, whose types its frame has, for as long as the component is mounted. */
export function useSystem<E extends object, Context>(
  schedule: Schedule<E, Context>,
  system: System<E, Context>,
  options?: SystemOptions,
): void
export function useSystem(...args: unknown[]): void {
  const isGiven = typeof args[0] !== "function"
  if (isGiven) expectSchedule(args[0], "the schedule of useSystem")
  const [given, system, options = {}] = (isGiven ? args : [undefined, ...args]) as Arguments
  const { when, ...rest } = options
  expectFunction(system, "the system of useSystem")
  if (when !== undefined) expectFunction(when, 'the option "when" of useSystem')

  const schedule = useSchedule(given)
  const latest = useLatest({ system, when })
  const placing = useStable(rest, isSamePlacing)

  const [registration] = useState(() => new Registration())
  useMountLifetime(registration)
  useLayoutEffect(() =>
    registration.update([schedule, placing], () =>
      schedule?.add((frame) => latest.value!.system(frame), {
        wraps: system,
        ...placing,
        when: () => registration.shown && (!latest.value!.when || latest.value!.when()),
      }),
    ),
  )
}

type Arguments = [given: Schedule | undefined, system: System, options?: SystemOptions]

/** The schedule that was given, or else the one around. Outside an entity, it waits for `<Systems>`. */
function useSchedule(given: Schedule | undefined): Schedule | undefined {
  const scope = useContext(ScopeContext)
  const world = given ? undefined : scope?.world
  // oxlint-disable-next-line react/rules-of-hooks -- a component is in a canvas for all its life, or never
  const views = useContext(context) ? useCanvasViews() : undefined
  if (!given && !views && !world) {
    const message = "useSystem is outside any <Canvas> or <Entity>. Pass it the schedule first."
    throw new TroupeError("INVALID_ARGUMENT", message)
  }

  const hearOfWorld = useScheduleNews(world)
  const subscribe: Subscribe = useCallback(
    (listener) => {
      const stops = [hearOfWorld(listener), views && onSystemsChanged(views).subscribe(listener)]
      return () => stops.forEach((stop) => stop?.())
    },
    [hearOfWorld, views],
  )
  return useStore(subscribe, () => {
    if (given) return given
    const running = views?.scheduleOf(undefined)
    if (!world || running?.world === world) return running
    try {
      return scheduleFor(world)
    } catch (ambiguity) {
      // `<Systems>` may be about to say which of the world's schedules is meant.
      if (views && !running) return undefined
      throw ambiguity
    }
  })
}

function isSamePlacing(a: SystemOptions, b: SystemOptions): boolean {
  const isSame = (key: "before" | "after"): boolean =>
    shallowEqual([a[key]].flat(), [b[key]].flat())
  const loose = { before: 0, after: 0 }
  return isSame("before") && isSame("after") && shallowEqual({ ...a, ...loose }, { ...b, ...loose })
}
