// `onAdd` and `onRemove`, once for each value.
import { isObject } from "../support/arguments.js"
import { get, type Key } from "../values/properties.js"
import { attempt, rethrow } from "../support/failures.js"
import type { World } from "../kernel/index.js"
import type { Definition } from "./definitions.js"
import { FREED } from "./freed.js"

/** Starts the hooks, for the values that are in the world already too. Returns stop. */
export function startHooks(world: World, definitions: ReadonlyMap<Key, Definition>): () => void {
  const stops: (() => void)[] = []
  const stop = (): void => stops.splice(0).forEach((each) => each())
  try {
    for (const [key, definition] of definitions) {
      if (!definition.onAdd && !definition.onRemove) continue
      const changed = pairCalls(definition)
      stops.push(world.onComponentChanged(key).subscribe(changed))
      for (const entity of world) changed(entity, get(entity, key), undefined)
    }
  } catch (error) {
    stop()
    throw error
  }
  return stop
}

function pairCalls({ create, onAdd, onRemove }: Definition) {
  // The world repeats its event at each `reindex`, and cannot say what a direct mutation replaced.
  const values = new Map<object, unknown>()
  return (entity: object, value: unknown, previous: unknown): void => {
    const known = values.get(entity)
    if (Object.is(known, value)) return
    if (value === undefined) values.delete(entity)
    else values.set(entity, value)
    const errors: unknown[] = []
    // A number that systems have changed in place is still the same component.
    const old = isObject(known) ? known : (previous ?? known)
    if (onRemove && create) {
      if (isObject(known)) FREED.add(known)
      FREED.delete(value as object)
    }
    if (onRemove && known !== undefined) attempt(errors, () => onRemove(old, entity))
    if (onAdd && value !== undefined) attempt(errors, () => onAdd(value, entity))
    rethrow(errors)
  }
}
