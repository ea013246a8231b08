// Reuse of entity objects, and of the objects in their components.
import type { Maker } from "../components/origin.js"
import type { Parts } from "../components/value-template.js"
import { ensure, expectBack, isReplayable, type World } from "../kernel/index.js"
import { wrong } from "../support/arguments.js"
import { isHeld } from "../support/holds.js"
import { KnownEntities } from "../values/known-entities.js"
import type { Data } from "../values/properties.js"
import { type CompiledPrefab, MAX_ENTITIES } from "./compiled-prefab.js"
import { type Make, spawn } from "./spawn.js"
import { spawnOnce } from "./stand-ins.js"
import type { Pool } from "./types.js"

/** One reusable entity. */
class Slot implements Maker {
  readonly origin: CompiledPrefab
  readonly list: FreeList
  readonly entity: Data
  /** Kept apart from the entity, whose components the game may have swapped for shared objects. */
  readonly parts: Parts = []
  // Both can be true of an object that has been put back in the world and has left again.
  listed = false
  cooling = false

  constructor(origin: CompiledPrefab, list: FreeList) {
    this.origin = origin
    this.list = list
    this.entity = origin.registry.values.entities.announce(origin.blank(), this)
    expectBack(this.entity)
  }

  discard(): void {
    this.list.recycler.cool(this)
  }
}

/** One pool's objects of one prefab that have left the world, latest last. */
class FreeList {
  readonly recycler: Recycler
  readonly #prefab: CompiledPrefab
  readonly #slots: Slot[] = []

  constructor(prefab: CompiledPrefab, recycler: Recycler) {
    this.#prefab = prefab
    this.recycler = recycler
  }

  get size(): number {
    this.#dropUnusable()
    return this.#slots.length
  }

  add(slot: Slot): void {
    if (!slot.listed) this.#slots.push(slot)
    slot.listed = true
  }

  take(): Slot {
    this.#dropUnusable()
    const slot = this.#slots.pop() ?? new Slot(this.#prefab, this)
    slot.listed = false
    return slot
  }

  /** Since it became free, an object may have been added again, frozen or referred to. */
  #dropUnusable(): void {
    const slots = this.#slots
    const { world } = this.recycler
    while (slots.length > 0) {
      const slot = slots[slots.length - 1]!
      const { entity } = slot
      if (!slot.cooling && world.id(entity) === undefined && Object.isExtensible(entity)) {
        if (!isHeld(world, entity)) return
        this.recycler.cool(slot)
      }
      slots.pop()!.listed = false
    }
  }
}

/** Takes back the entities that leave one world. It serves all its pools, and keeps none alive. */
class Recycler {
  readonly world: World
  /** Those that systems and React may still be reading in this frame, or that something holds. */
  readonly #cooling: Slot[] = []

  static of(world: World): Recycler {
    return ensure(world.context, Recycler, () => new Recycler(world)) as Recycler
  }

  private constructor(world: World) {
    this.world = world
    const known = KnownEntities.of(world)
    world.onEntityRemoved.subscribe((entity) => {
      const maker = known.announcedMaker(entity)
      if (maker instanceof Slot) this.cool(maker)
    })
    world.onSync.subscribe(() => this.#free())
  }

  cool(slot: Slot): void {
    if (!slot.cooling) this.#cooling.push(slot)
    slot.cooling = true
  }

  #free(): void {
    const { world } = this
    const cooling = this.#cooling
    let kept = 0
    for (const slot of cooling) {
      const isBack = world.id(slot.entity) !== undefined
      slot.cooling = !isBack && isHeld(world, slot.entity)
      if (slot.cooling) cooling[kept++] = slot
      else if (!isBack) slot.list.add(slot)
    }
    // Popping keeps the array's storage for the next frame.
    while (cooling.length > kept) cooling.pop()
  }
}

export function createPool(root: CompiledPrefab, size: number): Pool {
  if (!Number.isInteger(size) || size < 0) {
    throw wrong("the size of a pool", size, "a whole number, 0 or more")
  }
  if (size * root.size > MAX_ENTITIES) {
    const wanted = "a size that comes to at most 1,000,000 entities, children included"
    throw wrong("the size of a pool", size, wanted, "LIMIT_EXCEEDED")
  }
  const recycler = Recycler.of(root.registry.world)
  const lists = new Map<CompiledPrefab, FreeList>()
  const listOf = (prefab: CompiledPrefab) =>
    ensure(lists, prefab, () => new FreeList(prefab, recycler))
  const own = listOf(root)

  const pending = Array.from({ length: size }, () => root)
  for (let prefab; (prefab = pending.pop());) {
    const slot = new Slot(prefab, listOf(prefab))
    for (const factory of prefab.factories) factory.prepare(slot.parts)
    slot.list.add(slot)
    for (const child of prefab.children) pending.push(child)
  }

  const make: Make = (prefab, overrides) => {
    const { entity, parts } = (prefab === root ? own : listOf(prefab)).take()
    // The overrides are the object's own last life, which is about to be cleared.
    if (overrides === entity) overrides = { ...overrides }
    prefab.fill(entity, overrides, parts)
    return entity
  }
  return {
    spawn: (overrides) => (isReplayable(recycler.world) ? spawnOnce : spawn)(root, overrides, make),
    get available() {
      return own.size
    },
  }
}
