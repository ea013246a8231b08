import { FunctionCache, rankOf } from "../base/cache.js"
import { compile, type QueryConditions } from "./conditions.js"
import { expectFunction, TroupeError } from "../base/errors.js"
import { GroupIndex } from "./group-index.js"
import { QueryIterator } from "./query-iterator.js"
import { observe } from "./observe.js"
import { pollOption, type PollOptions } from "../base/options.js"
import { readOnly } from "./read-only.js"
import { toKey } from "../base/properties.js"
import { type Predicate, QueryNode } from "./query-node.js"
import { type ReadonlySignal, Signal } from "../events/signal.js"
import type { ComponentName, Known, With, WithAny, Without } from "../base/types.js"
import type { World } from "../world.js"

/** The groups of a bucket, from {@link Bucket.groupBy}. */
export interface Groups<E extends object, Key, Root extends object = any> {
  /** The live query of the members with this key. Keys compare as they do in a `Map`. */
  get(key: Key): Query<E, Root>
}

/**
 * A live, read-only set of entities, in the order in which they were added to the world. `E` is the
 * type of its members, and `Root` that of its world's entities.
 */
export abstract class Bucket<
  E extends object = any,
  Root extends object = any,
> implements Iterable<E> {
  /** The world that this bucket belongs to. */
  declare readonly world: World<Root>
  /** @internal */
  declare readonly node: QueryNode
  /** @internal */
  declare readonly conditions: QueryConditions
  /** The world or the group that this bucket narrows. */
  readonly #root: Bucket
  #queries: FunctionCache<Query> | undefined
  #groups: FunctionCache<Groups<any, unknown>> | undefined

  /** @internal */
  constructor(node: QueryNode, conditions: QueryConditions, world?: World, root?: Bucket) {
    if (!(node instanceof QueryNode)) {
      throw new TroupeError(
        "INVALID_ARGUMENT",
        "A Bucket or a Query cannot be made with new. Get one from a world, with world.with(…).",
      )
    }
    this.world = world ?? (this as Bucket as World)
    this.node = node
    this.conditions = conditions
    this.#root = root ?? this
  }

  /** Any change is safe inside a loop. It skips entities that leave, and those that join. */
  [Symbol.iterator](): IterableIterator<E> {
    return new QueryIterator(this.#read())
  }

  /** The number of members. */
  get size(): number {
    return this.#read().size
  }

  /** The oldest member, or `undefined` if there is none. */
  get first(): E | undefined {
    for (const entity of this) return entity
    return undefined
  }

  /** The members, as an array that all readers share until membership changes. Copy it to sort it. */
  get entities(): readonly E[] {
    const node = this.#read()
    node.cachedArray ??= readOnly([...this])
    return node.cachedArray as readonly E[]
  }

  /** A number that rises with each change of membership. */
  get version(): number {
    return this.#read().version
  }

  /** Whether `entity` is a member now. If so, its type narrows to the members'. */
  has(entity: Known<E>): boolean
  // A plain `entity is E` would take members out of a union where the answer is no.
  has(entity: unknown): entity is E & { [Symbol.unscopables]?: never }
  has(entity: unknown): boolean {
    const node = this.#read()
    const record = node.table.records.get(entity as object)
    return record !== undefined && node.has(record)
  }

  /** Reports each entity that joins from now on. For the present members too, use `observe`. */
  get onEntityAdded(): ReadonlySignal<[entity: E]> {
    return (this.node.added ??= this.#signal(false))
  }

  /** Reports each entity that leaves. The components that this bucket names are still readable. */
  get onEntityRemoved(): ReadonlySignal<[entity: E]> {
    return (this.node.removed ??= this.#signal(true))
  }

  /** Reports a member that was changed through the world, and stayed. */
  get onEntityChanged(): ReadonlySignal<[entity: E]> {
    return (this.node.changed ??= this.#signal(true))
  }

  /** Fires once per outermost call, `batch` or `flush`, however many entities came or went. */
  get onMembersChanged(): ReadonlySignal {
    return (this.node.membersChanged ??= this.#signal(false))
  }

  /**
   * Runs `setup` for the present members and for future ones. A function that it returns runs when
   * that entity leaves, or when the observer is stopped. Returns the function that stops it.
   */
  observe(setup: (entity: E) => unknown): () => void {
    return observe(this, this.node.index.dispatcher, setup)
  }

  // `Names` lets one call mix strings, numbers and symbols, which `K[]` alone refuses to infer.
  // `NoInfer` keeps these results from deciding `E` when a world is passed as a `Bucket<E>`.

  /** The members that have all of these components. */
  with<K extends ComponentName<E>, Names extends K[] = K[]>(
    ...names: Names
  ): NoInfer<Query<With<E, Names[number]>, Root>> {
    return this.#narrow({ with: unite(this.conditions.with, names) })
  }

  /** The members that have none of these components. */
  without<K extends ComponentName<E>, Names extends K[] = K[]>(
    ...names: Names
  ): NoInfer<Query<Without<E, Names[number]>, Root>> {
    return this.#narrow({ without: unite(this.conditions.without, names) })
  }

  /** The members that have at least one of these components. */
  withAny<K extends ComponentName<E>, Names extends K[] = K[]>(
    ...names: Names
  ): NoInfer<Query<WithAny<E, Names[number]>, Root>> {
    return this.#narrow({ withAny: [...this.conditions.withAny, unite([], names)] })
  }

  /**
   * The members that pass `predicate`. A change through the world counts at once, and a direct
   * mutation from the next step or `sync()`.
   */
  where<D extends E>(predicate: (entity: E) => entity is D, options?: PollOptions): Query<D, Root>
  where(predicate: (entity: E) => unknown, options?: PollOptions): Query<E, Root>
  where(predicate: (entity: E) => unknown, options?: PollOptions): Query {
    expectFunction(predicate, "the predicate of where")
    const poll = pollOption(options, "where")
    const { where } = this.conditions
    const known = where.some((other) => other.predicate === predicate && other.poll === poll)
    return this.#narrow(known ? {} : { where: [...where, { predicate, poll }] })
  }

  /** Sorts the members into live groups. `by` is asked again when a `where` predicate would be. */
  groupBy<Key>(by: (entity: E) => Key, options?: PollOptions): Groups<E, Key, Root> {
    expectFunction(by, "the key function of groupBy")
    const poll = pollOption(options, "groupBy")
    this.#groups ??= new FunctionCache()
    return this.#groups.get(`${poll}`, [by], () => {
      const { conditions, world } = this
      const groupIndex = new GroupIndex(this.#narrow({}), by as Predicate, poll)
      const create = (key: unknown): Query => {
        const groups = [...conditions.groups, { by, key, poll }]
        return new Query(groupIndex.group(key), { ...conditions, groups }, world)
      }
      return { get: (key) => groupIndex.find(key) ?? groupIndex.remember(key, create(key)) }
    })
  }

  #read(): QueryNode {
    return this.node.index.read(this)
  }

  #signal(observed: boolean): Signal<any> {
    const signal = new Signal()
    signal.onSubscribe = () => {
      this.#read()
      if (observed) this.node.index.setObserved(this.node, true)
    }
    return signal
  }

  #narrow(more: Partial<QueryConditions>): Query {
    const root = this.#root
    const { world } = this
    const { index } = this.node
    const conditions = { ...this.conditions, ...more }
    const [names, fits] = compile(conditions, index)
    const where = conditions.where.slice(root.conditions.where.length)
    const predicates = where.map(({ predicate }) => predicate)
    const polled = where.filter(({ poll }) => poll).map(({ predicate }) => rankOf(predicate))
    const key = `${names} ${polled.sort((a, b) => a - b).join()}`
    const poll = polled.length > 0

    const create = (): Query => {
      if (root === world && where.length > 0) {
        // Names follow shapes, so they get a node of their own above that of the predicates.
        const named = world.#narrow({ ...conditions, where: [] })
        const node = new QueryNode(index, named.node, poll, undefined, predicates)
        return new Query(node, conditions, world, root)
      }
      if (root !== world && where.length === 0) {
        const [rootNames] = compile(root.conditions, index)
        if (names === rootNames) return root
      }
      const node = new QueryNode(index, root.node, poll, fits, predicates)
      return new Query(node, conditions, world, root)
    }
    root.#queries ??= new FunctionCache()
    return root.#queries.get(key, predicates, create)
  }
}

/** A bucket of the enabled entities that meet some conditions. Get one from another bucket. */
export class Query<E extends object = any, Root extends object = any> extends Bucket<E, Root> {}

function unite(known: readonly PropertyKey[], names: PropertyKey[]): PropertyKey[] {
  return [...new Set([...known, ...names.map(toKey)])]
}
