// One entity's components and prefabs, as a save holds them.
import { isObject } from "../support/arguments.js"
import { isInstance } from "../values/kinds.js"
import { type Data, findSymbol, set } from "../values/properties.js"
import { messageOf } from "../support/failures.js"
import { originOf } from "../components/origin.js"
import { relationsOf } from "../relations/relation.js"
import type { ComponentRegistry } from "../components/registry.js"
import type { Definition } from "../components/definitions.js"
import { describeInstance, type Encoder, LEAVE_OUT } from "./encoder.js"
import { escapeKey } from "./notation.js"

/** The names under which `registry` can give the entity its methods back, if it has any. */
export function writePrefabs(
  entity: Data,
  registry: ComponentRegistry,
  encoder: Encoder,
): string[] | undefined {
  if (!isInstance(entity)) return undefined
  const origin = originOf(entity)
  if (!origin) {
    const fix = "Make it from a named prefab, or leave it out with the filter."
    throw encoder.refuse(0, `it is ${describeInstance(entity)}. ${fix}`)
  }
  const names = origin.savedNames
  if (names?.every((name) => registry.prefabs.has(name))) return [...names]
  const fix = names ? "Pass the schema that defines it." : "Name the prefab that defines them."
  throw encoder.refuse(0, `it has the methods or accessors of ${origin.label}. ${fix}`)
}

/** Adds each name that it writes to `names`. */
export function writeComponents(
  entity: Data,
  registry: ComponentRegistry,
  encoder: Encoder,
  names?: Set<string>,
): Data {
  const isSaved = (key: symbol) => entity[key] !== undefined && !registry.get(key).transient
  encoder.refuseSymbol(findSymbol(entity, isSaved), 0)
  const relations = relationsOf(registry.world)
  const result: Data = {}
  for (const key in entity) {
    const definition = registry.get(key)
    if (definition.transient) continue
    encoder.enter(entity, key, 0)
    const value = entity[key]
    // `undefined` is no component, except that it hides one that the prefab's prototype has.
    if (value === undefined && !originOf(entity)?.inherits(key)) continue

    if (relations?.has(key) && isObject(value) && !registry.world.has(value)) continue

    const data =
      definition.encode && value !== undefined && value !== null
        ? writeEncoded(value, definition, encoder)
        : encoder.value(value, 1, definition.defaults)
    // It refers to an entity that is left out.
    if (value !== undefined && isObject(data) && "$undefined" in data) continue
    set(result, escapeKey(key), data)
    names?.add(key)
  }
  return result
}

function writeEncoded(value: unknown, { encode, defaults }: Definition, encoder: Encoder): unknown {
  const { sharing } = encoder
  const write = (): unknown => {
    let data: unknown
    try {
      data = encode!(value)
    } catch (error) {
      throw encoder.refuse(1, `its "encode" failed: ${messageOf(error)}`, error)
    }
    if (data === undefined || data === null) {
      throw encoder.refuse(1, `its "encode" returned ${data}. Return plain data, ${LEAVE_OUT}`)
    }
    // `encode` may hand out one scratch object again and again, so its result is never shared.
    encoder.sharing = undefined
    data = encoder.value(data, 1, defaults)
    encoder.sharing = sharing
    return data
  }
  return isObject(value) && sharing?.isShared(value) ? sharing.refer(value, write) : write()
}
