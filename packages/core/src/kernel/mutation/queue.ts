import { bindMethods } from "../base/bind.js"
import type { Mutations } from "./mutations.js"
import { chainLimit, expectEntity, expectFunction, isObject } from "../base/errors.js"
import { IDLE } from "../events/dispatcher.js"
import { type AddOptions, disabledOption } from "../base/options.js"
import { expectUpdate } from "./patch.js"
import { toKey } from "../base/properties.js"
import type { Added, ComponentName, ComponentValue, Exact, Patch, Updater } from "../base/types.js"
import type { World } from "../world.js"

/** The method of the world that a command calls, or "run". */
type Kind = "run" | "add" | "remove" | "addComponent" | "removeComponent" | "update" | "reindex"

export interface Command {
  readonly kind: Kind
  readonly entity: object
  /** The queued `add` that begins the life which this command is for, if there is one. */
  readonly after: Command | undefined
  /** The life that it is for. An `add` learns this when it runs. */
  id: number | undefined
  readonly a: any
  readonly b: unknown
  /** The dispatcher's when it was queued, which tells a listener's command from its caller's. */
  readonly mode: number
}

/**
 * Changes that wait for `flush()` or `world.sync()`, and then run in order. A command belongs to
 * the life that its entity had when it was queued, and is dropped if that life has ended.
 */
export class Queue<E extends object = any> {
  readonly #world: World
  readonly #index: Mutations["index"]
  /** @internal Those before `#next` have run. */
  commands: Command[] = []
  #next = 0
  /** During a flush, the most commands that it may come to. */
  #limit = Infinity
  /** @internal */
  adds = new Map<object, Command>()
  /** The lives with a `reindex` queued. */
  readonly #reindexing = new Set<Command | number | undefined>()

  /** @internal */
  constructor(world: World, mutations: Mutations) {
    this.#world = world
    this.#index = mutations.index
    bindMethods(this, "add", "remove", "reindex", "flush", "clear")
  }

  /** The number of commands that wait. */
  get size(): number {
    return this.commands.length - this.#next
  }

  /** Queues `world.add`. Returns the entity, so that later commands can name it. */
  add<D extends E>(this: void, entity: Exact<D, E>, options?: AddOptions<E> | number): Added<E, D>
  add(this: void, entity: E, options?: AddOptions<E> | number): E
  add(entity: E, options?: AddOptions<E> | number): E {
    const disabled = options !== undefined && disabledOption(entity, options)
    this.adds.set(entity, this.#push("add", entity, disabled && { disabled }))
    return entity
  }

  /** Queues `world.remove`. */
  remove<T extends E>(this: void, entity: T): T
  remove<T extends E>(entity: T): T {
    this.#push("remove", entity)
    return entity
  }

  /** Queues `world.addComponent`. */
  addComponent<T extends E, K extends ComponentName<E>>(
    entity: T,
    name: K,
    value: ComponentValue<E, K>,
  ): T
  // Where `E` is a type parameter, `ComponentValue` stays unresolved and accepts nothing.
  addComponent<T extends E, K extends keyof E>(entity: T, name: K, value: NonNullable<E[K]>): T
  addComponent(entity: E, name: PropertyKey, value: unknown): E {
    this.#push("addComponent", entity, toKey(name), value)
    return entity
  }

  /** Queues `world.removeComponent`. */
  removeComponent<T extends E>(entity: T, name: ComponentName<E>): T {
    this.#push("removeComponent", entity, toKey(name))
    return entity
  }

  /** Queues `world.update`. A patch is copied now, and a function is called at the flush. */
  update<T extends E>(entity: T, change?: Updater<T, E> | Patch<E>): T
  update<T extends E, K extends ComponentName<E>>(
    entity: T,
    name: K,
    value: ComponentValue<E, K> | undefined,
  ): T
  update<T extends E, K extends keyof E>(entity: T, name: K, value: E[K] | undefined): T
  update(entity: E, change?: unknown, value?: unknown): E {
    expectUpdate(change)
    this.#push("update", entity, isObject(change) ? { ...change } : change, value)
    if (typeof change === "function") this.#reindexing.clear()
    return entity
  }

  /** Queues `world.reindex`. Repeats merge, unless a queued function lies between them. */
  reindex<T extends E>(entity: T): T {
    const record = this.adds.get(entity) ?? this.#world.id(entity)
    if (record === undefined || !this.#reindexing.has(record)) this.#push("reindex", entity)
    this.#reindexing.add(record)
    return entity
  }

  /** Queues a function. */
  run(command: () => void): void {
    expectFunction(command, "a command")
    this.#push("run", this, command)
    // The function may mutate an entity, which an earlier `reindex` would not see.
    this.#reindexing.clear()
  }

  /** Runs the commands, and those that they queue, as one batch. Inside a flush it does nothing. */
  flush(): void {
    if (this.size === 0 || this.#limit < Infinity) return
    const { dispatcher } = this.#index
    dispatcher.call(IDLE, () => {
      this.#limit = this.size + chainLimit(this.#world.size)
      while (this.size > 0) {
        try {
          this.#execute(this.commands[this.#next++]!)
        } catch (error) {
          dispatcher.report(error)
        }
      }
      this.clear()
      this.#limit = Infinity
    })
  }

  /** Drops the commands that wait. */
  clear(): void {
    this.#limit -= this.#next
    this.commands = []
    this.#next = 0
    this.adds.clear()
    this.#reindexing.clear()
  }

  #push(kind: Kind, entity: object, a?: unknown, b?: unknown): Command {
    expectEntity(entity)
    const { dispatcher } = this.#index
    if (this.commands.length >= this.#limit) dispatcher.refuse("Queued commands")
    const after = kind === "add" ? undefined : this.adds.get(entity)
    const id = kind === "add" ? undefined : this.#world.id(entity)
    const command = { kind, entity, after, id, a, b, mode: dispatcher.mode }
    this.commands.push(command)
    return command
  }

  #execute(command: Command): void {
    const { kind, entity, after, a, b } = command
    const world = this.#world
    const { dispatcher } = this.#index
    if (dispatcher.mustWait(entity)) {
      return dispatcher.defer(entity, this.#execute.bind(this, command))
    }
    if (kind === "run") return void a()
    if (kind === "add") {
      if (this.adds.get(entity) === command) this.adds.delete(entity)
      // Known beforehand, since a listener may end this life and begin another.
      const id = world.id(entity) ?? this.#index.table.nextId
      world.add(entity, a)
      command.id = id
      return
    }
    if (kind === "reindex") this.#reindexing.delete(after ?? command.id)

    const { id } = after ?? command
    if (id === undefined || id !== world.id(entity)) return
    // Each method ignores the arguments that it has no use for.
    ;(world[kind] as (...args: unknown[]) => void)(entity, a, b)
  }
}

/** Whether an `add` of this object waits in the queue. */
export function isQueuedToJoin(queue: Queue, entity: object): boolean {
  return queue.adds.has(entity)
}

/** The commands that wait, for `requeue`. */
export function queuedCommands(queue: Queue): Command[] {
  return queue.commands.slice(queue.commands.length - queue.size)
}

/** Makes these the commands that wait, also if they have run since. */
export function requeue(queue: Queue, commands: readonly Command[]): void {
  queue.clear()
  for (const command of commands) {
    queue.commands.push(command)
    if (command.kind !== "add") continue
    command.id = undefined
    queue.adds.set(command.entity, command)
  }
}
