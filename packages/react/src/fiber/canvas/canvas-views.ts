import { type RootStore, useStore } from "@react-three/fiber"
import type { Schedule } from "@troupe-ecs/core"
import { ViewGroup, type View } from "./view-group.js"

/** The `useFrame` priority of `<Systems>`: ahead of any that a user is likely to pick. */
export const SYSTEMS_PRIORITY = -1_000_000

const stages = /* @__PURE__ */ new WeakMap<RootStore, CanvasViews>()

export function useCanvasViews(): CanvasViews {
  let store = useStore()
  // A portal has a store of its own, which keeps old values and may go before the canvas does.
  for (let outer; (outer = store.getState().previousRoot);) store = outer
  if (!stages.has(store)) stages.set(store, new CanvasViews(store))
  return stages.get(store)!
}

/**
 * Draws all the views of one canvas from one frame callback. With a `useFrame` each, mounting them
 * would be quadratic, since r3f sorts its callbacks whenever one is added.
 */
export class CanvasViews {
  /** The store of the canvas itself. */
  readonly store: RootStore
  /** The schedules of the mounted `<Systems>`, in order. */
  readonly #schedules: Schedule[] = []
  /** By the views' `schedule` prop. Those without one are under `undefined`. */
  readonly #crews = new Map<Schedule | undefined, ViewGroup>()
  #stops: (() => void)[] = []

  constructor(store: RootStore) {
    this.store = store
  }

  /** Asks for a frame, which matters under `frameloop="demand"`. */
  readonly invalidate = (): void => {
    const { frameloop, invalidate } = this.store.getState()
    if (frameloop === "demand") invalidate()
  }

  addSchedule(schedule: Schedule): () => void {
    const schedules = this.#schedules
    schedules.push(schedule)
    this.#crews.get(undefined)?.follow(schedules[0])
    return () => {
      schedules.splice(schedules.lastIndexOf(schedule), 1)
      this.#crews.get(undefined)?.follow(schedules[0])
    }
  }

  addView(view: View, schedule: Schedule | undefined, exposed: boolean): () => void {
    if (this.#crews.size === 0) {
      const { subscribe } = this.store.getState().internal
      this.#stops = [
        subscribe({ current: this.#drawEarly }, SYSTEMS_PRIORITY + 1, this.store),
        subscribe({ current: this.#drawLate }, 0, this.store),
      ]
    }
    const crew = this.#crews.get(schedule) ?? new ViewGroup()
    this.#crews.set(schedule, crew)
    crew.follow(schedule ?? this.#schedules[0])
    crew.views.add(view)
    if (exposed) crew.exposed.add(view)

    return () => {
      crew.views.delete(view)
      crew.exposed.delete(view)
      if (crew.views.size > 0) return
      crew.follow(undefined)
      this.#crews.delete(schedule)
      if (this.#crews.size === 0) for (const stop of this.#stops) stop()
    }
  }

  /** Before the user's callbacks, so that a camera which follows a view finds it in place. */
  readonly #drawEarly = (): void => {
    for (const crew of this.#crews.values()) crew.draw(crew.exposed)

    // A positive priority would switch r3f's rendering off, so `#drawLate` goes last among the zeros.
    const { subscribers } = this.store.getState().internal
    const from = subscribers.findLastIndex(({ ref }) => ref.current === this.#drawLate)
    const to = subscribers.findLastIndex(({ priority }) => priority <= 0)
    if (from >= 0 && from < to) subscribers.splice(to, 0, ...subscribers.splice(from, 1))
  }

  /** After the user's callbacks, so that what they move is drawn in the same frame. */
  readonly #drawLate = (): void => {
    for (const crew of this.#crews.values()) crew.draw(crew.views)
  }
}
