import { expectFunction, throwAll } from "../base/errors.js"

/** The listening side of a {@link Signal}. */
export interface ReadonlySignal<Args extends unknown[] = []> {
  /** Calls `listener` for each later event. Returns the function that unsubscribes it. */
  readonly subscribe: (listener: (...args: Args) => void) => () => void
  /** Ends every subscription of `listener`. */
  unsubscribe(listener: (...args: Args) => void): void
  /** The number of subscriptions. */
  readonly size: number
}

/** An event. Listeners run in the order in which they subscribed, and one that throws stops no other. */
export class Signal<Args extends unknown[] = []> implements ReadonlySignal<Args> {
  /** @internal The number of the latest subscription. */
  serial = 0
  /** @internal Runs before each subscription. */
  onSubscribe: (() => void) | undefined
  // `any` keeps a signal of narrow entities assignable to a signal of wide ones.
  readonly #listeners = new Set<{ serial: number; listener: (...args: any) => void }>()

  get size(): number {
    return this.#listeners.size
  }

  /** Needs no `this`, so it can be passed straight to `useSyncExternalStore`. */
  readonly subscribe = (listener: (...args: Args) => void): (() => void) => {
    expectFunction(listener, "a listener")
    this.onSubscribe?.()
    const subscription = { serial: ++this.serial, listener }
    this.#listeners.add(subscription)
    return () => void this.#listeners.delete(subscription)
  }

  unsubscribe(listener: (...args: Args) => void): void {
    for (const subscription of this.#listeners) {
      if (subscription.listener === listener) this.#listeners.delete(subscription)
    }
  }

  /** Calls the present listeners, then rethrows what they threw. */
  emit(...args: Args): void {
    const errors: unknown[] = []
    this.dispatch(this.serial, args, (error) => errors.push(error))
    throwAll(errors)
  }

  /** @internal Calls the listeners that had subscribed when `serial` was `upTo`, and still are. */
  dispatch(upTo: number, args: Args, report: (error: unknown) => void): void {
    for (const { serial, listener } of this.#listeners) {
      if (serial > upTo) break
      try {
        listener(...args)
      } catch (error) {
        report(error)
      }
    }
  }
}
