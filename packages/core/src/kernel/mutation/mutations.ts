// Every way in which an entity changes: what is checked, written and told, in which order (K4).
// oxlint-disable typescript/unbound-method -- `#submit` calls each step on `this`
import { ensure } from "../base/cache.js"
import { expectEntity, wrong } from "../base/errors.js"
import { type AddOptions, disabledOption } from "../base/options.js"
import { QueryIndex } from "../queries/query-index.js"
import { APPLYING, IDLE } from "../events/dispatcher.js"
import { isPatch, isRemoval, store, toWrites, type Write } from "./patch.js"
import { baseOf, type Data, expectWritable, type Key, read, write } from "../base/properties.js"
import { noteRemoval } from "./former.js"
import { type EntityRecord, isEnabled, visibleOf, widen } from "../storage/entity-table.js"
import type { Cause } from "../queries/query-node.js"
import type { Component, Shape } from "../storage/shapes.js"
import { Signal } from "../events/signal.js"

/** Makes a write depend on whether the entity has the component. */
type OnlyIf = "absent" | "present" | undefined

export class Mutations {
  readonly index = new QueryIndex()
  readonly enabledChanged = new Signal<[Data, boolean, PropertyKey?]>()
  readonly #table = this.index.table
  readonly #shapes = this.index.shapes
  readonly #dispatcher = this.index.dispatcher
  /** The life whose removal is being told. It has left every bucket, and still has its id. */
  #leaving: EntityRecord | undefined
  /** The watchers of objects that are not in the world. */
  #expected: WeakMap<object, Signal<[Data]>> | undefined

  recordOf(entity: object): EntityRecord | undefined {
    const record = this.#table.records.get(entity)
    return record === this.#leaving ? undefined : record
  }

