// A replica replays the player's `control` (N5). What the schema's own functions have made for the first
// run is not made again: a replay gets a stand-in, and what it does to that reaches nothing real.
import { screenOf, unlessReplayed } from "../kernel/index.js"
import { copy } from "../values/copy.js"
import { equal } from "../values/equal.js"
import { markHandle } from "../values/handles.js"
import type { Data, Key } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"
import type { ComponentRegistry } from "./registry.js"

/** What `make` gives for a component of `entity`, or in a replay, a stand-in for what it gave. */
export function makeComponentOnce(
  registry: ComponentRegistry,
  entity: Data,
  key: Key,
  input: unknown,
  make: () => unknown,
): unknown {
  const { world, values } = registry
  const definition = registry.get(key)
  const screen = screenOf(world)
  if (!screen?.once || !(definition.create || definition.clone)) return make()

  const isKept = world.has(entity) && screen.allows(entity, "other")
  let made: unknown
  const first = unlessReplayed(world, definition, () => ({
    input: copy(input, values),
    value: standInFor((made = make()), values),
  }))
  if (made === undefined) {
    // Data follows its input, which a correction may have changed. An entity that keeps a handle
    // needs a live one, since the correction has removed the first run's.
    const isData = !definition.onRemove && !holdsHandle(first.value, values)
    if (isData ? equal(input, first.input, values) : !isKept) return standInFor(first.value, values)
    made = make()
  }
  const discardOthers = screen.discards?.get(entity)
  if (isKept || made === input) return made
  screen.discards?.set(entity, () => {
    // The others may be all that a prefab's entity has, and this one must be freed only once.
    if (entity[key] === made && !world.has(entity)) entity[key] = undefined
    free(registry, entity, key, made)
    discardOthers?.()
  })
  return made
}

/** Frees a component that has never been in the world, such as a rigid body. */
export function free(registry: ComponentRegistry, entity: Data, key: Key, value: unknown): void {
  const { create, onAdd, onRemove } = registry.get(key)
  // Without `create`, it only undoes `onAdd`, which has not run.
  if (value !== undefined && (create || !onAdd)) onRemove?.(value, entity)
}

/** A copy in which each handle, at any depth, does nothing. */
export function standInFor(value: unknown, rules: ValueRules): unknown {
  return copy(value, rules, undefined, (kept) =>
    rules.isEntity(kept) ? kept : markHandle(inert(kept)),
  )
}

function holdsHandle(value: unknown, rules: ValueRules): boolean {
  let isFound = false
  copy(value, rules, undefined, (kept) => void (isFound ||= !rules.isEntity(kept)))
  return isFound
}

/** Reads as `original` does, such as a mesh or a rigid body, and ignores every write and call. */
function inert(original: any): any {
  if (Object(original) !== original) return original
  return new Proxy(typeof original === "function" ? () => {} : {}, {
    get(_, key) {
      if (key === Symbol.toPrimitive) return () => NaN
      if (key === Symbol.iterator) return () => Array.from(original, inert).values()
      return inert(original === unknownResult ? original : original[key])
    },
    getPrototypeOf: () => Object.getPrototypeOf(original),
    set: () => true,
    apply: () => inert(unknownResult),
  })
}

/** Stands for what an ignored call would have returned, which may have any field or method. */
function unknownResult(): void {}
