// What is inside a value, in one form for objects, arrays, maps and sets.
import type { World } from "@troupe-ecs/core"
import { type Data, isWritable, type Key, keysOf, read, Thrown } from "./properties.js"
import { isList, preview, shorten } from "./text.js"

export interface Child {
  /** Unique among its siblings, so a list of labels finds a value and holds on to nothing. */
  label: string
  /** Absent for an entry of a map or a set. */
  key?: Key
  value: unknown
  /** Absent if it is read-only. */
  write: ((value: unknown) => void) | undefined
}

export interface Children {
  total: number
  /** The first of them. */
  shown: Child[]
}

export function childrenOf(world: World, owner: object, limit: number): Children {
  try {
    const { total, shown } = list(world, owner, limit)
    return { total, shown: distinguish(shown) }
  } catch (error) {
    return { total: 1, shown: [{ label: "?", value: new Thrown(error), write: undefined }] }
  }
}

/** An entity's components. It is read by its properties even if it is an array or a map. */
export function componentsOf(entity: object, limit: number): Children {
  const keys = keysOf(entity)
  const shown: Child[] = []
  let at = 0
  for (; at < keys.length && shown.length < limit; at++) {
    const child = propertyOf(entity, keys[at]!)
    if (child.value !== undefined) shown.push(child)
  }
  return { total: shown.length + keys.length - at, shown: distinguish(shown) }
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

function list(world: World, owner: object, limit: number): Children {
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
      else {
        const label = typeof key === "string" ? shorten(key) : preview(world, key)
        shown.push({ label, value, write: (next) => void owner.set(key, next) })
      }
    }
    return { total: owner.size, shown }
  }
  const keys = keysOf(owner)
  return { total: keys.length, shown: keys.slice(0, limit).map((key) => propertyOf(owner, key)) }
}

/** Two symbols, or two keys of a map, can read the same. */
function distinguish(children: Child[]): Child[] {
  const taken = new Set<string>()
  return children.map((child) => {
    let { label } = child
    for (let n = taken.size + 1; taken.has(label); n++) label = `${child.label} (${n})`
    taken.add(label)
    return { ...child, label }
  })
}
