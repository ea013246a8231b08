// The one place that goes into a user's value: the outline and the editor both walk by it, so a
// path means the same to both. Objects, column views, instances, arrays, maps and sets look alike.
import { isObject } from "@troupe-ecs/core/internal"
import type { Game } from "./game.js"
import { preview } from "./preview.js"
import {
  type Data,
  fieldsOf,
  isList,
  isWritable,
  type Key,
  keysOf,
  read,
  Thrown,
} from "./properties.js"
import { distinguish, shorten } from "./text.js"

/** The labels that lead from an entity to a value. */
export type Path = readonly string[]

export interface Child {
  /** Unique among its siblings, so a list of labels finds a value and holds on to nothing. */
  label: string
  /** Absent for an entry of a map or a set. */
  key?: Key
  /** The entity that is the key of this entry of a map: the target of a link. */
  target?: object | undefined
  value: unknown
  /** Absent if it is read-only. */
  write: ((value: unknown) => void) | undefined
}

export interface Children {
  total: number
  /** The first of them. */
  shown: Child[]
}

/** What is inside a value. */
export function childrenOf(game: Game, owner: object, limit: number): Children {
  try {
    const { total, shown } = list(game, owner, limit)
    return { total, shown: distinguish(shown) }
  } catch (error) {
    return { total: 1, shown: [{ label: "?", value: new Thrown(error), write: undefined }] }
  }
}

/** An entity's components. It is read by its properties even if it is an array or a map. */
export function componentsOf(entity: object, limit = Infinity): Children {
  const keys = keysOf(entity)
  const shown: Child[] = []
  let at = 0
  for (; at < keys.length && shown.length < limit; at++) {
    const child = propertyOf(entity, keys[at]!)
    if (child.value !== undefined) shown.push(child)
  }
  return { total: shown.length + keys.length - at, shown: distinguish(shown) }
}

/** What a path leads to now, if it still leads anywhere. */
export function childAt(game: Game, entity: object, path: Path): Child | undefined {
  const label = path.at(-1)
  const isWanted = (child: Child): boolean => child.label === label
  if (path.length === 1) return componentsOf(entity).shown.find(isWanted)
  const owner = childAt(game, entity, path.slice(0, -1))?.value
  if (!isObject(owner)) return undefined
  // A list may have millions of items, and only its first pages are on show.
  for (let limit = 64; ; limit *= 4) {
    const { total, shown } = childrenOf(game, owner, limit)
    const child = shown.find(isWanted)
    if (child || total <= limit) return child
  }
}

/** `childAt`, for an edit. It throws a message for the user. */
export function expectChild(game: Game, entity: object, path: Path): Child {
  const child = childAt(game, entity, path)
  if (!child) throw new Error(`${path.join(".")} is gone.`)
  return child
}

export function propertyOf(owner: object, key: Key): Child {
  const write = (value: unknown): void => void ((owner as Data)[key] = value)
  return {
    label: shorten(String(key)),
    key,
    value: read(owner, key),
    write: isWritable(owner, key) ? write : undefined,
  }
}

function list(game: Game, owner: object, limit: number): Children {
  if (isList(owner)) {
    const length = Math.min(owner.length, limit)
    const shown = Array.from({ length }, (_, index) => propertyOf(owner, String(index)))
    return { total: owner.length, shown }
  }
  if (owner instanceof Map || owner instanceof Set) {
    const shown: Child[] = []
    for (const [key, value] of owner.entries()) {
      if (shown.length === limit) break
      if (owner instanceof Set) shown.push({ label: String(shown.length), value, write: undefined })
      else shown.push(entryOf(game, owner, key))
    }
    return { total: owner.size, shown }
  }
  const keys = fieldsOf(owner)
  return { total: keys.length, shown: keys.slice(0, limit).map((key) => propertyOf(owner, key)) }
}

function entryOf(game: Game, map: Map<unknown, unknown>, key: unknown): Child {
  return {
    label: typeof key === "string" ? shorten(key) : preview(game, key),
    target: isObject(key) && game.world.has(key) ? key : undefined,
    value: map.get(key),
    write: (value) => void map.set(key, value),
  }
}
