import { Bucket } from "@troupe-ecs/core"
import { isObject, wrong } from "@troupe-ecs/core/internal"
import type { Data } from "../protocol/types.js"
import { SlotBits } from "./slot-bits.js"
import type { Slots } from "./slots.js"
import type { View } from "./view.js"

/** How far ahead in the last tick's list an entity is looked for, when those before it have gone. */
const LOOK_AHEAD = 8

/** The view of a client that sees only what `interest` returns. */
export class Interest implements View {
  live = new SlotBits()
  before = new SlotBits()
  readonly #slots: Slots
  /** The slots that were seen in the last tick, in their order, and an array for the next. */
  #order: number[] = []
  #spare: number[] = []

  constructor(slots: Slots) {
    this.#slots = slots
  }

  /** Moves on to this tick. `parents` brings each entity's ancestors into view with it. */
  update(seen: readonly object[], own: object | undefined, parents: readonly number[]): void {
    const live = this.before
    this.before = this.live
    this.live = live
    for (const bits of [live, this.before]) bits.reserve(32 * this.#slots.live.words.length)
    live.clear()

    const order = this.#slotsOf(seen)
    const ownSlot = this.#slots.byEntity.get(own!)
    if (ownSlot !== undefined) order.push(ownSlot)
    if (parents.length === 0) for (let i = 0; i < order.length; i++) live.add(order[i]!)
    else {
      for (let slot of order)
        for (; slot >= 0 && !live.has(slot); slot = parents[slot]!) live.add(slot)
    }
  }

  /**
   * A lookup in the map waits for memory, and there are hundreds for each client. But a search gives
   * nearly the list that it gave a tick ago, so the next slot of that list is tried first.
   */
  #slotsOf(seen: readonly object[]): number[] {
    const { entities, byEntity } = this.#slots
    const last = this.#order
    const order = this.#spare
    let count = 0
    for (let i = 0, next = 0; i < seen.length; i++) {
      const entity = seen[i]!
      const end = Math.min(next + LOOK_AHEAD, last.length)
      let at = next
      while (at < end && entities[last[at]!] !== entity) at++
      if (at < end) next = at + 1
      const slot = at < end ? last[at] : byEntity.get(entity)
      if (slot === undefined) expectEntityOrNothing(entity)
      else if (entity !== undefined) order[count++] = slot
    }
    order.length = count
    this.#spare = last
    return (this.#order = order)
  }
}

/** The slot of each one's nearest replicated ancestor, or -1. `key` is the component that holds a parent. */
export function findParents(parents: number[], slots: Slots, key: PropertyKey | undefined): void {
  if (key === undefined) return void (parents.length = 0)
  slots.entities.forEach((entity, slot) => {
    parents[slot] = nearestAncestor(slots, entity, key as string)
  })
}

/** It looks past those that are not replicated, such as a pivot, but not round a cycle of them. */
function nearestAncestor({ byEntity }: Slots, entity: Data | undefined, key: string): number {
  let landmark: Data | undefined
  let parent: Data | undefined = entity?.[key]
  for (let steps = 1; isObject(parent) && parent !== landmark; steps++) {
    const slot = byEntity.get(parent)
    if (slot !== undefined) return slot
    // It moves on at each power of two, so a cycle of any length comes back to it.
    if ((steps & (steps - 1)) === 0) landmark = parent
    parent = (parent as Data)[key]
  }
  return -1
}

/** An id, or a list that was not spread, would hide its entities in silence. */
function expectEntityOrNothing(item: unknown): void {
  if (!item || (isObject(item) && !Array.isArray(item) && !(item instanceof Bucket))) return
  throw wrong('an item from "interest"', item, "an entity, and spread lists of them")
}
