import { bindMethods } from "./base/bind.js"
import { Bucket, type Query } from "./queries/bucket.js"
import { Mutations } from "./mutation/mutations.js"
import { NO_CONDITIONS, type QueryConditions } from "./queries/conditions.js"
import { expectEntity, expectFunction, expectIterable, isObject } from "./base/errors.js"
import { APPLYING, IDLE } from "./events/dispatcher.js"
import { type AddOptions, disabledOption } from "./base/options.js"
import { expectUpdate, toWrites } from "./mutation/patch.js"
import { type Data, read, toKey } from "./base/properties.js"
import { Queue } from "./mutation/queue.js"
import { type ReadonlySignal, Signal } from "./events/signal.js"
import { isEnabled } from "./storage/entity-table.js"
import type {
  Added,
  ComponentName,
  ComponentValue,
  Exact,
  Known,
  Patch,
  Updater,
} from "./base/types.js"

/** One entry of `world.queries()`. */
export interface QueryInfo {
  /** The query itself. Reading its members keeps it awake. */
  readonly query: Query
  /** What an entity must meet to be a member. */
  readonly conditions: QueryConditions
  /** The number of members when `queries()` was called. */
  readonly size: number
}

/** The bucket of all entities, disabled ones too, and the place where they are changed. */
export class World<E extends object = any> extends Bucket<E, E> {
  /** Changes that wait for the next `queue.flush()` or `sync()`. */
  declare readonly queue: Queue<E>
  /**
   * Where a tool keeps the state that belongs to this world, under a key of its own such as a
   * symbol. It is not saved or rewound: for a game's own state, use `resource`.
   */
  readonly context = new Map<unknown, unknown>()
  readonly #mutations: Mutations
  readonly #synced = new Signal()

  /** Starts with the given entities. The iterable itself is not kept. */
  constructor(entities: Iterable<E> = []) {
    const mutations = new Mutations()
    super(mutations.index.root, NO_CONDITIONS)
    this.#mutations = mutations
    this.queue = new Queue(this, mutations)
    bindMethods(this, "add", "remove", "enable", "disable", "reindex", "clear", "sync")
    expectIterable(entities, "the entities")
    for (const entity of entities) this.add(entity)
  }

  /** Fires at the end of each `sync()`. */
  get onSync(): ReadonlySignal {
    return this.#synced
  }

  /** Reports an entity that was enabled or disabled, or with `name`, one of its components. */
  get onEnabledChanged(): ReadonlySignal<[entity: E, enabled: boolean, name?: ComponentName<E>]> {
    return this.#mutations.enabledChanged as Signal<any>
  }

  /** Whether `entity` is in the world now, disabled or not. */
  override has(entity: Known<E>): boolean
  override has(entity: unknown): entity is E & { [Symbol.unscopables]?: never }
  override has(entity: unknown): boolean {
    return this.#mutations.recordOf(entity as object) !== undefined
  }

  /**
   * Adds an object, unless it is here already, and returns that same object.
   * A number in place of the options is ignored, so that `list.forEach(world.add)` works.
   */
  add<D extends E>(this: void, entity: Exact<D, E>, options?: AddOptions<E> | number): Added<E, D>
  add(this: void, entity: E, options?: AddOptions<E> | number): E
  add(entity: E, options?: AddOptions<E> | number): E {
    this.#mutations.add(toData(entity), options !== undefined && disabledOption(entity, options))
    return entity
  }

