import { describe, isObject } from "../support/arguments.js"
import { type Data, get } from "../values/properties.js"
import type { World } from "../kernel/index.js"
import { relationsOf } from "../relations/relation.js"
import { suggest } from "../support/suggest.js"
import { damaged, Decoder } from "../codec/decoder.js"
import { EntityReader } from "../codec/entity-reader.js"
import { openSave } from "./envelope.js"
import type { Save, SavedEntity } from "./format.js"
import { readOptions, type SaveOptions } from "./options.js"
import { swap } from "./swap.js"

/**
 * Replaces the world's entities with those of a save, given as text or as data. If the save is
 * refused, the world is untouched. Returns the new objects, by the ids that they had when saved.
 */
export function restore<E extends object>(
  world: World<E>,
  save: Save | string | object,
  options?: SaveOptions<NoInfer<E>>,
): Map<number, E>
export function restore(world: World, input: unknown, options?: SaveOptions): Map<number, Data> {
  const settings = readOptions(world, options, "restore")
  const { save, migrated } = openSave(input, settings)
  const byId = new Map<number, Data>()
  const decoder = new Decoder((id) => byId.get(id))
  const reader = new EntityReader(settings.registry, decoder, save.components, !migrated)

  // Every entity exists before any is read, so a chain of references needs no recursion.
  const entities = save.entities.map(({ id, prefabs }, i) => {
    if (prefabs) decoder.root = ["entities", i, "prefabs"]
    const entity = reader.blank(prefabs)
    if (byId.set(id, entity).size > i) return entity
    throw damaged(
      ["entities", i, "id"],
      `an earlier entity has the id ${id} too. Give each its own.`,
    )
  })
  decoder.readShared(save.shared ?? [])
  save.entities.forEach((saved, i) => {
    decoder.root = ["entities", i, "components"]
    reader.fill(entities[i]!, saved.components)
    if (saved.disabledComponents && !migrated) checkDisabled(saved, entities[i]!, i)
  })
  for (const [key, { cascade }] of relationsOf(world) ?? [])
    if (cascade) refuseCycles(entities, key)
  const { filter } = settings
  const replaced = filter ? world.entities.filter((entity) => filter(entity)) : world.entities
  reader.finish()

  for (const { id, outside } of save.entities) if (outside) byId.delete(id)
  swap(settings, replaced, save.entities, entities)
  return byId
}

function checkDisabled(
  { components, disabledComponents }: SavedEntity,
  entity: Data,
  i: number,
): void {
  for (const name of disabledComponents!) {
    const near = name in entity || name in components ? "" : suggest(name, Object.keys(entity))
    if (!near) continue
    const problem = `the entity has no ${describe(name)}.${near}`
    throw damaged(["entities", i, "disabledComponents"], problem, "UNKNOWN_NAME")
  }
}

/** The relation would refuse a cycle too, but only when half the save was in the world. */
function refuseCycles(entities: Data[], key: string | symbol): void {
  const walks = new Map<unknown, number>()
  entities.forEach((entity, i) => {
    let at: unknown = entity
    while (isObject(at) && get(at, key) !== undefined && !walks.has(at)) {
      walks.set(at, i)
      at = get(at, key)
    }
    if (walks.get(at) !== i) return
    const problem = "it leads to an entity that is its own ancestor. Remove one link of the cycle."
    throw damaged(["entities", i, "components", key], problem, "CYCLE")
  })
}
