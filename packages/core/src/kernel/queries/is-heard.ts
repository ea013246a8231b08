import { type EntityRecord, visibleOf } from "../storage/entity-table.js"
import type { QueryIndex } from "./query-index.js"

/** Whether any listener or predicate would run for a `reindex` that finds the same components. */
export function isHeard({ root, shapes }: QueryIndex, record: EntityRecord): boolean {
  if (record.watchers?.size || root.changed?.size) return true
  const hooked = shapes.hooked(record.shape)
  for (let i = 0; i < hooked.length; i++) if (hooked[i]!.changed.size > 0) return true
  const visible = visibleOf(record)
  return shapes.transition(visible, visible).observed
}
