import { TroupeError } from "../kernel/index.js"
import type { Catalog } from "../components/registry.js"
import { readLayer } from "./prefab-spec.js"
import { createPool } from "./pool.js"
import { Recipe } from "./compiled-prefab.js"
import { expectOverrides, isSimple, makeNew, makeUnseen, spawn } from "./spawn.js"
import type { Prefab } from "./types.js"

const recipes = new WeakMap<object, Recipe>()

/** The inside of a prefab, for saves and levels, or `undefined` for any other object. */
export function recipeOf(prefab: object): Recipe | undefined {
  return recipes.get(prefab)
}

export function createPrefab(catalog: Catalog, definition: unknown): Prefab {
  const layer = readLayer(catalog, definition, recipeOf)
  const recipe = new Recipe(catalog, layer)
  const make = recipe.size === 1 && recipe.setups.length === 0 ? makeUnseen : makeNew
  const prefab: Prefab = {
    name: layer.name,
    spawn: (overrides) => spawn(recipe, overrides, make),
    build(overrides) {
      expectOverrides(overrides)
      if (!isSimple(recipe)) {
        const message = `The ${layer.label} has children or starts disabled, so it cannot be built outside the world. Use spawn.`
        throw new TroupeError("INVALID_ARGUMENT", message)
      }
      const entity = makeNew(recipe, overrides)
      recipe.setUp(entity)
      return entity
    },
    pool: (size = 0) => createPool(recipe, size),
  }
  recipes.set(prefab, recipe)
  return prefab
}
