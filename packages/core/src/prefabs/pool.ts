// Reuse of entity objects, and of the plain objects in their components.
import { wrong } from "../support/arguments.js"
import type { Data } from "../values/properties.js"
import { ensure, type World } from "../kernel/index.js"
import type { Parts } from "../components/value-template.js"
import { MAX_ENTITIES, type CompiledPrefab } from "./compiled-prefab.js"
import { type Make, spawn } from "./spawn.js"
import type { Pool } from "./types.js"

/** The objects of one compiled that have left the world, latest last. */
interface Shelf {
  readonly free: Slot[]
  /** Those that left in this frame, which systems and React may still be reading. */
  readonly cooling: Slot[]
}

class Slot {
  readonly compiled: CompiledPrefab
  readonly shelf: Shelf
  readonly entity: Data
  /** Kept apart from the entity, whose components the game may have swapped for shared objects. */
  readonly parts: Parts = []
  /** The list of its shelf that it is in. */
  list: Slot[] | undefined

  constructor(compiled: CompiledPrefab, shelf: Shelf) {
    this.compiled = compiled
    this.shelf = shelf
    this.entity = compiled.registry.values.announce(compiled.blank())
    slotsOf(compiled.registry.world).set(this.entity, this)
  }
}

const SLOTS = Symbol("pools")

function slotsOf(world: World): WeakMap<object, Slot> {
  return ensure(world.context, SLOTS, () => collect(world)) as WeakMap<object, Slot>
}

export function createPool(compiled: CompiledPrefab, size: number): Pool {
  if (!Number.isInteger(size) || size < 0) {
    throw wrong("the size of a pool", size, "a whole number, 0 or more")
  }
  if (size * compiled.size > MAX_ENTITIES) {
    const wanted = "a size that comes to at most 1,000,000 entities, children included"
    throw wrong("the size of a pool", size, wanted, "LIMIT_EXCEEDED")
  }

  slotsOf(compiled.registry.world)

  const own: Shelf = { free: [], cooling: [] }
  const shelves = new Map([[compiled, own]])
  const shelfOf = (of: CompiledPrefab): Shelf => {
    if (!shelves.has(of)) shelves.set(of, { free: [], cooling: [] })
    return shelves.get(of)!
  }
  const make: Make = (of, overrides) => {
    const { entity, parts } = take(of, of === compiled ? own : shelfOf(of))
    const leftovers = blankLeftovers(of, entity)
    of.fill(entity, overrides, parts)
    if (leftovers) dropBlanks(entity)
    return entity
  }

  const pending = Array.from({ length: size }, () => compiled)
  for (let of; (of = pending.pop());) {
    const slot = new Slot(of, shelfOf(of))
    for (const field of of.fields) field.prepare(slot.parts)
    shelve(slot, slot.shelf.free)
    for (const child of of.children) pending.push(child)
  }

  return {
    spawn: (overrides) => spawn(compiled, overrides, make),
    get available() {
      return own.free.length
    },
  }
}

/** One pair of listeners serves every pool of a world, and keeps none of them alive. */
function collect(world: World): WeakMap<object, Slot> {
  const slots = new WeakMap<object, Slot>()
  const shelves: Shelf[] = []
  world.onEntityRemoved.subscribe((entity) => {
    const slot = slots.get(entity)
    if (!slot) return
    const { cooling } = slot.shelf
    // The game itself added it again after its last life.
    if (slot.list) slot.list.splice(slot.list.lastIndexOf(slot), 1)
    if (cooling.length === 0) shelves.push(slot.shelf)
    shelve(slot, cooling)
  })
  world.onSync.subscribe(() => {
    for (let shelf; (shelf = shelves.pop());) {
      for (const slot of shelf.cooling) shelve(slot, shelf.free)
      shelf.cooling.length = 0
    }
  })
  return slots
}

function shelve(slot: Slot, list: Slot[]): void {
  slot.list = list
  list.push(slot)
}

function take(compiled: CompiledPrefab, shelf: Shelf): Slot {
  for (let slot; (slot = shelf.free.pop());) {
    slot.list = undefined
    if (!compiled.registry.world.has(slot.entity) && Object.isExtensible(slot.entity)) return slot
  }
  return new Slot(compiled, shelf)
}

/** Clears what the prefab will not overwrite, and returns whether there was any such thing. */
function blankLeftovers({ fields }: CompiledPrefab, entity: Data): boolean {
  let i = 0
  let found = false
  for (const key in entity) {
    if (key === fields[i++]?.key) continue
    found = true
    // One that hides a method or an accessor has to go before a setter can be reached.
    if (key in Object.getPrototypeOf(entity)) delete entity[key]
    else entity[key] = undefined
  }
  for (const key of Object.getOwnPropertySymbols(entity)) delete entity[key]
  return found
}

/** `delete` makes an object slower, so it is spared the names that each spawn sets again. */
function dropBlanks(entity: Data): void {
  for (const key of Object.keys(entity).reverse()) {
    if (entity[key] === undefined) delete entity[key]
  }
}
