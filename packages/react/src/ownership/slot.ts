// Several `<Component>`s may name one component of one entity. Each is an override of its slot (R2).
import type { World } from "@troupe-ecs/core"
import { ensure, Owners } from "@troupe-ecs/core/internal"
import { isOutlived, type Scope } from "../internal/scope.js"
import { stateOf } from "../internal/world-state.js"

/** What one `<Component>` puts forward. */
export interface Offer {
  readonly scope: Scope
  value: unknown
  /** Puts back what a load has taken away. */
  refill(): void
}

/** The key in `world.context` under which a replica says which components its host decides. */
const IS_REMOTE = /* @__PURE__ */ Symbol.for("troupe.isRemote")

/** One component of one entity, as the `<Component>`s that name it share it. */
export class Slot {
  /** In the order of mounting. */
  readonly offers: Offer[] = []
  /** What was there before any offer. */
  original: unknown
  /** What the holder wrote, or `undefined` while the original is in place. */
  written: unknown
  readonly #world: World
  readonly #entity: object
  readonly #name: PropertyKey

  static of(world: World, entity: object, name: PropertyKey): Slot {
    const slots = ensure(stateOf(world).slots, entity, () => new Map<PropertyKey, unknown>())
    return ensure(slots, name, () => new Slot(world, entity, name)) as Slot
  }

  private constructor(world: World, entity: object, name: PropertyKey) {
    this.#world = world
    this.#entity = entity
    this.#name = name
  }

  /** The last offer that has a value. */
  get holder(): Offer | undefined {
    return this.offers.findLast(({ value, scope }) => value !== undefined && !isOutlived(scope))
  }

  /** Whether the game has taken the component away, so that a load which lacks it is right. */
  get isDropped(): boolean {
    return !!Owners.of(this.#world).dropped.get(this.#entity)?.has(this.#name)
  }

  set isDropped(isDropped: boolean) {
    const { dropped } = Owners.of(this.#world)
    if (isDropped) ensure(dropped, this.#entity, () => new Set<PropertyKey>()).add(this.#name)
    else dropped.get(this.#entity)?.delete(this.#name)
  }

  /** The component's value. What every object inherits, such as `toString`, is none. */
  read(): unknown {
    const name = this.#name as keyof object
    const value = this.#entity[name]
    const isInherited = value === {}[name] && !Object.hasOwn(this.#entity, name)
    return isInherited ? undefined : value
  }

  /** Sets the component, or with `undefined` removes it, unless it is a host's to decide. */
  write(value: unknown): void {
    type IsRemote = (entity: object, name: PropertyKey) => boolean
    const isRemote = this.#world.context.get(IS_REMOTE) as IsRemote | undefined
    if (!isRemote?.(this.#entity, this.#name)) this.#world.update(this.#entity, this.#name, value)
  }
}

/** Has each `<Component>` of an entity put back what a load has taken away. */
export function refill(world: World, entity: object): void {
  for (const slot of stateOf(world).slots.get(entity)?.values() ?? []) {
    for (const offer of (slot as Slot).offers) offer.refill()
  }
}
