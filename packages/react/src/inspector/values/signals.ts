import type { ReadonlySignal } from "@troupe-ecs/core"

/** Subscribes one listener to several signals, and returns the function that ends that. */
export function subscribeAll(signals: ReadonlySignal<any>[], listener: () => void): () => void {
  const stops = signals.map((signal) => signal.subscribe(listener))
  return () => stops.forEach((stop) => stop())
}