  /**
   * Puts removed entities back under the ids that they had, and so at their old places in the
   * order, as one batch. An id that the world never gave, or that is in use, is refused.
   */
  reinsert(entries: Iterable<AddOptions<E> & { entity: E; id: number }>): void {
    expectIterable(entries, "the entities")
    const list = [...entries]
    this.defer(() => this.#mutations.reinsert(list))
  }

  /** Removes an entity, if it is here, and returns it with its data untouched. */
  remove<T extends E>(this: void, entity: T): T
  remove<T extends E>(entity: T): T {
    this.#mutations.remove(toData(entity))
    return entity
  }

  /** Removes, as one batch, those of `entities` that are in the world when the call begins. */
  removeAll(entities: Iterable<E>): void {
    expectIterable(entities, "the entities")
    const list = [...entities]
    const ids = list.map((entity) => this.id(toData(entity) as E))
    this.batch(() => {
      list.forEach((entity, i) => ids[i] && this.id(entity) === ids[i] && this.remove(entity))
    })
  }

  /** Drops the queued commands and removes every entity. Queries and listeners stay. */
  clear(): void {
    this.queue.clear()
    this.removeAll(this)
  }

  /** Gives the entity a component, unless it has one of that name. To replace one, use `update`. */
  addComponent<T extends E, K extends ComponentName<E>>(
    entity: T,
    name: K,
    value: ComponentValue<E, K>,
  ): T & { [P in K]: ComponentValue<E, P> }
  // Where `E` is a type parameter, `ComponentValue` stays unresolved and accepts nothing.
  addComponent<T extends E, K extends keyof E>(entity: T, name: K, value: NonNullable<E[K]>): T
  addComponent(entity: E, name: PropertyKey, value: unknown): E {
    this.#mutations.set(toData(entity), toKey(name), value, "absent")
    return entity
  }

  /** Sets a component to `undefined`, if the entity has it. The property is not deleted. */
  removeComponent(entity: E, name: ComponentName<E>): E {
    this.#mutations.set(toData(entity), toKey(name), undefined, "present")
    return entity
  }

  /**
   * Adds, replaces or (with `undefined`) removes components in one step. A function may mutate the
   * entity, return a patch, or both. With the entity alone, this is `reindex`.
   */
  update<T extends E>(entity: T, change?: Updater<T, E> | Patch<E>): T
  update<T extends E, K extends ComponentName<E>>(
    entity: T,
    name: K,
    value: ComponentValue<E, K> | undefined,
  ): T
  update<T extends E, K extends keyof E>(entity: T, name: K, value: E[K] | undefined): T
  update(entity: E, change?: unknown, value?: unknown): E {
    const data = toData(entity)
    if (typeof change === "string") this.#mutations.set(data, change, value)
    else if (typeof change === "function")
      this.#mutations.mutate(data, change as (entity: Data) => unknown)
    else if (change === undefined) this.#mutations.patch(data, [], true)
    else {
      expectUpdate(change)
      if (isObject(change)) this.#mutations.patch(data, toWrites(change as Data), false)
      else this.#mutations.set(data, toKey(change), value)
    }
    return entity
  }

  /** Makes buckets and listeners catch up with an entity that was mutated directly. */
  reindex<T extends E>(entity: T): T {
    return this.update(entity)
  }

  /** The number that the entity got at `add`. Ids rise from 1 and are never used again. */
  id(entity: E): number | undefined {
    return this.node.table.records.get(entity)?.id
  }

  /** The entity with this id, if it is still in the world. */
  entity(id: number): E | undefined {
    return this.node.table.get(id) as E | undefined
  }

  /** Takes an entity out of every query. It stays in the world, with its id and its data. */
  disable<T extends E>(entity: T): T {
    this.#mutations.toggle(toData(entity), false)
    return entity
  }

  /** Brings a disabled entity back into its queries, at its old place in the order. */
  enable<T extends E>(entity: T): T {
    this.#mutations.toggle(toData(entity), true)
    return entity
  }

  /** Whether the entity is in the world and not disabled. */
  isEnabled(entity: E): boolean {
    const record = this.#mutations.recordOf(entity)
    return !!record && isEnabled(record)
  }

  /** Makes queries count a component as absent, until it is enabled or removed. The value stays. */
  disableComponent<T extends E>(entity: T, name: ComponentName<E>): T {
    this.#mutations.toggle(toData(entity), false, checked(name))
    return entity
  }

  /** Makes queries see a disabled component again. */
  enableComponent<T extends E>(entity: T, name: ComponentName<E>): T {
    this.#mutations.toggle(toData(entity), true, checked(name))
    return entity
  }

  /** Whether the entity has this component and it is not disabled, whatever the entity's own state. */
  isComponentEnabled(entity: E, name: ComponentName<E>): boolean {
    const key = toKey(name)
    const disabledMask = this.#mutations.recordOf(entity)?.disabledMask ?? 0n
    const bit = this.node.index.shapes.components.get(key)?.bit ?? 0n
    return !(disabledMask & bit) && read(toData(entity), key) !== undefined
  }

  /**
   * Reports a component that is added, replaced or removed, also as its entity enters or leaves the
   * world. After a direct mutation the old value is gone, so `previous` is `undefined`.
   */
  onComponentChanged<K extends ComponentName<E>>(
    name: K,
  ): ReadonlySignal<
    [entity: E, value: ComponentValue<E, K> | undefined, previous: ComponentValue<E, K> | undefined]
  > {
    return this.node.index.hook(name).changed as Signal<any>
  }

  /**
   * Runs `check` before a value is written to this component. If it throws, the call that wanted
   * the write changes nothing. Removals and `reinsert` are not checked. Returns the function that stops it.
   */
  guard<K extends ComponentName<E>>(
    name: K,
    check: (entity: E, value: ComponentValue<E, K>) => void,
  ): () => void {
    expectFunction(check, "a guard")
    return this.node.index.addHook(name, {
      check: (entity: any, value: any, id?: number) => id || check(entity, value),
    })
  }

  /**
   * Hears the changes to one entity, up to and including its removal. On an object that is not in
   * the world, it hears the next life. Returns the function that unsubscribes.
   */
  watch<T extends E>(entity: T, listener: (entity: T) => void): () => void {
    return this.#mutations
      .watchersOf(toData(entity))
      .subscribe(listener as (entity: object) => void)
  }

  /** Runs `changes` and returns its result. Each change applies at once; `onMembersChanged` waits. */
  batch<Result>(changes: () => Result): Result {
    expectFunction(changes, "a batch")
    return this.node.index.dispatcher.call(IDLE, () => changes())
  }

  /**
   * Runs `task` once the change under way and its listeners are done, or at once if there is none.
   * With `entity`, it waits only as long as a change to that entity would.
   */
  defer(task: () => void, entity?: E): void {
    expectFunction(task, "a task")
    const { dispatcher } = this.node.index
    if (dispatcher.mustWait(entity ?? this, !entity)) {
      dispatcher.defer(entity ?? this, () => this.defer(task, entity))
    } else dispatcher.call(IDLE, task)
  }

  /** Call it once a frame. It flushes the queue, re-tests the `poll` queries, and emits `onSync`. */
  sync(): void {
    const { index } = this.node
    const { dispatcher } = index
    if (dispatcher.mode === APPLYING) return dispatcher.defer(this, () => this.sync())
    dispatcher.call(IDLE, () => {
      this.queue.flush()
      dispatcher.call(APPLYING, () => index.poll())
      dispatcher.settle()
      index.syncs++
      dispatcher.post(this.#synced)
    })
  }

  /** The queries that are being kept up, for tools. This does not count as reading them. */
  queries(): QueryInfo[] {
    return [...this.node.index.awake].flatMap(({ bucket, size }) =>
      bucket ? { query: bucket, conditions: bucket.conditions, size } : [],
    )
  }
}

function toData(entity: object): Data {
  expectEntity(entity)
  return entity as Data
}

function checked(name: PropertyKey): PropertyKey {
  toKey(name)
  return name
}
