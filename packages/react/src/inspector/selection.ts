import type { World } from "@troupe-ecs/core"
import { useState } from "react"

/**
 * One life of an entity. A pool gives the same object to one shot after another, so the selection
 * is an id, and the app's object only says which id to take.
 */
export class Selection {
  readonly world: World
  /** The app's `selected`. The inspector's own selection holds no entity. */
  readonly selected: object | null | undefined
  #id: number | null | undefined

  constructor(world: World, selected: object | null | undefined, id?: number | null) {
    this.world = world
    this.selected = selected
    this.#id = id ?? (selected ? world.id(selected) : null)
  }

  /** `id` is `null` for no selection, and 0 for an object that has yet to join the world. */
  readonly read = (): { id: number | null; reusedAs: number | undefined } => {
    const now = this.selected ? this.world.id(this.selected) : undefined
    if (this.#id === undefined) this.#id = now
    return {
      id: this.#id === undefined ? 0 : this.#id,
      reusedAs: now === this.#id ? undefined : now,
    }
  }
}

/** The selection, which is the app's if it passes `selected`, and the function that picks by id. */
export function useSelection(
  world: World,
  selected: object | null | undefined,
  onSelect: ((entity: any) => void) | undefined,
): [Selection, (id: number | null) => void] {
  const [selection, setSelection] = useState(() => new Selection(world, selected))
  if (selection.world !== world || selection.selected !== selected) {
    setSelection(new Selection(world, selected))
  }

  function select(id: number | null): void {
    const entity: object | null | undefined = id === null ? null : world.entity(id)
    if (entity === undefined) return
    // A later life of the app's object is no change to its prop.
    if (selected === undefined || selected === entity) {
      setSelection(new Selection(world, selected, id))
    }
    onSelect?.(entity)
  }

  return [selection, select]
}