  watchersOf(entity: object): Signal<[Data]> {
    const record = this.recordOf(entity)
    if (record) return (widen(record).watchers ??= new Signal())
    return ensure((this.#expected ??= new WeakMap()), entity, () => new Signal())
  }

  /** With `id`, the entity takes that id and its slot in place of new ones. */
  add(entity: Data, disabled: AddOptions["disabled"], id?: number): void {
    const disabledMask = disabled && disabled !== true ? this.index.maskOf(disabled) : undefined
    this.#submit(this.#add, false, entity, disabled !== true, disabledMask, id)
  }

  reinsert(entries: (AddOptions & { entity: object; id: number })[]): void {
    const table = this.#table
    const ids = new Set<number>()
    for (const entry of entries) {
      expectEntity(entry?.entity)
      const { id, disabled } = entry
      disabledOption(entry, { disabled })
      if (!Number.isInteger(id) || id < 1 || id >= table.nextId || table.get(id) || ids.has(id)) {
        throw wrong("an id", id, "a removed entity's id")
      }
      ids.add(id)
    }
    for (const { entity, id, disabled } of entries) {
      table.reserved = ids
      if (!table.get(id)) this.#dispatcher.attempt(() => this.add(entity as Data, disabled, id))
      ids.delete(id)
    }
  }

  remove(entity: Data): void {
    this.#submit(this.#remove, true, entity)
  }

  set(entity: Data, key: Key, value: unknown, onlyIf?: OnlyIf): void {
    const removes = onlyIf !== "absent" && this.#isRemoval(entity, key, value)
    this.#submit(this.#set, removes, entity, key, value, onlyIf)
  }

  /** With `rescan`, any component may have been changed behind the world's back. */
  patch(entity: Data, writes: Write[], rescan: boolean): void {
    const removes = writes.some(({ key, value }) => this.#isRemoval(entity, key, value))
    this.#submit(this.#patch, removes, entity, writes, rescan)
  }

  /** Calls a function that may mutate the entity, return a patch, or both. */
  mutate(entity: Data, change: (entity: Data) => unknown): void {
    const dispatcher = this.#dispatcher
    if (dispatcher.mustWait(entity))
      return dispatcher.defer(entity, () => this.mutate(entity, change))
    dispatcher.call(IDLE, () => {
      let result: unknown
      try {
        result = change(entity)
      } finally {
        this.patch(
          entity,
          isPatch(result, entity, this.#table.records) ? toWrites(result) : [],
          true,
        )
      }
    })
  }

  /** Enables or disables the entity, or one of its components. */
  toggle(entity: Data, enabled: boolean, name?: PropertyKey): void {
    this.#submit(this.#toggle, false, entity, enabled, name)
  }

  /** Whether this write could take a value from under a listener. */
  #isRemoval(entity: Data, key: Key, value: unknown): boolean {
    return this.#dispatcher.mode !== IDLE && value === undefined && read(entity, key) !== undefined
  }

  /** Applies a change now, or once it no longer has to wait (K5). */
  #submit<A, B, C>(
    step: (this: Mutations, entity: Data, a: A, b: B, c: C) => void,
    removes: boolean,
    entity: Data,
    a?: A,
    b?: B,
    c?: C,
  ): void {
    const dispatcher = this.#dispatcher
    if (dispatcher.screen?.(entity, step === this.#add, step === this.#remove) === false) return
    if (
      dispatcher.mode !== IDLE &&
      dispatcher.mustWait(entity, removes && this.#table.records.has(entity))
    ) {
      // Bound, since a closure here would cost an allocation on every call.
      const change = (this.#submit as Function).bind(this, step, false, entity, a, b, c)
      dispatcher.defer(entity, change, step === this.#patch ? (a as Write[]) : undefined)
    } else {
      this.index.tick()
      dispatcher.call(APPLYING, step, this, entity, a as A, b as B, c as C)
    }
  }

  #add(entity: Data, enabled: boolean, disabledMask: bigint | undefined, id?: number): void {
    if (this.#table.records.has(entity)) return
    const shapes = this.#shapes
    const known = shapes.components.size
    const inherits = baseOf(entity) !== null
    let shape = shapes.scan(entity, inherits)
    for (const component of shapes.hooked(shape)) {
      if (component.hooks.length > 0)
        this.#check(entity, component, shapes.peek(entity, component), id)
    }
    // A guard or a getter has used a name for the first time.
    if (shapes.components.size !== known) shape = shapes.scan(entity, inherits)

    const table = this.#table
    // One pass opens the slots of all the entities that are on their way back.
    if (id !== undefined && table.ids[table.find(id)] !== id) this.index.compact()
    const record: EntityRecord = {
      entity,
      id: id ?? table.nextId,
      slot: id === undefined ? table.ids.push(table.nextId++) - 1 : table.find(id),
      shape,
      revision: 0,
    }
    const watchers = this.#expected?.get(entity)
    if (watchers) {
      widen(record).watchers = watchers
      this.#expected!.delete(entity)
    }
    if (!enabled) widen(record).visible = shapes.nowhere
    if (disabledMask) widen(record).disabledMask = disabledMask
    if (inherits) widen(record).inherits = inherits
    if (table.owner !== undefined) record.owner = table.owner
    table.entities[record.slot] = entity
    table.records.set(entity, record)
    // One that returns may have lost a component while it was away.
    const hooked = shapes.hooked(id ? shapes.all : shape)
    for (const component of hooked) this.#commit(record, component)
    if (hooked.length > 0) this.#postArrivals(record, shapes.empty)
    this.index.root.put(record, true)
    this.#place(record, "quiet", shapes.nowhere)
  }

  #remove(entity: Data): void {
    const record = this.#table.records.get(entity)
    if (!record) return
    this.#leaving = record
    this.index.root.put(record, false)
    this.#place(record, "quiet", visibleOf(record), this.#shapes.nowhere)
    for (const component of this.#shapes.hooked(record.shape)) {
      const { changed } = component
      if (changed.size > 0)
        this.#dispatcher.post(changed, entity, undefined, this.#shapes.peek(entity, component))
    }
    this.#dispatcher.deliverHolding(entity)
    for (const component of this.#shapes.hooked(record.shape)) this.#commit(record, component, true)
    this.index.forget(record)
    this.#leaving = undefined
    noteRemoval?.(entity)
  }

  /** The short way for one component that no listener has to be told about. */
  #set(entity: Data, key: Key, value: unknown, onlyIf: OnlyIf): void {
    const shapes = this.#shapes
    const record = this.#table.records.get(entity)
    // V8 tests for `undefined` more quickly than for truth: here, by a twentieth of a toggle.
    const component = record === undefined ? undefined : shapes.find(record.shape, key)
    const absent = read(entity, key, component?.builtIn) === undefined
    if (absent ? onlyIf === "present" : onlyIf === "absent") return
    if (value === undefined && onlyIf === "absent") return

    // Asked once, since the calls below would use up what V8 is willing to inline.
    const isHooked = component !== undefined && component.hooked
    if (
      record === undefined ||
      record.inherits ||
      (isHooked && component.changed.size > 0) ||
      (value === undefined && (absent || this.#isObserved(record, component)))
    ) {
      return this.#patch(entity, [{ key, value, previous: undefined }], false)
    }
    if (isHooked && value !== undefined) this.#check(entity, component, value)
    write(entity, key, value)
    if (isHooked) this.#commit(record, component)
    const from = visibleOf(record)
    record.shape = shapes.refresh(record.shape, entity, component)
    this.#place(record, "changed", from)
  }

  #isObserved(record: EntityRecord, lost: Component | undefined): boolean {
    const visible = visibleOf(record)
    const shapes = this.#shapes
    return (
      lost !== undefined && shapes.transition(visible, shapes.step(visible, lost, false)).observed
    )
  }

  #patch(entity: Data, writes: Write[], rescan: boolean): void {
    const record = this.#table.records.get(entity)
    const shapes = this.#shapes
    const { components } = shapes
    /** The removals that are written only after they have been told. */
    let removing: Key[] | undefined
    try {
      for (const w of writes) {
        w.previous = read(entity, w.key)
        if (record && w.value !== undefined) this.#check(entity, components.get(w.key), w.value)
      }
      if (
        record &&
        writes.some((w) => isRemoval(w) && this.#isObserved(record, components.get(w.key)))
      ) {
        removing = writes.filter(isRemoval).map(({ key }) => key)
        for (const key of removing) expectWritable(entity, key)
      }
      store(entity, removing ? writes.filter((w) => !isRemoval(w)) : writes)
    } catch (error) {
      if (rescan && writes.length > 0) this.#patch(entity, [], true)
      throw error
    }
    if (!record) return

    let had = record.shape
    // Queries go on seeing the old shape while the removal is told.
    if (removing) widen(record)
    const from = this.#refresh(record, writes, rescan)
    if (removing) widen(record).removing = removing
    this.#postArrivals(record, had, writes, rescan)
    if (removing) had = this.#removeAfterListeners(record, had, writes, rescan)
    else this.#place(record, "changed", from)
    for (const { changed, bit, key } of shapes.hooked(had)) {
      if (record.shape.mask & bit) continue
      this.#dispatcher.post(changed, entity, undefined, writes.find((w) => w.key === key)?.previous)
    }
  }

  /**
   * Tells the buckets that the entity leaves while the values are still there, then removes them.
   * Returns `had` with the components that it held in between, since their arrival has been told.
   */
  #removeAfterListeners(record: EntityRecord, had: Shape, writes: Write[], rescan: boolean): Shape {
    const { index } = this
    index.move(record, visibleOf(record), index.visibleShape(record), "early")
    this.#dispatcher.deliverHolding(record.entity)

    const { shape } = record
    const foreseen = index.visibleShape(record)
    for (const key of record.removing!)
      this.#dispatcher.attempt(() => write(record.entity, key, undefined))
    widen(record).removing = undefined
    const from = this.#refresh(record, writes, rescan)
    const to = (widen(record).visible = index.visibleShape(record))
    // A setter or a listener kept a value: return to the buckets that were left for nothing.
    if (to !== foreseen) index.move(record, foreseen, to, "quiet")
    this.#place(record, "changed", from)
    return had === shape ? had : this.#shapes.of(had.mask | shape.mask)
  }

  /** Finds the shape that the entity has after `writes`. Returns the one that queries last saw. */
  #refresh(record: EntityRecord, writes: Write[], rescan: boolean): Shape {
    const shapes = this.#shapes
    const { entity, inherits } = record
    const written = writes.map(({ key }) => shapes.components.get(key))
    const doubtful = rescan || inherits ? shapes.hooked(shapes.all) : written
    for (const component of doubtful) this.#commit(record, component)
    const from = visibleOf(record)
    if (rescan || inherits) record.shape = shapes.scan(entity, inherits)
    for (const component of written) record.shape = shapes.refresh(record.shape, entity, component)
    return from
  }

  #toggle(entity: Data, enabled: boolean, name: PropertyKey | undefined): void {
    const record = this.#table.records.get(entity)
    if (!record) return
    const from = visibleOf(record)
    if (name === undefined) {
      if (isEnabled(record) === enabled) return
      widen(record).visible = enabled ? record.shape : this.#shapes.nowhere
    } else {
      const { bit } = this.index.track(name)
      const { disabledMask = 0n, shape } = record
      if (!(shape.mask & bit) || !(disabledMask & bit) === enabled) return
      widen(record).disabledMask = disabledMask ^ bit
    }
    this.#place(record, "quiet", from)
    this.#dispatcher.post(this.enabledChanged, entity, enabled, name)
  }

  /** Brings the queries and the watchers up to date with the life's shape. */
  #place(
    record: EntityRecord,
    cause: Cause,
    from: Shape,
    to = this.index.visibleShape(record),
  ): void {
    const { index } = this
    record.revision++
    if (record.visible !== undefined) {
      const wide = widen(record)
      wide.visible = to
      // A component that goes takes its disabled state with it.
      wide.disabledMask &&= wide.disabledMask & record.shape.mask || undefined
    }
    index.root.stay(record, cause)
    index.move(record, from, to, cause)
    if (record.watchers !== undefined) this.#dispatcher.post(record.watchers, record.entity)
  }

  #check(entity: Data, component: Component | undefined, value: unknown, id?: number): void {
    if (component) for (const hook of component.hooks) hook.check?.(entity, value, id)
  }

  #commit(record: EntityRecord, component: Component | undefined, left?: boolean): void {
    if (component) for (const hook of component.hooks) hook.commit?.(record, left)
  }

  #postArrivals(
    { entity, shape, removing }: EntityRecord,
    had: Shape,
    writes?: Write[],
    rescan?: boolean,
  ): void {
    for (const component of this.#shapes.hooked(shape)) {
      const { changed, key, bit } = component
      if (changed.size === 0 || removing?.includes(key)) continue
      const value = this.#shapes.peek(entity, component)
      const w = writes?.find((other) => other.key === key)
      if (rescan || !(had.mask & bit) || (w && !Object.is(value, w.previous))) {
        this.#dispatcher.post(changed, entity, value, w?.previous)
      }
    }
  }
}
