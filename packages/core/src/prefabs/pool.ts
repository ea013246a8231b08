// Reuse of entity objects, and of the plain objects in their components.
import { wrong } from "../arguments.js"
import type { Data } from "../data/properties.js"
import { MAX_ENTITIES, type Recipe } from "./recipe.js"
import { type Make, spawn } from "./spawn.js"
import { Stock } from "./stock.js"
import type { Pool } from "./types.js"

export function createPool(recipe: Recipe, size: number): Pool {
  if (!Number.isInteger(size) || size < 0 || size * recipe.size > MAX_ENTITIES) {
    throw wrong(
      "the size of a pool",
      size,
      "a whole number that comes to at most 1,000,000 entities",
    )
  }
  const stock = new Stock(recipe.catalog.world)
  const pending = Array.from({ length: size }, () => recipe)
  for (let of; (of = pending.pop());) {
    const slot = stock.create(of)
    for (const field of of.fields) field.prepare(slot.parts)
    slot.shelf.push(slot)
    for (const child of of.children) pending.push(child)
  }

  const make: Make = (of, overrides) => {
    const { entity, parts } = stock.take(of)
    const leftovers = blankLeftovers(of, entity)
    of.fill(entity, overrides, parts)
    if (leftovers) dropBlanks(entity)
    return entity
  }
  return {
    spawn: (overrides) => spawn(recipe, overrides, make),
    get available() {
      return stock.shelfOf(recipe).length
    },
  }
}

/** Clears what the prefab will not overwrite, and returns whether there was any such thing. */
function blankLeftovers({ fields }: Recipe, entity: Data): boolean {
  let i = 0
  let found = false
  for (const key in entity) {
    if (key === fields[i++]?.key) continue
    found = true
    // One that hides a method or an accessor has to go before a setter can be reached.
    if (key in Object.getPrototypeOf(entity)) delete entity[key]
    else entity[key] = undefined
  }
  for (const key of Object.getOwnPropertySymbols(entity)) delete entity[key]
  return found
}

/** `delete` makes an object slower, so it is spared the names that each spawn sets again. */
function dropBlanks(entity: Data): void {
  for (const key of Object.keys(entity).reverse()) {
    if (entity[key] === undefined) delete entity[key]
  }
}
