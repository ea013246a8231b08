import type { World } from "@troupe-ecs/core"
import { type MountedEntity, type MountedOwner, mountedIn } from "@troupe-ecs/core/internal"
import { rowOf, type Scope } from "../internal/scope.js"
import { stateOf } from "../internal/world-state.js"
import type { Lifetime } from "./mount-lifetime.js"

/** Adds entities once, and removes them at the end, unless the game has done so by then (R1). */
export class Ownership implements Lifetime, MountedOwner {
  readonly row: Scope | undefined
  saveAs: string | undefined
  declare afterRenders?: (done: () => void) => void
  readonly #world: World
  readonly #released: WeakMap<object, number> | undefined
  /** An entity that was in the world already is not its to remove. */
  readonly #held = new Map<object, MountedEntity | undefined>()

  /** With `released`, it notes there the id of each entity that it removes. */
  constructor(world: World, scope: Scope | undefined, released?: WeakMap<object, number>) {
    this.#world = world
    this.#released = released
    this.row = rowOf(scope, world)
  }

  /** Adds those that are new to it, and removes those that it held and that are not among them. */
  hold(entities: readonly object[], saveAs?: string): void {
    const world = this.#world
    const isRenamed = saveAs !== this.saveAs
    this.saveAs = saveAs
    // In a batch, what a listener throws waits until every entity has been dealt with.
    world.batch(() => {
      const kept = new Set(entities)
      for (const [entity, mounted] of this.#held) {
        if (kept.has(entity)) continue
        this.#held.delete(entity)
        if (mounted) this.#remove(entity, mounted)
      }
      entities.forEach((entity, index) => {
        stateOf(world).joining.delete(entity)
        if (isRenamed && this.#held.get(entity)) mountedIn(world).keeper?.rename(entity)
        if (this.#held.has(entity)) return
        const mounted = world.has(entity) ? undefined : { owner: this, index, start: { ...entity } }
        this.#held.set(entity, mounted)
        if (mounted) this.#add(entity, mounted)
      })
    })
  }

  end(): void {
    this.hold([])
  }

  #add(entity: object, mounted: MountedEntity): void {
    const world = this.#world
    const { entities, keeper = world } = mountedIn(world)
    entities.set(entity, mounted)
    keeper.add(entity)
    // A listener may have removed it again by now, and no entity has the id 0.
    mounted.id = world.id(entity) ?? 0
  }

  #remove(entity: object, mounted: MountedEntity): void {
    const world = this.#world
    const { entities, keeper } = mountedIn(world)
    const isSameLife = mounted.id === world.id(entity)
    entities.delete(entity)
    if (isSameLife) this.#released?.set(entity, mounted.id!)
    if (keeper) keeper.remove(entity, mounted)
    else if (isSameLife) world.remove(entity)
  }
}
