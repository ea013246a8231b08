// One value in the notation of a save, as the network sends it. A value that holds an object in
// several places is `{ "$graph": [data, table] }`, with the table of its shared objects.
import { isQueuedToJoin } from "../kernel/index.js"
import { ComponentFactory } from "../components/factory.js"
import { freedIn } from "../components/freed.js"
import { originOf } from "../components/origin.js"
import type { ComponentRegistry, Receiver } from "../components/registry.js"
import { isObject } from "../support/arguments.js"
import { equal } from "../values/equal.js"
import { Decoder, make } from "./decoder.js"
import { Encoder } from "./encoder.js"
import { isOfKnownClass, writeComponents } from "./entity-writer.js"
import { Sharing } from "./sharing.js"

/**
 * With `component`, that one's definition applies, and the result is `undefined` if saves leave it
 * out. `idOf` is asked of whatever is, was or is about to be an entity, and gives 0 to omit it.
 */
export function encodeValue(
  registry: ComponentRegistry,
  component: string | undefined,
  value: unknown,
  idOf: (entity: object) => number,
): unknown {
  const { values, world } = registry
  const isEntity = (object: object): boolean =>
    values.isEntity(object) || isQueuedToJoin(world.queue, object) || originOf(object) !== undefined
  const sharing = new Sharing()
  const encoder = new Encoder(
    values,
    (object) => (isEntity(object) ? idOf(object) || null : undefined),
    sharing,
  )
  function write(): unknown {
    if (component !== undefined && !(isObject(value) && isEntity(value))) {
      return Object.values(
        writeComponents({ [component]: value }, registry, encoder, undefined, true),
      )[0]
    }
    encoder.path[0] = "value"
    return encoder.whole(value)
  }
  const data = write()
  return sharing.again() ? { $graph: [write(), sharing.table] } : data
}

/** The other end of `encodeValue`, for a world with a schema. */
export function receiverOf(registry: ComponentRegistry): Receiver {
  const { definitions, values } = registry
  return {
    decode: (data, entityOf, name) => decodeValue(registry, data, entityOf, name),
    makeRecord(name, fields, references, className) {
      let record = fields
      if (definitions.has(name)) {
        // An entity that has yet to join the world would be copied as data.
        const input = { ...fields }
        for (const key of references) delete input[key]
        record = Object.assign(ComponentFactory.of(registry, name).make(input) as object, fields)
      }
      const known = className === undefined ? undefined : values.classes.get(className)
      return known && record.constructor === Object ? known.fromRecord(record) : record
    },
    isSame(a, b, name) {
      const encode = name === undefined ? undefined : registry.get(name).encode
      return equal(encode?.(a) ?? a, encode?.(b) ?? b, values)
    },
    freedIn: (entity) => freedIn(registry, entity).filter((key) => typeof key === "string"),
  }
}

function decodeValue(
  registry: ComponentRegistry,
  written: unknown,
  entityOf: (id: number) => object | undefined,
  component: string | undefined,
): unknown {
  const decoder = new Decoder(registry.values, (id) => entityOf(id) ?? null)
  const definition = component === undefined ? undefined : registry.get(component)
  const value = decoder.single(written, definition?.defaults)
  if (!definition?.create || !definition.encode || value === undefined || value === null)
    return value
  if (isOfKnownClass(value, definition, registry.values)) return value
  const { create, revive = create } = definition
  return make([component!], () => revive(value))
}
