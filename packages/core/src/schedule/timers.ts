import { asOwner, currentOwner, screenOf, TroupeError, type World } from "../kernel/index.js"
import { describe } from "../support/arguments.js"
import { suggestInDevelopment } from "../support/suggest.js"
import { copy } from "../values/copy.js"
import { rulesOf } from "../values/rules.js"
import { type Clock, TOLERANCE } from "./clock.js"
import { Heap } from "./heap.js"
import { MultiMap } from "../support/multimap.js"
import { TimerEntities } from "./timer-entities.js"
import type { Timer, TimerLog } from "./timer-log.js"

/** A timer's entry in the heap. It may stay there after the timer has ended, so it lets go of it. */
interface HeapEntry {
  readonly due: number
  readonly serial: number
  timer: Timer | undefined
  detach: (() => void) | undefined
}

/** What `schedule.delay` takes beside the time and the action. */
export interface TimerOptions {
  entity?: object | undefined
  data?: unknown
  transient?: boolean | undefined
}

/** The calls that wait for a time on the clock. */
export class Timers {
  /** What `defineTimer` was given. */
  readonly handlers = new Map<string, (entity: any, data: any) => void>()
  readonly entities: TimerEntities
  /** Hears of each change, once there is a timeline. */
  log: TimerLog | undefined
  readonly #world: World
  readonly #clock: Clock
  readonly #isPaused: (scope: string | undefined) => boolean
  readonly #entries = new Map<number, HeapEntry>()
  readonly #heap = new Heap<HeapEntry>((a, b) => (a.due - b.due || a.serial - b.serial) < 0)
  readonly #byScope = new MultiMap<string, number>()
  #serial = 0

  constructor(world: World, clock: Clock, isPaused: (scope: string | undefined) => boolean) {
    this.#world = world
    this.#clock = clock
    this.#isPaused = isPaused
    this.entities = new TimerEntities(world, (serial) => this.cancel(serial))
  }

  *[Symbol.iterator](): Generator<Timer> {
    for (const { timer } of this.#entries.values()) yield timer!
  }

  get size(): number {
    return this.#entries.size
  }

  get(serial: number): Timer | undefined {
    return this.#entries.get(serial)?.timer
  }

  /** Returns the serial by which to cancel it. */
  set(seconds: number, action: Timer["action"], options: TimerOptions = {}): number {
    const { entity } = options
    if (typeof action === "string" && !this.handlers.has(action)) {
      throw new TroupeError("UNKNOWN_NAME", `There is ${this.describeUnknown(action)}`)
    }
    const world = this.#world
    const scope = currentOwner(world)
    const held = this.#isPaused(scope)
    const due = held ? seconds : this.#clock.elapsed + seconds
    const id = world.has(entity) ? world.id(entity) : undefined
    const data = copy(options.data, rulesOf(world))
    const serial = this.nextSerial()
    const through = screenOf(world)?.later
    const transient = !!(options.transient || through)
    this.arm({ serial, due, held, scope, action, entity, id, data, transient, through })
    return serial
  }

  nextSerial(): number {
    return this.#serial++
  }

  describeUnknown(name: string, suggest = suggestInDevelopment): string {
    const fix = suggest(name, this.handlers.keys()) || " Call schedule.defineTimer first."
    return `no timer named ${describe(name)}.${fix}`
  }

  cancel(serial: number): void {
    const entry = this.#entries.get(serial)
    if (!entry) return
    const { scope } = entry.timer!
    if (scope !== undefined) this.#byScope.delete(scope, serial)
    this.#entries.delete(serial)
    this.log?.note(serial)
    entry.detach?.()
    entry.timer = entry.detach = undefined
  }

  cancelScope(scope: string): void {
    for (const serial of this.#byScope.get(scope)) this.cancel(serial)
  }

  /** Holds or releases the timers of a scope that has been paused or resumed. */
  followPause(scope: string): void {
    for (const serial of this.#byScope.get(scope)) this.arm(this.get(serial)!)
  }

  /**
   * Hands each due call to `run`, until that returns false. A timer that one of them sets waits for
   * the next step.
   */
  fire(run: (call: () => void, name: string) => boolean): void {
    const heap = this.#heap
    const now = this.#clock.elapsed + TOLERANCE
    if (heap.size === 0 || heap.top!.due > now) return
    const due: HeapEntry[] = []
    while (heap.size > 0 && heap.top!.due <= now) due.push(heap.pop()!)
    for (const { timer } of due) {
      if (!timer) continue
      const { action, serial, scope, through } = timer
      this.cancel(serial)
      const name = typeof action === "string" ? action : action.name
      const call = (): void => this.#call(timer)
      const screened = through ? () => through(call) : call
      if (!asOwner(this.#world, scope, () => run(screened, name))) break
    }
    // A rewind has kept these, and ended the step before their turn.
    for (const entry of due) if (entry.timer) heap.push(entry)
  }

  #call({ action, entity, data }: Timer): void {
    // Its owner has not returned in time.
    if (entity && !this.#world.has(entity)) return
    if (typeof action !== "string") return entity ? action(entity) : action()
    // The handler may change what it gets, and a checkpoint may fire this timer again.
    this.handlers.get(action)!(entity, copy(data, rulesOf(this.#world)))
  }

  /** Makes a timer wait, in place of an earlier state of itself, and held if its scope is paused. */
  arm(given: Timer): void {
    const { serial, entity, scope } = given
    const held = this.#isPaused(scope)
    const { elapsed } = this.#clock
    const timer =
      held === given.held ? given : { ...given, held, due: given.due + (held ? -elapsed : elapsed) }
    const earlier = this.#entries.get(serial)
    if (earlier?.timer === timer) return
    const detach = earlier?.detach ?? (entity && this.entities.attach(serial, entity))
    if (earlier) earlier.timer = earlier.detach = undefined
    const entry: HeapEntry = { due: timer.due, serial, timer, detach }
    this.#entries.set(serial, entry)
    if (scope !== undefined) this.#byScope.add(scope, serial)
    this.log?.note(timer)
    if (held) return
    const heap = this.#heap
    // Ended timers wait in the heap for their time, unless they come to outnumber the others.
    if (heap.size > 2 * this.#entries.size + 100) {
      for (const other of heap.drain()) if (other.timer) heap.push(other)
    }
    heap.push(entry)
  }
}
