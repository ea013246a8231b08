import { type EntityRecord, isEnabled, type Key } from "../kernel/index.js"
import type { ColumnLogs, LoggedView, TableLog } from "../loops/column-log.js"
import { type Cells, outlineAt, PARTS } from "../values/cells.js"
import { NONE, sameItems } from "../values/contents.js"
import type { ComponentRules } from "./components.js"
import { OWN } from "./state.js"

/** All that an entity's fields do not say. Most entities share theirs. */
export interface EntityFacts {
  readonly enabled: boolean
  readonly owner: string | undefined
  readonly ownerKey: string | undefined
  readonly disabledMask: bigint | undefined
  /** Its components in columns, whose numbers the checkpoint holds in bulk. */
  readonly views: readonly LoggedView[]
  /** The row that all of `views` are in, and the columns that it is a row of, if there is just one. */
  readonly row: number
  readonly table: TableLog | undefined
  /** What `encode` gave for its components that can only be reached that way. */
  readonly encoded: ReadonlyMap<Key, unknown> | undefined
}

/** The facts of an entity with this entry. They are `old`, if that is the same. */
export function factsOf(
  record: EntityRecord,
  cells: Cells,
  components: ComponentRules,
  columns: ColumnLogs,
  old: EntityFacts | undefined,
): EntityFacts {
  const { keys } = outlineAt(cells, OWN)
  let views: readonly LoggedView[] = NONE
  let encoded: Map<Key, unknown> | undefined
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!
    const value = cells[OWN + PARTS + i]
    if (!components.reachesInto(key, value)) continue
    const logged = columns.find(key, record.entity, value)
    if (logged) views = views.concat(logged)
    else if (components.encoded.has(key, value)) {
      encoded ??= new Map()
      encoded.set(key, components.encoded.encode(key, value, old?.encoded?.get(key)))
    }
  }
  const enabled = isEnabled(record)
  const { disabledMask, owner, ownerKey } = record
  const row = views[0]?.row ?? -1
  let table = views[0]?.column.table
  if (views.some(({ column }) => column.table !== table)) table = undefined
  const facts = { enabled, owner, ownerKey, disabledMask, views, row, table, encoded }
  return old && sameFacts(old, facts) ? old : facts
}

function sameFacts(a: EntityFacts, b: EntityFacts): boolean {
  return (
    a.enabled === b.enabled &&
    a.owner === b.owner &&
    a.ownerKey === b.ownerKey &&
    a.disabledMask === b.disabledMask &&
    a.views.length === b.views.length &&
    a.views.every((logged, i) => isSameView(logged, b.views[i]!)) &&
    (a.encoded === b.encoded ||
      sameItems([...(a.encoded ?? [])].flat(), [...(b.encoded ?? [])].flat()))
  )
}

function isSameView(a: LoggedView, b: LoggedView): boolean {
  return a.view === b.view && a.row === b.row && a.column === b.column
}
