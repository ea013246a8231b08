// `schema.encode` and `schema.decode`: one entity, in the notation of a save.
import { expectEntity, wrong } from "../support/arguments.js"
import { isRecord } from "../values/kinds.js"
import type { Data } from "../values/properties.js"
import { readJson } from "../support/json/read-json.js"
import type { ComponentRegistry } from "../components/registry.js"
import { damaged, Decoder } from "./decoder.js"
import { Encoder } from "./encoder.js"
import { EntityReader } from "./entity-reader.js"
import { writeComponents, writePrefabs } from "./entity-writer.js"

export function encodeEntity(registry: ComponentRegistry, entity: Data): Data {
  expectEntity(entity)
  const { world } = registry
  const encoder = new Encoder(registry.values, (value) => world.id(value))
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
