// Which prefab an object came from. A private field is as invisible as a `WeakMap`, and far quicker.
import type { Data } from "../data/properties.js"
import type { Recipe } from "./recipe.js"

/** A recipe itself, or a pool's record of one object. */
export interface Origin {
  readonly recipe: Recipe
}

// A constructor that returns another object makes its subclass put its fields on that object.
class Host {
  constructor(entity: object) {
    return entity
  }
}

class Stamp extends Host {
  readonly #origin: Origin

  constructor(entity: object, origin: Origin) {
    super(entity)
    this.#origin = origin
  }

  static read(value: object): Origin | undefined {
    return #origin in value ? value.#origin : undefined
  }
}

export function stamp(entity: Data, origin: Origin): Data {
  new Stamp(entity, origin)
  return entity
}

export function originOf(value: object): Origin | undefined {
  return Stamp.read(value)
}
