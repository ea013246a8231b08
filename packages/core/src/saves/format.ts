// The save format. Players keep these files: a change needs a new version.
import type { SavedClock } from "../schedule/saved-clock.js"

export const FORMAT = "troupe-save"
/** The newest version. It adds `clock`, `prefab`, `bySetup` and `$class`, and is written only with them. */
export const VERSION = 2

/** A saved world, from `snapshot`. It is plain JSON data. */
export interface Save {
  /** Marks the data as a save. */
  format: "troupe-save"
  /** The version of the format, which is Troupe's: 2 if the save has a clock or a class, else 1. */
  version: number
  /** The version of the game's own data. */
  gameVersion: number
  /** Each saved component's name, and whether its values went through the schema's `encode`. */
  components: Record<string, "data" | "encoded">
  /** The saved entities, in the order in which `restore` adds them. */
  entities: SavedEntity[]
  /** The objects that are held in more than one place. */
  shared?: any[]
  /** The clock and the named timers, if `snapshot` was given a `schedule`. */
  clock?: SavedClock
}

/** One entity of a {@link Save}. */
export interface SavedEntity {
  /** What `{ "$ref": id }` calls it. */
  id: number
  /** The name of the prefab that made it, in a save with a `clock`. It need not be defined. */
  prefab?: string
  /** Whether a level's `setup` made it, in a save with a `clock`. An export leaves it out. */
  bySetup?: boolean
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
