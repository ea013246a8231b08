import type { Bucket, World } from "@troupe-ecs/core"
import type { Subscribe } from "../internal/use-store.js"
import { build, createRow, drop, NO_ROWS, put, rowsOf, type Segment } from "./row-tree.js"
import type { Exits } from "./use-exits.js"

/** Keeps a tree of rows in step with one bucket. */
export interface BucketStore {
  readonly world: World
  readonly subscribe: Subscribe
  /** It counts events too, since `flushSync` in a listener renders before they have all arrived. */
  readonly version: () => number
  /** The rows of the bucket's members, or of these, and the rows that linger. */
  readonly rows: (members?: readonly object[]) => Segment
}

/** It starts from the rows of the list's last bucket, so that those which stay keep their place. */
export function createBucketStore(bucket: Bucket, exits: Exits, last?: BucketStore): BucketStore {
  const { world } = bucket
  /** The ids that came or went since the last render, and those that linger, with the copy shown. */
  const touched = new Map<number, object | undefined>()
  let tree = last?.world === world ? last.rows() : NO_ROWS
  /** The bucket's version that `tree` and `touched` account for. Each event is one version. */
  let known = NaN
  let heard = 0

  /** Finds what differs between the tree and these members, where no events have told. */
  const compare = (members: readonly object[]): void => {
    if (tree.size === 0) {
      tree = build(members.map((entity) => createRow(world.id(entity)!, entity)))
      return
    }
    const unseen = new Map(rowsOf(tree).map((row) => [row.low, row.entity]))
    for (const entity of members) {
      const id = world.id(entity)!
      if (unseen.get(id) === entity) unseen.delete(id)
      else touched.set(id, undefined)
    }
    for (const id of unseen.keys()) touched.set(id, undefined)
  }

  const rows = (members?: readonly object[]): Segment => {
    if (members || known !== bucket.version) {
      known = members ? NaN : bucket.version
      compare(members ?? bucket.entities)
    }
    for (const [id, shown] of touched) {
      const member: object = world.entity(id)
      const copy = bucket.has(member) ? undefined : exits.get(id)
      const entity = bucket.has(member) ? member : copy
      if (!entity) tree = drop(tree, id)
      else if (entity !== shown) tree = put(tree, id, entity)
      if (copy) touched.set(id, copy)
      else touched.delete(id)
    }
    return tree
  }

  const touch = (entity: object): void => {
    touched.set(world.id(entity)!, undefined)
    known++
    heard++
  }

  return {
    world,
    rows,
    version: () => bucket.version + heard,
    subscribe: (listener) => {
      const stops = [
        bucket.onEntityAdded.subscribe(touch),
        bucket.onEntityRemoved.subscribe(touch),
        bucket.onMembersChanged.subscribe(listener),
      ]
      return () => stops.forEach((stop) => stop())
    },
  }
}
