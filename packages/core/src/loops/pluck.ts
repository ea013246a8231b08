import {
  type Bucket,
  type ComponentName,
  ensure,
  type Key,
  nodeOf,
  toKey,
  type WriteHook,
} from "../kernel/index.js"
import { expectBucket } from "../support/arguments.js"
import { ObjectBuffer } from "./buffers.js"
import { Projection } from "./projection.js"

/** The key in `world.context` of the arrays that are being kept up. */
const PLUCKED = Symbol("pluck")
type Plucked = Map<Key, Projection<unknown[], unknown>>

type ValueOf<E, K extends PropertyKey> = E extends unknown
  ? K extends keyof E
    ? E[K]
    : undefined
  : never

/** Turns the name into a message if its component can be a primitive. */
type OfObjects<Value> = [Value] extends [object | null | undefined]
  ? unknown
  : { "pluck is for components that are objects, since it would only copy a primitive": Value }

/**
 * One component of each member of a bucket, as an array in the bucket's order: the fast way to
 * loop over many kinds of entity. Only read the array, and only until the next `sync()`.
 */
export function pluck<E extends object, K extends ComponentName<E>>(
  bucket: Bucket<E>,
  name: K & OfObjects<ValueOf<E, K>>,
): readonly ValueOf<E, K>[] {
  expectBucket(bucket)
  const key = toKey(name)
  const all = ensure(bucket.world.context, PLUCKED, newMap) as Map<Bucket, Plucked>
  return (all.get(bucket)?.get(key) ?? project(bucket, key, all)).read() as ValueOf<E, K>[]
}

function newMap(): Map<any, any> {
  return new Map()
}

function project(
  bucket: Bucket,
  key: Key,
  all: Map<Bucket, Plucked>,
): Projection<unknown[], unknown> {
  const { index, table } = nodeOf(bucket)
  // Waking a query runs predicates and listeners, which may pluck it too.
  index.read(bucket)
  const component = index.hook(key)
  const plucked = ensure(all, bucket, newMap)
  return ensure(plucked, key, () => {
    const hook: WriteHook = { commit: (record, left) => left || projection.invalidate(record) }
    const projection: Projection<unknown[], unknown> = new Projection(
      bucket,
      () => new ObjectBuffer(),
      (slot) => index.shapes.peek(table.entities[slot]!, component),
      () => {
        component.hooks.delete(hook)
        plucked.delete(key)
        if (plucked.size === 0) all.delete(bucket)
      },
    )
    component.hooks.add(hook)
    return projection
  })
}
