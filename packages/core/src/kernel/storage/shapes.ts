// Which components an entity has, and which queries follow from that.
import { ensure } from "../base/cache.js"
import { baseOf, type Data, type Key, read } from "../base/properties.js"
import type { QueryNode } from "../queries/query-node.js"
import type { EntityRecord } from "./entity-table.js"
import { Signal } from "../events/signal.js"

/** A name that a query, guard or listener uses. Other names never split a shape. */
export interface Component {
  readonly key: Key
  readonly index: number
  readonly bit: bigint
  readonly builtIn: boolean
  /** Whether it has ever had a listener or a hook, which puts it in its shapes' `hooked` lists. */
  hooked: boolean
  readonly changed: Signal<[Data, unknown, unknown]>
  /** Replaced and never changed, since a hook may stop itself in the middle of a write. */
  hooks: readonly WriteHook[]
}

/** Code that runs inside each write to one component, ahead of predicates and listeners. */
export interface WriteHook {
  /** Throws to refuse a value before anything is written. `id` is set for a reinserted entity. */
  check?(entity: Data, value: unknown, id?: number): void
  /** The value may have changed, or with `left`, its entity has gone. It may replace the value. */
  commit?(record: EntityRecord, left?: boolean): void
}

/** What happens to the queries when an entity goes from one shape to another. */
export interface Transition {
  readonly to: Shape
  readonly leave: QueryNode[]
  readonly enter: QueryNode[]
  /** Of the queries that keep the entity, those that care about a change to a member. */
  readonly stay: QueryNode[]
  /** Whether any of them cares. If so, a removal is told before the value goes (K4). */
  readonly observed: boolean
}

/** One set of components, shared by the entities that have it. All but `mask` is a cache. */
export interface Shape {
  /** The components' bits, and `SEEN`. */
  readonly mask: bigint
  /** The shapes with one component less or more, at `2 * index` and `2 * index + 1`. */
  readonly neighbours: (Shape | undefined)[]
  readonly transitions: Map<Shape, Transition>
  /** Entities of one shape tend to do the same next, and a comparison is cheaper than a Map. */
  lastTransition: Transition | undefined
  lastFound: Component | undefined
  nodes: QueryNode[] | undefined
  hooked: Component[] | undefined
}

/** The bit that every query asks for, and that only the shape `nowhere` lacks. */
export const SEEN = 1n

// Random mixes of many tags make new shapes for ever. Past this many, the cache starts again.
const MAX_SHAPES = 8192

export class Shapes {
  readonly components = new Map<Key, Component>()
  // By text, since V8 hashes only the lowest 64 bits of a bigint.
  readonly #byMask = new Map<string, Shape>()
  /** The shapes whose caches are filled. */
  readonly #warm = new Set<Shape>()
  readonly #symbols: Component[] = []
  readonly empty = this.of(SEEN)
  /** What queries see of an entity that is disabled or outside the world. */
  readonly nowhere = this.of(0n)
  /** Has every component, of today and of the future. */
  readonly all = this.of(-1n)
  readonly #nodes: Set<QueryNode>
  readonly #report: (error: unknown) => void

  /** `nodes` are the queries that names alone decide. Call `invalidate` when they change. */
  constructor(nodes: Set<QueryNode>, report: (error: unknown) => void) {
    this.#nodes = nodes
    this.#report = report
  }

  define(key: Key): Component {
    const index = this.components.size
    const component: Component = {
      key,
      index,
      bit: 2n << BigInt(index),
      builtIn: key in Object.prototype,
      hooked: false,
      changed: new Signal(),
      hooks: [],
    }
    this.components.set(key, component)
    if (typeof key === "symbol") this.#symbols.push(component)
    return component
  }

  of(mask: bigint): Shape {
    if (this.#byMask.size > MAX_SHAPES) {
      this.#byMask.clear()
      this.invalidate()
    }
    return ensure(this.#byMask, mask.toString(32), () => ({
      mask,
      neighbours: [],
      transitions: new Map(),
      lastTransition: undefined,
      lastFound: undefined,
      nodes: undefined,
      hooked: undefined,
    }))
  }

  /** The component with this name, for an entity that has `shape`. */
  find(shape: Shape, key: Key): Component | undefined {
    const last = shape.lastFound
    return last !== undefined && last.key === key
      ? last
      : (shape.lastFound = this.components.get(key))
  }

  /** A getter that throws counts as absent, like a predicate that throws (K6). */
  peek(entity: Data, component: Component): unknown {
    try {
      return read(entity, component.key, component.builtIn)
    } catch (error) {
      return this.#report(error)
    }
  }

  /** Walks the entity's names and not the world's, so that unrelated queries cost nothing. */
  scan(entity: Data, inherits?: boolean): Shape {
    let shape = this.empty
    for (let owner: object | null = entity; owner; owner = inherits ? baseOf(owner) : null) {
      for (const key of Object.getOwnPropertyNames(owner)) {
        shape = this.refresh(shape, entity, this.find(shape, key))
      }
    }
    for (const component of this.#symbols) shape = this.refresh(shape, entity, component)
    return shape
  }

  /** `shape`, with or without `component` as the entity has it now. */
  refresh(shape: Shape, entity: Data, component: Component | undefined): Shape {
    if (component === undefined) return shape
    return this.step(shape, component, this.peek(entity, component) !== undefined)
  }

  step(shape: Shape, component: Component | undefined, present: boolean): Shape {
    if (component === undefined) return shape
    const at = 2 * component.index + (present ? 1 : 0)
    return (shape.neighbours[at] ??= this.#neighbour(shape, component, present))
  }

  transition(from: Shape, to: Shape): Transition {
    if (from.lastTransition?.to === to) return from.lastTransition
    return (from.lastTransition = from.transitions.get(to) ?? this.#plan(from, to))
  }

  /** The shape's components that have had a hook or a listener. */
  hooked(shape: Shape): Component[] {
    return (shape.hooked ??= this.#select(shape, this.components.values(), isHooked))
  }

  invalidate(): void {
    for (const shape of this.#warm) {
      shape.neighbours.length = 0
      shape.transitions.clear()
      shape.lastTransition = shape.nodes = shape.hooked = undefined
    }
    this.#warm.clear()
  }

  #neighbour(shape: Shape, { bit }: Component, present: boolean): Shape {
    const neighbour = this.of(present ? shape.mask | bit : shape.mask & ~bit)
    this.#warm.add(shape)
    return neighbour
  }

  #plan(from: Shape, to: Shape): Transition {
    const before = (from.nodes ??= this.#select(from, this.#nodes, fits))
    const after = (to.nodes ??= this.#select(to, this.#nodes, fits))
    const transition = {
      to,
      leave: before.filter((node) => !fits(node, to)),
      enter: after.filter((node) => !fits(node, from)),
      stay: before.filter((node) => node.observed && fits(node, to)),
      observed: [...before, ...after].some((node) => node.observed),
    }
    from.transitions.set(to, transition)
    return transition
  }

  #select<T>(shape: Shape, items: Iterable<T>, test: (item: T, shape: Shape) => unknown): T[] {
    this.#warm.add(shape)
    return [...items].filter((item) => test(item, shape))
  }
}

function fits(node: QueryNode, shape: Shape): boolean {
  return node.fits!(shape.mask)
}

function isHooked(component: Component, shape: Shape): unknown {
  return component.hooked && shape.mask & component.bit
}
