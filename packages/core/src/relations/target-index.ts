import { isObject } from "../kernel/index.js"
import { type Data, get } from "../values/properties.js"
import { SourceIndex } from "./source-index.js"

/** Who points at whom, for a relation: each source has one target. */
export class TargetIndex extends SourceIndex {
  /** A source whose component is no target, such as `null`, has an entry too, for `poll`. */
  readonly #targets = new Map<Data, Data | undefined>()

  /** What `source` points at now, whether or not the index has heard of it. */
  read(source: Data): Data | undefined {
    const value = get(source, this.key)
    return isObject(value) ? (value as Data) : undefined
  }

  pointsAt(source: Data, target: Data): boolean {
    return this.read(source) === target
  }

  /** What the index has for `source`. */
  targetOf(source: Data): Data | undefined {
    return this.#targets.get(source)
  }

  set(source: Data, target: Data | undefined): void {
    const old = this.#targets.get(source)
    const isSource = this.has(source) && get(source, this.key) !== undefined
    if (isSource) this.#targets.set(source, target)
    else this.#targets.delete(source)
    if (old === target) return
    if (old) this.sources.delete(old, source)
    if (target) this.sources.add(target, source)
  }

  poll(): void {
    const { key } = this
    this.#targets.forEach((target, source) => {
      if (source[key] !== target && this.read(source) !== target) this.world.reindex(source)
    })
  }

  /**
   * Whether `source` is `target` or one of its ancestors. The way up to it would pass only its own
   * descendants, so the walk ends when those run out. It also ends at an entity that the index does
   * not have yet, which is checked in its own turn. So a long chain builds quickly in any order.
   */
  closesCycle(source: Data, target: Data): boolean {
    if (source === target) return true
    if (!this.isTarget(source)) return false
    const below = this.#below(source)
    for (let at: Data | undefined = target; at; at = this.read(at)) {
      if (at === source) return true
      if (!this.#targets.get(at) || below.next().done) break
    }
    return false
  }

  /** One of `suspects` from each cycle that passes through any of them. */
  findCycles(suspects: ReadonlySet<Data>): Data[] {
    const found: Data[] = []
    const reachedFrom = new Map<Data, Data>()
    for (const start of suspects) {
      let at: Data | undefined = start
      for (; at && !reachedFrom.has(at); at = this.#targets.get(at)) reachedFrom.set(at, start)
      if (!at || reachedFrom.get(at) !== start) continue
      const entry = at
      do at = this.#targets.get(at)!
      while (at !== entry && !suspects.has(at))
      found.push(at)
    }
    return found
  }

  override clear(): void {
    super.clear()
    this.#targets.clear()
  }

  *#below(root: Data): Generator<void> {
    const seen = new Set([root])
    for (const target of seen) {
      for (const source of this.sources.get(target)) {
        seen.add(source)
        yield
      }
    }
  }
}
