// Which components an entity has, and which queries follow from that.
import { baseOf, type Data, isBuiltIn, type Key, read } from "./properties.js"
import type { NameRoster } from "./rosters.js"
import type { Signal } from "./signal.js"

/** A name that a query, guard or listener uses. Other names never split a shape. */
export interface Component {
  readonly key: Key
  readonly index: number
  readonly builtIn: boolean
  changed: Signal<[Data, unknown, unknown]> | undefined
  guards: Set<{ check: (entity: Data, value: unknown) => void }> | undefined
}

/** What happens to the queries when an entity goes from one shape to another. */
export interface Move {
  readonly to: Shape
  readonly leave: NameRoster[]
  readonly enter: NameRoster[]
  /** Of the queries that keep the entity, those that care about a change to a member. */
  readonly stay: NameRoster[]
  /** Whether a listener may have to hear of the move before a value is taken away (K4). */
  readonly heard: boolean
}

/** One set of components, shared by the entities that have it. All but `has` is a cache. */
export class Shape {
  readonly has: ReadonlySet<Component>
  /** The shapes with one component less or more, at `2 * index` and `2 * index + 1`. */
  neighbours: (Shape | undefined)[] = []
  moves = new Map<Shape, Move>()
  lastMove: Move | undefined
  rosters: NameRoster[] | undefined
  hooked: Component[] | undefined

  constructor(components: Component[]) {
    this.has = new Set(components)
  }
}

// Random mixes of many tags make new shapes for ever. Past this many, the cache starts again.
const MAX_SHAPES = 8192

export class Shapes {
  readonly components = new Map<Key, Component>()
  /** The queries that names alone decide. Call `invalidate` after changing this set. */
  readonly rosters = new Set<NameRoster>()
  readonly empty = new Shape([])
  /** What queries see of an entity that is disabled or outside the world. It matches none. */
  readonly nowhere = new Shape([])
  readonly #symbols: Component[] = []
  readonly #byKey = new Map([["", this.empty]])
  /** The shapes whose caches are filled. */
  readonly #warm = new Set<Shape>()
  readonly #report: (error: unknown) => void

  constructor(report: (error: unknown) => void) {
    this.#report = report
  }

  define(key: Key): Component {
    const index = this.components.size
    const component = { key, index, builtIn: isBuiltIn(key), changed: undefined, guards: undefined }
    this.components.set(key, component)
    if (typeof key === "symbol") this.#symbols.push(component)
    return component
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
  scan(entity: Data): Shape {
    let shape = this.empty
    for (let owner: object | null = entity; owner; owner = baseOf(owner)) {
      for (const key of Object.getOwnPropertyNames(owner)) {
        const component = this.components.get(key)
        if (component) shape = this.sense(shape, entity, component)
      }
    }
    for (const component of this.#symbols) shape = this.sense(shape, entity, component)
    return shape
  }

  /** `shape`, with or without `component` as the entity has it now. */
  sense(shape: Shape, entity: Data, component: Component): Shape {
    return this.step(shape, component, this.peek(entity, component) !== undefined)
  }

  step(shape: Shape, component: Component, present: boolean): Shape {
    const at = 2 * component.index + (present ? 1 : 0)
    return shape.neighbours[at] ?? this.#link(shape, component, present, at)
  }

  move(from: Shape, to: Shape): Move {
    if (from.lastMove?.to === to) return from.lastMove
    return (from.lastMove = from.moves.get(to) ?? this.#plan(from, to))
  }

  /** The shape's components that have had a guard or a listener. */
  hooked(shape: Shape): Component[] {
    return (shape.hooked ??= [...this.#use(shape).has].filter((c) => c.changed ?? c.guards))
  }

  invalidate(): void {
    for (const shape of this.#warm) {
      shape.neighbours = []
      shape.moves.clear()
      shape.lastMove = shape.rosters = shape.hooked = undefined
    }
    this.#warm.clear()
  }

  #use(shape: Shape): Shape {
    this.#warm.add(shape)
    return shape
  }

  #link(shape: Shape, component: Component, present: boolean, at: number): Shape {
    if (this.#byKey.size > MAX_SHAPES) {
      this.#byKey.clear()
      this.invalidate()
    }
    const components = [...shape.has].filter((other) => other !== component)
    if (present) components.push(component)
    const key = components
      .sort((a, b) => a.index - b.index)
      .map((c) => c.index)
      .join()
    const next = this.#byKey.get(key) ?? new Shape(components)
    this.#byKey.set(key, next)
    return (this.#use(shape).neighbours[at] = next)
  }

  #plan(from: Shape, to: Shape): Move {
    const before = this.#matching(from)
    const move = {
      to,
      leave: before.filter((roster) => !roster.names.match(to)),
      enter: this.#matching(to).filter((roster) => !roster.names.match(from)),
      stay: before.filter((roster) => roster.attentive && roster.names.match(to)),
      heard: before.some((roster) => roster.attentive),
    }
    from.moves.set(to, move)
    return move
  }

  #matching(shape: Shape): NameRoster[] {
    return (this.#use(shape).rosters ??= [...this.rosters].filter((r) => r.names.match(shape)))
  }
}
