// The places in entities, timers and queued commands that refer to some entities, so that others can take their place.
import { isPooled } from "../components/origin.js"
import type { ComponentRegistry } from "../components/registry.js"
import { ensure, queuedCommands, type World } from "../kernel/index.js"
import { Heirs } from "../owners/heirs.js"
import { Owners } from "../owners/owners.js"
import { suspendRelations } from "../relations/registry.js"
import { timelineOf } from "../schedule/timeline.js"
import type { Schedule } from "../schedule/types.js"
import { isObject } from "../support/arguments.js"
import { attempt } from "../support/failures.js"
import { type Container, NONE, RECORD } from "../values/contents.js"
import { copy } from "../values/copy.js"
import { type Data, get, isGetter, type Key, keysOf } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"

/** Gives the replacement of a value that has one, and any other value as it is. */
type Replace = <T>(value: T) => T

/** Rewrites one component, container or timer. Returns the entity that has changed unheard, if any. */
type Place = (replace: Replace) => Data | void

const FEW_PARTS = 16

export class References {
  readonly #world: World
  readonly #rules: ValueRules
  readonly #isTarget: (value: object) => unknown
  readonly #places = new Map<Data, Place[]>()
  readonly #seen = new Set<object>()
  /** All that have been replaced so far. A place that was in one of them is now in its replacement. */
  readonly #replaced = new Map<Data, Data>()

  constructor(
    { world, values }: ComponentRegistry,
    schedule: Schedule | undefined,
    holders: Iterable<Data>,
    targets: Iterable<Data> | ((value: object) => unknown),
  ) {
    this.#world = world
    this.#rules = values
    const listed = new Set<object>(typeof targets === "function" ? [] : targets)
    this.#isTarget = typeof targets === "function" ? targets : (value) => listed.has(value)
    for (const holder of holders) this.#searchEntity(holder)
    for (const timer of schedule?.scopes.timers ?? []) {
      // Checkpoints share a timer's data, so that is never changed.
      let data = copy(timer.data, values)
      const place: Place = (replace) => {
        data = replace(data)
        timelineOf(schedule!).rewrite(timer.serial, replace, data)
      }
      this.#note(timer.entity, place)
      this.#search(data, place)
    }
    for (const command of queuedCommands(world.queue)) {
      if (command.kind === "add") this.#searchEntity(command.entity as Data)
      else this.#search(command, () => {})
    }
    this.#seen.clear()
  }

  /** The targets that something refers to. */
  get found(): Data[] {
    return [...this.#places.keys()]
  }

  replace(replacements: ReadonlyMap<Data, Data>): void {
    const world = this.#world
    for (const [old, next] of replacements) {
      this.#replaced.set(old, next)
      if (!isPooled(world, old)) Heirs.of(world).note(old, next)
    }
    const replace: Replace = (value) => (replacements.get(value as Data) as never) ?? value
    const places = new Set([...replacements.keys()].flatMap((old) => this.#places.get(old) ?? []))
    suspendRelations(world, () => {
      const mutated = new Set(Array.from(places, (place) => place(replace)))
      for (const holder of mutated) {
        const entity = holder && this.#current(holder)
        if (world.has(entity)) world.reindex(entity)
        else if (entity) Owners.of(world).onParkedChanged.emit(entity)
      }
    })
  }

  #current(entity: Data): Data {
    return this.#replaced.get(entity) ?? entity
  }

  #searchEntity(holder: Data): void {
    for (const key of keysOf(holder)) {
      if (isGetter(holder, key) || !isObject(holder[key])) continue
      const place: Place = (replace) => {
        const entity = this.#current(holder)
        this.#world.update(entity, key, replace(entity[key]))
        return this.#world.has(entity) ? undefined : holder
      }
      this.#search(holder[key], place, () => holder)
    }
  }

  /** Looks at a value, which lies at `place`, and at all the data inside it. A change there ends with `after`. */
  #search(value: unknown, place: Place, after = place): void {
    const pending = this.#note(value, place) ? [] : [value]
    while (pending.length > 0) {
      const container = pending.pop() as object
      const access = this.#accessTo(container)
      if (!access || this.#seen.has(container)) continue
      const parts = access.read(container, access.keysOf?.(container) ?? NONE)
      // Most are vectors and the like, which are quicker to read again than to remember.
      if (parts.length <= FEW_PARTS && !parts.some(isObject)) continue
      this.#seen.add(container)
      const inside: Place = (replace) => (rewrite(container, access, replace), after(replace))
      for (const part of parts) {
        if (isObject(part) && !this.#note(part, inside)) pending.push(part)
      }
    }
  }

  /** A value that copies itself may hold entities too, where a typed array cannot. */
  #accessTo(value: unknown): Container | undefined {
    const access = this.#rules.accessTo(value)
    if (!access?.isWhole) return access
    return ArrayBuffer.isView(value) ? undefined : RECORD
  }

  #note(value: unknown, place: Place): boolean {
    if (!isObject(value) || !this.#isTarget(value)) return false
    ensure(this.#places, value as Data, () => []).push(place)
    return true
  }
}

function rewrite(container: object, access: Container, replace: Replace): void {
  const isStale = (key: Key): boolean =>
    !Object.is(replace(get(container, key)), get(container, key))
  const keys = access.keysOf?.(container).filter(isStale) ?? NONE
  // What is frozen cannot follow, and that is no reason to fail a load.
  attempt([], () => access.write(container, keys, access.read(container, keys).map(replace)))
}
