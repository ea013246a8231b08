import { useState } from "react"
import type { Game } from "../values/game.js"

/** Which rows of the tree show their children. */
export interface Expansion {
  ids: ReadonlySet<number>
  set: (id: number, expanded: boolean) => void
}

/** Rows start collapsed, and a new selection expands those above it. */
export function useExpansion(game: Game, selectedId: number | null | undefined): Expansion {
  const { world, hierarchy } = game
  const [ids, setIds] = useState<ReadonlySet<number>>(new Set())
  const [revealedId, setRevealedId] = useState<typeof selectedId>()
  if (selectedId !== revealedId) {
    setRevealedId(selectedId)
    const entity: object | undefined = selectedId ? world.entity(selectedId) : undefined
    const above = (entity && hierarchy?.ancestors(entity)) ?? []
    if (above.length > 0) setIds(new Set([...ids, ...above.map((parent) => world.id(parent)!)]))
  }

  function set(id: number, expanded: boolean): void {
    const next = new Set(ids)
    if (expanded) next.add(id)
    else next.delete(id)
    setIds(next)
  }

  return { ids, set }
}
