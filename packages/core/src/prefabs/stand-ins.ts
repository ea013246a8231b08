// A replica replays the code that spawned an entity, and keeps that spawn out of the world (N5). It gets
// a stand-in, so that `create` and `setup` run once, and what it does to it reaches nothing real.
import { makerOf } from "../components/origin.js"
import { isObject, unlessReplayed, type World } from "../kernel/index.js"
import { copy } from "../values/copy.js"
import { markHandle } from "../values/handles.js"
import { type Data, define, keysOf } from "../values/properties.js"
import { rulesOf } from "../values/rules.js"
import type { CompiledPrefab } from "./compiled-prefab.js"
import { type Arrival, assemble, expectOverrides, join, type Make } from "./spawn.js"

/** What `make` gives, or in a replay, stand-ins for what it gave for this `kind` of entity. */
export function makeOnce(world: World, kind: unknown, make: () => Arrival[]): Arrival[] {
  const standIns = (arrivals: Arrival[]): Arrival[] =>
    arrivals.map((arrival) => ({ ...arrival, entity: standInFor(world, arrival.entity) }))
  let made: Arrival[] | undefined
  // Copies are kept, since the entities themselves go on to live and change.
  const asMade = unlessReplayed(world, kind, () => standIns((made = make())))
  return made ?? standIns(asMade)
}

/** `spawn` for code that may be replayed. A pool takes back what the screen has kept out. */
export function spawnOnce(compiled: CompiledPrefab, overrides: unknown, make: Make): Data {
  expectOverrides(overrides)
  const { world } = compiled.registry
  const arrivals = makeOnce(world, compiled, () =>
    assemble(compiled, make(compiled, overrides), make),
  )
  join(world, arrivals)
  for (const { entity } of arrivals) if (!world.has(entity)) makerOf(world, entity)?.discard?.()
  return arrivals[0]!.entity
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
    get: (_, key) => (key === Symbol.toPrimitive ? () => NaN : inert(original[key])),
    getPrototypeOf: () => Object.getPrototypeOf(original),
    set: () => true,
    apply: (_, receiver) => receiver,
  })
}
