// Every way in which an entity changes: what is checked, written and told, in which order (K4).
// oxlint-disable typescript/unbound-method -- `#submit` calls each step on `this`
import { ensure } from "./cache.js"
import { isObject } from "./errors.js"
import { Matcher } from "./matcher.js"
import { APPLYING, IDLE } from "./notifier.js"
import { isRemoval, store, toWrites, type Write } from "./patch.js"
import { baseOf, type Data, expectWritable, type Key, read, write } from "./properties.js"
import type { Life } from "./roll.js"
import type { Cause } from "./roster.js"
import type { Component, Shape } from "./shapes.js"
import { Signal } from "./signal.js"

/** Makes a write depend on whether the entity has the component. */
type OnlyIf = "absent" | "present" | undefined

export class Changes {
  readonly matcher = new Matcher()
  readonly enabledChanged = new Signal<[Data, boolean, PropertyKey?]>()
  readonly #roll = this.matcher.roll
  readonly #shapes = this.matcher.shapes
  readonly #notifier = this.matcher.notifier
  /** The life whose removal is being told. It has left every bucket, and still has its id. */
  #leaving: Life | undefined
  /** The watchers of objects that are not in the world. */
  #expected: WeakMap<object, Signal<[Data]>> | undefined

  lifeOf(entity: object): Life | undefined {
    const life = this.#roll.lives.get(entity)
    return life === this.#leaving ? undefined : life
  }

