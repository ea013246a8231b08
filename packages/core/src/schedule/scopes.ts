// A scope is a name that systems and timers carry, so that they pause and end together. Being only
// a name, it means the same in a save, and in a module that has been loaded again.
import { asOwner, ensure, TroupeError, type World } from "../kernel/index.js"
import { describe } from "../support/arguments.js"
import type { Clock } from "./clock.js"
import type { ScheduledSystem } from "./scheduled-system.js"
import type { SystemOrder } from "./system-order.js"
import { Timers } from "./timers.js"

/** A call of `define` that is under way. */
interface Definition {
  readonly name: string
  /** Shared with the definitions inside it, so that systems run in the order of the source. */
  readonly cursor: { readonly place: number; rank: number }
  /** The systems that have gone, by scope and label, the first added last. Shared too. */
  readonly old: Map<string, ScheduledSystem[]>
  /** What takes back each change so far. Shared, since an outer failure undoes the inner too. */
  readonly undo: (() => void)[]
}

export class Scopes {
  readonly timers: Timers
  /** The scopes that the game has paused. A save and a checkpoint hold these. */
  readonly paused = new Set<string>()
  /** The scopes that are halted for a paused level, whose pause no rewind changes. */
  readonly suspended = new Set<string>()
  readonly order: SystemOrder
  readonly #world: World
  readonly #places = new Map<string, number>()
  #defining: Definition | undefined

  constructor(world: World, clock: Clock, order: SystemOrder) {
    this.#world = world
    this.order = order
    this.timers = new Timers(world, clock, (scope) => this.isHalted(scope))
  }

  isHalted(scope: string | undefined): boolean {
    return scope !== undefined && (this.paused.has(scope) || this.suspended.has(scope))
  }

  setPaused(scope: string, paused: boolean): void {
    this.#mark(this.paused, scope, paused)
  }

  setSuspended(scope: string, suspended: boolean): void {
    this.#mark(this.suspended, scope, suspended)
  }

  /** Puts the systems that `action` adds in place of the scope's. If it throws, the old ones stay. */
  define(name: string, action: () => void): void {
    const order = this.order
    const outer = this.#defining
    const place = outer?.cursor.place ?? ensure(this.#places, name, () => order.nextPlace())
    const shared = outer ?? { cursor: { place, rank: 0 }, undo: [], old: new Map() }
    const definition: Definition = { ...shared, name }
    const { undo, old } = definition
    const mark = undo.length
    // All go first, since the new order may contradict the old.
    for (const system of [...order.byScope.get(name)].reverse()) {
      order.unlink(system)
      undo.push(() => order.link(system))
      ensure(old, `${name}\n${system.label}`, () => []).push(system)
    }
    this.#defining = definition
    try {
      asOwner(this.#world, name, action)
    } catch (error) {
      for (const step of undo.splice(mark).reverse()) step()
      throw error
    } finally {
      this.#defining = outer
    }
  }

  /** Adds a system, to the scope that is being defined if there is one. */
  add(system: ScheduledSystem): void {
    const order = this.order
    if (!this.#defining) return void order.add(system)
    const { name, cursor, old, undo } = this.#defining
    system.scope = name
    system.position = { place: cursor.place, rank: cursor.rank++ }
    const namesake = order.add(system)
    const former = namesake ?? old.get(`${name}\n${system.label}`)?.pop()
    if (former) system.interval = former.interval
    undo.push(() => {
      order.unlink(system)
      if (namesake) order.link(namesake)
    })
  }

  /** Tells the scope that is being defined of a timer, which goes if the definition fails. */
  noteTimer(serial: number): void {
    this.#defining?.undo.push(() => this.timers.cancel(serial))
  }

  end(scope: string): void {
    this.timers.cancelScope(scope)
    for (const system of this.order.byScope.get(scope)) this.order.remove(system)
    this.paused.delete(scope)
    this.suspended.delete(scope)
    this.#places.delete(scope)
  }

  #mark(scopes: Set<string>, scope: string, halted: boolean): void {
    if (scopes.has(scope) === halted) return
    if (halted) scopes.add(scope)
    else scopes.delete(scope)
    this.timers.followPause(scope)
  }
}

/** A function that returns a promise would add its later systems outside the scope. */
export function refusePromise(result: unknown, scope: string): void {
  if (!(result instanceof Promise)) return
  const message = `The function of the scope ${describe(scope)} is asynchronous. Await what it needs first, and add its systems at once.`
  throw new TroupeError("INVALID_ARGUMENT", message)
}
