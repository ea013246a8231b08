import type { RootStore } from "@react-three/fiber"
import type { Schedule } from "@troupe-ecs/core"
import { ensureOnCanvas, surroundFrame, useCanvasStore } from "./r3f-internals.js"
import { type View, ViewGroup } from "./view-group.js"

/** The `useFrame` priority of `<Systems>`: ahead of any that a user is likely to pick. */
export const SYSTEMS_PRIORITY = -1_000_000

const VIEWS = /* @__PURE__ */ Symbol("views")

export function useCanvasViews(): CanvasViews {
  const store = useCanvasStore()
  return ensureOnCanvas(store, VIEWS, () => new CanvasViews(store))
}

export interface ViewOptions {
  /** The default is the schedule of the first `<Systems>`. */
  schedule?: Schedule | undefined
  /** The one entity that the view shows. A view without one is asked about every entity. */
  entity?: object
  /** Whether the user's callbacks can read the view's object, which must then be placed first. */
  isExposed?: boolean
}

/**
 * Draws all the views of one canvas from one frame callback. With a `useFrame` each, mounting them
 * would be quadratic, since r3f sorts its callbacks whenever one is added.
 */
export class CanvasViews {
  readonly store: RootStore
  /** The schedules of the mounted `<Systems>`, in order. */
  readonly #schedules: Schedule[] = []
  /** By the views' `schedule` prop. Those without one are under `undefined`. */
  readonly #groups = new Map<Schedule | undefined, ViewGroup>()
  #leaveFrame: (() => void) | undefined
  #isInCallbacks = false
  #frame = 0

  constructor(store: RootStore) {
    this.store = store
  }

  /** Asks for a frame, which matters under `frameloop="demand"`. */
  readonly invalidate = (): void => {
    const { frameloop, invalidate } = this.store.getState()
    if (frameloop === "demand") invalidate()
  }

  /**
   * Throws an error of a system or a view where it cannot stop r3f's loop, which would then leave this
   * frame undrawn, in every canvas. A game that calls `advance` itself gets it from there.
   */
  readonly report = (error: unknown): void => {
    if (this.store.getState().frameloop === "never") throw error
    queueMicrotask(() => {
      throw error
    })
  }

  addSchedule(schedule: Schedule): () => void {
    const schedules = this.#schedules
    schedules.push(schedule)
    this.#groups.get(undefined)?.follow(schedules[0])
    return () => {
      schedules.splice(schedules.lastIndexOf(schedule), 1)
      this.#groups.get(undefined)?.follow(schedules[0])
    }
  }

  addView(view: View, { schedule, entity, isExposed = false }: ViewOptions): () => void {
    if (this.#groups.size === 0) {
      const priority = SYSTEMS_PRIORITY + 1
      this.#leaveFrame = surroundFrame(this.store, priority, this.#drawEarly, this.#drawLate)
    }
    const group = this.#groups.get(schedule) ?? new ViewGroup(this.invalidate, this.report)
    this.#groups.set(schedule, group)
    group.follow(this.scheduleOf(schedule))
    group.add(view, entity, isExposed)

    return () => {
      group.remove(view, entity)
      if (!group.isEmpty) return
      group.follow(undefined)
      this.#groups.delete(schedule)
      if (this.#groups.size === 0) this.#leaveFrame!()
    }
  }

  /**
   * Has three draw the view first whenever one of the user's callbacks needs the object's matrix,
   * as drei's `Html` and `RenderTexture` do. That spares all other views a second draw a frame.
   * A costly view is drawn for the first such callback only. Returns the function that undoes it.
   */
  drawBefore<Method extends "updateMatrix" | "updateMatrixWorld">(
    object: Record<Method, (force?: boolean) => void>,
    method: Method,
    view: View,
    { schedule, isCostly }: { schedule: Schedule | undefined; isCostly: boolean },
  ): () => void {
    const original = object[method]
    let drawnIn: number | undefined
    object[method] = (force) => {
      if (this.#isInCallbacks && drawnIn !== this.#frame) this.groupOf(schedule)?.draw(view)
      if (this.#isInCallbacks && isCostly) drawnIn = this.#frame
      original.call(object, force)
    }
    return () => void (object[method] = original)
  }

  /** The schedule that a view with this `schedule` prop follows. */
  scheduleOf(schedule: Schedule | undefined): Schedule | undefined {
    return schedule ?? this.#schedules[0]
  }

  /** The views with this `schedule` prop. */
  groupOf(schedule: Schedule | undefined): ViewGroup | undefined {
    return this.#groups.get(schedule)
  }

  /** Fills `pose` with where a view draws this entity. Returns false if none does. */
  readPose(entity: object): boolean {
    for (const group of this.#groups.values()) if (group.readPose(entity)) return true
    return false
  }

  /** Before the user's callbacks, so that a camera which follows a view finds it in place. */
  readonly #drawEarly = (): void => {
    for (const group of this.#groups.values()) group.drawExposed()
    this.#isInCallbacks = true
    this.#frame++
  }

  /** After the user's callbacks, so that what they move is drawn in the same frame. */
  readonly #drawLate = (): void => {
    this.#isInCallbacks = false
    for (const group of this.#groups.values()) group.drawAll()
  }
}
