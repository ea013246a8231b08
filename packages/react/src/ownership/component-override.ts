import {
  copy,
  copyComponent,
  equal,
  isColumnView,
  isObject,
  markCaptured,
  onLoaded,
  Owners,
  rulesOf,
} from "@troupe-ecs/core/internal"
import { isOutlived, type Scope } from "../internal/scope.js"
import { watchEntity } from "../internal/watch-entity.js"
import type { Lifetime } from "./mount-lifetime.js"
import { type Offer, Slot } from "./slot.js"

/** The kinds of data that are written inline, and so are new in each render. */
const INLINE = ["record", "array", "value", "instance"]

/**
 * What one mounted `<Component>` does to one component of one entity. It is made in a render, so it
 * touches nothing before the first offer.
 */
export class ComponentOverride implements Lifetime, Offer {
  readonly scope: Scope
  value: unknown
  readonly #name: PropertyKey
  #slot: Slot | undefined
  #stops: (() => void)[] = []
  /** The entity's id when this override last had its say, or when it joined after that. */
  #life: number | undefined
  #wasAway = false
  /** Whether the entity was in the world, with the component, when this override last looked. */
  #wasThere = false
  #isRef = false
  #initial: unknown
  #offered: unknown
  /** A copy of the last `data`, if that was inline. Systems mutate the one on the entity. */
  #rendered: unknown

  constructor(scope: Scope, name: PropertyKey) {
    this.scope = scope
    this.#name = name
  }

  /** Puts forward a value, or with `undefined`, withdraws it. Equal inline data is no change. */
  offerData(data: unknown): void {
    this.#attach()
    if (Object.is(data, this.#offered)) return
    this.#offered = data
    this.#isRef = false
    const rules = isObject(data) ? rulesOf(this.scope.world) : undefined
    const isInline = rules && INLINE.includes(rules.dataKind(data)!)
    if (isInline && equal(this.#rendered, data, rules)) return
    this.#rendered = isInline ? copy(data, rules) : undefined
    this.#write(data)
  }

  /** Puts forward a child's ref, or with `undefined`, withdraws it. */
  offerRef(ref: unknown): void {
    this.#attach()
    if (Object.is(ref, this.#offered)) return
    this.#offered = ref
    this.#rendered = undefined
    // The ref of an `<Entity>` is an entity, and a reference to one is saved like any other.
    const isEntity = isObject(ref) && rulesOf(this.scope.world).isEntity(ref)
    this.#isRef = !isEntity
    this.#write(isEntity ? ref : markCaptured(ref))
  }

  /** Gives the entity a value of its own, once, if it has none beneath the overrides. */
  initialize(initial: unknown): void {
    if (this.#initial !== undefined || initial === undefined) return
    this.#initial = initial
    const { world, entity, id } = this.scope
    if (id !== undefined && world.id(entity) !== id) return
    const slot = this.#attach()
    slot.isDropped = false
    if (slot.holder) {
      if (slot.original === undefined) slot.original = this.#make(initial)
    } else if (slot.read() === undefined) slot.write(this.#make(initial))
  }

  /** A loaded value stands, as one that a system wrote does. Only what is missing is written again. */
  refill(): void {
    const { world, entity } = this.scope
    const slot = this.#slot!
    if (!world.has(entity) || isOutlived(this.scope)) return
    // A load gives a new id to an owner's entity that the game had removed.
    if (Owners.of(world).claims.get(entity)?.id === world.id(entity)) this.#life = world.id(entity)
    if (isOutlived(this.scope, this.#life) || slot.read() !== undefined) return
    if (slot.isDropped && !this.#isRef) return
    if (slot.holder === this) slot.write(this.value)
    else if (!slot.holder && this.#initial !== undefined) slot.write(this.#make(this.#initial))
  }

  end(): void {
    const slot = this.#slot
    if (!slot) return
    for (const stop of this.#stops) stop()
    try {
      this.#write(undefined)
    } finally {
      slot.offers.splice(slot.offers.indexOf(this), 1)
    }
  }

  #attach(): Slot {
    if (this.#slot) return this.#slot
    const { world, entity } = this.scope
    const slot = Slot.of(world, entity, this.#name)
    this.#slot = slot
    slot.offers.push(this)
    this.#wasThere = world.has(entity) && slot.read() !== undefined
    this.#stops = [
      watchEntity(world, entity, () => this.#hearChange()),
      onLoaded(world).subscribe(() => this.refill()),
    ]
    return slot
  }

  #hearChange(): void {
    const { world, entity } = this.scope
    const slot = this.#slot!
    const isHere = world.has(entity)
    const isMissing = isHere && slot.read() === undefined
    const isGivenHere = this.value !== undefined || this.#initial !== undefined
    if (isMissing && this.#wasThere && isGivenHere && !Owners.of(world).isLoading) {
      slot.isDropped = true
    }
    const isBack = this.#wasAway && isHere
    this.#wasAway = !isHere
    this.#wasThere = isHere && !isMissing
    this.#life ??= world.id(entity)
    // An entity that is put back under its old id comes without its transient components.
    if (isBack && this.#isRef) this.refill()
  }

  #make(initial: unknown): unknown {
    if (typeof initial === "function") return initial()
    const name = typeof this.#name === "number" ? String(this.#name) : this.#name
    return copyComponent(this.scope.world, name, initial)
  }

  #write(value: unknown): void {
    const { world, entity } = this.scope
    const slot = this.#slot!
    const before = slot.holder
    this.value = value
    const after = slot.holder
    // A row, and every clean-up, leaves alone an object that was removed and added again.
    if (isOutlived(this.scope, value === undefined ? this.#life : undefined)) return
    // An entity that has been handed on keeps its loaded values for the next owner.
    if (!this.#isRef && Owners.of(world).parked.has(entity)) return
    this.#life = world.id(entity)
    if (before !== this && after !== this) return

    slot.isDropped = false
    const found = slot.read()
    // A value that an override had to leave behind in that way is not the original.
    if (!before && found !== slot.written) slot.original = found
    // Columns put a view in place of what is written, and only the view has the latest numbers.
    if (before && before !== this && isColumnView(found)) before.value = found
    slot.written = after?.value
    const next = after ? after.value : slot.original
    if (!after) slot.original = undefined
    slot.write(next)
  }
}
