// Which entity has taken the place of which (D3, D5). A checkpoint may still name the earlier one.
import { type Data, ensure, type World } from "../kernel/index.js"
import { isPresent } from "./owners.js"

export class Heirs {
  /** How many replacements there have been. */
  count = 0
  readonly #world: World
  readonly #heirs = new WeakMap<object, Data>()

  static of(world: World): Heirs {
    return ensure(world.context, Heirs, () => new Heirs(world)) as Heirs
  }

  private constructor(world: World) {
    this.#world = world
  }

  note(old: Data, heir: Data): void {
    this.count++
    this.#heirs.set(old, heir)
    // An undo turns a pair round, and that must make no ring.
    this.#heirs.delete(heir)
  }

  /** The entity that stands for one which is neither in the world nor parked. */
  find(old: object): Data | undefined {
    if (isPresent(this.#world, old)) return undefined
    let heir = this.#heirs.get(old)
    while (heir && !isPresent(this.#world, heir)) heir = this.#heirs.get(heir)
    return heir
  }
}
