import {
  type Bucket,
  ensure,
  follow,
  nextId,
  pollOption,
  type PollOptions,
  type Query,
  readOnly,
  type ReadonlySignal,
  TroupeError,
  type World,
} from "../kernel/index.js"
import { expectBucket, expectFunction, expectOptions } from "../support/arguments.js"
import { KeyOrder, type SortKey } from "./key-order.js"

/** The members of a bucket, live and in the order of a key. From {@link sortBy}. */
export interface SortedList<E extends object = any, Root extends object = any> extends Iterable<E> {
  /** The world that the members belong to. */
  readonly world: World<Root>
  /** The members, as a read-only array. It is the same array until they or their order change. */
  readonly entities: readonly E[]
  /** The number of members. */
  readonly size: number
  /** The member with the lowest key, or `undefined` if there is none. */
  readonly first: E | undefined
  /** A number that rises with each change of the members or of their order. */
  readonly version: number
  /** Whether `entity` is a member now. */
  has(entity: unknown): boolean
  /** Reports each entity that joins from now on. */
  readonly onEntityAdded: ReadonlySignal<[entity: E]>
  /** Reports each entity that leaves. */
  readonly onEntityRemoved: ReadonlySignal<[entity: E]>
  /** Fires once per outermost call, `batch` or `flush` that changed the members or their order. */
  readonly onMembersChanged: ReadonlySignal
}

const NONE: readonly never[] = /* @__PURE__ */ readOnly([])

class LiveSortedList<E extends object> implements SortedList<E> {
  readonly world: World
  readonly #order: KeyOrder<E>
  readonly #query: Query<E>

  constructor(bucket: Bucket<E>, key: (entity: E) => unknown, poll: boolean) {
    this.world = bucket.world
    this.#order = new KeyOrder(key)
    this.#query = follow(bucket, this.#order, poll)
  }

  /** In the order at the start of the loop. It skips entities that leave, and those that join. */
  *[Symbol.iterator](): Iterator<E> {
    const { entities, version, world } = this
    const firstNewId = nextId(world)
    const hasStayed = (entity: E): boolean => this.has(entity) && world.id(entity)! < firstNewId
    for (let i = 0; i < entities.length; i++) {
      const entity = entities[i]!
      if (this.version === version || hasStayed(entity)) yield entity
    }
  }

  // Reading the size wakes the query, which fills the order.
  get entities(): readonly E[] {
    return this.size > 0 ? this.#order.entities : NONE
  }

  get first(): E | undefined {
    return this.size > 0 ? this.#order.sorted.first?.entity : undefined
  }

  get size(): number {
    return this.#query.size
  }

  get version(): number {
    return this.#query.version
  }

  has(entity: unknown): boolean {
    return this.#query.has(entity)
  }

  get onEntityAdded(): ReadonlySignal<[entity: E]> {
    return this.#query.onEntityAdded
  }

  get onEntityRemoved(): ReadonlySignal<[entity: E]> {
    return this.#query.onEntityRemoved
  }

  get onMembersChanged(): ReadonlySignal {
    return this.#query.onMembersChanged
  }
}

/** A world's lists, by bucket, then by key function, then by `poll`. */
type Lists = WeakMap<Bucket, WeakMap<object, Map<boolean, SortedList>>>

/**
 * A live list of a bucket's members, lowest key first, and in spawn order where keys are equal. A
 * change through the world counts at once, and a direct mutation from the next step or `sync()`.
 */
export function sortBy<E extends object, Root extends object = any>(
  bucket: Bucket<E, Root>,
  key: (entity: E) => SortKey,
  options?: PollOptions,
): SortedList<E, Root> {
  expectBucket(bucket)
  expectFunction(key, "the key of sortBy")
  expectOptions(options, "sortBy", ["poll"])
  if (key.length > 1) {
    throw new TroupeError(
      "INVALID_ARGUMENT",
      "sortBy takes a key, not a comparison. Pass a function of one entity, such as (e) => -e.score.",
    )
  }
  const poll = pollOption(options, "sortBy")
  const lists = ensure(bucket.world.context, LiveSortedList, () => new WeakMap()) as Lists
  const byKey = ensure(lists, bucket, () => new WeakMap())
  const byPoll = ensure(byKey, key, () => new Map())
  return ensure(byPoll, poll, () => new LiveSortedList(bucket, key, poll))
}
