import { Encoder } from "../codec/encoder.js"
import { writeComponents, writePrefabs } from "../codec/entity-writer.js"
import { escapeKey } from "../codec/notation.js"
import { prefabNameOf } from "../codec/prefab-name.js"
import { isBySetup } from "../codec/setup-mark.js"
import { Sharing } from "../codec/sharing.js"
import { originOf } from "../components/origin.js"
import { type EntityRecord, nodeOf, type World } from "../kernel/index.js"
import { isRecord } from "../values/kinds.js"
import { type Data, get } from "../values/properties.js"
import { encodeClock } from "./clock.js"
import { FORMAT, type Save, type SavedEntity, VERSION } from "./format.js"
import { readOptions, type SaveOptions, type Settings } from "./options.js"

/**
 * The world's entities as plain JSON data that shares nothing with them. It throws, with the path,
 * at anything that it could not bring back. Queued commands are not saved: call it after `sync()`.
 */
export function snapshot<E extends object>(world: World<E>, options?: SaveOptions<NoInfer<E>>): Save
export function snapshot(world: World, options?: SaveOptions): Save {
  const settings = readOptions(world, options, "snapshot")
  const members = recordsOf(world, settings.filter)
  const sharing = new Sharing()
  const save = write(members, settings, sharing)
  return sharing.again() ? { ...write(members, settings, sharing), shared: sharing.table } : save
}

/** In the world's order. One pass over the table is far quicker than a look into it for each entity. */
function recordsOf(world: World, filter: Settings["filter"]): EntityRecord[] {
  let records = [...nodeOf(world).table.records.values()].sort((a, b) => a.id - b.id)
  // An entity keeps its record while its removal is being told.
  if (records.length > world.size) records = records.filter(({ entity }) => world.has(entity))
  return filter ? records.filter(({ entity }) => filter(entity)) : records
}

function write(members: readonly EntityRecord[], settings: Settings, sharing: Sharing): Save {
  const { registry, schedule, filter, gameVersion } = settings
  const { world, values } = registry
  const picked = filter && new Set<object>(members.map(({ entity }) => entity))
  /** Entities that are not in the world but are still held, as an item is in a bag. */
  const outsiders = new Map<object, number>()
  const isEntity = values.entities.hasInBulk()
  const idOf = (value: object): number | null | undefined => {
    if (!isEntity(value) && !originOf(value)) return undefined
    if (world.has(value)) return !picked || picked.has(value) ? world.id(value) : null
    if (!isRecord(value)) {
      if (!originOf(value)) return undefined
      if (filter && !filter(value)) return null
    }
    if (!outsiders.has(value)) outsiders.set(value, -1 - outsiders.size)
    return outsiders.get(value)
  }
  const encoder = new Encoder(values, idOf, sharing)

  const names = new Set<string>()
  const writeEntity = (entity: Data, id: number): SavedEntity => {
    encoder.owner = id
    const prefab = schedule && prefabNameOf(world, entity)
    const prefabs = writePrefabs(entity, registry, encoder)
    const components = writeComponents(entity, registry, encoder, names, id < 0 && !prefabs)
    if (prefab !== undefined) return { id, prefab, ...(prefabs && { prefabs }), components }
    return prefabs ? { id, prefabs, components } : { id, components }
  }
  const entities = members.map(({ entity, id, enabled, disabledMask }) => {
    const saved = writeEntity(entity, id)
    if (schedule && isBySetup(world, entity)) saved.bySetup = true
    if (!enabled) saved.disabled = true
    if (disabledMask) writeDisabled(saved, entity, world)
    return saved
  })
  const clock = schedule && encodeClock(schedule, encoder)
  for (const [entity, id] of outsiders) {
    entities.push({ ...writeEntity(entity as Data, id), outside: true })
  }

  const components = Object.fromEntries(
    Array.from(names, (name) => [name, registry.get(name).encode ? "encoded" : "data"] as const),
  )
  const version = clock || encoder.instances > 0 ? VERSION : 1
  return { format: FORMAT, version, gameVersion, components, entities, ...(clock && { clock }) }
}

function writeDisabled(saved: SavedEntity, entity: Data, world: World): void {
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
