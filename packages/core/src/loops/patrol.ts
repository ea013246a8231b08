import { describe, DEVELOPMENT, TroupeError, type World } from "../kernel/index.js"
import type { Column } from "./column.js"
import type { RowTable } from "./row-table.js"

/** Up to this many rows, each `sync()` looks at all of them. */
const FEW_ROWS = 100
/** Of more, it looks at so many in turn. Touching every entity is the very cost that columns save. */
const ROWS_IN_TURN = DEVELOPMENT ? 10_000 : 4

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
      const record = this.#table.recordAt(row)
      if (record === undefined) continue
      for (let i = 0; i < columns.length; i++) {
        if (!columns[i]!.isAssigned(row, record.entity)) continue
        if (DEVELOPMENT && isLarge) fault ??= assigned(columns[i]!, record.id)
        this.#world.reindex(record.entity)
      }
    }
    if (fault) throw fault
  }
}

function assigned({ key }: Column, id: number): TroupeError {
  return new TroupeError(
    "INVALID_STATE",
    `The component ${describe(key)} of entity ${id} was assigned directly, so its columns had the ` +
      `old numbers. Set its fields, or call world.update(entity, ${describe(key)}, value).`,
  )
}
