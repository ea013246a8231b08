// What koota's two adapters share: everything but the loops.
import { createQuery, createWorld, Not, trait } from "koota"
import * as rules from "./frame-rules.js"
import { hash } from "./measure.js"

export const Pos = trait({ x: 0.5, y: 0.5 })
export const Vel = trait({ x: 0, y: 0 })
export const Life = trait({ left: 0, seed: 0 })
export const Hp = trait({ value: 100, cool: 0 })
export const Burning = trait({ left: rules.BURN_FRAMES })
const Frozen = trait()
const tags = rules.TAGS.map(() => trait())

export const moving = createQuery(Pos, Vel, Not(Frozen))
export const living = createQuery(Life)
export const burning = createQuery(Burning, Hp)
export const healthy = createQuery(Hp, Not(Burning))

export function create(world, seed) {
  const entity = world.spawn(
    Pos,
    Vel({ x: rules.speedX(seed), y: rules.speedY(seed) }),
    Life({ left: rules.lifespan(seed), seed }),
    tags[rules.tagOf(seed)],
  )
  if (rules.hasHp(seed)) entity.add(Hp({ value: 100, cool: rules.firstCool(seed) }))
}

export function frameOf({ count, tags: queried = rules.TAGS }, systems) {
  const world = createWorld()
  const tagged = tags
    .slice(0, queried.length)
    .flatMap((tag) => [createQuery(tag, Pos), createQuery(tag, Hp, Not(Burning))])
  for (const query of [moving, living, burning, healthy, ...tagged]) world.query(query)
  for (let i = 0; i < count; i++) create(world, hash(i))
  return {
    step() {
      for (const system of systems) system(world)
    },
    totals: () => ({
      x: sum(world, Pos, "x"),
      hp: sum(world, Hp, "value"),
      tagged: tagged.reduce((size, query) => size + world.query(query).length, 0),
    }),
  }
}

function sum(world, Trait, field) {
  return world.query(Trait).reduce((total, entity) => total + entity.get(Trait)[field], 0)
}

/** `bump` and `add` each make one loop, over a query of one trait or of two. */
export function loopsOf(kind, shapes, count, { bump, add }) {
  const world = createWorld()
  const traits = {}
  for (const name of shapes.flat()) traits[name] ??= trait({ value: 0 })
  for (const names of shapes) {
    for (let i = 0; i < count; i++) world.spawn(...names.map((name) => traits[name]))
  }
  const terms = {
    packed: ["a", "b", "c", "d", "e"],
    mixed: ["a b", "c d", "c e"],
    fragmented: ["data"],
  }
  const queries = terms[kind].map((names) => createQuery(...names.split(" ").map((n) => traits[n])))
  const loop = kind === "mixed" ? add : bump
  return {
    step() {
      for (const query of queries) loop(world.query(query))
    },
    total: () => Object.values(traits).reduce((n, Trait) => n + sum(world, Trait, "value"), 0),
  }
}
