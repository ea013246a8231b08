// Version 1 of the save format. Players keep these files: a change needs a new version.
import { isObject } from "../support/arguments.js"
import { type Data, get } from "../values/properties.js"

export const FORMAT = "troupe-save"
export const VERSION = 1

/** A saved world, from `snapshot`. It is plain JSON data. */
export interface Save {
  /** Marks the data as a save. */
  format: "troupe-save"
  /** The version of the format, which is Troupe's. */
  version: number
  /** The version of the game's own data. */
  gameVersion: number
  /** Each saved component's name, and whether its values went through the schema's `encode`. */
  components: Record<string, "data" | "encoded">
  /** The saved entities, in the order in which `restore` adds them. */
  entities: SavedEntity[]
  /** The objects that are held in more than one place. */
  shared?: any[]
}

/** One entity of a {@link Save}. */
export interface SavedEntity {
  /** What `{ "$ref": id }` calls it. */
  id: number
  /** The named prefabs that it gets its methods and accessors from. */
  prefabs?: string[]
  /** Whether the whole entity was disabled. */
  disabled?: boolean
  /** The names of the components that were disabled. */
  disabledComponents?: string[]
  /** It was not in the world, and is here because something in the save refers to it. */
  outside?: boolean
  /** Each saved component's value, by name. */
  components: Record<string, any>
}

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

/** Whether `text` is what someone would write who meant a number and put it in quotes. */
export function isQuotedNumber(text: string, expected: unknown): boolean {
  return typeof expected === "number" && text.trim() !== "" && Number.isFinite(Number(text))
}

/** The part of a component's defaults that lies under `key`. */
export function expectedAt(expected: unknown, key: string | number): unknown {
  return isObject(expected) ? get(expected as Data, key as string) : undefined
}

/** A path as code would write it, such as `gun.modes[2]`. A very long one loses its middle. */
export function formatPath(path: readonly PropertyKey[]): string {
  const steps = path.map((step) => {
    if (typeof step !== "string") return `[${String(step)}]`
    return /^[\p{ID_Start}$_][\p{ID_Continue}$]{0,60}$/u.test(step)
      ? `.${step}`
      : `[${JSON.stringify(step.slice(0, 60))}]`
  })
  if (steps.length > 16) steps.splice(10, steps.length - 14, "…")
  return steps.join("").replace(/^\./, "")
}
