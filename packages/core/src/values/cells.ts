// One level of an object as it was, so that direct mutations of it can be found and undone in place.
// It is an entry in a flat list of cells: the object, its outline, and then its parts.
import { ensure, isObject } from "../kernel/index.js"
import { type Access, NONE, RECORD, sameItems } from "./contents.js"
import { type Data, isGetter, type Key, set, TWEEN_CACHE } from "./properties.js"

export type Cells = readonly unknown[]

/** What an entry says of its object beside the parts. Objects of one kind share it. */
export interface Outline {
  readonly access: Access
  /** The names of the parts, if they have names. */
  readonly keys: readonly Key[]
  /** The cells that its parts take: one for each name, or else one, with a list of them or a clone. */
  readonly size: number
  /** Whether `for…in` gives all the names, which is the quick way: no getter, symbol or class. */
  readonly isPlain: boolean
  /** If it is not plain, its `Object.keys`. While those stay, so do the names. */
  readonly ownKeys: readonly string[]
}

/** Says which of an object's names an entry is to hold. */
export type Picker = (object: Data, key: Key) => boolean

/** Where the parts begin in an entry. */
export const PARTS = 2

export function outlineAt(cells: Cells, at: number): Outline {
  return cells[at + 1] as Outline
}

export function nextEntry(cells: Cells, at: number): number {
  return at + PARTS + outlineAt(cells, at).size
}

/** An entry's parts. A kind that is whole has none. */
export function partsAt(cells: Cells, at: number): readonly unknown[] {
  const { access } = outlineAt(cells, at)
  if (access.isWhole) return NONE
  return access.keysOf
    ? cells.slice(at + PARTS, nextEntry(cells, at))
    : (cells[at + PARTS] as unknown[])
}

/** The names of the parts that can be put back. A getter without a setter is derived from those. */
export function writableKeys(object: object, access: Access): readonly Key[] {
  if (access.isWhole || !access.keysOf) return NONE
  const keys = access.keysOf(object)
  if (access !== RECORD) return keys
  for (let i = keys.length - 1; i >= 0; i--) {
    const key = keys[i]!
    if (isGetter(object, key) && !Object.getOwnPropertyDescriptor(object, key)!.set)
      keys.splice(i, 1)
  }
  return keys
}

/** Appends an object's entry. */
export function addEntry(cells: unknown[], object: object, access: Access, pick?: Picker): void {
  const at = cells.length
  const names = writableKeys(object, access)
  const keys = pick ? names.filter((key) => pick(object as Data, key)) : names
  cells.push(object, undefined)
  if (access.isWhole) cells.push(access.clone(object))
  else if (access.keysOf)
    for (let i = 0; i < keys.length; i++) cells.push((object as Data)[keys[i]!])
  // In a list of its own, an array's holes stay holes, and its numbers need no boxes.
  else cells.push(access.read(object, NONE).slice())
  const isPlain = access === RECORD && enumerates(object, names)
  const ownKeys = isPlain || access.isWhole || !access.keysOf ? NONE : Object.keys(object)
  cells[at + 1] = intern({ access, keys, size: cells.length - at - PARTS, isPlain, ownKeys })
}

function enumerates(object: object, names: readonly Key[]): boolean {
  let count = 0
  for (const key in object) if (key !== names[count++]) return false
  return count === names.length
}

/** For each access, the outlines that were seen lately, by their first name. */
const recent = new WeakMap<Access, Map<Key | undefined, Outline[]>>()

/** Data that is keyed by ids has no end of outlines, so only a few small ones are kept. */
function intern(outline: Outline): Outline {
  if (outline.size > 64) return outline
  const byFirstName = ensure(recent, outline.access, () => new Map<Key | undefined, Outline[]>())
  if (byFirstName.size > 1000) byFirstName.clear()
  const known = ensure(byFirstName, outline.keys[0], () => [])
  for (let i = 0; i < known.length; i++) if (isSameOutline(known[i]!, outline)) return known[i]!
  if (known.unshift(outline) > 16) known.pop()
  return outline
}

function isSameOutline(a: Outline, b: Outline): boolean {
  return a.isPlain === b.isPlain && sameItems(a.keys, b.keys) && sameItems(a.ownKeys, b.ownKeys)
}

/** Whether an entry's object is as it was. It does not look for symbols that the object has gained. */
export function holds(cells: Cells, at: number, pick?: Picker): boolean {
  const object = cells[at] as Data
  const { keys, size, isPlain } = outlineAt(cells, at)
  const first = at + PARTS
  if (!isPlain) return holdsByAccess(cells, at, pick)
  let i = 0
  for (const key in object) {
    if (key === keys[i]) {
      if (!Object.is(object[key], cells[first + i++])) return false
    } else if (pick ? pick(object, key) : key !== TWEEN_CACHE) return false
  }
  return i === size
}

