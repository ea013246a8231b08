// The save format. Players keep these files: a change needs a new version.
import type { SavedClock } from "./clock-writer.js"

export const FORMAT = "troupe-save"
/** The version that is written. Every earlier one is read. */
export const VERSION = 3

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
  /** The clock and the named timers, if the world has a schedule. */
  clock?: SavedClock
}

/** One entity of a {@link Save}. */
export interface SavedEntity {
  /** What `{ "$ref": id }` calls it. */
  id: number
  /** The name of the prefab that made it. It need not be defined. */
  prefab?: string
  /** Whom it belongs to: `"react"`, `"host"`, or a level or another scope. */
  owner?: string
  /** What its owner knows it by, such as the `saveAs` of an `<Entity>`. */
  key?: string
  /** Its place among the entities that have the same owner and key. The default is 0. */
  rank?: number
  /** The components that its owner gave it and the game has taken, which the owner does not put back. */
  dropped?: string[]
  /** The id that it had before a restore replaced it, where a `filter` or a key needs that. */
  firstId?: number
  /** In version 2, whether a level's `setup` made it. */
  bySetup?: boolean
  /** The named prefabs that it gets its methods and accessors from. */
  prefabs?: string[]
  /** Whether the whole entity was disabled. */
  disabled?: boolean
  /** The names of the components that were disabled. */
  disabledComponents?: string[]
  /** It was not in the world, and is here because the save refers to it, or its owner is to have none. */
  outside?: boolean
  /** Each saved component's value, by name. */
  components: Record<string, any>
}
