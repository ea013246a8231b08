// When listeners run, which changes have to wait for them, and where their errors go (K5, K6).
import { chainLimit, runaway, throwAll } from "../base/errors.js"
import type { Write } from "../mutation/patch.js"
import type { Signal } from "./signal.js"

/** Every change applies at once. */
export const IDLE = 0
/** A listener is running: removals wait. */
export const LISTENING = 1
/** A change is half done and has called a predicate, guard or setter: every change waits. */
export const APPLYING = 2
type Mode = typeof IDLE | typeof LISTENING | typeof APPLYING

type AnySignal = Signal<any>

export class Dispatcher {
  mode: Mode = IDLE
  /** Says whether a change may happen, where a tool has asked to decide that. */
  screen: ((entity: object, adds: boolean, removes: boolean) => boolean) | undefined
  /** The number of world calls that are under way, one inside another. */
  #depth = 0
  /** Whether any of the lists below holds something. */
  #pending = false
  #events: { signal: AnySignal; upTo: number; args: unknown[] }[] = []
  /** The changes that wait, each patch with its writes. Those that have run stay until all have. */
  deferred: { entity: object; change: () => void; writes: readonly Write[] | undefined }[] = []
  /** The signals to emit when the outermost call ends, each with its `serial` at the last change. */
  readonly #summaries = new Map<AnySignal, number>()
  /** For each entity, how many changes wait. */
  readonly held = new Map<object, number>()
  /** The entity whose removal is being told. Removals wait for listeners, so there is only one. */
  #removing: object | undefined
  settling = false
  #errors: unknown[] = []
  /** How many more calls the listeners of the present chain may make, or -1 outside a chain. */
  #budget = -1
  #runaway: Error | undefined
  readonly #population: { readonly size: number }

  constructor(population: { readonly size: number }) {
    this.#population = population
  }

  /** Keeps an error until the outermost call ends. */
  readonly report = (error: unknown): void => {
    if (!this.#runaway || error !== this.#runaway) this.#errors.push(error)
  }

  /** Runs one world call. What `step` throws reaches its caller; listeners' errors reach the outermost. */
  call<Args extends unknown[], Result>(
    mode: Mode,
    step: (...args: Args) => Result,
    self?: object,
    ...args: Args
  ): Result {
    const outer = this.mode
    if (outer !== IDLE) this.#spend()
    if (mode > outer) this.mode = mode
    this.#depth++
    let result: Result | undefined
    try {
      result = step.apply(self, args)
    } catch (error) {
      if (this.#depth > 1) throw error
      this.report(error)
    } finally {
      this.mode = outer
      if (this.#pending) this.settle()
      if (--this.#depth === 0) this.#finish()
    }
    return result as Result
  }

  /** Lines up an event for those who listen now. */
  post<Args extends unknown[]>(signal: Signal<Args>, ...args: Args): void {
    if (signal.size === 0) return
    this.#events.push({ signal, upTo: signal.serial, args })
    this.#pending = true
  }

  /** Lines up one event for the end of the outermost call, however often it is asked for. */
  summarize(signal: Signal): void {
    if (signal.size === 0) return
    this.#summaries.set(signal, signal.serial)
    this.#pending = true
  }

  /** Whether a change to `entity` has to wait for the running listeners, or the running change. */
  mustWait(entity: object, removes = false): boolean {
    if (this.mode !== LISTENING) return this.mode === APPLYING
    return removes || entity === this.#removing || this.held.has(entity)
  }

  defer(entity: object, change: () => void, writes?: readonly Write[]): void {
    this.#spend()
    this.#hold(entity, 1)
    this.deferred.push({ entity, change, writes })
    this.#pending = true
  }

  /** Runs the listeners in the middle of a removal from `entity`, whose other changes wait. */
  deliverHolding(entity: object): void {
    if (this.#events.length === 0) return
    this.#removing = entity
    this.#deliver()
    this.#removing = undefined
  }

  /** Runs the listeners, then the changes that waited for them. It loops, so a chain needs no stack. */
  settle(): void {
    if (this.mode !== IDLE) return
    this.#deliver()
    if (this.settling) return
    this.settling = true
    for (;;) {
      for (const { entity, change } of this.deferred) {
        this.#hold(entity, -1)
        this.attempt(change)
      }
      if (this.deferred.length > 0) this.deferred = []
      if (this.#depth > 1 || this.#summaries.size === 0) break
      for (const [signal, upTo] of this.#summaries) this.#events.push({ signal, upTo, args: [] })
      this.#summaries.clear()
      this.#deliver()
    }
    this.settling = false
    this.#pending = this.#summaries.size > 0
    this.#budget = -1
  }

  attempt(step: () => void): void {
    try {
      step()
    } catch (error) {
      this.report(error)
    }
  }

  /** Refuses one link of an endless chain. The outermost call throws the error once. */
  refuse(culprits: string): never {
    if (!this.#runaway) this.#errors.push((this.#runaway = runaway(culprits)))
    throw this.#runaway
  }

  #deliver(): void {
    if (this.#events.length === 0) return
    const outer = this.mode
    this.mode = LISTENING
    for (const { signal, upTo, args } of this.#events) signal.dispatch(upTo, args, this.report)
    // Popping keeps the array's storage. A new array was the largest allocation of a heard change.
    while (this.#events.pop());
    this.mode = outer
  }

  #hold(entity: object, change: number): void {
    const count = (this.held.get(entity) ?? 0) + change
    if (count > 0) this.held.set(entity, count)
    else this.held.delete(entity)
  }

  #spend(): void {
    if (this.#budget < 0) this.#budget = chainLimit(this.#population.size)
    if (this.#budget === 0) this.refuse("Listeners")
    this.#budget--
  }

  #finish(): void {
    this.#budget = -1
    if (this.#errors.length === 0) return
    this.#runaway = undefined
    throwAll(this.#errors.splice(0))
  }
}
