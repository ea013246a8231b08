import { ensure } from "../kernel/index.js"
import { type Data, get } from "../values/properties.js"
import { SourceIndex } from "./source-index.js"

/** Who links to whom: each source has any number of targets. */
export class LinkIndex extends SourceIndex {
  readonly #targets = new Map<Data, Set<Data>>()

  /** The links that `source` has now, whether or not the index has heard of them. */
  read(source: Data): Map<Data, unknown> | undefined {
    const value = get(source, this.key)
    return value instanceof Map ? value : undefined
  }

  pointsAt(source: Data, target: Data): boolean {
    return !!this.read(source)?.has(target)
  }

  /** Returns whether the link is new to the index. */
  add(source: Data, target: Data): boolean {
    const targets = ensure(this.#targets, source, () => new Set<Data>())
    if (targets.has(target)) return false
    targets.add(target)
    this.sources.add(target, source)
    return true
  }

  delete(source: Data, target: Data): void {
    this.#targets.get(source)?.delete(target)
    this.sources.delete(target, source)
  }

  /** Reads all the links of `source` again, and returns the targets that are new to the index. */
  refresh(source: Data): Data[] {
    const links = this.has(source) ? this.read(source) : undefined
    for (const target of this.#targets.get(source) ?? []) {
      if (!links?.has(target)) this.delete(source, target)
    }
    if (links) ensure(this.#targets, source, () => new Set<Data>())
    else this.#targets.delete(source)
    return [...(links?.keys() ?? [])].filter((target) => this.add(source, target))
  }

  poll(): void {
    this.#targets.forEach((targets, source) => {
      const links = this.read(source)
      let isCurrent = links?.size === targets.size
      if (isCurrent) for (const target of targets) isCurrent &&= links!.has(target)
      if (!isCurrent) this.world.reindex(source)
    })
  }

  override clear(): void {
    super.clear()
    this.#targets.clear()
  }
}