  watchersOf(entity: object): Signal<[Data]> {
    const life = this.lifeOf(entity)
    if (life) return (life.watchers ??= new Signal())
    return ensure((this.#expected ??= new WeakMap()), entity, () => new Signal())
  }

  add(entity: Data, enabled: boolean, off: bigint | undefined): void {
    this.#submit(this.#add, false, entity, enabled, off)
  }

  remove(entity: Data): void {
    this.#submit(this.#remove, true, entity)
  }

  set(entity: Data, key: Key, value: unknown, onlyIf?: OnlyIf): void {
    const removes = onlyIf !== "absent" && this.#threatens(entity, key, value)
    this.#submit(this.#set, removes, entity, key, value, onlyIf)
  }

  /** With `rescan`, any component may have been changed behind the world's back. */
  patch(entity: Data, writes: Write[], rescan: boolean): void {
    const removes = writes.some(({ key, value }) => this.#threatens(entity, key, value))
    this.#submit(this.#patch, removes, entity, writes, rescan)
  }

  /** Calls a function that may mutate the entity, return a patch, or both. */
  mutate(entity: Data, change: (entity: Data) => unknown): void {
    const notifier = this.#notifier
    if (notifier.mustWait(entity)) return notifier.wait(entity, () => this.mutate(entity, change))
    notifier.call(IDLE, () => {
      let result: unknown
      try {
        result = change(entity)
      } finally {
        // `(e) => e.position.set(1, 2, 3)` returns an object, and means no patch by it.
        const isPatch = isObject(result) && result !== entity && !baseOf(result)
        this.patch(entity, isPatch ? toWrites(result as Data) : [], true)
      }
    })
  }

  /** Enables or disables the entity, or one of its components. */
  toggle(entity: Data, enabled: boolean, name?: PropertyKey): void {
    this.#submit(this.#toggle, false, entity, enabled, name)
  }

  /** Whether this write could take a value from under a listener. */
  #threatens(entity: Data, key: Key, value: unknown): boolean {
    return this.#notifier.mode !== IDLE && value === undefined && read(entity, key) !== undefined
  }

  /** Applies a change now, or once it no longer has to wait (K5). */
  #submit<A, B, C>(
    step: (this: Changes, entity: Data, a: A, b: B, c: C) => void,
    removes: boolean,
    entity: Data,
    a?: A,
    b?: B,
    c?: C,
  ): void {
    const notifier = this.#notifier
    if (
      notifier.mode !== IDLE &&
      notifier.mustWait(entity, removes && this.#roll.lives.has(entity))
    ) {
      // Bound, since a closure here would cost an allocation on every call.
      notifier.wait(entity, (this.#submit as Function).bind(this, step, false, entity, a, b, c))
    } else {
      this.matcher.tick()
      notifier.call(APPLYING, step, this, entity, a as A, b as B, c as C)
    }
  }

  #add(entity: Data, enabled: boolean, off: bigint | undefined): void {
    if (this.#roll.lives.has(entity)) return
    const shapes = this.#shapes
    const known = shapes.components.size
    const inherits = baseOf(entity) !== null
    let shape = shapes.scan(entity, inherits)
    for (const component of shapes.hooked(shape)) {
      if (component.guards.size > 0) this.#guard(entity, component, shapes.peek(entity, component))
    }
    // A guard or a getter has used a name for the first time.
    if (shapes.components.size !== known) shape = shapes.scan(entity, inherits)

    const { roll, root } = this.matcher
    const life: Life = {
      entity,
      id: roll.nextId++,
      slot: roll.entities.push(entity) - 1,
      shape,
      view: shapes.nowhere,
      enabled,
      off,
      losing: undefined,
      watchers: this.#expected?.get(entity),
      inherits,
    }
    if (life.watchers !== undefined) this.#expected!.delete(entity)
    roll.ids.push(life.id)
    this.#roll.lives.set(entity, life)
    this.#tellArrivals(life, shapes.empty)
    root.put(life, true)
    this.#place(life, "quiet")
  }

  #remove(entity: Data): void {
    const life = this.#roll.lives.get(entity)
    if (life === undefined) return
    this.#leaving = life
    this.matcher.root.put(life, false)
    life.enabled = false
    this.#place(life, "quiet")
    for (const component of this.#shapes.hooked(life.shape)) {
      const { changed } = component
      if (changed.size > 0)
        this.#notifier.post(changed, entity, undefined, this.#shapes.peek(entity, component))
    }
    this.#notifier.deliverHolding(entity)
    this.matcher.forget(life)
    this.#leaving = undefined
  }

  /** The short way for one component that nobody has to be told about. */
  #set(entity: Data, key: Key, value: unknown, onlyIf: OnlyIf): void {
    const shapes = this.#shapes
    const life = this.#roll.lives.get(entity)
    const component = life === undefined ? undefined : shapes.find(life.shape, key)
    const absent = read(entity, key, component?.builtIn) === undefined
    if (absent ? onlyIf === "present" : onlyIf === "absent") return
    if (value === undefined && onlyIf === "absent") return

    if (
      life === undefined ||
      life.inherits ||
      component?.hooked === true ||
      (value === undefined && (absent || this.#isHeard(life, component)))
    ) {
      return this.#patch(entity, [{ key, value, previous: undefined }], false)
    }
    write(entity, key, value)
    life.shape = shapes.sense(life.shape, entity, component)
    this.#place(life, "changed")
  }

  #isHeard({ view }: Life, lost: Component | undefined): boolean {
    return lost !== undefined && this.#shapes.move(view, this.#shapes.step(view, lost, false)).heard
  }

  #patch(entity: Data, writes: Write[], rescan: boolean): void {
    const life = this.#roll.lives.get(entity)
    const shapes = this.#shapes
    const { components } = shapes
    /** The removals that are written only after they have been told. */
    let losing: Key[] | undefined
    try {
      for (const w of writes) {
        w.previous = read(entity, w.key)
        if (life && w.value !== undefined) this.#guard(entity, components.get(w.key), w.value)
      }
      if (life && writes.some((w) => isRemoval(w) && this.#isHeard(life, components.get(w.key)))) {
        losing = writes.filter(isRemoval).map(({ key }) => key)
        for (const key of losing) expectWritable(entity, key)
      }
      store(entity, losing ? writes.filter((w) => !isRemoval(w)) : writes)
    } catch (error) {
      if (rescan && writes.length > 0) this.#patch(entity, [], true)
      throw error
    }
    if (!life) return

    let had = life.shape
    this.#sense(life, writes, rescan)
    life.losing = losing
    this.#tellArrivals(life, had, writes, rescan)
    if (losing) had = this.#lose(life, had, writes, rescan)
    else this.#place(life, "changed")
    for (const { changed, bit, key } of shapes.hooked(had)) {
      if (life.shape.mask & bit) continue
      this.#notifier.post(changed, entity, undefined, writes.find((w) => w.key === key)?.previous)
    }
  }

  /**
   * Tells the buckets that the entity leaves while the values are still there, then removes them.
   * Returns `had` with the components that it held in between, since their arrival has been told.
   */
  #lose(life: Life, had: Shape, writes: Write[], rescan: boolean): Shape {
    const { matcher } = this
    matcher.move(life, life.view, matcher.viewOf(life), "early")
    this.#notifier.deliverHolding(life.entity)

    const { shape, view } = life
    const foreseen = matcher.viewOf(life)
    for (const key of life.losing!) this.#notifier.attempt(() => write(life.entity, key, undefined))
    life.losing = undefined
    this.#sense(life, writes, rescan)
    life.view = matcher.viewOf(life)
    // A setter or a listener kept a value: return to the buckets that were left for nothing.
    if (life.view !== foreseen) matcher.move(life, foreseen, life.view, "quiet")
    this.#place(life, "changed", view)
    return had === shape ? had : this.#shapes.of(had.mask | shape.mask)
  }

  /** Finds the shape that the entity has after `writes`. */
  #sense(life: Life, writes: Write[], rescan: boolean): void {
    const shapes = this.#shapes
    const { entity, inherits } = life
    if (rescan || inherits) life.shape = shapes.scan(entity, inherits)
    for (const { key } of writes) {
      life.shape = shapes.sense(life.shape, entity, shapes.components.get(key))
    }
  }

  #toggle(entity: Data, enabled: boolean, name: PropertyKey | undefined): void {
    const life = this.#roll.lives.get(entity)
    if (!life) return
    if (name === undefined) {
      if (life.enabled === enabled) return
      life.enabled = enabled
    } else {
      const { bit } = this.matcher.track(name)
      const { off = 0n, shape } = life
      if (!(shape.mask & bit) || !(off & bit) === enabled) return
      life.off = off ^ bit
    }
    this.#place(life, "quiet")
    this.#notifier.post(this.enabledChanged, entity, enabled, name)
  }

  /** Brings the queries and the watchers up to date with the life's shape. */
  #place(life: Life, cause: Cause, from = life.view): void {
    const { matcher } = this
    // A component that goes takes its disabled state with it.
    if (life.off !== undefined) life.off = life.off & life.shape.mask || undefined
    life.view = matcher.viewOf(life)
    matcher.root.stay(life, cause)
    matcher.move(life, from, life.view, cause)
    if (life.watchers !== undefined) this.#notifier.post(life.watchers, life.entity)
  }

  #guard(entity: Data, component: Component | undefined, value: unknown): void {
    if (component?.hooked) for (const { check } of component.guards) check(entity, value)
  }

  #tellArrivals(
    { entity, shape, losing }: Life,
    had: Shape,
    writes?: Write[],
    rescan = false,
  ): void {
    for (const component of this.#shapes.hooked(shape)) {
      const { changed, key, bit } = component
      if (changed.size === 0 || losing?.includes(key)) continue
      const value = this.#shapes.peek(entity, component)
      const w = writes?.find((other) => other.key === key)
      if (rescan || !(had.mask & bit) || (w && !Object.is(value, w.previous))) {
        this.#notifier.post(changed, entity, value, w?.previous)
      }
    }
  }
}
