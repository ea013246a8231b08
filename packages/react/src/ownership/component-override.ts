// Several `<Component>`s may name one component of one entity. Each is an override of its slot (R2).
import { deepCopy, isData, type Literal, shallowCopy, shallowEqual } from "../internal/literals.js"
import { isOutlived, type Scope } from "../internal/scope.js"
import { watchEntity } from "../internal/watch-entity.js"
import { stateOf } from "../internal/world-state.js"
import type { Lifetime } from "./mount-lifetime.js"

/** What one mounted `<Component>` does to one component of one entity. */
export interface ComponentOverride extends Lifetime {
  /** Puts forward a value, or with `undefined`, withdraws it. A ref is never compared by content. */
  readonly offer: (value: unknown, isRef?: boolean) => void
  /** Gives the entity a value of its own, once, if it has none beneath the overrides. */
  readonly initialize: (initial: unknown) => void
}

interface Entry {
  readonly scope: Scope
  value?: unknown
}

/** The entries in the order of mounting. The last one that has a value holds the slot. */
type Slot = Entry[] & {
  /** What was there before any override. */
  original?: unknown
  /** What the holder wrote, or `undefined` while the original is in place. */
  written?: unknown
}

/** It is made in a render, so it touches nothing before the first `offer`. */
export function createOverride(scope: Scope, name: PropertyKey): ComponentOverride {
  const { world, entity } = scope
  const own: Entry = { scope }
  let slot: Slot
  let unwatch: (() => void) | undefined
  /** The entity's id when this override last had its say, or when it joined after that. */
  let lastId: number | undefined
  let wasAway: boolean | undefined
  let isInitialized: boolean | undefined
  let offered: unknown
  /** The last literal as it was rendered. Systems mutate the one on the entity. */
  let rendered: Literal | false | undefined

  /** The component's value. What every object inherits, such as `toString`, is none. */
  const read = (): unknown => {
    const value = entity[name as keyof object]
    return value === {}[name as keyof object] && !Object.hasOwn(entity, name) ? undefined : value
  }

  const holder = (): Entry | undefined =>
    slot.findLast((entry) => entry.value !== undefined && !isOutlived(entry.scope))

  const attach = (): (() => void) => {
    const { slots } = stateOf(world)
    const names = slots.get(entity) ?? new Map<PropertyKey, unknown>()
    slot = (names.get(name) as Slot | undefined) ?? []
    slots.set(entity, names.set(name, slot))
    slot.push(own)
    return watchEntity(world, entity, () => {
      // A rewind brings an entity back under its old id, and without its transient components.
      const isBack = wasAway && world.id(entity) === lastId
      wasAway = !world.has(entity)
      lastId ??= world.id(entity)
      if (isBack && holder() === own) world.addComponent(entity, name, own.value)
    })
  }

  const write = (value?: unknown): void => {
    const before = holder()
    own.value = value
    const after = holder()
    // A row, and every clean-up, leaves alone an object that was removed and added again.
    if (isOutlived(scope, value === undefined ? lastId : undefined)) return
    lastId = world.id(entity)
    if (before !== own && after !== own) return

    const found = read()
    // A value that an override had to leave behind in that way is not the original.
    if (!before && found !== slot.written) slot.original = found
    // Columns put a view in place of what is written, and only the view has the latest numbers.
    if (before && before !== own && isData(world, found) && !Object.isExtensible(found)) {
      before.value = found
    }
    slot.written = after?.value
    const next = after ? after.value : slot.original
    if (!after) slot.original = undefined
    world.update(entity, name, next)
  }

  return {
    offer(value, isRef) {
      unwatch ??= attach()
      if (Object.is(value, offered)) return
      const last = rendered
      offered = value
      rendered = !isRef && isData(world, value) && shallowCopy(value)
      if (!(last && rendered && shallowEqual(last, rendered))) write(value)
    },
    initialize(initial) {
      if (isInitialized || initial === undefined) return
      isInitialized = true
      if (
        (scope.id && world.id(entity) !== scope.id) ||
        (holder() ? slot.original : read()) !== undefined
      )
        return
      const value = typeof initial === "function" ? initial() : deepCopy(world, initial)
      if (holder()) slot.original = value
      else world.addComponent(entity, name, value)
    },
    end() {
      if (!unwatch) return
      unwatch()
      try {
        write()
      } finally {
        slot.splice(slot.indexOf(own), 1)
      }
    },
  }
}
