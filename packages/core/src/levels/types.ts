import type { Patch, ReadonlySignal, World } from "../kernel/index.js"
import type { Prefab } from "../prefabs/types.js"
import type { Schedule, System, SystemOptions } from "../schedule/types.js"

/** `"loading"` lasts until the assets have loaded and `setup` has finished. */
export type LevelState = "stopped" | "loading" | "running" | "paused" | "failed"

/** Loads what a level's `assets` list. Levels with the same `load` share equal sources. */
export interface AssetLoader {
  /** Gets a source as the document has it, a text or an object, and returns the asset or a promise. */
  load(source: any): unknown
  /** Runs when no level holds the asset any more. */
  release?: ((asset: any, source: any) => unknown) | undefined
}

/** Options of `createLevel`. */
export interface LevelOptions<E extends object = any, Context = any> {
  /** Replaces the document's `name`, which tells the levels of one world apart, in saves too. */
  name?: string | undefined
  /** Where the level's systems and timers run, in place of the world's own schedule, or `false` for none. */
  schedule?: Schedule<E, Context> | false | undefined
  /** The systems that a document may list: each a function, or `{ system, ...options }`. `false` leaves them to a host. */
  systems?: Readonly<Record<string, LevelSystem<E, NoInfer<Context>>>> | false | undefined
  /** Loads and releases the assets that the document lists. */
  assets?: AssetLoader | undefined
  /**
   * Runs at each start and restart, after the starting entities have joined, and is awaited. The next
   * stop or restart ends the systems that it has added, and runs the function that it has returned.
   */
  setup?: ((level: Level<E>) => unknown) | undefined
}

/** Options of `level.reload`. */
export interface ReloadOptions<E extends object = any, Context = any> {
  /** Applies only what differs from the old document, and keeps the rest of the game, for hot reload. */
  keepState?: boolean | undefined
  /** Replaces the `systems` that `createLevel` was given. */
  systems?: LevelOptions<E, Context>["systems"]
}

/** The components by which a level knows its entities. Add them to your entity type to use them. */
export interface LevelMarks {
  /** The name of the level that made the entity. That level's `stop` removes it, and `export` writes it. */
  madeByLevel?: string
  /** What `level.find` and references call the entity. */
  nameInLevel?: string
}

/** A level as JSON data, as `level.export` writes it and level.schema.json describes it. */
export interface LevelDocument {
  /** The path of the JSON Schema, for editors. */
  $schema?: string
  /** The version of the format. An export has the newest. */
  version: number
  /** Tells the levels of one world apart. */
  name?: string
  /** A note for people. */
  description?: string
  /** The default of each component in this level. */
  defaults?: Record<string, any>
  /** What the loader gets for each asset. */
  assets?: Record<string, any>
  /** Kinds of entity, by name. */
  prefabs?: Record<string, any>
  /** The starting entities. */
  entities?: Record<string, any>[]
  /** The names of the systems to run, in order. */
  systems?: string[]
}

type LevelSystem<E extends object, Context> =
  | System<E, Context>
  | (Omit<SystemOptions, "name"> & { system: System<E, Context> })

/** A level that can be started and stopped, from `createLevel`. No method needs `this`. */
export interface Level<E extends object = any> {
  /** Tells the levels of one world apart, in saves too. */
  readonly name: string
  /** The world that its entities join. */
  readonly world: World<E>
  /** The names that `spawn` takes: of the level's prefabs, and then of the schema's. */
  readonly prefabNames: readonly string[]
  /** Where the level is between `start` and `stop`. `onChanged` reports each change. */
  readonly state: LevelState
  /** The share of the assets that have loaded, from 0 to 1. */
  readonly progress: number
  /** Why the level failed, while `state` is `"failed"`. */
  readonly error: unknown
  /** Fires when `state` or `progress` changes. Its `subscribe` fits `useSyncExternalStore`. */
  readonly onChanged: ReadonlySignal
  /**
   * Loads the assets, makes the entities, awaits `setup` and runs the systems. A second call joins
   * the first. It rejects if the level fails, and resolves early if the level is stopped.
   */
  start(this: void): Promise<void>
  /** Puts entities, timers and systems back to the start, keeps the assets, and ends a pause. */
  restart(this: void): Promise<void>
  /** Removes what the level and its systems, timers and `setup` made, and releases the assets that no other level holds. */
  stop(this: void): void
  /** Stops the level's systems. While it loads, this makes it begin paused. */
  pause(this: void): void
  /** Ends a pause, of the level or of its schedule, so that its systems run again. */
  resume(this: void): void
  /**
   * The level as it stands, as a document: the one that it was given, with the edits since it
   * started. What `setup` does is no edit. Several documents become one, unless `separate` is set.
   */
  export(this: void, options: { separate: true }): LevelDocument[]
  export(this: void, options?: { separate?: false | undefined }): LevelDocument
  /**
   * Restarts from a new document, or with `keepState`, applies what has changed in it. It checks the
   * document and loads its assets first, so a bad one rejects and changes nothing.
   */
  reload(this: void, json: unknown, options?: ReloadOptions<E>): Promise<void>
  /** The level's entity of that name, a disabled one too, if it is in the world. */
  find(this: void, name: string): E | undefined
  /** Spawns a prefab of the level or the schema, as an entity that `stop` and `restart` remove. */
  spawn<T extends E, Overrides>(
    this: void,
    prefab: Prefab<T, Overrides>,
    overrides?: NoInfer<Overrides>,
    options?: { name?: string | undefined },
  ): T
  spawn(
    this: void,
    prefab: string,
    overrides?: Patch<E> | { [K in keyof E]?: Partial<E[K]> | undefined },
    options?: { name?: string | undefined },
  ): E
  /** A loaded asset, by its name in the document. */
  asset<Asset = unknown>(this: void, name: string): Asset
}
