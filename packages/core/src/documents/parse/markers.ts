// A level's markers: those of a save, and two of its own.
import { type Marker, markerKeys, markerOf, MARKERS, TRUE } from "../../codec/markers.js"
import { describe, isObject } from "../../support/arguments.js"
import type { SourceLocation } from "../../support/json/location.js"
import { markHandle } from "../../values/handles.js"

/** The version that an export writes. Every earlier one is read. */
export const NEWEST_VERSION = 3

/** Stands for `{ "$remove": true }` until the merging is done. */
export const REMOVED: object = /* @__PURE__ */ markHandle(new (class Removed {})())

/** The markers that name an entity or an asset. */
export const REFERENCES = ["$entity", "$asset"]

/** The marker with this key, unless it is a reference. */
export function levelMarkerOf(key: string): Marker | undefined {
  if (key === "$remove") return { ...TRUE, make: () => REMOVED }
  if (key === "$null") return { ...TRUE, make: () => null }
  if (key !== "$map") return markerOf(key)
  const fits = (item: unknown): boolean => Array.isArray(item) && [1, 2].includes(item.length)
  return { ...MARKERS.$map, item: { wanted: "[key, value], or [key] for no value", fits } }
}

/** The keys of all its markers, to suggest one from. */
export function levelMarkerKeys(): string[] {
  return [...REFERENCES, "$remove", "$null", ...markerKeys()]
}

/** The first version of the format in which a marker can have this body. */
export function versionOf(key: string, body: unknown): number {
  if (/^\$(bigint|Big|string|undefined|null|dictionary)/.test(key)) return 3
  if (key.endsWith("Array")) return (body as unknown[]).some(isObject) ? 3 : 2
  return body === "-0" || body === null ? 3 : 2
}

/** An older release would refuse the key as unknown, so its file has to say that it is newer. */
export function expectVersion(version: number, key: string, place: SourceLocation): void {
  if (!((place.source.version as number) < version)) return
  const fix = `Write "version": ${NEWEST_VERSION}.`
  throw place.error(`${describe(key)} is new in format version ${version}. ${fix}`)
}
