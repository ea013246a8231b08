// One entity's components and prefabs, as a save holds them.
import { isObject } from "../support/arguments.js"
import { copy, isGraph } from "../values/copy.js"
import { describeInstance, isInstance, isRecord } from "../values/kinds.js"
import { type Data, findSymbol, isGetter, set } from "../values/properties.js"
import { messageOf } from "../support/failures.js"
import { originOf } from "../components/origin.js"
import { isPresent } from "../owners/owners.js"
import { isLinksName, isRelationName } from "../relations/registry.js"
import type { ComponentRegistry } from "../components/registry.js"
import type { Definition } from "../components/definitions.js"
import { type Encoder, LEAVE_OUT } from "./encoder.js"
import type { ValueRules } from "../values/rules.js"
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

/** Adds each name that it writes to `names`. With `asData`, a relation keeps any target. */
export function writeComponents(
  entity: Data,
  registry: ComponentRegistry,
  encoder: Encoder,
  names?: Set<string>,
  asData = false,
): Data {
  const isSaved = (key: symbol) =>
    entity[key] !== undefined && !registry.isTransient(key, entity[key])
  encoder.refuseSymbol(findSymbol(entity, isSaved), 0)
  const { world } = registry
  const result: Data = {}
  for (const key in entity) {
    const definition = registry.get(key)
    if (definition.transient) continue
    if (isGetter(entity, key)) throw encoder.refuseGetter(key, 0)
    encoder.path[0] = key
    let value = entity[key]
    if (registry.isTransient(key, value)) continue
    // `undefined` is no component, except that it hides one that the prefab's prototype has.
    if (value === undefined && !originOf(entity)?.inherits(key)) continue

    if (isObject(value) && !asData && isRelationName(world, key) && !isPresent(world, value))
      continue
    if (value instanceof Map && !asData && isLinksName(world, key)) {
      value = new Map([...value].filter(([target]) => isPresent(world, target)))
    }

    const data =
      definition.encode && value !== undefined && value !== null
        ? writeEncoded(value, definition, encoder)
        : encoder.whole(value, definition.defaults)
    // It refers to an entity that is left out.
    if (value !== undefined && isObject(data) && "$undefined" in data) continue
    set(result, escapeKey(key), data)
    names?.add(key)
  }
  return result
}

function writeEncoded(value: unknown, definition: Definition, encoder: Encoder): unknown {
  const { sharing } = encoder
  if (isOfKnownClass(value, definition, encoder.rules)) return writeFields(value, encoder)
  const write = (): unknown => writeResult(value, definition, encoder)
  if (!isObject(value) || !sharing?.encoded.has(value)) return write()
  const marker = sharing.refer(sharing.encoded, value, write)
  sharing.flush()
  return marker
}

/** Whether a `class` component holds an instance that any other data may hold as well. */
export function isOfKnownClass(value: unknown, definition: Definition, rules: ValueRules): boolean {
  return !!definition.revive && isObject(value) && !!rules.classOf(value)
}

/** The schema names the class already, so unless it is shared, the fields need no marker. */
function writeFields(instance: unknown, encoder: Encoder): unknown {
  const data = encoder.whole(instance) as { $class?: unknown[] } | null
  return data?.$class?.[1] ?? data
}

function writeResult(value: unknown, definition: Definition, encoder: Encoder): unknown {
  const { sharing, rules } = encoder
  let graph = sharing?.graphs.get(value)
  const data = graph ?? encode(value, definition, encoder)
  const expected = expectedOf(definition, data)
  if (graph) return encoder.whole(graph, expected)
  // `encode` may hand out one scratch object again and again, so its result is never shared as it is.
  if (sharing && !isFlat(data) && isGraph(data, rules)) {
    sharing.graphs.set(value, (graph = copy(data, rules)))
    return encoder.whole(graph, expected)
  }
  encoder.sharing = undefined
  const written = encoder.whole(data, expected)
  encoder.sharing = sharing
  return written
}

/** What shows where numbers belong in a component's data: its class, or else its default. */
export function expectedOf({ revive, fields, defaults }: Definition, data: unknown): unknown {
  return revive && isObject(data) ? fields!.sampleFor(data) : defaults
}

function encode(value: unknown, definition: Definition, encoder: Encoder): unknown {
  let data: unknown
  try {
    data = definition.encode!.call(undefined, value)
  } catch (error) {
    throw encoder.refuse(1, `its "encode" failed: ${messageOf(error)}`, error)
  }
  if (data !== undefined && data !== null) return data
  throw encoder.refuse(1, `its "encode" returned ${data}. Return plain data, ${LEAVE_OUT}`)
}

function isFlat(data: unknown): boolean {
  return (isRecord(data) || Array.isArray(data)) && !Object.values(data).some(isObject)
}
