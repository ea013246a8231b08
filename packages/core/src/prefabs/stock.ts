// The objects of one pool: which are in use, and which are free.
import type { Data } from "../data/properties.js"
import type { World } from "../kernel/index.js"
import type { Parts } from "./mold.js"
import type { Recipe } from "./recipe.js"

export interface Slot {
  readonly entity: Data
  /** Kept apart from the entity, whose components the game may have swapped for shared objects. */
  readonly parts: Parts
  /** The free slots of its recipe, which it goes back to. */
  readonly shelf: Slot[]
}

export class Stock {
  readonly #world: World
  readonly #shelves = new Map<Recipe, Slot[]>()
  /** The first `#count` are in use, oldest first. The array never shrinks, so it never has to grow again. */
  readonly #used: Slot[] = []
  #count = 0
  /** The world's version when they were last looked over. */
  #version = -1
  #stop: (() => void) | undefined

  constructor(world: World) {
    this.#world = world
  }

  shelfOf(recipe: Recipe): Slot[] {
    let shelf = this.#shelves.get(recipe)
    if (!shelf) this.#shelves.set(recipe, (shelf = []))
    return shelf
  }

  create(recipe: Recipe): Slot {
    return {
      entity: recipe.catalog.announce(recipe.blank()),
      parts: [],
      shelf: this.shelfOf(recipe),
    }
  }

  take(recipe: Recipe): Slot {
    // Only while some are in use, so that the world does not keep an idle pool alive.
    this.#stop ??= this.#world.onSync.subscribe(this.#collect.bind(this))
    const shelf = this.shelfOf(recipe)
    for (;;) {
      const slot = shelf.pop() ?? this.create(recipe)
      if (!Object.isExtensible(slot.entity)) continue
      this.#used[this.#count++] = slot
      // Otherwise the game itself has added it again.
      if (!this.#world.has(slot.entity)) return slot
    }
  }

  /** Asks after each object: listening to removals made more garbage than a pool saves. */
  #collect(): void {
    const [world, used] = [this.#world, this.#used]
    if (this.#version === world.version) return
    this.#version = world.version
    let kept = 0
    for (let i = 0; i < this.#count; i++) {
      const slot = used[i]!
      if (world.has(slot.entity)) used[kept++] = slot
      else slot.shelf.push(slot)
    }
    this.#count = kept
    if (kept > 0) return
    this.#stop!()
    this.#stop = undefined
  }
}
