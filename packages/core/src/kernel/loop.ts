import type { Members } from "./members.js"

// The width of a member in a page. V8 folds a local constant, and reloads an imported one.
const WIDTH = 3

/**
 * One pass over members (K2). Each step yields the member with the next higher id that had joined
 * when the pass began, so no change can make it repeat, miss or gain an entity.
 *
 * It walks a run of cells that is known to be safe. `Members` ends that run before it moves a cell.
 */
export class Loop<E> implements IterableIterator<E> {
  // `#private` fields would make `next` longer, and V8 inlines only so much into one system. Fields
  // without `declare` would start as `undefined`, and V8 would check their type at every step.
  declare private readonly members: Members<E>
  /** The members' version at the start, or -1 once the pass is over. */
  declare private version: number
  declare private cells: any[]
  /** The run: the next cell that holds an entity or a hole, and the cell where it stops. */
  private at = 0
  private end = 0
  /** The highest id that lay before the run. */
  private passed = 0

  constructor(members: Members<E>) {
    this.members = members
    this.version = members.version
    this.cells = members.pages[0]!.cells
    members.loops++
  }

  next(): IteratorResult<E> {
    const { at } = this
    let value: E | undefined
    if (at < this.end && (value = this.cells[at]) !== undefined) this.at = at + WIDTH
    else value = this.skipAhead()
    // With a single place that makes the result, V8 never allocates it.
    return { value, done: value === undefined } as IteratorResult<E>
  }

  return(): IteratorResult<E> {
    if (this.version >= 0) this.members.loops--
    this.version = -1
    this.end = 0
    return { value: undefined, done: true }
  }

  [Symbol.iterator](): this {
    return this
  }

  /** Gives up the run, and remembers the place by id. */
  interrupt(): void {
    if (this.end > 0) this.passed = this.cells[this.at - WIDTH - 1]
    this.end = 0
  }

  private skipAhead(): E | undefined {
    while (this.at < this.end || this.findRun()) {
      const value = this.cells[this.at]
      this.at += WIDTH
      if (value !== undefined) return value
    }
    return undefined
  }

  private findRun(): boolean {
    const { members, version } = this
    if (version < 0) return false
    members.runner?.interrupt()
    members.runner = this

    let at = members.seek(this.passed + 1)
    for (let index = members.finger; index < members.pages.length; index++, at = 0) {
      const { cells, end } = members.pages[index]!
      while (at < end && cells[at + 2] > version) at += WIDTH
      if (at === end) continue
      let stop = members.version === version ? end : at
      while (stop < end && cells[stop + 2] <= version) stop += WIDTH
      this.cells = cells
      this.at = at + 1
      this.end = stop
      members.finger = index
      return true
    }
    this.return()
    return false
  }
}
