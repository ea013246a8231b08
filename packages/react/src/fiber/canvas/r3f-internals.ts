// All that the views know of react-three-fiber beyond its documented API.
import { context, type RootStore, useStore } from "@react-three/fiber"
import { TroupeError } from "@troupe-ecs/core"
import { useContext } from "react"

/** The store of the canvas itself. A portal's keeps old values, and may go before the canvas does. */
export function useCanvasStore(): RootStore {
  let store = useStore()
  for (let outer; (outer = store.getState().previousRoot);) store = outer
  const internal: Partial<ReturnType<RootStore["getState"]>["internal"]> = store.getState().internal
  // Version 10 runs its frames from `scheduler`, and would never call a subscriber.
  if (!internal?.subscribe || !Array.isArray(internal.subscribers) || "scheduler" in internal) {
    throw new TroupeError(
      "UNSUPPORTED_VERSION",
      "Troupe's views cannot join this frame loop. Install version 9 of @react-three/fiber.",
    )
  }
  return store
}

/** Whether this is inside a portal, as the children of drei's `<View>` are. */
export function useIsInPortal(): boolean {
  return !!useContext(context)?.getState().previousRoot
}

/** The canvas's own value under `key`, made on first use. */
export function ensureOnCanvas<T>(store: RootStore, key: symbol, create: () => T): T {
  return ((store as unknown as Record<symbol, T>)[key] ??= create())
}

/**
 * Calls `first` in each frame at `priority`, and `last` after all other callbacks up to priority 0.
 * A positive priority would switch r3f's rendering off. Returns the function that stops both.
 */
export function surroundFrame(
  store: RootStore,
  priority: number,
  first: () => void,
  last: () => void,
): () => void {
  const begin = (): void => {
    first()
    const { subscribers } = store.getState().internal
    const from = subscribers.findLastIndex(({ ref }) => ref.current === last)
    const to = subscribers.findLastIndex((subscriber) => subscriber.priority <= 0)
    if (from >= 0 && from < to) subscribers.splice(to, 0, ...subscribers.splice(from, 1))
  }
  const { subscribe } = store.getState().internal
  const stops = [
    subscribe({ current: begin }, priority, store),
    subscribe({ current: last }, 0, store),
  ]
  return () => stops.forEach((stop) => stop())
}

/**
 * The `index` that makes r3f tell a hit on this entity from any other. r3f joins `index` and
 * `instanceId` as text, where 21 and 1 would equal 2 and 11. The ".5" ends the first number.
 */
export function hitIndex(entityId: number): number {
  return entityId + 0.5
}
