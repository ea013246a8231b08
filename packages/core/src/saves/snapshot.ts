import { isRecord } from "../values/kinds.js"
import { type Data, firstKey, get } from "../values/properties.js"
import type { World } from "../kernel/index.js"
import { originOf } from "../components/origin.js"
import { Encoder } from "../codec/encoder.js"
import { escapeKey } from "../codec/notation.js"
import { FORMAT, type Save, type SavedEntity, VERSION } from "./format.js"
import { readOptions, type SaveOptions, type Settings } from "./options.js"
import { Sharing } from "../codec/sharing.js"
import { writeComponents, writePrefabs } from "../codec/entity-writer.js"

/**
 * The world's entities as plain JSON data that shares nothing with them. It throws, with the path,
 * at anything that it could not bring back. Queued commands are not saved: call it after `sync()`.
 */
export function snapshot<E extends object>(world: World<E>, options?: SaveOptions<NoInfer<E>>): Save
export function snapshot(world: World, options?: SaveOptions): Save {
  const settings = readOptions(world, options, "snapshot")
  const { filter } = settings
  const members = filter ? world.entities.filter((entity) => filter(entity)) : world.entities
  const sharing = new Sharing()
  const save = write(members, settings, sharing)
  return sharing.again() ? { ...write(members, settings, sharing), shared: sharing.table } : save
}

function write(members: readonly Data[], settings: Settings, sharing: Sharing): Save {
  const { registry, filter, gameVersion } = settings
  const { world } = registry
  const picked = filter && new Set<object>(members)
  /** Entities with a prefab's methods that are not in the world but are still held, as an item is in a bag. */
  const outsiders = new Map<object, number>()
  // Most objects are data. Their first key says so, and spares a look in the world's large table.
  const firstKeys = new Set<string | undefined>()
  for (const entity of world) firstKeys.add(firstKey(entity))
  const encoder = new Encoder((value) => {
    if (isRecord(value) && !firstKeys.has(firstKey(value))) return undefined
    if (world.has(value)) {
      return !picked || picked.has(value) ? world.id(value) : null
    }
    if (!originOf(value)) return undefined
    if (filter && !filter(value)) return null
    if (!outsiders.has(value)) outsiders.set(value, -1 - outsiders.size)
    return outsiders.get(value)
  }, sharing)

  const names = new Set<string>()
  const writeEntity = (entity: Data, id: number): SavedEntity => {
    encoder.id = id
    const prefabs = writePrefabs(entity, registry, encoder)
    const components = writeComponents(entity, registry, encoder, names)
    const saved: SavedEntity = prefabs ? { id, prefabs, components } : { id, components }
    if (id < 0) saved.outside = true
    else writeDisabled(saved, entity, world)
    return saved
  }
  const entities = members.map((entity) => writeEntity(entity, world.id(entity)!))
  for (const [entity, id] of outsiders) entities.push(writeEntity(entity as Data, id))

  const components = Object.fromEntries(
    Array.from(names, (name) => [name, registry.get(name).encode ? "encoded" : "data"] as const),
  )
  return { format: FORMAT, version: VERSION, gameVersion, components, entities }
}

function writeDisabled(saved: SavedEntity, entity: Data, world: World): void {
  if (!world.isEnabled(entity)) saved.disabled = true
  const note = (name: string): void => {
    if (world.isComponentEnabled(entity, name) || get(entity, name) === undefined) return
    const isSaved = Object.hasOwn(saved.components, escapeKey(name)) || !Object.hasOwn(entity, name)
    if (isSaved) (saved.disabledComponents ??= []).push(name)
  }
  for (const name in entity) note(name)
  if (!saved.prefabs) return
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(entity))) {
    if (!Object.hasOwn(entity, name)) note(name)
  }
}
