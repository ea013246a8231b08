// Who points at whom. Queries leave disabled entities out, so a relation keeps this index itself.
import { isObject } from "../support/arguments.js"
import { type Data, get, type Key } from "../values/properties.js"
import type { World } from "../kernel/index.js"

export class TargetIndex {
  readonly world: World
  readonly key: Key
  readonly #targets = new Map<Data, Data>()
  readonly #sources = new Map<Data, Set<Data>>()

  constructor(world: World, key: Key) {
    this.world = world
    this.key = key
  }

  /** What `source` points at now, whether or not the index has heard of it. */
  read(source: Data): Data | undefined {
    const value = get(source, this.key)
    return isObject(value) ? (value as Data) : undefined
  }

  /** What the index has for `source`. */
  targetOf(source: Data): Data | undefined {
    return this.#targets.get(source)
  }

  isTarget(entity: Data): boolean {
    return this.#sources.has(entity)
  }

  link(source: Data, target: Data | undefined): void {
    const old = this.#targets.get(source)
    if (old === target) return
    if (old) {
      const siblings = this.#sources.get(old)!
      siblings.delete(source)
      if (siblings.size === 0) this.#sources.delete(old)
    }
    if (!target) return void this.#targets.delete(source)
    this.#targets.set(source, target)
    this.#sources.set(target, (this.#sources.get(target) ?? new Set<Data>()).add(source))
  }

  /** In the world's order, so that a restored game does the same as the original. */
  sourcesOf(target: Data): Data[] {
    const { world } = this
    return [...(this.#sources.get(target) ?? [])]
      .filter((source) => world.has(source) && this.read(source) === target)
      .sort((a, b) => world.id(a)! - world.id(b)!)
  }

  /**
   * Whether `source` is `target` or one of its ancestors. The way up to it would pass only its own
   * descendants, so the walk ends when those run out: a long chain builds quickly from either end.
   */
  closesCycle(source: Data, target: Data): boolean {
    if (source === target) return true
    if (!this.#sources.has(source)) return false
    const below = this.#below(source)
    for (let at: Data | undefined = target; at; at = this.read(at)) {
      if (at === source) return true
      if (below.next().done) break
    }
    return false
  }

  clear(): void {
    this.#targets.clear()
    this.#sources.clear()
  }

  *#below(root: Data): Generator<void> {
    const seen = new Set([root])
    for (const target of seen) {
      for (const source of this.#sources.get(target) ?? []) {
        seen.add(source)
        yield
      }
    }
  }
}
