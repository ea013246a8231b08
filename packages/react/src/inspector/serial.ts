const serials = new WeakMap<object, number>()
let last = 0

/** A number that stands for an object in React's state and keys, without keeping it alive. */
export function serialOf(object: object): number {
  if (!serials.has(object)) serials.set(object, ++last)
  return serials.get(object)!
}
