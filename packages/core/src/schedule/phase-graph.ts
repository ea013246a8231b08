// The `before` and `after` of one phase. A key may stand for many systems and be named by many, so
// each walk passes through a key once, and never pairs up the systems on its two sides.
import { Heap } from "./heap.js"
import { MultiMap } from "../support/multimap.js"
import type { ScheduledSystem } from "./scheduled-system.js"
import type { SystemKey } from "./types.js"

type List = "keys" | "before" | "after"
type Systems = ReadonlySet<ScheduledSystem>

/** Which of a system's lists leads to which list of its neighbours. */
export type Direction = readonly (readonly [own: List, theirs: List])[]
/** Towards the systems that must run before one. */
export const EARLIER: Direction = [
  ["after", "keys"],
  ["keys", "before"],
]
/** Towards the systems that must run after one. */
export const LATER: Direction = [
  ["before", "keys"],
  ["keys", "after"],
]
const LISTS: readonly List[] = ["keys", "before", "after"]

/** How many departed systems may outnumber those that are here, in a schedule that does not run. */
const MAX_DEPARTED = 10_000

/**
 * The systems of one phase. One that leaves keeps its edges until the next frame, as long as they
 * are in nobody's way. The graph has no cycle with them, so such a system returns with no search.
 */
export class PhaseGraph {
  readonly #systems = new Set<ScheduledSystem>()
  /** For each list, the systems that have each key in it. */
  readonly #mentions: Record<List, MultiMap<SystemKey, ScheduledSystem>> = {
    keys: new MultiMap(),
    before: new MultiMap(),
    after: new MultiMap(),
  }
  /** The departed systems, by their name or else their function. */
  readonly #departed = new Map<SystemKey, ScheduledSystem>()
  #sorted: readonly ScheduledSystem[] | undefined

  /** The running order. The array never changes, so systems may come and go during a loop on it. */
  get sorted(): readonly ScheduledSystem[] {
    this.forgetDeparted()
    this.#sorted ??= this.#sort()
    return this.#sorted
  }

  link(system: ScheduledSystem): void {
    this.#sorted = undefined
    this.#systems.add(system)
    for (const list of LISTS) for (const key of system[list]) this.#mentions[list].add(key, system)
  }

  unlink(system: ScheduledSystem): void {
    this.#sorted = undefined
    this.#systems.delete(system)
    const identity = identityOf(system)
    if (this.#departed.size > MAX_DEPARTED + this.#systems.size) this.forgetDeparted()
    this.#forget(identity)
    this.#departed.set(identity, system)
  }

  forgetDeparted(): void {
    if (this.#departed.size === 0) return
    for (const identity of this.#departed.keys()) this.#forget(identity)
  }

  /** The systems of this phase that must run right before or after `system`, departed ones too. */
  neighbours(system: ScheduledSystem, direction: Direction): Systems[] {
    return direction.flatMap(([own, theirs]) =>
      system[own].map((key) => this.#mentions[theirs].get(key)).filter(({ size }) => size > 0),
    )
  }

  /**
   * A cycle through `system`, which has just been linked, from itself to itself in running order.
   * The search goes both ways in turns and ends with the first that runs out, so joining two chains
   * costs the shorter one.
   */
  cycleThrough(system: ScheduledSystem): ScheduledSystem[] | undefined {
    if (this.#takesOver(system)) return undefined
    if ([EARLIER, LATER].some((side) => this.neighbours(system, side).length === 0))
      return undefined

    this.forgetDeparted()
    const back = this.#search(system, EARLIER)
    const forth = this.#search(system, LATER)
    for (;;) {
      const behind = back.next()
      if (behind.done) return behind.value
      const ahead = forth.next()
      if (ahead.done) return ahead.value?.reverse()
    }
  }

  /** Puts `system` in the place of its former self, if each of its edges is one which that one had. */
  #takesOver(system: ScheduledSystem): boolean {
    const identity = identityOf(system)
    const departed = this.#departed.get(identity)
    if (!departed) return false
    const addsNoEdge = [...EARLIER, ...LATER].every(([own, theirs]) => {
      const known = new Set(departed[own])
      return system[own].every((key) => known.has(key) || !this.#mentions[theirs].get(key).size)
    })
    if (addsNoEdge) this.#forget(identity)
    return addsNoEdge
  }

  #forget(identity: SystemKey): void {
    const system = this.#departed.get(identity)
    if (!system) return
    this.#departed.delete(identity)
    for (const list of LISTS) {
      for (const key of system[list]) this.#mentions[list].delete(key, system)
    }
  }

  *#search(
    start: ScheduledSystem,
    direction: Direction,
  ): Generator<void, ScheduledSystem[] | undefined> {
    const reachedFrom = new Map<ScheduledSystem, ScheduledSystem>([[start, start]])
    const passed = new Set<Systems>()
    for (const system of reachedFrom.keys()) {
      for (const others of this.neighbours(system, direction)) {
        if (passed.has(others)) continue
        passed.add(others)
        if (others.has(start)) {
          const path = [start, system]
          while (path.at(-1) !== start) path.push(reachedFrom.get(path.at(-1)!)!)
          return path
        }
        for (const other of others) {
          if (!reachedFrom.has(other)) reachedFrom.set(other, system)
          yield
        }
      }
    }
    return undefined
  }

  /** Only a system that asks is moved: `before` gives it its target's turn, `after` makes it wait. */
  #sort(): ScheduledSystem[] {
    const systems = [...this.#systems].sort(
      (a, b) =>
        Number(b.first) - Number(a.first) ||
        a.position!.place - b.position!.place ||
        a.position!.rank - b.position!.rank,
    )
    const own = new Map(systems.map((system, index) => [system, index]))
    const turns = this.#turns(systems)
    const ready = new Heap<ScheduledSystem>(
      (a, b) => (turns.get(a)! - turns.get(b)! || own.get(a)! - own.get(b)!) < 0,
    )
    /** For a system, how many keys hold it back. For those behind a key, how many systems do. */
    const waits = new Map<ScheduledSystem | Systems, number>()
    const count = (waiter: ScheduledSystem | Systems, change: number): number => {
      const left = (waits.get(waiter) ?? 0) + change
      waits.set(waiter, left)
      return left
    }
    for (const system of systems) {
      for (const others of this.neighbours(system, LATER)) count(others, 1)
      if (count(system, this.neighbours(system, EARLIER).length) === 0) ready.push(system)
    }
    const sorted: ScheduledSystem[] = []
    for (let system = ready.pop(); system; system = ready.pop()) {
      sorted.push(system)
      for (const others of this.neighbours(system, LATER)) {
        if (count(others, -1) > 0) continue
        for (const other of others) if (count(other, -1) === 0) ready.push(other)
      }
    }
    return sorted
  }

  #turns(systems: ScheduledSystem[]): Map<ScheduledSystem, number> {
    const turns = new Map<ScheduledSystem, number>()
    const passed = new Set<SystemKey>()
    systems.forEach((first, turn) => {
      const pulled = new Set([first])
      for (const system of pulled) {
        if (turns.has(system)) continue
        turns.set(system, turn)
        for (const key of system.keys) {
          if (passed.has(key)) continue
          passed.add(key)
          for (const other of this.#mentions.before.get(key)) pulled.add(other)
        }
      }
    })
    return turns
  }
}

/** What a system that is added again has in common with its former self. */
function identityOf({ name, keys }: ScheduledSystem): SystemKey {
  return name ?? keys.at(-1)!
}
