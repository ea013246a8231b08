// koota with cached queries: through `updateEach` with change detection off, and on its raw stores.
import { createQuery, createWorld, trait } from "koota"
import { DELTA, NAMES } from "./rules.js"
import { FIELDS } from "./typed.js"

/** `loop(result, system)` runs one of `systems` over the result of its query. */
function createGame(kinds, systemsOf, loop) {
  const world = createWorld()
  const traits = Object.fromEntries(
    Object.entries(FIELDS).map(([name, fields]) => [name, trait(fields)]),
  )
  const queries = Object.fromEntries(NAMES.map((name) => [name, createQuery(traits[name])]))
  const moving = createQuery(traits.pos, traits.vel)
  const plans = kinds.map((names) => ["pos", ...names].map((name) => traits[name]))
  const systems = systemsOf(moving, queries)
  return {
    spawn: (kind) => world.spawn(...plans[kind]),
    remove: (entity) => entity.destroy(),
    systems: () => systems.forEach(([query, system]) => loop(world.query(query), system)),
    total: () =>
      Object.values(traits)
        .flatMap((Trait) =>
          Array.from(world.query(Trait), (entity) => Object.values(entity.get(Trait))).flat(),
        )
        .reduce((a, b) => a + b),
  }
}

const FAST = { changeDetection: "never" }

const callbacks = (moving, queries) => [
  [
    moving,
    ([pos, vel]) => {
      pos.x += vel.x * DELTA
      pos.y += vel.y * DELTA
    },
  ],
  [queries.health, ([health]) => void (health.now += health.regen * DELTA)],
  [queries.mana, ([mana]) => void (mana.now += mana.regen * DELTA)],
  [queries.heat, ([heat]) => void (heat.level -= heat.cooling * DELTA)],
  [queries.spin, ([spin]) => void (spin.angle += spin.rate * DELTA)],
  [queries.age, ([age]) => void (age.seconds += age.speed * DELTA)],
  [queries.fade, ([fade]) => void (fade.alpha -= fade.rate * DELTA)],
  [queries.fuel, ([fuel]) => void (fuel.left -= fuel.burn * DELTA)],
  [queries.charge, ([charge]) => void (charge.level += charge.rate * DELTA)],
]

const loops = (moving, queries) => [
  [
    moving,
    ([pos, vel], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i].id()
        pos.x[id] += vel.x[id] * DELTA
        pos.y[id] += vel.y[id] * DELTA
      }
    },
  ],
  [
    queries.health,
    ([{ now, regen }], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i].id()
        now[id] += regen[id] * DELTA
      }
    },
  ],
  [
    queries.mana,
    ([{ now, regen }], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i].id()
        now[id] += regen[id] * DELTA
      }
    },
  ],
  [
    queries.heat,
    ([{ level, cooling }], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i].id()
        level[id] -= cooling[id] * DELTA
      }
    },
  ],
  [
    queries.spin,
    ([{ angle, rate }], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i].id()
        angle[id] += rate[id] * DELTA
      }
    },
  ],
  [
    queries.age,
    ([{ seconds, speed }], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i].id()
        seconds[id] += speed[id] * DELTA
      }
    },
  ],
  [
    queries.fade,
    ([{ alpha, rate }], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i].id()
        alpha[id] -= rate[id] * DELTA
      }
    },
  ],
  [
    queries.fuel,
    ([{ left, burn }], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i].id()
        left[id] -= burn[id] * DELTA
      }
    },
  ],
  [
    queries.charge,
    ([{ level, rate }], entities) => {
      for (let i = 0; i < entities.length; i++) {
        const id = entities[i].id()
        level[id] += rate[id] * DELTA
      }
    },
  ],
]

export const updateEach = (kinds) =>
  createGame(kinds, callbacks, (result, system) => result.updateEach(system, FAST))
export const stores = (kinds) =>
  createGame(kinds, loops, (result, system) => result.useStores(system))
