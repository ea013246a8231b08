// Builds objects key by key, so that V8 reads them as fast as literals. A spread will not do: once
// it has met several kinds of object, its copies of one source come in two hidden classes. Nor will
// `{}`, which has room for exactly four fields, and made loops a quarter slower.
import { type Data, define, type Key } from "./properties.js"

/** The most fields that an object from a constructor holds in itself. Others go to a second one. */
const MOST_INLINE = 10
/** Assigning a new computed key turns an object of many more fields than this into a dictionary. */
const MOST_ASSIGNED = 20

const plainFactories: (() => Data)[] = []

/** Returns a function that makes empty objects with room for `size` fields. */
export function blankFactory(size: number, prototype?: object): () => Data {
  const room = Math.min(size, MOST_INLINE)
  if (prototype) return constructing(prototype, room)
  return (plainFactories[room] ??= room > 0 ? constructing(Object.prototype, room) : () => ({}))
}

/** Writes the field that comes at `index` in the object's order. */
export function append(target: Data, key: Key, value: unknown, index: number): void {
  if (index < MOST_ASSIGNED) target[key] = value
  else define(target, key, value)
}

function constructing(prototype: object, room: number): () => Data {
  // Without a name, a debugger calls its objects `Object`.
  const [Blank] = [function () {} as unknown as new () => Data]
  Blank.prototype = prototype
  // The first few objects decide how much room the later ones get.
  for (let i = 0; i < 8; i++) {
    const sample = new Blank()
    for (let field = 0; field < room; field++) define(sample, `field${field}`, 0)
  }
  return () => new Blank()
}
