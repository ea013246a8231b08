// One value in the notation of a save, as the network sends it. A value that holds an object in
// several places is `{ "$graph": [data, table] }`, with the table of its shared objects.
import { isQueuedToJoin } from "../kernel/index.js"
import { originOf } from "../components/origin.js"
import type { ComponentRegistry } from "../components/registry.js"
import { isObject } from "../support/arguments.js"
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

/** Reads what `encodeValue` wrote. */
export function decodeValue(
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
