// Every way in which an entity changes: what is checked, written and told, in which order (K4).
// oxlint-disable typescript/unbound-method -- `#submit` calls each step on `this`
import { ensure } from "./conditions.js"
import { Life } from "./life.js"
import { Matcher } from "./matcher.js"
import { Mode } from "./notifier.js"
import { isRemoval, store, type Write } from "./patch.js"
import { type Data, expectWritable, isBuiltIn, type Key, read, write } from "./properties.js"
import { Cause } from "./rosters.js"
import type { Component, Shape } from "./shapes.js"
import { Signal } from "./signal.js"

/** The conditions under which a single component is written. */
export const enum When {
  Always,
  Absent,
  Present,
}

const NO_WRITES: Write[] = []

export class Changes {
  readonly matcher = new Matcher()
  readonly enabledChanged = new Signal<[Data, boolean, PropertyKey?]>()
  nextId = 1
  /** The life whose removal is being told. It has left every bucket, and still has its id. */
  leaving: Life | undefined
  readonly #lives = this.matcher.lives
  readonly #shapes = this.matcher.shapes
  readonly #notifier = this.matcher.notifier
  /** The watchers of objects that are not in the world. */
  #expected: WeakMap<object, Signal<[Data]>> | undefined

  lifeOf(entity: object): Life | undefined {
    const life = this.#lives.get(entity)
    return life === this.leaving ? undefined : life
  }

  watchersOf(entity: object): Signal<[Data]> {
    const life = this.lifeOf(entity)
    if (life) return (life.watchers ??= new Signal())
    return ensure((this.#expected ??= new WeakMap()), entity, () => new Signal())
  }

  add(entity: Data, disabled: boolean | Component[]): void {
    this.#submit(this.#add, entity, disabled, undefined, false)
  }

  remove(entity: Data): void {
    this.#submit(this.#remove, entity, undefined, undefined, true)
  }

  set(entity: Data, key: Key, value: unknown, when: When): void {
    const step = when === When.Always ? this.#set : when === When.Absent ? this.#gain : this.#lose
    const removes = value === undefined && when !== When.Absent && this.#threatens(entity, key)
    this.#submit(step, entity, key, value, removes)
  }

  /** With `rescan`, any component may have been changed behind the world's back. */
  patch(entity: Data, writes: Write[], rescan: boolean): void {
    const removes = writes.some((w) => w.value === undefined && this.#threatens(entity, w.key))
    this.#submit(this.#patch, entity, writes, rescan, removes)
  }

  /** Enables or disables the entity, or one of its components. */
  toggle(entity: Data, enabled: boolean, name?: PropertyKey): void {
    this.#submit(this.#toggle, entity, enabled, name, false)
  }

  /** Whether removing `key` now could take a value from under a listener. */
  #threatens(entity: Data, key: Key): boolean {
    return this.#notifier.mode !== Mode.Idle && read(entity, key, isBuiltIn(key)) !== undefined
  }

  #submit<A, B>(
    step: (this: Changes, entity: Data, a: A, b: B) => void,
    entity: Data,
    a: A,
    b: B,
    removes: boolean,
  ): void {
    const notifier = this.#notifier
    if (
      notifier.mode !== Mode.Idle &&
      notifier.mustWait(entity, removes && this.#lives.has(entity))
    ) {
      this.#postpone(step, entity, a, b)
    } else {
      this.matcher.tick()
      notifier.call(Mode.Applying, step, this, entity, a, b)
    }
  }

  // Apart from `#submit`, where the closure would cost an allocation on every call.
  #postpone<A, B>(step: (entity: Data, a: A, b: B) => void, entity: Data, a: A, b: B): void {
    this.#notifier.wait(entity, () => this.#submit(step, entity, a, b, false))
  }

  #add(entity: Data, disabled: boolean | Component[]): void {
    if (this.#lives.has(entity)) return
    const shapes = this.#shapes
    const known = shapes.components.size
    let shape = shapes.scan(entity)
    for (const component of shapes.hooked(shape)) {
      if (component.guards) this.#guard(entity, component, shapes.peek(entity, component))
    }
    // A guard or a getter has used a name for the first time.
    if (shapes.components.size !== known) shape = shapes.scan(entity)

    const life = new Life(entity, this.nextId++, shape, shapes.nowhere)
    if (disabled === true) life.enabled = false
    else if (disabled) life.off = new Set(disabled)
    if (this.#expected && (life.watchers = this.#expected.get(entity)))
      this.#expected.delete(entity)
    this.#lives.set(entity, life)
    this.#tellArrivals(life, shapes.empty, shape, NO_WRITES, false)
    this.matcher.everything.enter(life)
    this.#place(life, shape, Cause.Quiet)
  }

  #remove(entity: Data): void {
    const life = this.#lives.get(entity)
    if (!life) return
    const shapes = this.#shapes
    this.leaving = life
    this.matcher.everything.leave(life)
    life.enabled = false
    this.#place(life, life.shape, Cause.Quiet)
    for (const component of shapes.hooked(life.shape)) {
      if (!component.changed) continue
      this.#notifier.post(component.changed, entity, undefined, shapes.peek(entity, component))
    }
    this.#notifier.deliverHolding(entity)
    this.matcher.forget(entity)
    this.leaving = undefined
  }

  #gain(entity: Data, key: Key, value: unknown): void {
    if (value !== undefined) this.#set(entity, key, value, When.Absent)
  }

