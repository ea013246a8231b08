import {
  type Bucket,
  type ComponentName,
  describe,
  DEVELOPMENT,
  ensure,
  type Key,
  nodeOf,
  toKey,
  TroupeError,
} from "../kernel/index.js"
import { expectBucket } from "../support/arguments.js"
import { ObjectBuffer } from "./buffers.js"
import type { Projection } from "./projection.js"
import { Projections } from "./projections.js"

/** The key in `world.context` of the arrays that are being kept up. */
const PLUCKED = Symbol("pluck")
type Plucked = Map<Key, Projections<unknown[], unknown>>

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
 * Replace the component through the world: in development, this throws if it was assigned directly.
 */
export function pluck<E extends object, K extends ComponentName<E>>(
  bucket: Bucket<E>,
  name: K & OfObjects<ValueOf<E, K>>,
): readonly ValueOf<E, K>[] {
  expectBucket(bucket)
  const key = toKey(name)
  // Waking a query runs predicates and listeners, so it comes before anything is looked up.
  nodeOf(bucket).index.read(bucket)
  const plucked = ensure(bucket.world.context, PLUCKED, newMap) as Plucked
  const projection = (plucked.get(key) ?? follow(bucket, key, plucked)).of(bucket)
  const values = projection.read()
  if (DEVELOPMENT) expectCurrent(projection, bucket, key)
  return values as ValueOf<E, K>[]
}

/** Looking at each entity is the very cost that `pluck` saves, so a shipped game does not (D4). */
function expectCurrent(projection: Projection<unknown[], unknown>, bucket: Bucket, key: Key): void {
  const { index, table } = nodeOf(bucket)
  const component = index.track(key)
  const valueAt = (slot: number): unknown => index.shapes.peek(table.entities[slot]!, component)
  // A getter that makes a new object each time has not been assigned to.
  const assigned = projection.differing().filter((slot) => valueAt(slot) === valueAt(slot))
  if (assigned.length === 0) return
  projection.mend(assigned)
  throw new TroupeError(
    "INVALID_STATE",
    `The component ${describe(key)} of entity ${table.ids[assigned[0]!]} was assigned directly, so ` +
      `pluck had its old value. Mutate the value in place, or call world.update(entity, ${describe(key)}, value).`,
  )
}

function newMap(): Plucked {
  return new Map()
}

/** Starts to hear the writes to one component, until none of its arrays is read any more. */
function follow(bucket: Bucket, key: Key, plucked: Plucked): Projections<unknown[], unknown> {
  const { index, table } = nodeOf(bucket)
  const component = index.track(key)
  return ensure(plucked, key, () => {
    const stop = index.addHook(key, {
      commit(record, left) {
        if (!left) projections.invalidate(record)
      },
    })
    const projections: Projections<unknown[], unknown> = new Projections(
      () => new ObjectBuffer(),
      (slot) => index.shapes.peek(table.entities[slot]!, component),
      () => {
        stop()
        plucked.delete(key)
      },
    )
    return projections
  })
}
