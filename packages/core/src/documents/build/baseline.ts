// An entity as a level sees it. What it was when the level had started tells an edit from all that
// `setup`, hooks, `create` and the rounding of columns have done to it.
import type { ComponentRegistry } from "../../components/registry.js"
import { type DisabledState, readDisabled } from "../../loading/disabled.js"
import { CASCADE_MARK } from "../../relations/disabling.js"
import { isObject } from "../../support/arguments.js"
import { fieldsOf } from "../../values/classes.js"
import { NONE } from "../../values/contents.js"
import { copy } from "../../values/copy.js"
import { equal } from "../../values/equal.js"
import { isInstance } from "../../values/kinds.js"
import { merge } from "../../values/merge.js"
import { type Data, get, type Key, keysOf, set } from "../../values/properties.js"
import { isRelationName } from "../../relations/registry.js"
import { LEVEL_MARK, NAME_MARK } from "../marks.js"
import type { Placement } from "./builder.js"

/** Whether a document can say anything of this component's value. */
export function isWritten(registry: ComponentRegistry, entity: Data, key: Key): boolean {
  const isMark = key === LEVEL_MARK || key === NAME_MARK || key === CASCADE_MARK
  return !isMark && !registry.isTransient(key, get(entity, key))
}

/** A component's value in the form of its input. It may share parts with the value. */
export function dataOf(registry: ComponentRegistry, key: Key, value: unknown): unknown {
  const { create, encode } = registry.get(key)
  if (!create || value === undefined || value === null) return value
  if (isObject(value) && registry.values.isEntity(value)) return value
  if (encode) return encode(value)
  if (!isInstance(value) || registry.values.classOf(value)) return value
  // Without `encode`, its plain fields are the best guess at what `create` takes.
  const fields = Object.entries(fieldsOf(value, registry.values).toRecord(value))
  return Object.fromEntries(fields.filter(([, it]) => !isObject(it) && typeof it !== "function"))
}

export function copyOfData(registry: ComponentRegistry, key: Key, value: unknown): unknown {
  if (isRelationName(registry.world, key)) return value
  try {
    return copy(dataOf(registry, key, value), registry.values)
  } catch {
    // A level that is never exported must start whatever `encode` does. An export reports it.
    return value
  }
}

/** What the game has disabled of an entity, apart from what follows from its parent. */
export function disabledStateOf({ world }: ComponentRegistry, entity: Data): DisabledState {
  const { disabled, disabledNames } = readDisabled(world, entity)
  return {
    disabled: disabled && entity[CASCADE_MARK] === undefined,
    disabledNames: disabledNames.length > 0 ? disabledNames : NONE,
  }
}

/**
 * A baseline never changes, so it shares what it can: with the document, and with the entity
 * before. A level at the limit would not fit in memory with a copy of everything.
 */
export function recordBaselines(
  registry: ComponentRegistry,
  placements: readonly Placement[],
): void {
  const latest = new Map<Key, unknown>()
  for (const placement of placements) {
    const { entity, baseline: written = {} } = placement
    const baseline: Data = {}
    let size = 0
    let shared = 0
    for (const key of keysOf(entity)) {
      const value = isWritten(registry, entity, key) ? entity[key] : undefined
      if (value === undefined) continue
      const data = copyOfData(registry, key, value)
      const said = get(written, key)
      const isSaid = equal(data, said, registry.values)
      if (isSaid || !equal(data, latest.get(key), registry.values))
        latest.set(key, isSaid ? said : data)
      set(baseline, key, latest.get(key))
      size++
      shared += Number(isSaid)
    }
    placement.baseline = shared === size && size === keysOf(written).length ? written : baseline
    Object.assign(placement, disabledStateOf(registry, entity))
  }
}

/** An input in the form that `dataOf` gives: for a `class`, with the fields that it leaves out. */
export function wholeInput(registry: ComponentRegistry, key: Key, input: unknown): unknown {
  const { fields, create } = registry.get(key)
  const data = create && isInstance(input) ? dataOf(registry, key, input) : input
  if (!fields || data === null) return data
  return merge(dataOf(registry, key, fields.shell()), data, registry.values)
}
