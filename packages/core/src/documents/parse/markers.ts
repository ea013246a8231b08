// A level's markers: those of a save, and four of its own.
import { type Marker, markerKeys, markerOf, MARKERS, TRUE } from "../../codec/markers.js"
import { describe, isObject } from "../../support/arguments.js"
import type { SourceLocation } from "../../support/json/location.js"
import { markHandle } from "../../values/handles.js"
import { NAME } from "./mentions.js"

/** The version that an export writes. Every earlier one is read. */
export const NEWEST_VERSION = 3

/** Stands for `{ "$remove": true }` until the merging is done. */
export const REMOVED: object = /* @__PURE__ */ markHandle(new (class Removed {})())

const OWN_MARKERS: Record<string, Marker> = {
  $entity: { ...NAME, make: String },
  $asset: { ...NAME, make: String },
  $remove: { ...TRUE, make: () => REMOVED },
  $null: { ...TRUE, make: () => null },
  $map: {
    ...MARKERS.$map,
    item: {
      wanted: "[key, value], or [key] for no value",
      fits: (item) => Array.isArray(item) && [1, 2].includes(item.length),
    },
  },
}

/** The marker with this key, which begins with `$`. */
export function levelMarkerOf(key: string): Marker | undefined {
  return OWN_MARKERS[key] ?? markerOf(key)
}

/** The keys of all its markers, to suggest one from. */
export function levelMarkerKeys(): string[] {
  return [...Object.keys(OWN_MARKERS), ...markerKeys()]
}

/** The first version of the format in which a marker can have this body. */
export function versionOf(key: string, body: unknown): number {
  if (key === "$entity" || key === "$asset") return 1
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
