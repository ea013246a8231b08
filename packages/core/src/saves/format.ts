// The save format. Players keep these files: a change needs a new version.
import type { Phase } from "../schedule/types.js"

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

/** The clock in a save: game time, each `every`, what is turned off, and the timers by name. */
export interface SavedClock {
  /** The length of a step, if the schedule had one. */
  fixedStep?: number
  /** The fixed steps that were taken. */
  steps: number
  /** The seconds that no step has taken. Without `fixedStep`, that is all of game time. */
  spare: number
  /** `schedule.alpha`. */
  alpha: number
  /** The systems with `every`. One without a name is known by its phase, `every` and order. */
  systems: { name?: string; phase: Phase; every: number; credit: number; sinceCall: number }[]
  /** The groups that are off. */
  disabledGroups: string[]
  /** The scopes that are paused. */
  pausedScopes: string[]
  /** In the order set. `due` is a time on the clock, or with `held`, the time that is left. */
  timers: { name: string; due: number; held?: true; scope?: string; entity?: number; data?: any }[]
}