function holdsByAccess(cells: Cells, at: number, pick?: Picker): boolean {
  const object = cells[at] as Data
  const { access, keys, size } = outlineAt(cells, at)
  if (access.isWhole) return access.equals(object, cells[at + PARTS])
  if (!access.keysOf) return sameItems(access.read(object, NONE), partsAt(cells, at))
  for (let i = 0; i < size; i++)
    if (!Object.is(object[keys[i]!], cells[at + PARTS + i])) return false
  return hasSameNames(cells, at, pick)
}

/** Reads an entry again in place. That fails unless its object has the same names, and the same objects in them. */
export function refreshEntry(cells: unknown[], at: number, pick?: Picker): boolean {
  const object = cells[at] as Data
  const { access, keys, size, isPlain } = outlineAt(cells, at)
  const first = at + PARTS
  if (access.isWhole) {
    cells[first] = access.clone(object)
    return true
  }
  if (!access.keysOf) {
    const was = partsAt(cells, at)
    const now = (cells[first] = access.read(object, NONE).slice())
    return now.length === was.length && !was.some(isObject) && !now.some(isObject)
  }
  let i = 0
  if (!isPlain) {
    while (i < size && refreshPart(cells, first + i, object[keys[i]!])) i++
    return i === size && hasSameNames(cells, at, pick)
  }
  for (const key in object) {
    if (key === keys[i]) {
      if (!refreshPart(cells, first + i++, object[key])) return false
    } else if (pick ? pick(object, key) : key !== TWEEN_CACHE) return false
  }
  return i === size
}

/** Whether the part is the same, or is another primitive. `undefined` is none, since it ends a component. */
function refreshPart(cells: unknown[], at: number, now: unknown): boolean {
  const was = cells[at]
  // An equal number would take a new box, where the old one is shared.
  if (Object.is(was, now)) return true
  cells[at] = now
  return !isObject(was) && !isObject(now) && now !== undefined
}

function hasSameNames(cells: Cells, at: number, pick?: Picker): boolean {
  const { access, keys, ownKeys } = outlineAt(cells, at)
  if (!pick && sameItems(Object.keys(cells[at] as Data), ownKeys)) return true
  if (!pick && access === RECORD && misplaced(cells, at).length > 0) return false
  return sameItems(namesNow(cells, at, pick), keys)
}

/** The names that an entry would hold if it were made now. */
export function namesNow(cells: Cells, at: number, pick?: Picker): readonly Key[] {
  const object = cells[at] as Data
  const names = writableKeys(object, outlineAt(cells, at).access)
  return pick ? names.filter((key) => pick(object, key)) : names
}

/** Makes an entry's object hold its parts again, and nothing else. */
export function putBack(cells: Cells, at: number): void {
  const object = cells[at] as Data
  const { access, keys, size, isPlain } = outlineAt(cells, at)
  const first = at + PARTS
  if (access.isWhole) return access.copy(object, cells[first])
  if (isPlain && putBackInOrder(object, keys, cells, first)) return
  if (!access.keysOf) return access.write(object, NONE, partsAt(cells, at))

  // The names come back in their old order too, since a loop over them is part of the future.
  const now = namesNow(cells, at)
  let kept = 0
  while (kept < now.length && now[kept] === keys[kept]) kept++
  for (const key of now.slice(kept).reverse()) if (!isGetter(object, key)) delete object[key]
  if (access !== RECORD) return access.write(object, keys, partsAt(cells, at))
  // A field that is read-only, or has a setter, is left alone while it is right.
  for (let i = 0; i < size; i++) {
    const part = cells[first + i]
    if (i >= kept || !Object.is(object[keys[i]!], part)) set(object, keys[i]!, part)
  }
  for (const key of misplaced(cells, at)) {
    const property = Object.getOwnPropertyDescriptor(object, key)!
    delete object[key]
    Object.defineProperty(object, key, property)
  }
}

/** The names to add again so that all are in their old order, which accessors are part of. */
function misplaced(cells: Cells, at: number): string[] {
  const object = cells[at] as Data
  const isMovable = (key: string) => Object.getOwnPropertyDescriptor(object, key)?.configurable
  const then = outlineAt(cells, at).ownKeys.filter(isMovable)
  const known = new Set(then)
  const now = Object.keys(object).filter((key) => known.has(key))
  const first = then.findIndex((key, i) => key !== now[i])
  return first < 0 ? [] : then.slice(first)
}

/** The quick way, which succeeds if the object still has just these names. */
function putBackInOrder(object: Data, keys: readonly Key[], cells: Cells, first: number): boolean {
  let i = 0
  for (const key in object) {
    if (key !== keys[i]) return false
    const part = cells[first + i++]
    if (!Object.is(object[key], part)) object[key] = part
  }
  return i === keys.length
}
