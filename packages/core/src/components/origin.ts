// Which prefab an entity got its methods from. The entities of other prefabs are just like literals:
// a mark on each, in a `WeakMap` or a private field, cost more than the rest of `world.add`.
import type { CompiledPrefab } from "../prefabs/compiled-prefab.js"

const byPrototype = new WeakMap<object, CompiledPrefab>()

export function claimPrototype(prototype: object, compiled: CompiledPrefab): void {
  byPrototype.set(prototype, compiled)
}

export function originOf(entity: object): CompiledPrefab | undefined {
  return byPrototype.get(Object.getPrototypeOf(entity))
}
