// Spawning in two steps, so that nothing joins the world before everything is made.
import { isObject, wrong } from "../support/arguments.js"
import { MakerLog } from "../values/maker-log.js"
import { type Data, type Key, toKey } from "../values/properties.js"
import { TroupeError, type World } from "../kernel/index.js"
import { CASCADE_MARK } from "../relations/disabling.js"
import type { CompiledPrefab } from "./compiled-prefab.js"

/** An entity that is ready to join, and how it joins. */
export interface Arrival {
  readonly entity: Data
  readonly parent?: Data | undefined
  readonly disabled: boolean
  readonly disabledNames: readonly Key[]
}

/** Makes one entity, all but its `setup`. */
export type Make = (compiled: CompiledPrefab, overrides: Data | undefined) => Data

export const makeNew: Make = (compiled, overrides) => {
  const entity = compiled.registry.values.entities.announce(compiled.blank(), compiled)
  compiled.fill(entity, overrides)
  return entity
}

export function expectOverrides(overrides: unknown): asserts overrides is Data | undefined {
  if (overrides === undefined) return
  if (isObject(overrides) && !Array.isArray(overrides)) return
  throw wrong("the overrides", overrides, "an object of components, or nothing")
}

export function spawn(compiled: CompiledPrefab, overrides: unknown, make: Make): Data {
  expectOverrides(overrides)
  const { world } = compiled.registry
  const entity = make(compiled, overrides)
  if (isSimple(compiled)) {
    compiled.setUp(entity)
    world.add(entity)
  } else {
    join(world, assemble(compiled, entity, make))
  }
  return entity
}

/** `spawn` for a simple prefab whose entity no code sees before it joins the world. */
export function spawnUnseen(compiled: CompiledPrefab, overrides: unknown): Data {
  expectOverrides(overrides)
  const entity = compiled.blank()
  compiled.fill(entity, overrides)
  const { world, values } = compiled.registry
  values.entities.log ??= new MakerLog(world)
  values.entities.log.add(entity, compiled)
  return entity
}

/** Whether a plain `world.add` is all that its entity needs. */
export function isSimple(compiled: CompiledPrefab): boolean {
  return compiled.size === 1 && !compiled.disabled && compiled.disabledNames.length === 0
}

/** Sets up `root`, which is filled already, and makes its descendants. Parents come first. */
export function assemble(compiled: CompiledPrefab, root: Data, make = makeNew): Arrival[] {
  const { hierarchy } = compiled.registry
  const arrivals: Arrival[] = []
  const stack: [CompiledPrefab, Arrival | undefined][] = [[compiled, undefined]]
  for (let next; (next = stack.pop());) {
    const [current, above] = next
    const entity = above ? makeChild(current, above.entity, hierarchy!.name, make) : root
    let { disabled } = current
    // The cascade would do this too, but only after queries had seen the child.
    if (above?.disabled && hierarchy!.cascade && !disabled) {
      entity[CASCADE_MARK] = [toKey(hierarchy!.name)]
      disabled = true
    }
    current.setUp(entity)
    const arrival = {
      entity,
      parent: above?.entity,
      disabled,
      disabledNames: current.disabledNames,
    }
    arrivals.push(arrival)
    for (const child of current.children.toReversed()) stack.push([child, arrival])
  }
  return arrivals
}

/** A child takes no overrides, so a value that it lacks is its definition's fault, not the caller's. */
function makeChild(compiled: CompiledPrefab, parent: Data, link: PropertyKey, make: Make): Data {
  try {
    return make(compiled, { [link]: parent })
  } catch (error) {
    if (!(error instanceof TroupeError) || error.code !== "INVALID_ARGUMENT") throw error
    const message = `${error.message} As it is a child, pass it in that prefab's "components".`
    throw new TroupeError("INVALID_DEFINITION", message)
  }
}

/** Adds the entities in one batch. If a guard refuses one, those before it leave again. */
export function join(world: World, arrivals: readonly Arrival[]): void {
  world.batch(() => {
    const { version } = world
    try {
      for (const arrival of arrivals) {
        // A listener has removed the parent. (Inside a guard, nothing has joined yet.)
        if (arrival.parent && !world.has(arrival.parent) && world.version !== version) continue
        admit(world, arrival)
      }
    } catch (error) {
      world.removeAll(arrivals.map(({ entity }) => entity))
      throw error
    }
  })
}

export function admit(world: World, { entity, disabled, disabledNames }: Arrival): void {
  world.add(entity, { disabled: disabled || disabledNames })
  if (disabled) for (const name of disabledNames) world.disableComponent(entity, name)
}
