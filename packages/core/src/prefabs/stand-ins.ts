// A replica replays the code that spawned an entity, and keeps that spawn out of the world (N5). It gets
// a stand-in, so that `create` and `setup` run once, and what it does to it reaches nothing real.
import { makerOf } from "../components/origin.js"
import type { ComponentRegistry } from "../components/registry.js"
import { isObject, screenOf, unlessReplayed, type World } from "../kernel/index.js"
import { copy } from "../values/copy.js"
import { markHandle } from "../values/handles.js"
import { type Data, define, keysOf } from "../values/properties.js"
import { rulesOf } from "../values/rules.js"
import type { CompiledPrefab } from "./compiled-prefab.js"
import { type Arrival, assemble, expectOverrides, join, type Make } from "./spawn.js"

/** What `make` gives, or in a replay, stand-ins for what it gave for this `kind` of entity. */
export function makeOnce(
  registry: ComponentRegistry,
  kind: unknown,
  make: () => Arrival[],
): Arrival[] {
  const { world } = registry
  const standIns = (arrivals: Arrival[]): Arrival[] =>
    arrivals.map((arrival) => ({ ...arrival, entity: standInFor(world, arrival.entity) }))
  let made: Arrival[] | undefined
  // Copies are kept, since the entities themselves go on to live and change.
  const asMade = unlessReplayed(world, kind, () => standIns((made = make())))
  if (!made) return standIns(asMade)
  const { discards } = screenOf(world)!
  for (const { entity } of made) discards?.set(entity, () => discard(registry, entity))
  return made
}

/** `spawn` for code that may be replayed. */
export function spawnOnce(compiled: CompiledPrefab, overrides: unknown, make: Make): Data {
  expectOverrides(overrides)
  const { registry } = compiled
  const arrivals = makeOnce(registry, compiled, () =>
    assemble(compiled, make(compiled, overrides), make),
  )
  join(registry.world, arrivals)
  return arrivals[0]!.entity
}

/** Frees an entity that never joined the world, such as its rigid body, and returns it to its pool. */
function discard(registry: ComponentRegistry, entity: Data): void {
  for (const key of keysOf(entity)) {
    const { create, onAdd, onRemove } = registry.get(key)
    // Without `create`, it only undoes `onAdd`, which has not run.
    if (entity[key] !== undefined && (create || !onAdd)) onRemove?.(entity[key], entity)
  }
  makerOf(registry.world, entity)?.discard?.()
}

function standInFor(world: World, entity: Data): Data {
  const rules = rulesOf(world)
  const standIn = rules.announce(Object.create(Object.getPrototypeOf(entity)) as Data)
  for (const key of keysOf(entity)) {
    const value = entity[key]
    const isHandle = isObject(value) && !rules.accessTo(value) && !rules.isEntity(value)
    define(standIn, key, isHandle ? markHandle(inert(value)) : copy(value, rules))
  }
  return standIn
}

/** Reads as `original` does, such as a mesh or a rigid body, and ignores every write and call. */
function inert(original: any): unknown {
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
