// `schema.encode` and `schema.decode`: one entity, in the notation of a save.
import { expectEntity, expectFunction, wrong } from "../support/arguments.js"
import { isRecord } from "../values/kinds.js"
import type { Data } from "../values/properties.js"
import { readJson } from "../support/json/read-json.js"
import type { ComponentRegistry } from "../components/registry.js"
import { damaged, Decoder } from "./decoder.js"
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
  const idOf = (value: object) => (omit?.(value) ? null : world.id(value))
  const encoder = new Encoder(registry.values, idOf)
  encoder.owner = world.id(entity)
  const $prefabs = writePrefabs(entity, registry, encoder)
  const components = writeComponents(entity, registry, encoder)
  return $prefabs ? { $prefabs, ...components } : components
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
  const { $prefabs = [], ...components } = data
  if (!Array.isArray($prefabs) || $prefabs.some((name) => typeof name !== "string")) {
    throw damaged(["$prefabs"], "it takes an array of names.")
  }
  const { world } = registry
  const reader = new EntityReader(
    registry,
    new Decoder(registry.values, (id) => world.entity(id) ?? null),
  )
  const entity = reader.blank(into ? [] : $prefabs)
  reader.fill(entity, components)
  reader.finish()
  return into ? world.update(into, entity) : registry.values.announce(entity)
}
