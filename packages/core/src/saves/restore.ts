import { damaged, Decoder } from "../codec/decoder.js"
import { EntityReader } from "../codec/entity-reader.js"
import { rememberPrefab } from "../codec/prefab-name.js"
import type { World } from "../kernel/index.js"
import { keepMounted } from "../loading/mount-keeper.js"
import { type Claim, Owners } from "../owners/owners.js"
import { type StartedLevel, startedLevels } from "../owners/started-levels.js"
import { noteRecorded } from "../owners/remote-claims.js"
import { cascadeNames } from "../relations/registry.js"
import { describe, isObject } from "../support/arguments.js"
import { suggest } from "../support/suggest.js"
import { type Data, get, type Key } from "../values/properties.js"
import { decodeClock } from "./clock-reader.js"
import { openSave } from "./envelope.js"
import type { Save, SavedEntity } from "./format.js"
import { Load } from "./load.js"
import { readOptions, type SaveOptions } from "./options.js"
import { matchClaims } from "./owned.js"

/**
 * Replaces the world's entities with those of a save, given as text or as data. If the save is
 * refused, the old entities stay. The entities are new objects, but for those of mounted components
 * and connected players. Returns them by the ids that they had when saved.
 */
export function restore<E extends object>(
  world: World<E>,
  save: Save | string | object,
  options?: SaveOptions<NoInfer<E>>,
): Map<number, E>
export function restore(world: World, input: unknown, options?: SaveOptions): Map<number, Data> {
  const settings = readOptions(world, options, "restore")
  const { registry, schedule, isPicked } = settings
  const { save, migrated } = openSave(input, settings)
  const byId = new Map<number, Data>()
  const decoder = new Decoder(registry.values, (id) => byId.get(id), save.version)
  const reader = new EntityReader(registry, decoder, save.components, !migrated)

  noteRecorded(world)
  keepMounted(world)
  const present = [...Owners.of(world).claims.values()].filter(({ entity }) => isPicked(entity))
  const claims = matchClaims(save.entities, present)
  const levels = new Map<unknown, StartedLevel>()
  for (const started of startedLevels(world).all) levels.set(started.level.name, started)

  // Every entity exists before any is read, so a chain of references needs no recursion.
  const entities = save.entities.map((saved, i) => {
    const { id, prefab, prefabs, outside } = saved
    if (prefabs) decoder.root = ["entities", i, "prefabs"]
    const entity = reader.blank(prefabs)
    if (outside) registry.values.announce(entity)
    if (prefab !== undefined)
      rememberPrefab(registry, entity, prefab, levels.get(saved.components.madeByLevel))
    if (byId.set(id, claims[i]?.entity ?? entity).size > i) return entity
    const problem = `an earlier entity has the id ${id} too. Give each its own.`
    throw damaged(["entities", i, "id"], problem)
  })
  decoder.readShared(save.shared ?? [])
  save.entities.forEach((saved, i) => {
    decoder.root = ["entities", i, "components"]
    reader.fill(entities[i]!, saved.components)
    if (saved.disabledComponents && !migrated) checkDisabled(saved, entities[i]!, i)
  })
  const clock = schedule && decodeClock(schedule, save.clock, decoder, migrated)
  const { names } = reader
  for (const key of cascadeNames(world)) refuseCycles(entities, key, claims)
  if (!schedule && options?.schedule !== false && save.clock?.timers?.length) {
    const fix = "Create the schedule and define them first, or drop them with { schedule: false }."
    throw damaged(
      ["clock", "timers"],
      `the world has no schedule for these. ${fix}`,
      "UNKNOWN_NAME",
    )
  }

  Owners.of(world).onRestoring.emit(entities)

  const create = reader.isUnfinished ? () => reader.finish() : undefined
  new Load(settings, { saved: save.entities, entities, claims, names, clock, create }).run()
  for (const { id, outside } of save.entities) if (outside) byId.delete(id)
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

/** The relation would find a cycle too, but only once the save was in the world. */
function refuseCycles(entities: Data[], key: Key, claims: readonly (Claim | undefined)[]): void {
  /** For each entity that an owner keeps, the object with its saved components. */
  const carriers = new Map<unknown, Data>()
  claims.forEach((claim, i) => claim && carriers.set(claim.entity, entities[i]!))
  const walks = new Map<unknown, number>()
  entities.forEach((entity, i) => {
    let at: unknown = entity
    while (isObject(at) && get(at, key) !== undefined && !walks.has(at)) {
      walks.set(at, i)
      at = carriers.get(get(at, key)) ?? get(at, key)
    }
    if (walks.get(at) !== i) return
    const problem = "it leads to an entity that is its own ancestor. Remove one link of the cycle."
    throw damaged(["entities", i, "components", key], problem, "CYCLE")
  })
}
