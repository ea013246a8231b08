// Which prefab an entity got its methods from. The entities of other prefabs are just like literals:
// a mark on each, in a `WeakMap` or a private field, cost more than the rest of `world.add`.
import type { Recipe } from "../prefabs/compiled-prefab.js"

const byPrototype = new WeakMap<object, Recipe>()

export function claimPrototype(prototype: object, recipe: Recipe): void {
  byPrototype.set(prototype, recipe)
}

export function originOf(entity: object): Recipe | undefined {
  return byPrototype.get(Object.getPrototypeOf(entity))
}
