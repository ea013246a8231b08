import { Signal } from "@troupe-ecs/core"
import { expectOptions } from "@troupe-ecs/core/internal"
import type { Connection } from "./connection.js"
import { DelayLine, LAG_OPTIONS, type LagOptions } from "./delay-line.js"

/**
 * Makes two connections that are joined to each other in this process, for tests and for playing
 * alone. Without `latency` or `jitter`, a message arrives at once; with them, by `setTimeout`.
 */
export function loopback(options: LagOptions = {}): [Connection, Connection] {
  expectOptions(options, "loopback", LAG_OPTIONS)
  const [a, b] = [new End(options, 0), new End(options, 1)]
  return [a.joinTo(b), b.joinTo(a)]
}

class End {
  readonly #inbox: DelayLine
  readonly #onMessage = new Signal<[Uint8Array]>()
  readonly #onClose = new Signal<[reason?: string | undefined]>()
  #open = true

  constructor(options: LagOptions, direction: number) {
    this.#inbox = new DelayLine(options, direction)
    // What is sent before this end has a listener waits for one, so either side may start first.
    this.#inbox.hold(true)
  }

  joinTo(other: End): Connection {
    const messages = this.#onMessage
    return {
      send: (bytes) => {
        if (!this.#open) return
        const copy = new Uint8Array(bytes)
        other.#inbox.push(() => other.#open && other.#onMessage.emit(copy))
      },
      close: (reason) => {
        if (!this.#open) return
        this.#open = false
        other.#inbox.push(() => other.#shut(reason))
        this.#onClose.emit(reason)
      },
      onClose: this.#onClose,
      onMessage: {
        subscribe: (listener) => {
          const stop = messages.subscribe(listener)
          this.#inbox.hold(false)
          return stop
        },
        unsubscribe: (listener) => messages.unsubscribe(listener),
        get size() {
          return messages.size
        },
      },
    }
  }

  #shut(reason: string | undefined): void {
    if (!this.#open) return
    this.#open = false
    this.#onClose.emit(reason)
  }
}
