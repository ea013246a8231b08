import { type EntityRecord, isEnabled, type Key } from "../kernel/index.js"
import {
  type ColumnLogs,
  type EntityViews,
  entityViews,
  isSameViews,
  type LoggedView,
} from "../loops/internal.js"
import { type Cells, outlineAt, PARTS } from "../values/cells.js"
import { NONE, sameItems } from "../values/contents.js"
import type { ComponentRules } from "./components.js"
import { OWN } from "./state.js"

/** All that an entity's fields do not say. Most entities share theirs. */
export interface EntityFacts extends EntityViews {
  readonly enabled: boolean
  readonly owner: string | undefined
  readonly ownerKey: string | undefined
  readonly disabledMask: bigint | undefined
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
  const { row, table } = entityViews(views)
  const facts = { enabled, owner, ownerKey, disabledMask, views, row, table, encoded }
  return old && sameFacts(old, facts) ? old : facts
}

function sameFacts(a: EntityFacts, b: EntityFacts): boolean {
  return (
    a.enabled === b.enabled &&
    a.owner === b.owner &&
    a.ownerKey === b.ownerKey &&
    a.disabledMask === b.disabledMask &&
    isSameViews(a, b) &&
    (a.encoded === b.encoded ||
      sameItems([...(a.encoded ?? [])].flat(), [...(b.encoded ?? [])].flat()))
  )
}
