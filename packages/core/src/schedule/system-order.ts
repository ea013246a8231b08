import { TroupeError } from "../kernel/index.js"
import { MultiMap } from "../support/multimap.js"
import { EARLIER, LATER, PhaseGraph } from "./phase-graph.js"
import { PHASES, type Position, type ScheduledSystem } from "./scheduled-system.js"
import type { IntervalState } from "./timeline.js"
import type { Phase } from "./types.js"

/** How many removed names keep their place. Names made per entity must not pile up for ever. */
const REMEMBERED = 10_000

/** The systems of a schedule, and the order in which they run. */
export class SystemOrder {
  readonly all = new Set<ScheduledSystem>()
  readonly byScope = new MultiMap<string, ScheduledSystem>()
  readonly byName = new Map<string | undefined, ScheduledSystem>()
  /** Progress for names that had no system at the last load: React may mount them later. */
  readonly unclaimed = new Map<string | undefined, IntervalState>()
  readonly #graphs = PHASES.map(() => new PhaseGraph())
  readonly #vacated = new Map<string | undefined, Position>()
  #places = 0

  /** Adds a system in place of its namesake, which it returns. If it fits no order, nothing changes. */
  add(system: ScheduledSystem): ScheduledSystem | undefined {
    const { name } = system
    const namesake = this.byName.get(name)
    system.scope ??= namesake?.scope
    if (namesake) this.unlink(namesake)
    this.#insert(system)
    const conflict = this.#phaseConflict(system) ?? this.#cycle(system)
    if (conflict) {
      this.unlink(system)
      this.#graph(system.phase).forgetDeparted()
      if (namesake) this.link(namesake)
      throw new TroupeError("CYCLE", conflict)
    }
    // Adding a system anew never holds back its `every`.
    if (namesake) system.interval = namesake.interval
    system.position ??= namesake?.position ?? this.#vacated.get(name)
    system.position ??= { place: this.nextPlace(), rank: 0 }
    this.#vacated.delete(name)
    return namesake
  }

  /** Removes a system. Its name gets the same place if it comes back. */
  remove(system: ScheduledSystem): void {
    if (!system.active) return
    this.unlink(system)
    if (system.name === undefined) return
    this.#vacated.set(system.name, system.position!)
    if (this.#vacated.size > REMEMBERED) this.#vacated.delete(this.#vacated.keys().next().value)
  }

  /** A place after all that have been given out. */
  nextPlace(): number {
    return this.#places++
  }

  of(phase: Phase): readonly ScheduledSystem[] {
    return this.#graph(phase).sorted
  }

  /** Puts a system in with no check, as when a change is undone. */
  link(system: ScheduledSystem): void {
    // Its edges may be at odds with those of the systems that stood in for it.
    this.#graph(system.phase).forgetDeparted()
    this.#insert(system)
  }

  #insert(system: ScheduledSystem): void {
    system.active = true
    this.all.add(system)
    if (system.name !== undefined) this.byName.set(system.name, system)
    if (system.scope !== undefined) this.byScope.add(system.scope, system)
    this.#graph(system.phase).link(system)
  }

  unlink(system: ScheduledSystem): void {
    if (!system.active) return
    system.active = false
    this.all.delete(system)
    this.byName.delete(system.name)
    if (system.scope !== undefined) this.byScope.delete(system.scope, system)
    this.#graph(system.phase).unlink(system)
  }

  #graph(phase: Phase): PhaseGraph {
    return this.#graphs[PHASES.indexOf(phase)]!
  }

  #phaseConflict(system: ScheduledSystem): string | undefined {
    const own = PHASES.indexOf(system.phase)
    for (const [index, graph] of this.#graphs.entries()) {
      if (index === own) continue
      const side = index > own ? EARLIER : LATER
      if (graph.neighbours(system, side).length === 0) continue
      graph.forgetDeparted()
      const [other] = graph.neighbours(system, side)[0] ?? []
      if (!other) continue
      const a = index > own ? other : system
      const b = index > own ? system : other
      return (
        `"${a.label}" must run before "${b.label}", but its phase, ${a.phase}, comes after ` +
        `${b.phase}. Change a phase, or drop the "before" or "after".`
      )
    }
    return undefined
  }

  /** There was no cycle before `system` came, so any cycle passes through it, within its phase. */
  #cycle(system: ScheduledSystem): string | undefined {
    const labels = this.#graph(system.phase)
      .cycleThrough(system)
      ?.map(({ label }) => `"${label}"`)
    if (!labels) return undefined
    return `The order of the systems is a cycle: ${labels.join(" before ")}. Drop one "before" or "after".`
  }
}
