import { type Follower, readOnly, wrong } from "../kernel/index.js"
import { SortedChunks } from "./sorted-chunks.js"

/** What a list is sorted by. Numbers come first, then strings, then the entities with no key. */
export type SortKey = number | bigint | string | null | undefined

interface Entry<E> {
  readonly entity: E
  readonly id: number
  key: number | bigint | string | undefined
}

/** Once more than one key in this many has changed, one sort is quicker than moving each. */
const RESORT_SHARE = 16

/** The members of a bucket in the order of their keys. */
export class KeyOrder<E> implements Follower<E> {
  readonly sorted = new SortedChunks<Entry<E>>(compare)
  readonly #entries = new Map<E, Entry<E>>()
  readonly #keyOf: (entity: E) => unknown
  #entities: readonly E[] | undefined

  constructor(keyOf: (entity: E) => unknown) {
    this.#keyOf = keyOf
  }

  /** The same array until the members or their order change. */
  get entities(): readonly E[] {
    return (this.#entities ??= readOnly(this.sorted.map(({ entity }) => entity)))
  }

  place(entity: E, id: number, report: (error: unknown) => void): boolean {
    const key = this.#read(entity, report)
    const entry = this.#entries.get(entity)
    if (entry) return this.#rekey(entry, key)
    const added = { entity, id, key }
    this.#entries.set(entity, added)
    this.sorted.insert(added)
    this.#entities = undefined
    return true
  }

  refresh(report: (error: unknown) => void): boolean {
    const moved: [Entry<E>, Entry<E>["key"]][] = []
    for (const entry of this.#entries.values()) {
      const key = this.#read(entry.entity, report)
      if (key !== entry.key) moved.push([entry, key])
    }
    if (moved.length === 0) return false
    if (moved.length > this.#entries.size / RESORT_SHARE) {
      for (const [entry, key] of moved) entry.key = key
      if (!this.sorted.sort()) return false
      this.#entities = undefined
      return true
    }
    return moved.filter(([entry, key]) => this.#rekey(entry, key)).length > 0
  }

  drop(entity: E): void {
    const entry = this.#entries.get(entity)
    if (!entry) return
    this.#entries.delete(entity)
    this.sorted.delete(entry)
    this.#entities = undefined
  }

  clear(): void {
    this.#entries.clear()
    this.sorted.clear()
    this.#entities = undefined
  }

  /** Returns whether the new key has changed the order. */
  #rekey(entry: Entry<E>, key: Entry<E>["key"]): boolean {
    if (entry.key === key) return false
    const previous = this.sorted.delete(entry)
    entry.key = key
    if (this.sorted.insert(entry) === previous) return false
    this.#entities = undefined
    return true
  }

  #read(entity: E, report: (error: unknown) => void): Entry<E>["key"] {
    try {
      const keyOf = this.#keyOf
      const key = keyOf(entity)
      if (key === undefined || key === null || Number.isNaN(key)) return undefined
      if (typeof key === "number" || typeof key === "string" || typeof key === "bigint") return key
      report(wrong("a key of sortBy", key, "a function that returns a number or a string"))
    } catch (error) {
      report(error)
    }
    return undefined
  }
}

function compare(a: Entry<unknown>, b: Entry<unknown>): number {
  const byKind = kindOf(a.key) - kindOf(b.key)
  if (byKind !== 0) return byKind
  return a.key! < b.key! ? -1 : a.key! > b.key! ? 1 : a.id - b.id
}

function kindOf(key: unknown): number {
  return key === undefined ? 2 : typeof key === "string" ? 1 : 0
}
