// A replica replays the code that spawned an entity, and keeps that spawn out of the world (N5). It gets
// a stand-in, so that `create` and `setup` run once, and what it does to it reaches nothing real.
import { makerOf } from "../components/origin.js"
import type { ComponentRegistry } from "../components/registry.js"
import { free, standInFor } from "../components/replays.js"
import { screenOf, unlessReplayed, type World } from "../kernel/index.js"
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
    arrivals.map((arrival) => ({ ...arrival, entity: standInEntity(world, arrival.entity) }))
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

/** Frees an entity that never joined the world, and returns it to its pool. */
function discard(registry: ComponentRegistry, entity: Data): void {
  for (const key of keysOf(entity)) free(registry, entity, key, entity[key])
  makerOf(registry.world, entity)?.discard?.()
}

function standInEntity(world: World, entity: Data): Data {
  const rules = rulesOf(world)
  const standIn = rules.announce(Object.create(Object.getPrototypeOf(entity)) as Data)
  for (const key of keysOf(entity)) define(standIn, key, standInFor(entity[key], rules))
  return standIn
}
