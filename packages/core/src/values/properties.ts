// Reading and writing properties whose names come from users, `__proto__` included.
import { type Data, type Key, read } from "../kernel/index.js"

export { type Data, type Key, toKey } from "../kernel/index.js"

export function isName(name: unknown): name is PropertyKey {
  return typeof name === "string" || typeof name === "symbol" || typeof name === "number"
}

/** A name as a message shows it. */
export function quote(key: Key): string {
  return typeof key === "string" ? JSON.stringify(key) : String(key)
}

/** As in the world, a name such as `constructor` counts only as an own property. */
export const get = read as (owner: object, key: Key) => unknown

/** Assigns, but never to the prototype. */
export function set(owner: Data, key: Key, value: unknown): void {
  if (key === "__proto__") define(owner, key, value)
  else owner[key] = value
}

/** Makes an ordinary own property, whatever the prototype has under that name. */
export function define(owner: object, key: Key, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: true, enumerable: true, configurable: true })
}

/** GSAP puts its cache under this name on whatever it tweens. It is no part of the object's data. */
export const TWEEN_CACHE = "_gsap"

/** The own enumerable names, symbols too. */
export function keysOf(owner: object): Key[] {
  const keys: Key[] = Object.keys(owner)
  if (keys.includes(TWEEN_CACHE)) keys.splice(keys.indexOf(TWEEN_CACHE), 1)
  for (const symbol of Object.getOwnPropertySymbols(owner)) {
    if (Object.prototype.propertyIsEnumerable.call(owner, symbol)) keys.push(symbol)
  }
  return keys
}

/** The old way to ask, which every engine has, and which allocates no descriptor. */
export function isGetter(owner: object, key: Key): boolean {
  return (Object.prototype as any).__lookupGetter__.call(owner, key) !== undefined
}

/** The first own enumerable symbol that passes `test`. */
export function findSymbol(owner: object, test?: (key: symbol) => boolean): symbol | undefined {
  const symbols = Object.getOwnPropertySymbols(owner)
  if (symbols.length === 0) return undefined
  return keysOf(owner).find((key): key is symbol => typeof key === "symbol" && (!test || test(key)))
}

export function firstKey(owner: object): string | undefined {
  for (const key in owner) return key
  return undefined
}
