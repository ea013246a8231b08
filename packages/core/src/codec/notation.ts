// How keys are written, in saves and levels alike, and where numbers belong.
import { isObject } from "../support/arguments.js"
import { type Data, firstKey, get } from "../values/properties.js"

const DOLLAR = 36

/** A key with one `$` is a marker, so a user's key that starts with `$` gets another. */
export function escapeKey(key: string): string {
  return key.charCodeAt(0) === DOLLAR ? `$${key}` : key
}

/** Returns `undefined` for a marker. */
export function unescapeKey(key: string): string | undefined {
  if (key.charCodeAt(0) !== DOLLAR) return key
  return key.charCodeAt(1) === DOLLAR ? key.slice(1) : undefined
}

/** The key of the marker that `data` is, if it is one. */
export function markerKeyOf(data: object): string | undefined {
  const key = firstKey(data)
  return key === undefined || unescapeKey(key) !== undefined ? undefined : key
}

/** The part of a component's defaults that lies under `key`. */
export function expectedAt(expected: unknown, key: string | number): unknown {
  return isObject(expected) ? get(expected as Data, key as string) : undefined
}
