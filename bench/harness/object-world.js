// Troupe and miniplex share an API, so they run the very same code.
import * as rules from "./frame-rules.js"
import { hash } from "./measure.js"

const { BURN_FRAMES, COOL_FRAMES, DELTA, TAGS, createEntity, nextSeed } = rules

/** Both libraries start to keep a query up when it is first read. */
export function maintained(query) {
  for (const _ of query) break
  return query
}

/** `changer` picks where changes go, and `afterSystem` runs between the systems that make them. */
export function frame(
  world,
  { count, idleQueries = 0, tags = TAGS },
  changer = world,
  afterSystem = () => {},
) {
  const moving = maintained(world.with("pos", "vel").without("frozen"))
  const living = maintained(world.with("life"))
  const burning = maintained(world.with("burning", "hp"))
  const healthy = maintained(world.with("hp").without("burning"))
  const tagged = tags.flatMap((tag) => [
    maintained(world.with(tag, "pos")),
    maintained(world.with(tag, "hp").without("burning")),
  ])
  for (let i = 0; i < idleQueries; i++) maintained(world.with("pos", `unused${i}`))
  for (let i = 0; i < count; i++) world.add(createEntity(hash(i)))

  function move() {
    for (const { pos, vel } of moving) {
      pos.x += vel.x * DELTA
      pos.y += vel.y * DELTA
    }
  }
  function age() {
    for (const entity of living) {
      const { life } = entity
      if (--life.left > 0) continue
      changer.remove(entity)
      changer.add(createEntity(nextSeed(life.seed)))
    }
  }
  function burn() {
    for (const entity of burning) {
      entity.hp.value -= 2
      if (--entity.burning.left === 0) changer.removeComponent(entity, "burning")
    }
  }
  function ignite() {
    for (const entity of healthy) {
      const { hp } = entity
      if (--hp.cool > 0) continue
      hp.cool = COOL_FRAMES
      changer.addComponent(entity, "burning", { left: BURN_FRAMES })
    }
  }

  return {
    step() {
      move()
      age()
      afterSystem()
      burn()
      afterSystem()
      ignite()
      afterSystem()
    },
    totals: () =>
      rules.totalsOf(
        world,
        tagged.reduce((sum, query) => sum + query.size, 0),
      ),
  }
}

export function spawn(world, count) {
  const query = maintained(world.with("a", "b"))
  const entities = []
  return () => {
    for (let i = 0; i < count; i++) entities[i] = world.add({ a: { value: i }, b: { value: i } })
    const full = query.size
    for (let i = 0; i < count; i++) world.remove(entities[i])
    return full - query.size
  }
}

export function toggle(world, count) {
  const entities = Array.from({ length: count }, (_, i) => world.add({ a: { value: i } }))
  const query = maintained(world.with("a", "b"))
  return () => {
    for (let i = 0; i < count; i++) world.addComponent(entities[i], "b", { value: i })
    const full = query.size
    for (let i = 0; i < count; i++) world.removeComponent(entities[i], "b")
    return full - query.size
  }
}

export function populate(world, shapes, count) {
  for (const names of shapes) {
    for (let i = 0; i < count; i++) {
      const entity = {}
      for (const name of names) entity[name] = { value: 0 }
      world.add(entity)
    }
  }
  return {
    query: (...names) => maintained(world.with(...names)),
    total() {
      let sum = 0
      for (const entity of world) for (const { value } of Object.values(entity)) sum += value
      return sum
    },
  }
}

export function packed({ query, total }) {
  const [as, bs, cs, ds, es] = ["a", "b", "c", "d", "e"].map((name) => query(name))
  const step = () => {
    for (const { a } of as) a.value++
    for (const { b } of bs) b.value++
    for (const { c } of cs) c.value++
    for (const { d } of ds) d.value++
    for (const { e } of es) e.value++
  }
  return { step, total }
}

export function mixed({ query, total }) {
  const [abs, cds, ces] = [query("a", "b"), query("c", "d"), query("c", "e")]
  const step = () => {
    for (const { a, b } of abs) a.value += b.value + 1
    for (const { c, d } of cds) c.value += d.value + 1
    for (const { c, e } of ces) c.value += e.value + 1
  }
  return { step, total }
}

export function fragmented({ query, total }) {
  const all = query("data")
  const step = () => {
    for (const { data } of all) data.value++
  }
  return { step, total }
}

/** The adapter of a library with this API. */
export function adapt(World) {
  const loops = { packed, mixed, fragmented }
  return {
    frame: (options) => frame(new World(), options),
    spawn: (count) => spawn(new World(), count),
    toggle: (count) => toggle(new World(), count),
    loops: (kind, shapes, count) => loops[kind](populate(new World(), shapes, count)),
  }
}
