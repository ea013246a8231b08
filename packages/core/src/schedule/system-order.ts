import { TroupeError } from "../kernel/index.js"
import { MultiMap } from "./multimap.js"
import { EARLIER, LATER, PhaseGraph } from "./phase-graph.js"
import { PHASES, type Position, type ScheduledSystem } from "./scheduled-system.js"
import type { Phase } from "./types.js"

/** How many removed names keep their place. Names made per entity must not pile up for ever. */
const REMEMBERED = 10_000

/** The systems of a schedule, and the order in which they run. */
export class SystemOrder {
  readonly all = new Set<ScheduledSystem>()
  /** Those that have `every`, which are all that a checkpoint has to look at. */
  readonly periodic = new Set<ScheduledSystem>()
  readonly byScope = new MultiMap<string, ScheduledSystem>()
  readonly byName = new Map<string | undefined, ScheduledSystem>()
  readonly #graphs = PHASES.map(() => new PhaseGraph())
  readonly #vacated = new Map<string | undefined, Position>()
  #places = 0
  /** The system that was removed last, until one is added or the systems run. */
  #justRemoved: ScheduledSystem | undefined

  /** Adds a system in place of its namesake, which it returns. If it fits no order, nothing changes. */
  add(system: ScheduledSystem): ScheduledSystem | undefined {
    const { name } = system
    const namesake = this.byName.get(name)
    system.scope ??= namesake?.scope
    const predecessor = namesake ?? this.#justRemoved
    if (namesake) this.unlink(namesake)
    this.link(system)
    const conflict = this.#phaseConflict(system) ?? this.#cycle(system, predecessor)
    if (conflict) {
      this.unlink(system)
      if (namesake) this.link(namesake)
      throw new TroupeError("CYCLE", conflict)
    }
    // Adding a system anew never holds back its `every`.
    if (namesake) system.interval = namesake.interval
    system.position ??= namesake?.position ??
      this.#vacated.get(name) ?? { place: this.nextPlace(), rank: 0 }
    this.#vacated.delete(name)
    return namesake
  }

  /** Removes a system. Its name gets the same place if it comes back. */
  remove(system: ScheduledSystem): void {
    if (!system.active) return
    this.unlink(system)
    this.#justRemoved = system
    if (system.name === undefined) return
    this.#vacated.set(system.name, system.position!)
    if (this.#vacated.size > REMEMBERED) this.#vacated.delete(this.#vacated.keys().next().value)
  }

  /** A place after all that have been given out. */
  nextPlace(): number {
    return this.#places++
  }

  of(phase: Phase): readonly ScheduledSystem[] {
    this.#justRemoved = undefined
    return this.#graph(phase).sorted
  }

  /** Puts a system in with no check, as when a change is undone. */
  link(system: ScheduledSystem): void {
    this.#justRemoved = undefined
    system.active = true
    this.all.add(system)
    if (system.every > 0) this.periodic.add(system)
    if (system.name !== undefined) this.byName.set(system.name, system)
    if (system.scope !== undefined) this.byScope.add(system.scope, system)
    this.#graph(system.phase).link(system)
  }

  unlink(system: ScheduledSystem): void {
    if (!system.active) return
    system.active = false
    this.all.delete(system)
    this.periodic.delete(system)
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
      const [other] = graph.neighbours(system, index > own ? EARLIER : LATER)[0] ?? []
      if (!other) continue
      const [a, b] = index > own ? [other, system] : [system, other]
      return (
        `"${a.label}" must run before "${b.label}", but its phase, ${a.phase}, comes after ` +
        `${b.phase}. Change a phase, or drop the "before" or "after".`
      )
    }
    return undefined
  }

  /**
   * There was no cycle before `system` came, so any cycle passes through it, within its phase. Nor
   * was there one with `predecessor`, which has just left, so the same edges need no search.
   */
  #cycle(system: ScheduledSystem, predecessor: ScheduledSystem | undefined): string | undefined {
    const graph = this.#graph(system.phase)
    if (predecessor?.phase === system.phase && graph.addsNoEdge(system, predecessor))
      return undefined
    const labels = graph.cycleThrough(system)?.map(({ label }) => `"${label}"`)
    if (!labels) return undefined
    return `The order of the systems is a cycle: ${labels.join(" before ")}. Drop one "before" or "after".`
  }
}
