import type { Data } from "../base/properties.js"
import type { EntityRecord } from "../storage/entity-table.js"
import { type Bucket, Query } from "./bucket.js"
import { GroupIndex } from "./group-index.js"
import type { Cause, QueryNode } from "./query-node.js"

type KeysOf = (entity: Data) => ReadonlyMap<unknown, unknown> | undefined

/** Like `groupBy`, but an entity is in a group for each key of a `Map`. `keysOf` must not throw. */
export class MultiGroupIndex extends GroupIndex {
  readonly #keysOf: KeysOf
  readonly #groupsOf = new Map<EntityRecord, Set<QueryNode>>()
  /** The only key that the change under way concerns, where that is known. */
  #hint: { entity: object; key: unknown } | undefined

  constructor(source: Bucket, keysOf: KeysOf) {
    super(source, keysOf, false)
    this.#keysOf = keysOf
  }

  /** The live query of the members that have this key. */
  get(key: unknown): Query {
    const { conditions, world } = this.source
    const found = this.find(key)
    if (found) return found
    const groups = [...conditions.groups, { by: this.#keysOf, key, poll: false }]
    return this.remember(key, new Query(this.group(key), { ...conditions, groups }, world))
  }

  /** Tells the world that an entity has gained or lost one key. Its other keys are not read. */
  keyChanged(entity: object, key: unknown): void {
    this.#hint = { entity, key }
    try {
      this.source.world.update(entity, {})
    } finally {
      this.#hint = undefined
    }
  }

  override follow(record: EntityRecord, inside: boolean, cause: Cause): void {
    const known = this.#groupsOf.get(record)
    const groups = known ?? new Set<QueryNode>()
    const keys = inside ? this.#keysOf(record.entity) : undefined
    const hint = this.#hint?.entity === record.entity ? this.#hint : undefined
    this.#hint = undefined

    if (inside && cause === "early") this.#stay(record, groups, cause)
    else {
      const only = known && hint && new Set([this.group(hint.key)])
      for (const group of only ?? groups) {
        if (keys?.has(group.key) || !groups.delete(group)) continue
        group.follow(record, false, cause)
        if (group.size === 0) this.filled.delete(group.key)
      }
      this.#stay(record, groups, cause)
      for (const key of only ? [hint.key] : (keys?.keys() ?? [])) {
        const group = this.group(key)
        if (!keys?.has(key) || groups.has(group)) continue
        groups.add(group)
        this.filled.set(key, group)
        group.follow(record, true, cause)
      }
    }

    if (groups.size > 0) this.#groupsOf.set(record, groups)
    else this.#groupsOf.delete(record)
  }

  override clear(): void {
    super.clear()
    this.#groupsOf.clear()
  }

  /** Only a group that is awake has listeners or queries below it, so the smaller set will do. */
  #stay(record: EntityRecord, groups: Set<QueryNode>, cause: Cause): void {
    const awake = this.children
    if (!awake) return
    for (const group of awake.size < groups.size ? awake : groups) {
      if (group.observed && groups.has(group)) group.follow(record, true, cause)
    }
  }
}
