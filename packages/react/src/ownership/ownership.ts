import type { World } from "@troupe-ecs/core"
import { MountLifetime } from "./mount-lifetime.js"

/** The objects that a rendered component is going to add when it is shown. */
export const joining = /* @__PURE__ */ new WeakSet<object>()
/** The objects that a mounted component has added, also those that the game has removed since. */
export const owned = /* @__PURE__ */ new WeakSet<object>()

/** Adds entities once, and removes them at the end, unless that life is over by then (R1). */
export class Ownership extends MountLifetime {
  /** The id of the life that was begun for each entity. */
  readonly #lives = new Map<object, number | undefined>()
  #world: World | undefined

  hold(world: World, entities: readonly object[]): void {
    // Hot reload can bring a new world to a component that keeps its state.
    if (world !== this.#world) this.end()
    this.#world = world
    const kept = new Set(entities)
    // In a batch, what a listener throws waits until every entity has been dealt with.
    world.batch(() => {
      for (const [entity, id] of this.#lives) {
        if (kept.has(entity)) continue
        this.#lives.delete(entity)
        if (id === undefined) continue
        owned.delete(entity)
        if (world.id(entity) === id) this.dismiss(world, entity)
      }
      for (const entity of entities) {
        joining.delete(entity)
        if (this.#lives.has(entity)) continue
        this.#lives.set(entity, undefined)
        if (world.has(entity)) continue
        // A listener may have removed it again by now, and no life has the id 0.
        this.#lives.set(entity, world.id(world.add(entity)) ?? 0)
        owned.add(entity)
      }
    })
  }

  end(): void {
    if (this.#world) this.hold(this.#world, [])
  }

  protected dismiss(world: World, entity: object): void {
    world.remove(entity)
  }
}
