import type { World } from "../kernel/index.js"
import { TOLERANCE } from "./clock.js"
import { Heap } from "./heap.js"

/** Whom a system or a timer works for: a level, or the levels that share a system. */
export interface Owner {
  /** Whether its systems get their turn. */
  runs(): boolean
  /** Whether its timers stand still while the clock goes on. */
  isHeld(): boolean
}

interface Timer {
  due: number
  readonly serial: number
  readonly owner: Owner | undefined
  /** These three are let go when the timer ends, since the heap may hold it a while longer. */
  callback: ((entity?: any) => void) | undefined
  entity: object | undefined
  unwatch: (() => void) | undefined
}

/** The calls that wait for a time on the clock. */
export class Timers {
  /** The owner of the code that is running, and so of the timers that it sets. */
  owner: Owner | undefined
  readonly #world: World
  readonly #clock: { readonly elapsed: number }
  readonly #heap = new Heap<Timer>((a, b) => (a.due - b.due || a.serial - b.serial) < 0)
  /** The timers that stand still, each with the time that it has left. */
  readonly #held = new Map<Timer, number>()
  /** Timers whose entity was not in the world when they were set: its `add` may be queued. */
  readonly #unborn: Timer[] = []
  #stopWaiting: (() => void) | undefined
  #firing: Timer[] = []
  #serial = 0
  #live = 0

  constructor(world: World, clock: { readonly elapsed: number }) {
    this.#world = world
    this.#clock = clock
  }

  set(seconds: number, callback: (entity?: any) => void, entity: object | undefined): () => void {
    const world = this.#world
    const { owner } = this
    const due = this.#clock.elapsed + seconds
    const timer: Timer = {
      due,
      serial: this.#serial++,
      owner,
      callback,
      entity,
      unwatch: undefined,
    }
    if (entity) timer.unwatch = world.watch(entity, () => this.#endIfOrphaned(timer))
    if (entity && !world.has(entity)) {
      this.#unborn.push(timer)
      // After any sync, this schedule's or not, a pool may give the object a new life.
      this.#stopWaiting ??= world.onSync.subscribe(() => {
        if (world.queue.size === 0) this.dropOrphans()
      })
    }
    // Cancelled timers wait in the heap for their time, unless they come to outnumber the others.
    if (this.#heap.size > 2 * this.#live + 100) this.review()
    this.#place(timer)
    this.#live++
    return () => this.#end(timer)
  }

  /** After a flush, an entity that has still not joined is one that had left already. */
  dropOrphans(): void {
    if (!this.#stopWaiting) return
    this.#stopWaiting()
    this.#stopWaiting = undefined
    for (const timer of this.#unborn.splice(0)) this.#endIfOrphaned(timer)
  }

  /** Hands each due call to `run`. A timer that one of them sets waits for the next step. */
  fire(run: (call: () => void, name: string) => void): void {
    const heap = this.#heap
    const now = this.#clock.elapsed + TOLERANCE
    while (heap.size > 0 && heap.top!.due <= now) this.#firing.push(heap.pop()!)
    if (this.#firing.length === 0) return
    for (const timer of this.#firing) {
      const { callback, entity } = timer
      this.#end(timer)
      this.owner = timer.owner
      if (callback) run(entity ? () => callback(entity) : callback, callback.name)
    }
    this.owner = undefined
    this.#firing = []
  }

  /** Stops or starts each timer, as its owner now says, and forgets those that have ended. */
  review(): void {
    const timers = this.#heap.drain()
    for (const [timer, left] of this.#held) {
      timer.due = this.#clock.elapsed + left
      timers.push(timer)
    }
    this.#held.clear()
    for (const timer of timers) if (timer.callback) this.#place(timer)
  }

  /** Cancels the timers of one owner, or all of them. */
  clear(owner?: Owner): void {
    for (const timer of [...this.#firing, ...this.#held.keys(), ...this.#heap]) {
      if (!owner || timer.owner === owner) this.#end(timer)
    }
    this.review()
  }

  #place(timer: Timer): void {
    if (timer.owner?.isHeld()) this.#held.set(timer, timer.due - this.#clock.elapsed)
    else this.#heap.push(timer)
  }

  #endIfOrphaned(timer: Timer): void {
    if (!this.#world.has(timer.entity)) this.#end(timer)
  }

  #end(timer: Timer): void {
    if (timer.callback) this.#live--
    this.#held.delete(timer)
    timer.unwatch?.()
    timer.callback = timer.entity = timer.unwatch = undefined
  }
}
