import { Encoder } from "../codec/encoder.js"
import { writeComponents, writePrefabs } from "../codec/entity-writer.js"
import { escapeKey } from "../codec/notation.js"
import { prefabNameOf } from "../codec/prefab-name.js"
import { Sharing } from "../codec/sharing.js"
import { originOf } from "../components/origin.js"
import {
  ensure,
  type EntityRecord,
  isEnabled,
  nextId,
  nodeOf,
  recordsWhere,
  type World,
} from "../kernel/index.js"
import { forgetLostRows, keepMounted, rowIdOf } from "../loading/mount-keeper.js"
import { type Unclaimed, UnclaimedEntities } from "../loading/unclaimed.js"
import { Owners, type Ownership } from "../owners/owners.js"
import { noteRecorded } from "../owners/remote-claims.js"
import { entityTestInBulk } from "../values/known-entities.js"
import { doomedEntities } from "../relations/registry.js"
import { isRecord } from "../values/kinds.js"
import { type Data, get } from "../values/properties.js"
import { encodeClock } from "./clock-writer.js"
import { FORMAT, type Save, type SavedEntity, VERSION } from "./format.js"
import { readOptions, type SaveOptions, type Settings } from "./options.js"
import { listOwned, type Owned } from "./owned.js"

/**
 * The world's entities as plain JSON data that shares nothing with them. It throws, with the path,
 * at anything that it could not bring back. It flushes the queue first, since a save holds no commands.
 */
export function snapshot<E extends object>(world: World<E>, options?: SaveOptions<NoInfer<E>>): Save
export function snapshot(world: World, options?: SaveOptions): Save {
  const settings = readOptions(world, options, "snapshot")
  world.queue.flush()
  noteRecorded(world)
  keepMounted(world)
  forgetLostRows(world)
  const members = recordsOf(world, settings.filter)
  const owned = listOwned(world, settings.isPicked)
  const sharing = new Sharing()
  const save = write(members, owned, settings, sharing)
  return sharing.again()
    ? { ...write(members, owned, settings, sharing), shared: sharing.table }
    : save
}

function recordsOf(world: World, filter: Settings["filter"]): EntityRecord[] {
  // An entity keeps its record while its removal is being told.
  const doomed = nodeOf(world).table.records.size > world.size ? doomedEntities(world) : undefined
  const records = recordsWhere(world, ({ entity }) => !doomed?.has(entity))
  return filter ? records.filter(({ entity }) => filter(entity)) : records
}

function write(
  members: readonly EntityRecord[],
  owned: ReadonlyMap<object, Owned>,
  settings: Settings,
  sharing: Sharing,
): Save {
  const { registry, schedule, filter, gameVersion } = settings
  const { world, values } = registry
  const picked = members.length < world.size && new Set<object>(members.map(({ entity }) => entity))
  /** Entities that are not in the world but are still held, as an item is in a bag. */
  const outsiders = new Map<object, number>()
  /** Those that wait for their owner are saved as if they were in the world, under unused ids. */
  const parked = new Map<object, number>()
  for (const [entity, { state }] of owned) {
    if (state === "parked") parked.set(entity, nextId(world) + parked.size)
  }
  const isEntity = entityTestInBulk(world)
  const idOf = (value: object): number | null | undefined => {
    if (!isEntity(value) && !originOf(value)) return undefined
    if (world.has(value)) return !picked || picked.has(value) ? world.id(value) : null
    if (parked.has(value)) return parked.get(value)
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
    const prefab = prefabNameOf(world, entity, id)
    const prefabs = writePrefabs(entity, registry, encoder)
    const components = writeComponents(entity, registry, encoder, names, id < 0 && !prefabs)
    if (prefab !== undefined) return { id, prefab, ...(prefabs && { prefabs }), components }
    return prefabs ? { id, prefabs, components } : { id, components }
  }
  const writeOwner = (saved: SavedEntity, entity: object, { owner, ownerKey }: Ownership): void => {
    const rank = owned.get(entity)?.rank
    saved.owner = owner!
    if (ownerKey !== undefined) saved.key = ownerKey
    if (rank) saved.rank = rank
    const dropped = [...(UnclaimedEntities.of(world).dropped.get(entity) ?? [])].filter(
      (name) => typeof name === "string",
    )
    if (dropped.length > 0) saved.dropped = dropped
  }
  const keysHoldIds = [...owned.values()].some((one) => rowIdOf(one.ownership) !== undefined)
  const firstIds = filter || keysHoldIds ? Owners.of(world).firstIds : undefined
  const entities = members.map((record) => {
    const { entity, id, disabledMask } = record
    const saved = writeEntity(entity, id)
    const ownership = owned.get(entity)?.ownership ?? record
    if (ownership.owner !== undefined) writeOwner(saved, entity, ownership)
    if (firstIds?.has(entity)) saved.firstId = firstIds.get(entity)!
    if (!isEnabled(record)) saved.disabled = true
    if (disabledMask) writeDisabled(saved, entity, world)
    return saved
  })
  for (const [entity, id] of parked) {
    const unclaimed = owned.get(entity)!.ownership as Unclaimed
    const saved = writeEntity(entity as Data, id)
    writeOwner(saved, entity, unclaimed)
    if (unclaimed.disabled) saved.disabled = true
    if (unclaimed.disabledNames.length > 0)
      saved.disabledComponents = unclaimed.disabledNames.map(String)
    entities.push(saved)
  }
  const clock = schedule && encodeClock(schedule, encoder)
  const outside = new Map<object, SavedEntity>()
  for (const [entity, id] of outsiders) outside.set(entity, writeEntity(entity as Data, id))
  // The save says that these owners have no entity. Unless something refers to it, its data is no part of the game.
  for (const [entity, { state, ownership }] of owned) {
    if (state !== "removed") continue
    const saved = ensure(outside, entity, () => ({ id: -1 - outside.size, components: {} }))
    writeOwner(saved, entity, ownership)
  }
  for (const saved of outside.values()) entities.push({ ...saved, outside: true })

  const components = Object.fromEntries(
    Array.from(names, (name) => [name, registry.get(name).encode ? "encoded" : "data"] as const),
  )
  return {
    format: FORMAT,
    version: VERSION,
    gameVersion,
    components,
    entities,
    ...(clock && { clock }),
  }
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
