// A level marks what its documents and `level.spawn` make with two ordinary components.

/** The name of the level that made the entity. */
export const LEVEL_MARK = "madeByLevel"
/** The entity's name in that level, if it has one. */
export const NAME_MARK = "nameInLevel"

/** The owner of a level's entities, and the scope of its timers. Saves hold this text. */
export function ownerOfLevel(level: string): string {
  return `level:${level}`
}
