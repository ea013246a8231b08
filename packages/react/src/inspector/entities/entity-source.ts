import type { Bucket } from "@troupe-ecs/core"
import { isObject } from "@troupe-ecs/core/internal"
import type { Branch, Slice } from "../controls/windowed-list.js"
import { childrenOf } from "../values/children.js"
import type { Game } from "../values/game.js"
import { nameOf, NAMING } from "../values/names.js"
import { preview } from "../values/preview.js"
import { hasComponent, keysOf, Thrown } from "../values/properties.js"
import { shorten } from "../values/text.js"
import { Search } from "./search.js"
import { Tree } from "./tree.js"

/** A row has the name already, and a level marks every entity. */
const UNLISTED = [...NAMING, "madeByLevel"]

export interface EntityRow {
  id: number
  name: string
  components: string
  enabled: boolean
  /** The values that a search names. */
  cells: string[]
  /** Only in a tree. */
  branch?: Branch
  children?: number
}

/** The rows of the entity list: a world or a query, searched or whole, flat or as a tree. */
export class EntitySource {
  readonly #game: Game
  readonly #bucket: () => Bucket | undefined
  readonly #search: Search | undefined

  /** `bucket` returns nothing while its query sleeps. */
  constructor(game: Game, bucket: () => Bucket | undefined, search: string) {
    this.#game = game
    this.#bucket = bucket
    this.#search = search.trim() ? new Search(search, game.schema) : undefined
  }

  /** With the ids of the `expanded` rows, it reads the game's hierarchy. */
  read(
    from: number,
    count: number,
    expanded?: ReadonlySet<number>,
  ): Slice<EntityRow> & { searching?: boolean; columns?: string[] } {
    const bucket = this.#bucket()
    if (!bucket) {
      this.release()
      return { total: 0, rows: [], empty: "This query is asleep: the game has stopped reading it." }
    }
    if (this.#search) {
      const { total, matches, searching } = this.#search.read(bucket, from, count)
      const { problem, columns } = this.#search.query
      const empty = problem ?? (searching ? "Searching…" : "No entity matches.")
      return { total, rows: matches.map(this.#rowOf), empty, searching, columns }
    }
    const empty = "No entities."
    if (!expanded) {
      return { total: bucket.size, rows: take(bucket, from, count).map(this.#rowOf), empty }
    }
    const tree = new Tree(this.#game.hierarchy!, expanded)
    const rows = tree
      .rows(from, count)
      .map(({ entity, ...at }) => ({ ...this.#rowOf(entity), ...at }))
    return { total: tree.entities.length, rows, empty }
  }

  /** The ids of all rows. */
  order(expanded?: ReadonlySet<number>): number[] {
    const { world, hierarchy } = this.#game
    const bucket = this.#bucket()
    if (!bucket) return []
    const entities =
      this.#search?.matches(bucket) ?? (expanded ? new Tree(hierarchy!, expanded) : bucket).entities
    return entities.map((entity) => world.id(entity)!)
  }

  /** Lets go of the entities that a search holds. */
  release(): void {
    this.#search?.release()
  }

  readonly #rowOf = (entity: object): EntityRow => {
    const { world } = this.#game
    const query = this.#search?.query
    const components = keysOf(entity)
      .slice(0, 200)
      .filter((key) => !UNLISTED.includes(key) && hasComponent(entity, key))
    return {
      id: world.id(entity)!,
      name: nameOf(this.#game, entity),
      components: shorten(components.map(String).join(" ")),
      enabled: world.isEnabled(entity),
      cells: query?.columns.map((path) => summarize(this.#game, query.valueAt(entity, path))) ?? [],
    }
  }
}

/** Skipping is far cheaper than `entities`, which copies all members each time that they change. */
function take(bucket: Bucket, from: number, count: number): object[] {
  const taken: object[] = []
  let skip = from
  for (const entity of bucket) {
    if (skip-- <= 0 && taken.push(entity) === count) break
  }
  return taken
}

/** The text of a cell. Of a vector or another few numbers, it is the numbers. */
function summarize(game: Game, value: unknown): string {
  if (value === undefined) return ""
  if (!isObject(value) || Thrown.is(value) || game.world.has(value)) return preview(game, value)
  const { total, shown } = childrenOf(game, value, 4)
  const isNumbers = total > 0 && total <= 4 && shown.every((part) => typeof part.value === "number")
  return isNumbers ? shown.map((part) => preview(game, part.value)).join(" ") : preview(game, value)
}
