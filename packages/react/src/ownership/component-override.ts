// Several `<Component>`s may name one component of one entity. Each is an override of its slot (R2).
import {
  ensure,
  isColumnView,
  isObject,
  markCaptured,
  type MountedComponent,
  mountedIn,
  read,
  toKey,
} from "@troupe-ecs/core/internal"
import { isOutlived, type Scope } from "../internal/scope.js"
import { copy, equal, isCollection, isEntity } from "../internal/value-tools.js"
import { watchEntity } from "../internal/watch-entity.js"
import { stateOf } from "../internal/world-state.js"
import type { Lifetime } from "./mount-lifetime.js"

/** One component of one entity, as the overrides that name it share it. */
interface Slot {
  /** What was there before any override. */
  original?: unknown
  /** What the holder wrote, or `undefined` while the original is in place. */
  written?: unknown
}

/** An entity's overrides, in the order of mounting. They share one watcher. */
type Overrides = Set<ComponentOverride> & { unwatch?: () => void }

/**
 * What one mounted `<Component>` does to one component of one entity. It is made in a render, so it
 * touches nothing before the first `offer`.
 */
export class ComponentOverride implements Lifetime, MountedComponent {
  readonly name: string | symbol
  value: unknown
  initial: unknown
  readonly #scope: Scope
  #slot!: Slot
  #all!: Overrides
  /** The entity's id when this override last had its say, or when it joined after that. */
  #life: number | undefined
  #isRef = false
  #offered: unknown
  /** A copy of the last `data`. Systems mutate the one on the entity. */
  #rendered: unknown

  constructor(scope: Scope, name: PropertyKey) {
    this.#scope = scope
    this.name = toKey(name)
  }

  /** Puts forward `data` or a child's ref, or with `undefined`, withdraws it. */
  offer(value: unknown, isRef: boolean): void {
    const { world } = this.#scope
    if (!this.#slot) this.#attach()
    if (Object.is(value, this.#offered)) return
    this.#offered = value
    // The ref of an `<Entity>` is an entity, and a reference to one is saved like any other.
    this.#isRef = isRef && !isEntity(world, value as object)
    if (this.#isRef) markCaptured(value)
    // Data that is written inline is new in each render, and no change.
    const isInline = isObject(value) && !isCollection(value)
    if (isInline && equal(world, this.#rendered, value)) return
    this.#rendered = isInline ? copy(world, value) : undefined
    this.#write(value)
  }

  /** Gives the entity a value of its own, once, if it has none beneath the overrides. */
  initialize(initial: unknown): void {
    if (this.initial !== undefined || initial === undefined) return
    this.initial = initial
    const { world, entity, id } = this.#scope
    if (id !== undefined && world.id(entity) !== id) return
    if (!this.#holder()) this.#fill()
    else if (this.#slot.original === undefined) this.#slot.original = this.#makeInitial()
  }

  /** A loaded value stands, as one that a system wrote does. */
  hearLoad(refill: boolean): void {
    const { world, entity } = this.#scope
    if (!world.has(entity) || isOutlived(this.#scope)) return
    // A load gives a new id to an owner's entity that the game had removed.
    this.#life = world.id(entity)
    if (refill) this.#fill()
  }

  end(): void {
    if (!this.#slot) return
    try {
      this.#write(undefined)
    } finally {
      const { world, entity } = this.#scope
      this.#all.delete(this)
      if (this.#all.size === 0) {
        this.#all.unwatch!()
        mountedIn(world).components.delete(entity)
      }
    }
  }

  #attach(): void {
    const { world, entity } = this.#scope
    const slots = ensure(stateOf(world).slots, entity, () => new Map())
    this.#slot = ensure(slots, this.name, () => ({})) as Slot
    const all = ensure(mountedIn(world).components, entity, () => new Set()) as Overrides
    this.#all = all.add(this)
    this.#life = world.id(entity)
    let wasAway = !world.has(entity)
    all.unwatch ??= watchEntity(world, entity, () => {
      const hasJoined = wasAway && world.has(entity)
      wasAway = !world.has(entity)
      if (hasJoined) for (const one of all) one.#hearJoin()
    })
  }

  /** An entity that is put back under its old id comes without its transient components. */
  #hearJoin(): void {
    const id = this.#scope.world.id(this.#scope.entity)
    if (id === this.#life && this.#isRef) this.#fill()
    this.#life ??= id
  }

  /** The last override of this component that has a value. */
  #holder(): ComponentOverride | undefined {
    return [...this.#all].findLast(
      (one) => one.name === this.name && one.value !== undefined && !isOutlived(one.#scope),
    )
  }

  /** Writes what this override stands for, if the component is missing. */
  #fill(): void {
    if (this.#read() !== undefined) return
    const holder = this.#holder()
    const value = holder ? holder.value : this.#makeInitial()
    if (value !== undefined) this.#set(value)
  }

  #makeInitial(): unknown {
    const { initial } = this
    return typeof initial === "function" ? initial() : copy(this.#scope.world, initial, this.name)
  }

  #write(value: unknown): void {
    const { world, entity } = this.#scope
    const slot = this.#slot
    const before = this.#holder()
    this.value = value
    const after = this.#holder()
    // A row, and every clean-up, leaves alone an object that was removed and added again.
    if (isOutlived(this.#scope, value === undefined ? this.#life : undefined)) return
    this.#life = world.id(entity)
    if (before !== this && after !== this) return

    const found = this.#read()
    // A value that an override had to leave behind in that way is not the original.
    if (!before && found !== slot.written) slot.original = found
    // Columns put a view in place of what is written, and only the view has the latest numbers.
    if (before && before !== this && isColumnView(found)) before.value = found
    slot.written = after?.value
    const next = after ? after.value : slot.original
    if (!after) slot.original = undefined
    this.#set(next)
  }

  /** The component's value. What every object inherits, such as `toString`, is none. */
  #read(): unknown {
    return read(this.#scope.entity as Record<PropertyKey, unknown>, this.name)
  }

  /** Sets the component, or with `undefined` removes it, unless a load or a host has the say. */
  #set(value: unknown): void {
    const { world, entity } = this.#scope
    const { isRemote, keeper } = mountedIn(world)
    if (isRemote?.(entity, this.name) || keeper?.parked.has(entity)) return
    world.update(entity, this.name, value)
  }
}
