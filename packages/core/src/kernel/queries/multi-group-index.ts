import type { Data } from "../base/properties.js"
import { type EntityRecord, visibleOf } from "../storage/entity-table.js"
import type { Shape, WriteHook } from "../storage/shapes.js"
import { type Bucket, Query } from "./bucket.js"
import { GroupIndex } from "./group-index.js"
import { type Cause, QueryNode } from "./query-node.js"

type Keys = ReadonlyMap<unknown, unknown> | undefined

/** What the index knows of one member of its source. */
interface Membership {
  readonly groups: Set<QueryNode>
  /** The keys that it may have gained or lost since it was last placed. */
  doubtful: unknown[] | "all"
  /** What the queries below its groups last saw of it. */
  shape: Shape | undefined
}

/**
 * Like `groupBy`, but an entity is in a group for each key of a `Map`. A change costs the keys and
 * the groups that it concerns, however many the entity has.
 */
export class MultiGroupIndex extends GroupIndex {
  readonly #keysOf: (entity: Data) => Keys
  readonly #members = new Map<EntityRecord, Membership>()
  /** The groups that have a query below them, and those that read their members' data. */
  readonly #narrowed = new Set<QueryNode>()
  readonly #reading = new Set<QueryNode>()
  /** The groups whose place in those two sets may be out of date. */
  readonly #unsorted = new Set<QueryNode>()

  /** `keysOf` must not throw, and reads only components that `source` names in its `with`. */
  constructor(source: Bucket, keysOf: (entity: Data) => Keys) {
    super(source, keysOf, false)
    this.#keysOf = keysOf
    const hook = doubtingHook(this.#members)
    for (const name of source.conditions.with) this.index.addHook(name, hook)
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
    const doubtful = this.#members.get(this.table.records.get(entity)!)?.doubtful
    if (Array.isArray(doubtful)) doubtful.push(key)
    this.source.world.update(entity, {})
  }

  override follow(record: EntityRecord, inside: boolean, cause: Cause): void {
    let member = this.#members.get(record)
    if (!inside) {
      this.#members.delete(record)
      for (const group of member?.groups ?? []) this.#leave(record, group, cause)
    } else if (cause === "early") {
      if (member) this.#stay(record, member, cause)
    } else {
      member ??= { groups: new Set(), doubtful: "all", shape: undefined }
      this.#members.set(record, member)
      this.#place(record, member, cause)
    }
  }

  override attend(group: QueryNode): void {
    this.#unsorted.add(group)
  }

  override dismiss(group: QueryNode): void {
    this.#narrowed.delete(group)
    this.#reading.delete(group)
    this.#unsorted.delete(group)
  }

  override clear(): void {
    super.clear()
    this.#members.clear()
  }

  #place(record: EntityRecord, member: Membership, cause: Cause): void {
    const { groups, doubtful } = member
    const keys = this.#keysOf(record.entity)
    member.doubtful = []

    const mayLeave = doubtful === "all" ? groups : doubtful.map((key) => this.group(key))
    for (const group of mayLeave) {
      if (!keys?.has(group.key) && groups.delete(group)) this.#leave(record, group, cause)
    }
    this.#stay(record, member, cause)
    if (!keys) return
    for (const key of doubtful === "all" ? keys.keys() : doubtful) {
      const group = this.group(key)
      if (!keys.has(key) || groups.has(group)) continue
      groups.add(group)
      this.filled.set(key, group)
      group.follow(record, true, cause)
    }
  }

  #leave(record: EntityRecord, group: QueryNode, cause: Cause): void {
    group.follow(record, false, cause)
    if (group.size === 0) this.filled.delete(group.key)
  }

  /** Tells those groups that the entity stays in, and to which its change can matter. */
  #stay(record: EntityRecord, member: Membership, cause: Cause): void {
    const { groups } = member
    const isReshaped = cause === "early" || member.shape !== visibleOf(record)
    member.shape = cause === "early" ? undefined : visibleOf(record)

    this.#sortGroups()
    const concerned = common(groups, this.#reading)
    if (isReshaped) for (const group of common(groups, this.#narrowed)) concerned.add(group)
    for (const group of concerned) {
      group.follow(record, true, cause)
      // Nothing tells the index of a listener that has gone.
      this.attend(group)
    }
  }

  #sortGroups(): void {
    for (const group of this.#unsorted) {
      this.dismiss(group)
      if (group.children?.size) this.#narrowed.add(group)
      if (readsData(group)) this.#reading.add(group)
    }
  }
}

/** Whether a change of a member's data, with the same components, matters to a node or below it. */
function readsData(node: QueryNode): boolean {
  // Each subclass, for groups or for a follower, calls a function of the entity.
  if (node.constructor !== QueryNode || node.test || node.changed?.size) return true
  return [...(node.children ?? [])].some(readsData)
}

/** Notes that the `Map` was replaced, or may have been mutated, as at a `reindex`. */
function doubtingHook(members: Map<EntityRecord, Membership>): WriteHook {
  return {
    commit(record) {
      const member = members.get(record)
      // An instance of a class is looked over at each write, also at that of `keyChanged`.
      if (member && !(record.inherits && member.doubtful.length > 0)) member.doubtful = "all"
    },
  }
}

/** The items that are in both sets, found by walking the smaller. */
function common<Item>(a: Set<Item>, b: Set<Item>): Set<Item> {
  if (a.size > b.size) return common(b, a)
  return new Set([...a].filter((item) => b.has(item)))
}
