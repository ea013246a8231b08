// Several `<Component>`s may name one component of one entity. Each has a claim on its slot (R2).
import { isOutlived, type Scope } from "../internal/scope.js"

interface Slot {
  /** In the order of mounting. The last one that has a value holds the slot. */
  readonly claims: ComponentOverride[]
  /** What was there before any claim. */
  original?: unknown
  /** What the holder wrote, or `undefined` while the original is in place. */
  written?: unknown
}

const slots = /* @__PURE__ */ new WeakMap<object, Map<PropertyKey, Slot>>()

/** The value of a component. What every object inherits, such as `toString`, is none. */
function valueOf(entity: object, name: PropertyKey): unknown {
  const value = entity[name as keyof object]
  return value === {}[name as keyof object] && !Object.hasOwn(entity, name) ? undefined : value
}

export class ComponentOverride {
  readonly scope: Scope
  readonly name: PropertyKey
  readonly #slot: Slot
  #value: unknown
  /** The id of the life in which this claim last had its say. */
  #life: number | undefined
  /** Stops waiting for that id, which an entity gets only as it joins. */
  #unwatch: (() => void) | undefined

  constructor(scope: Scope, name: PropertyKey) {
    this.scope = scope
    this.name = name
    const names = slots.get(scope.entity) ?? new Map<PropertyKey, Slot>()
    this.#slot = names.get(name) ?? { claims: [] }
    slots.set(scope.entity, names.set(name, this.#slot))
    this.#slot.claims.push(this)
  }

  /** Puts forward a value, or with `undefined`, withdraws it. */
  offer(value: unknown): void {
    const { world, entity } = this.scope
    const slot = this.#slot
    const before = this.#holder()
    this.#value = value
    const after = this.#holder()

    const life = world.id(entity)
    // A row, and every clean-up, belongs to one life and never touches the next.
    if (isOutlived(this.scope, value === undefined ? this.#life : life)) return
    this.#life = life
    this.#unwatch?.()
    if (life === undefined && value !== undefined) {
      this.#unwatch = world.watch(entity, () => {
        this.#life = world.id(entity)
        this.#unwatch!()
      })
    }
    if (before !== this && after !== this) return

    // A value that an earlier life's claim had to leave behind is not the original.
    const found = valueOf(entity, this.name)
    if (!before && found !== slot.written) slot.original = found
    slot.written = after && after.#value
    const next = after ? slot.written : slot.original
    if (!after) slot.original = undefined
    world.update(entity, this.name, next)
  }

  /** Gives the entity a value of its own, if it has none beneath the claims. */
  initialize(create: () => unknown): void {
    const { world, entity, id } = this.scope
    const slot = this.#slot
    if (id !== undefined && world.id(entity) !== id) return
    if (this.#holder()) {
      if (slot.original === undefined) slot.original = create()
    } else if (valueOf(entity, this.name) === undefined) {
      world.addComponent(entity, this.name, create())
    }
  }

  release(): void {
    const { claims } = this.#slot
    try {
      this.offer(undefined)
    } finally {
      this.#unwatch?.()
      claims.splice(claims.indexOf(this), 1)
    }
  }

  #holder(): ComponentOverride | undefined {
    return this.#slot.claims.findLast(
      (claim) => claim.#value !== undefined && !isOutlived(claim.scope),
    )
  }
}
