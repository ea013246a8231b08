import type { World } from "../kernel/index.js"
import { TOLERANCE } from "./clock.js"
import { Heap } from "./heap.js"

export interface Timer {
  readonly due: number
  readonly serial: number
  /** These three are let go when the timer ends, since the heap may hold it a while longer. */
  callback: ((entity?: any) => void) | undefined
  entity: object | undefined
  unwatch: (() => void) | undefined
}

/** The calls that wait for a time on the clock. */
export class Timers {
  readonly #world: World
  readonly #heap = new Heap<Timer>((a, b) => (a.due - b.due || a.serial - b.serial) < 0)
  /** Timers whose entity was not in the world when they were set: its `add` may be queued. */
  readonly #unborn: Timer[] = []
  #firing: Timer[] = []
  #serial = 0
  #live = 0

  constructor(world: World) {
    this.#world = world
  }

  set(due: number, callback: (entity?: any) => void, entity: object | undefined): () => void {
    const timer: Timer = { due, serial: this.#serial++, callback, entity, unwatch: undefined }
    if (entity) {
      timer.unwatch = this.#world.watch(entity, () => this.#endIfOrphaned(timer))
      if (!this.#world.has(entity)) this.#unborn.push(timer)
    }
    // Cancelled timers wait in the heap for their time, unless they come to outnumber the others.
    if (this.#heap.size > 2 * this.#live + 100) {
      for (const known of this.#heap.drain()) if (known.callback) this.#heap.push(known)
    }
    this.#heap.push(timer)
    this.#live++
    return () => this.#end(timer)
  }

  /** After a flush, an entity that has still not joined is one that had left already. */
  dropOrphans(): void {
    if (this.#unborn.length === 0) return
    for (const timer of this.#unborn.splice(0)) this.#endIfOrphaned(timer)
  }

  /** Hands each due call to `run`. A timer that one of them sets waits for the next step. */
  fire(now: number, run: (call: () => void, name: string) => void): void {
    const heap = this.#heap
    while (heap.size > 0 && heap.top!.due <= now + TOLERANCE) this.#firing.push(heap.pop()!)
    if (this.#firing.length === 0) return
    for (const timer of this.#firing) {
      const { callback, entity } = timer
      this.#end(timer)
      if (callback) run(entity ? () => callback(entity) : callback, callback.name)
    }
    this.#firing = []
  }

  clear(): void {
    for (const timer of [...this.#firing, ...this.#heap.drain()]) this.#end(timer)
  }

  #endIfOrphaned(timer: Timer): void {
    if (!this.#world.has(timer.entity)) this.#end(timer)
  }

  #end(timer: Timer): void {
    if (timer.callback) this.#live--
    timer.unwatch?.()
    timer.callback = timer.entity = timer.unwatch = undefined
  }
}
