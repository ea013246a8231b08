import { TroupeError } from "../kernel/index.js"
import { type Entry, PHASES } from "./scheduled-system.js"
import { Heap } from "./heap.js"
import type { Phase, SystemKey } from "./types.js"

/** How many removed names keep their place. Names made per entity must not pile up for ever. */
const REMEMBERED = 10_000

/** For each key, the entries that have it in one of their lists. */
type Mentions = Map<SystemKey, Set<Entry>>

/** The systems of a schedule, and the order in which they run. */
export class Lineup {
  readonly entries = new Set<Entry>()
  readonly #mentions: Record<"keys" | "before" | "after", Mentions> = {
    keys: new Map(),
    before: new Map(),
    after: new Map(),
  }
  readonly #vacated = new Map<string, number>()
  readonly #sorted = new Map<Phase, readonly Entry[]>()
  #places = 0

  /** Adds an entry in place of its namesake. If it fits no order, nothing changes. */
  add(entry: Entry): void {
    const { name } = entry
    const namesake = name === undefined ? undefined : this.named(name)
    if (namesake) this.#unlink(namesake)
    this.#link(entry)
    const conflict = this.#phaseConflict(entry) ?? this.#cycle(entry)
    if (conflict) {
      this.#unlink(entry)
      if (namesake) this.#link(namesake)
      throw new TroupeError("CYCLE", conflict)
    }
    if (namesake) entry.succeed(namesake)
    entry.place = namesake?.place ?? this.#vacated.get(name!) ?? this.#places++
    this.#vacated.delete(name!)
  }

  remove(entry: Entry): void {
    if (!entry.active) return
    this.#unlink(entry)
    if (entry.name === undefined) return
    this.#vacated.set(entry.name, entry.place)
    if (this.#vacated.size > REMEMBERED) this.#vacated.delete(this.#vacated.keys().next().value!)
  }

  named(name: string): Entry | undefined {
    return this.#find("keys", [name])[0]
  }

  /** Makes a removed name go last when it comes back. */
  forget(name: string): void {
    this.#vacated.delete(name)
  }

  /** The running order. The array never changes, so systems may come and go during a loop on it. */
  of(phase: Phase): readonly Entry[] {
    let sorted = this.#sorted.get(phase)
    if (!sorted) this.#sorted.set(phase, (sorted = this.#sort(phase)))
    return sorted
  }

  /** Only a system that asks is moved: `before` gives it its target's turn, `after` makes it wait. */
  #sort(phase: Phase): Entry[] {
    const turns = new Map<Entry, number>()
    const entries = [...this.entries].filter((entry) => entry.phase === phase)
    for (const entry of entries.sort((a, b) => a.place - b.place)) {
      const pulled = new Set([entry])
      for (const next of pulled) {
        if (turns.has(next) || next.phase !== phase) continue
        turns.set(next, entry.place)
        for (const other of this.#find("before", next.keys)) pulled.add(other)
      }
    }

    const ready = new Heap<Entry>(
      (a, b) => (turns.get(a)! - turns.get(b)! || a.place - b.place) < 0,
    )
    const blockers = new Map<Entry, number>()
    for (const entry of entries) {
      blockers.set(entry, this.#earlier(entry).filter((other) => other.phase === phase).length)
      if (blockers.get(entry) === 0) ready.push(entry)
    }
    const sorted: Entry[] = []
    for (let entry; (entry = ready.pop());) {
      sorted.push(entry)
      for (const other of this.#later(entry)) {
        if (other.phase !== phase) continue
        blockers.set(other, blockers.get(other)! - 1)
        if (blockers.get(other) === 0) ready.push(other)
      }
    }
    return sorted
  }

  #phaseConflict(entry: Entry): string | undefined {
    const pairs = [
      ...this.#earlier(entry).map((other) => [other, entry] as const),
      ...this.#later(entry).map((other) => [entry, other] as const),
    ]
    const [a, b] = pairs.find(([a, b]) => PHASES.indexOf(a.phase) > PHASES.indexOf(b.phase)) ?? []
    if (!a || !b) return undefined
    return (
      `"${a.label}" must run before "${b.label}", but its phase, ${a.phase}, comes after ` +
      `${b.phase}. Change a phase, or drop the "before" or "after".`
    )
  }

  /** There was no cycle before `entry` came, so any cycle passes through it. */
  #cycle(entry: Entry): string | undefined {
    const leadsTo = new Map(this.#earlier(entry).map((other) => [other, entry]))
    for (const known of leadsTo.keys()) {
      for (const other of this.#earlier(known)) if (!leadsTo.has(other)) leadsTo.set(other, known)
    }
    if (!leadsTo.has(entry)) return undefined
    const path = [entry]
    do path.push(leadsTo.get(path.at(-1)!)!)
    while (path.at(-1) !== entry)
    const labels = path.map(({ label }) => `"${label}"`).join(" before ")
    return `The order of the systems is a cycle: ${labels}. Drop one "before" or "after".`
  }

  #earlier(entry: Entry): Entry[] {
    return [...new Set([...this.#find("keys", entry.after), ...this.#find("before", entry.keys)])]
  }

  #later(entry: Entry): Entry[] {
    return [...new Set([...this.#find("keys", entry.before), ...this.#find("after", entry.keys)])]
  }

  #find(list: "keys" | "before" | "after", keys: SystemKey[]): Entry[] {
    return keys.flatMap((key) => [...(this.#mentions[list].get(key) ?? [])])
  }

  #link(entry: Entry): void {
    entry.active = true
    this.entries.add(entry)
    this.#eachMention(entry, (mentions, key) => {
      mentions.set(key, (mentions.get(key) ?? new Set<Entry>()).add(entry))
    })
  }

  #unlink(entry: Entry): void {
    entry.active = false
    this.entries.delete(entry)
    this.#eachMention(entry, (mentions, key) => {
      mentions.get(key)?.delete(entry)
      if (mentions.get(key)?.size === 0) mentions.delete(key)
    })
  }

  #eachMention(entry: Entry, change: (mentions: Mentions, key: SystemKey) => void): void {
    this.#sorted.delete(entry.phase)
    for (const list of ["keys", "before", "after"] as const) {
      for (const key of entry[list]) change(this.#mentions[list], key)
    }
  }
}
