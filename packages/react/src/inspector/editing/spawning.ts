// New entities, from a prefab or from another entity. With a level, they are the level's.
import type { Level, World } from "@troupe-ecs/core"
import { cloneEntity, isObject, registryFor } from "@troupe-ecs/core/internal"
import { componentsOf } from "../values/children.js"
import type { Game } from "../values/game.js"
import { type Data, keysOf } from "../values/properties.js"
import { disabledSlot } from "./slots.js"

export function prefabNamesOf(game: Game): string[] {
  return [...(startedLevel(game)?.prefabNames ?? game.schema?.prefabs.keys() ?? [])].sort()
}

export function spawn(game: Game, name: string, overrides: any): object {
  const level = startedLevel(game)
  if (level) return level.spawn(name, overrides)
  const prefab = game.schema?.prefabs.get(name)
  if (!prefab) throw new Error(`There is no prefab "${name}".`)
  return prefab.spawn(overrides)
}

/** Adds a copy of the entity and of its descendants, or if a guard refuses one, none of them. */
export function duplicate(game: Game, root: Data): object {
  const { world, schema, hierarchy } = game
  const registry = registryFor(world, schema ?? false)
  const level = startedLevel(game)
  const family: Data[] = [root, ...(hierarchy?.descendants(root) ?? [])]
  const copies = new Map<unknown, Data>(
    family.map((entity) => [entity, cloneEntity(registry, entity)]),
  )
  for (const copy of copies.values()) {
    pointAtCopies(copy, copies)
    // A level finds an entity by its name, so only the original keeps that.
    delete copy["nameInLevel"]
    if (level) copy["madeByLevel"] = level.name
  }

  world.batch(() => {
    try {
      for (const entity of family) addLike(world, copies.get(entity)!, entity)
    } catch (error) {
      world.removeAll(copies.values())
      throw error
    }
  })
  return copies.get(root)!
}

/** Makes the relations and links within a family join the copies to one another. */
function pointAtCopies(copy: Data, copies: Map<unknown, Data>): void {
  for (const { value, write } of componentsOf(copy).shown) {
    if (!isObject(value)) continue
    if (copies.has(value)) write?.(copies.get(value))
    else if (value instanceof Map && [...value.keys()].some((key) => copies.has(key))) {
      write?.(new Map(Array.from(value, ([key, data]) => [copies.get(key) ?? key, data])))
    }
  }
}

/** Adds `copy`, disabled where `original` is. */
function addLike(world: World, copy: Data, original: Data): void {
  const disabled = keysOf(copy).filter((key) => disabledSlot(world, key).read(original))
  // What a cascade has disabled, it disables again, and so can enable again.
  const isOff = !world.isEnabled(original) && !original["disabledByCascade"]
  world.add(copy, { disabled: isOff || disabled })
  if (isOff) for (const key of disabled) world.disableComponent(copy, key)
}

/** A level that has not started, as behind a menu, has no entities to add to. */
function startedLevel({ level }: Game): Level | undefined {
  return level?.state === "running" || level?.state === "paused" ? level : undefined
}
