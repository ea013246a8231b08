// The places in an entity that an edit can change. Undo writes back what it read from them before.
import type { World } from "@troupe-ecs/core"
import { isColumnView } from "@troupe-ecs/core/internal"
import { childAt, expectChild, type Path } from "../values/children.js"
import type { Game } from "../values/game.js"
import { type Data, hasComponent, type Key, read } from "../values/properties.js"

/** One place in an entity. It holds no entity, so an undo step keeps none alive. */
export interface Slot<Value = unknown> {
  /** Tells it from the entity's other slots. */
  readonly name: string
  read(entity: Data): Value
  write(entity: Data, value: Value): void
}

/** A whole component, which is `undefined` while the entity lacks it. */
export function componentSlot(world: World, key: Key): Slot {
  return {
    name: `component ${String(key)}`,
    read(entity) {
      const value = read(entity, key)
      // A view loses its numbers with its row.
      return isColumnView(value) ? { ...(value as Data) } : value
    },
    write: (entity, value) => void world.update(entity, key, value),
  }
}

/** Whether a component is disabled, or without `key`, the entity. */
export function disabledSlot(world: World, key?: Key): Slot<boolean> {
  if (key === undefined) {
    return {
      name: "disabled",
      read: (entity) => world.has(entity) && !world.isEnabled(entity),
      write(entity, isOff) {
        if (isOff) world.disable(entity)
        else world.enable(entity)
      },
    }
  }
  return {
    name: `disabled ${String(key)}`,
    read: (entity) => hasComponent(entity, key) && !world.isComponentEnabled(entity, key),
    write(entity, isOff) {
      if (!hasComponent(entity, key)) return
      if (isOff) world.disableComponent(entity, key)
      else world.enableComponent(entity, key)
    },
  }
}

/** Stands for no link, since a link's data may be `undefined`. */
export const NO_LINK = Symbol("no link")

/** The data of the link to one entity, in the map that is the component `key`. */
export function linkSlot(world: World, key: Key, targetId: number): Slot {
  const linksOf = (entity: Data) => entity[key] as Map<unknown, unknown> | undefined
  return {
    name: `link ${String(key)} ${targetId}`,
    read(entity) {
      const links = linksOf(entity)
      const target: unknown = world.entity(targetId)
      return links?.has(target) ? links.get(target) : NO_LINK
    },
    write(entity, data) {
      const target: unknown = world.entity(targetId)
      if (!target) throw new Error(`#${targetId} has left the world.`)
      // A new map, so that guards see it.
      const links = new Map(linksOf(entity))
      if (data === NO_LINK) links.delete(target)
      else links.set(target, data)
      world.update(entity, key, links)
    },
  }
}

/** The value that a path leads to. One name may be that of a component which the entity lacks. */
export function slotAt(game: Game, owner: Data, path: Path): Slot {
  if (path.length === 1)
    return componentSlot(game.world, childAt(game, owner, path)?.key ?? path[0]!)
  return {
    name: `value ${JSON.stringify(path)}`,
    read: (entity) => childAt(game, entity, path)?.value,
    write: (entity, value) => setInPlace(game, entity, path, value),
  }
}

/** A mesh or a body may share the object, so it is not replaced. */
function setInPlace(game: Game, entity: Data, path: Path, value: unknown): void {
  const { world } = game
  const component = expectChild(game, entity, path.slice(0, 1))
  const { write, value: previous } = expectChild(game, entity, path)
  if (!write) throw new Error(`${path.join(".")} is read-only.`)
  try {
    world.update(entity, () => {
      write(value)
      if (typeof value === "number") expectStored(game, entity, path, value)
      // The patch lets guards check it.
      return component.write && { [component.key!]: component.value }
    })
  } catch (error) {
    world.update(entity, () => write(previous))
    throw error
  }
}

/** Typed arrays, and so columns, wrap or cut a number that does not fit. A setter may mean to. */
function expectStored(game: Game, entity: Data, path: Path, value: number): void {
  const stored = childAt(game, entity, path)?.value
  const owner = childAt(game, entity, path.slice(0, -1))?.value
  const isTyped = ArrayBuffer.isView(owner) || isColumnView(owner)
  const fits = !isTyped || stored === value || stored === Math.fround(value)
  if (fits && stored !== Infinity && stored !== -Infinity) return
  throw new Error(`${path.join(".")} cannot hold ${value}: it would become ${String(stored)}.`)
}
