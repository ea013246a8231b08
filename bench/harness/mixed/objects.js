// Entities as objects. Each loop is written out, as in a game: one shared function would meet
// every component at one place in the code, and be slower for all libraries.
import { DELTA, NAMES } from "./rules.js"

const LITERALS = {
  vel: () => ({ x: 0.5, y: -0.25 }),
  health: () => ({ now: 10.5, regen: 0.125 }),
  mana: () => ({ now: 5.5, regen: 0.25 }),
  heat: () => ({ level: 80.5, cooling: 0.5 }),
  spin: () => ({ angle: 0.5, rate: 1.5 }),
  age: () => ({ seconds: 0.5, speed: 1.25 }),
  fade: () => ({ alpha: 1.5, rate: 0.0625 }),
  fuel: () => ({ left: 99.5, burn: 0.75 }),
  charge: () => ({ level: 0.5, rate: 2.5 }),
  armour: () => ({ value: 2.5 }),
  team: () => ({ id: 1.5 }),
  loot: () => ({ gold: 7.5 }),
}

export function createEntity(names) {
  const entity = { pos: { x: 0.5, y: 0.5 } }
  for (const name of names) entity[name] = LITERALS[name]()
  return entity
}

/** All of an adapter but its systems, and a query for each component. */
export function objectGame(world, kinds) {
  const queries = Object.fromEntries(NAMES.map((name) => [name, world.with(name)]))
  return {
    queries: { ...queries, moving: world.with("pos", "vel") },
    spawn: (kind) => world.add(createEntity(kinds[kind])),
    remove: (entity) => world.remove(entity),
    endFrame: () => world.sync?.(),
    total: () =>
      world.entities
        .flatMap((entity) => Object.values(entity).flatMap(Object.values))
        .reduce((a, b) => a + b),
  }
}

/** Troupe and miniplex share an API, so they run the very same code. */
export const forOf = (World) => (kinds) => {
  const world = new World()
  const game = objectGame(world, kinds)
  const { queries } = game
  const systems = [
    () => {
      for (const { pos, vel } of queries.moving) {
        pos.x += vel.x * DELTA
        pos.y += vel.y * DELTA
      }
    },
    () => {
      for (const { health } of queries.health) health.now += health.regen * DELTA
    },
    () => {
      for (const { mana } of queries.mana) mana.now += mana.regen * DELTA
    },
    () => {
      for (const { heat } of queries.heat) heat.level -= heat.cooling * DELTA
    },
    () => {
      for (const { spin } of queries.spin) spin.angle += spin.rate * DELTA
    },
    () => {
      for (const { age } of queries.age) age.seconds += age.speed * DELTA
    },
    () => {
      for (const { fade } of queries.fade) fade.alpha -= fade.rate * DELTA
    },
    () => {
      for (const { fuel } of queries.fuel) fuel.left -= fuel.burn * DELTA
    },
    () => {
      for (const { charge } of queries.charge) charge.level += charge.rate * DELTA
    },
  ]
  return { ...game, world, systems: () => systems.forEach((system) => system()) }
}
