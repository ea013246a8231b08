// What a pooled object still has of its last life.
import type { Data, Key } from "../values/properties.js"

/**
 * Leaves the object so that writing `keys` and then `extras` gives what a new one would have, in
 * the same order. `delete` makes an object slower, so the names that are in their places stay.
 */
export function dropLeftovers(entity: Data, keys: readonly Key[], extras: readonly Key[]): void {
  let index = 0
  for (const key in entity) {
    if (index < keys.length) {
      if (key !== keys[index]) return dropFrom(entity, index)
    } else {
      // One that hides a method or an accessor has to go before a setter can be reached.
      const stays = key === extras[index - keys.length] && !(key in Object.getPrototypeOf(entity))
      if (!stays) return dropFrom(entity, index)
      entity[key] = undefined
    }
    index++
  }
  dropSymbols(entity)
}

function dropFrom(entity: Data, start: number): void {
  for (const key of Object.keys(entity).slice(start).reverse()) delete entity[key]
  dropSymbols(entity)
}

function dropSymbols(entity: Data): void {
  const symbols = Object.getOwnPropertySymbols(entity)
  for (let i = 0; i < symbols.length; i++) delete entity[symbols[i]!]
}