  #lose(entity: Data, key: Key): void {
    this.#set(entity, key, undefined, When.Present)
  }

  /** The short way for one component that nobody has to be told about. */
  #set(entity: Data, key: Key, value: unknown, when = When.Always): void {
    const shapes = this.#shapes
    const component = shapes.components.get(key)
    const absent = read(entity, key, component ? component.builtIn : isBuiltIn(key)) === undefined
    if (when === (absent ? When.Present : When.Absent)) return

    const life = this.#lives.get(entity)
    if (!life || life.inherits || component?.changed || component?.guards) {
      return this.#patch(entity, [{ key, value, previous: undefined }], false)
    }
    if (value === undefined && (absent || this.#isHeard(life, component))) {
      return this.#patch(entity, [{ key, value, previous: undefined }], false)
    }
    write(entity, key, value)
    const shape = component ? shapes.sense(life.shape, entity, component) : life.shape
    this.#place(life, shape, Cause.Changed)
  }

  #isHeard(life: Life, lost: Component | undefined): boolean {
    const shapes = this.#shapes
    return !!lost && shapes.move(life.view, shapes.step(life.view, lost, false)).heard
  }

  #patch(entity: Data, writes: Write[], rescan: boolean): void {
    const life = this.#lives.get(entity)
    const { components } = this.#shapes
    let late = NO_WRITES
    try {
      for (const w of writes) {
        w.previous = read(entity, w.key, isBuiltIn(w.key))
        if (life && w.value !== undefined) this.#guard(entity, components.get(w.key), w.value)
      }
      if (life && writes.some((w) => isRemoval(w) && this.#isHeard(life, components.get(w.key)))) {
        late = writes.filter(isRemoval)
        for (const { key } of late) expectWritable(entity, key)
      }
      store(entity, late === NO_WRITES ? writes : writes.filter((w) => !isRemoval(w)))
    } catch (error) {
      if (rescan && writes.length > 0) this.#patch(entity, NO_WRITES, true)
      throw error
    }
    if (!life) return

    let shape = this.#foresee(life, writes, late, rescan)
    this.#tellArrivals(life, life.shape, shape, writes, rescan)
    if (late !== NO_WRITES) shape = this.#removeLate(life, writes, late, rescan)
    const had = life.shape
    this.#place(life, shape, Cause.Changed)
    for (const component of this.#shapes.hooked(had)) {
      if (!component.changed || shape.has.has(component)) continue
      const previous = writes.find((w) => w.key === component.key)?.previous
      this.#notifier.post(component.changed, entity, undefined, previous)
    }
  }

  /** Tells the buckets that the entity leaves while the values are still there, then removes them. */
  #removeLate(life: Life, writes: Write[], late: Write[], rescan: boolean): Shape {
    const { matcher } = this
    const ahead = (): Shape => matcher.viewOf(life, this.#foresee(life, writes, late, rescan))
    matcher.losing = { life, ahead }
    matcher.move(life, life.view, ahead(), Cause.Early)
    this.#notifier.deliverHolding(life.entity)
    matcher.losing = undefined

    const view = ahead()
    for (const { key } of late) this.#notifier.attempt(() => write(life.entity, key, undefined))
    const shape = this.#foresee(life, writes, NO_WRITES, rescan)
    // A setter or a listener kept a value: return to the buckets that were left for nothing.
    if (matcher.viewOf(life, shape) !== view) {
      matcher.move(life, view, matcher.viewOf(life, shape), Cause.Quiet)
    }
    return shape
  }

  /** The shape that the entity has now that `writes` are stored, less the `late` removals. */
  #foresee(life: Life, writes: Write[], late: Write[], rescan: boolean): Shape {
    const shapes = this.#shapes
    let shape = rescan || life.inherits ? shapes.scan(life.entity) : life.shape
    for (const w of writes) {
      const component = shapes.components.get(w.key)
      if (!component) continue
      shape = late.includes(w)
        ? shapes.step(shape, component, false)
        : shapes.sense(shape, life.entity, component)
    }
    return shape
  }

  #toggle(entity: Data, enabled: boolean, name: PropertyKey | undefined): void {
    const life = this.#lives.get(entity)
    if (!life) return
    if (name === undefined) {
      if (life.enabled === enabled) return
      life.enabled = enabled
    } else {
      const component = this.matcher.track(name)
      if (!life.shape.has.has(component) || !life.off?.has(component) === enabled) return
      if (enabled) life.off!.delete(component)
      else (life.off ??= new Set()).add(component)
    }
    this.#place(life, life.shape, Cause.Quiet)
    this.#notifier.post(this.enabledChanged, entity, enabled, name)
  }

  /** Records the new shape, and brings the queries and the watchers up to date. */
  #place(life: Life, shape: Shape, cause: Cause): void {
    const { matcher } = this
    const from = life.view
    // A component that goes takes its disabled state with it.
    if (life.off) for (const off of life.off) if (!shape.has.has(off)) life.off.delete(off)
    life.shape = shape
    life.view = matcher.viewOf(life, shape)
    matcher.everything.stay(life, cause)
    matcher.move(life, from, life.view, cause)
    if (life.watchers) this.#notifier.post(life.watchers, life.entity)
  }

  #guard(entity: Data, component: Component | undefined, value: unknown): void {
    if (component?.guards) for (const { check } of component.guards) check(entity, value)
  }

  #tellArrivals({ entity }: Life, had: Shape, has: Shape, writes: Write[], rescan: boolean): void {
    for (const component of this.#shapes.hooked(has)) {
      if (!component.changed) continue
      const value = this.#shapes.peek(entity, component)
      const w = writes.find(({ key }) => key === component.key)
      if (rescan || !had.has.has(component) || (w && !Object.is(value, w.previous))) {
        this.#notifier.post(component.changed, entity, value, w?.previous)
      }
    }
  }
}
