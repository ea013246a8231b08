// A level knows an unnamed entity by its place in a file, so a reload that keeps the entity may give
// it another key. An entity that returns from before that reload has to follow, or two would share one.
import { ensure, type World } from "../kernel/index.js"
import type { Ownership } from "./owners.js"

/** A point in time. It leads to the later ones, so moves that nobody can go back before are let go. */
export class KeyMoves {
  #next: { owner: string; moves: Map<unknown, string | undefined>; after: KeyMoves } | undefined

  static now(world: World): KeyMoves {
    return ensure(world.context, KeyMoves, () => new KeyMoves()) as KeyMoves
  }

  /** Notes the new key for each old one. Whoever had a new one before, and has not moved, loses it. */
  static note(world: World, owner: string, moved: readonly (readonly [string, string])[]): void {
    if (moved.length === 0) return
    const moves = new Map([...moved.map(([, key]) => [key, undefined] as const), ...moved])
    const after = new KeyMoves()
    KeyMoves.now(world).#next = { owner, moves, after }
    world.context.set(KeyMoves, after)
  }

  /** What a key of this time has become. */
  follow({ owner, ownerKey }: Ownership): string | undefined {
    for (let step = this.#next; step; step = step.after.#next) {
      if (step.owner === owner && step.moves.has(ownerKey)) ownerKey = step.moves.get(ownerKey)
    }
    return ownerKey
  }
}
