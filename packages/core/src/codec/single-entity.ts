// `schema.encode` and `schema.decode`: one entity, in the notation of a save.
import { ensure, type World } from "../kernel/index.js"
import { NAMES, readField } from "../support/json/fields.js"
import { expectEntity, expectFunction, wrong } from "../support/arguments.js"
import { isRecord } from "../values/kinds.js"
import type { Data } from "../values/properties.js"
import { readJson } from "../support/json/read-json.js"
import type { ComponentRegistry } from "../components/registry.js"
import { Decoder, inSave } from "./decoder.js"
import { Encoder } from "./encoder.js"
import { EntityReader } from "./entity-reader.js"
import { writeComponents, writePrefabs } from "./entity-writer.js"

export interface EncodeOptions {
  omit: (value: object) => boolean
}

export function encodeEntity(
  registry: ComponentRegistry,
  entity: Data,
  options?: EncodeOptions,
): Data {
  expectEntity(entity)
  // Not refused, since `entities.map(schema.encode)` passes an index here.
  const omit = options?.omit
  if (omit !== undefined) expectFunction(omit, '"omit"')
  const { world } = registry
  let hasReferences = false
  const idOf = (value: object): number | null | undefined => {
    const id = omit?.(value) ? null : world.id(value)
    hasReferences ||= typeof id === "number"
    return id
  }
  const encoder = new Encoder(registry.values, idOf)
  encoder.owner = world.id(entity)
  const $prefabs = writePrefabs(entity, registry, encoder)
  const components = writeComponents(entity, registry, encoder)
  if (hasReferences) components.$world = stampOf(world)
  return $prefabs ? { $prefabs, ...components } : components
}

/** Tells a world from all others, in any process. An id means an entity only in its own. */
function stampOf(world: World): unknown {
  return ensure(world.context, stampOf, () => Math.random().toString(36).slice(2))
}

export function decodeEntity(
  registry: ComponentRegistry,
  input: unknown,
  into: Data | undefined,
): Data {
  if (into !== undefined) expectEntity(into)
  const data = readJson(input, "the entity")
  if (!isRecord(data))
    throw wrong("the entity's data", data, "what schema.encode returned", "INVALID_SAVE")
  const { world } = registry
  const { $prefabs = [], $world = stampOf(world), ...components } = data
  const prefabs = readField($prefabs, inSave(["$prefabs"]), NAMES)
  const decoder: Decoder = new Decoder(registry.values, (id) => {
    if ($world === stampOf(world)) return world.entity(id) ?? null
    const fix = 'Leave it out with the "omit" option of encode, or move both with a save.'
    throw decoder.refuse(1, `it refers to an entity of another world. ${fix}`)
  })
  const reader = new EntityReader(registry, decoder)
  const entity = reader.blank(into ? [] : prefabs)
  reader.fill(entity, components)
  reader.finish()
  return into ? world.update(into, entity) : registry.values.announce(entity)
}
