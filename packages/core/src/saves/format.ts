// Version 1 of the save format. Players keep these files: a change needs a new version.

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
