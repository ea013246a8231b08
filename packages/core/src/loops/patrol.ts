import { type Data, describe, DEVELOPMENT, TroupeError, type World } from "../kernel/index.js"
import { ColumnView } from "./column-view.js"
import type { Column } from "./column.js"
import type { RowTable } from "./row-table.js"

/** Up to this many rows, each `sync()` looks at all of them. */
const FEW_ROWS = 100
/** Of more, it looks at so many in turn. Touching every entity is the very cost that columns save. */
const ROWS_IN_TURN = DEVELOPMENT ? 10_000 : 4

const ASSIGNED =
  "was assigned directly, so its columns had the old numbers. Set its fields, or call world.update."
const SHARED = "is a view of other columns. Keep an entity in the columns of one world at a time."
const COPIED = "has a setter that does not keep the view of its columns. Store the very object."

/**
 * Takes in components that were assigned directly (D4). In larger columns a shipped game would do
 * that late, so there it throws in development.
 */
export class Patrol {
  readonly #world: World
  readonly #columns: readonly Column[]
  readonly #table: RowTable
  #row = 0

  constructor(world: World, columns: readonly Column[], table: RowTable) {
    this.#world = world
    this.#columns = columns
    this.#table = table
  }

  walk(): void {
    const columns = this.#columns
    const { length } = this.#table
    const isLarge = length > FEW_ROWS
    let fault: TroupeError | undefined
    for (let left = isLarge ? Math.min(length, ROWS_IN_TURN) : length; left > 0; left--) {
      const row = (this.#row = (this.#row + 1) % length)
      const entity = this.#table.entityAt(row)
      if (entity === undefined) continue
      for (let i = 0; i < columns.length; i++) {
        if (!columns[i]!.isAssigned(row, entity)) continue
        if (DEVELOPMENT && isLarge) fault ??= this.#refusal(columns[i]!, entity, ASSIGNED)
        this.#takeIn(columns[i]!, row, entity)
      }
    }
    if (fault) throw fault
  }

  #takeIn(column: Column, row: number, entity: Data): void {
    const source = ColumnView.liveSourceOf(column.valueIn(entity))
    const isShared = source && !this.#columns.includes(source as Column)
    if (isShared) throw this.#refusal(column, entity, SHARED)
    this.#world.reindex(entity)
    if (column.isAssigned(row, entity)) throw this.#refusal(column, entity, COPIED)
  }

  #refusal({ key }: Column, entity: Data, problem: string): TroupeError {
    const subject = `The component ${describe(key)} of entity ${this.#world.id(entity)}`
    return new TroupeError("INVALID_STATE", `${subject} ${problem}`)
  }
}
