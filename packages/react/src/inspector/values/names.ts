// What an entity is called, in rows, links and searches.
import type { Game } from "./game.js"
import { classOf, type Key, read } from "./properties.js"
import { shorten } from "./text.js"

/** The components that name an entity. A level writes the second. */
export const NAMING: readonly Key[] = ["name", "nameInLevel"]

/** The components that Troupe writes for its own use. */
export const LIBRARY_KEYS: readonly Key[] = ["nameInLevel", "madeByLevel", "disabledByCascade"]

/** What an entity goes by, best first: its naming components, its prefab, and its class. */
export function namesOf({ schema }: Pick<Game, "schema">, entity: object): string[] {
  const names = [
    ...NAMING.map((key) => read(entity, key)),
    schema?.prefabOf(entity)?.name,
    classOf(entity),
  ]
  return names.filter((name): name is string => typeof name === "string" && name !== "")
}

export function nameOf(game: Game, entity: object): string {
  return shorten(namesOf(game, entity)[0] ?? "")
}
