// bitECS with typed arrays as its stores, and indexed loops.
import {
  addComponent,
  addEntity,
  createWorld,
  Not,
  query,
  removeComponent,
  removeEntity,
} from "bitecs"
import * as rules from "../harness/frame-rules.js"
import { hash } from "../harness/measure.js"

const { BURN_FRAMES, COOL_FRAMES, DELTA, TAGS } = rules

export function frame({ count, tags: queried = TAGS }) {
  const world = createWorld()
  const floats = () => new Float64Array(2 * count)
  const ints = () => new Int32Array(2 * count)
  const Pos = { x: floats(), y: floats() }
  const Vel = { x: floats(), y: floats() }
  const Life = { left: ints(), seed: ints() }
  const Hp = { value: ints(), cool: ints() }
  const Burning = { left: ints() }
  const Frozen = {}
  const tags = TAGS.map(() => ({}))

  const moving = [Pos, Vel, Not(Frozen)]
  const living = [Life]
  const burning = [Burning, Hp]
  const healthy = [Hp, Not(Burning)]
  const tagged = tags.slice(0, queried.length).flatMap((tag) => [
    [tag, Pos],
    [tag, Hp, Not(Burning)],
  ])
  for (const terms of [moving, living, burning, healthy, ...tagged]) query(world, terms)

  function create(seed) {
    const id = addEntity(world)
    addComponent(world, id, Pos)
    addComponent(world, id, Vel)
    addComponent(world, id, Life)
    addComponent(world, id, tags[rules.tagOf(seed)])
    Pos.x[id] = Pos.y[id] = 0.5
    Vel.x[id] = rules.speedX(seed)
    Vel.y[id] = rules.speedY(seed)
    Life.left[id] = rules.lifespan(seed)
    Life.seed[id] = seed
    if (!rules.hasHp(seed)) return
    addComponent(world, id, Hp)
    Hp.value[id] = 100
    Hp.cool[id] = rules.firstCool(seed)
  }
  for (let i = 0; i < count; i++) create(hash(i))

  function move() {
    const ids = query(world, moving)
    for (let i = 0; i < ids.length; i++) {
      const id = ids[i]
      Pos.x[id] += Vel.x[id] * DELTA
      Pos.y[id] += Vel.y[id] * DELTA
    }
  }
  function age() {
    const ids = query(world, living)
    for (let i = ids.length - 1; i >= 0; i--) {
      const id = ids[i]
      if (--Life.left[id] > 0) continue
      const seed = rules.nextSeed(Life.seed[id])
      removeEntity(world, id)
      create(seed)
    }
  }
  function burn() {
    const ids = query(world, burning)
    for (let i = ids.length - 1; i >= 0; i--) {
      const id = ids[i]
      Hp.value[id] -= 2
      if (--Burning.left[id] === 0) removeComponent(world, id, Burning)
    }
  }
  function ignite() {
    const ids = query(world, healthy)
    for (let i = ids.length - 1; i >= 0; i--) {
      const id = ids[i]
      if (--Hp.cool[id] > 0) continue
      Hp.cool[id] = COOL_FRAMES
      addComponent(world, id, Burning)
      Burning.left[id] = BURN_FRAMES
    }
  }

  return {
    step() {
      move()
      age()
      burn()
      ignite()
    },
    totals: () => ({
      x: sum(query(world, [Pos]), Pos.x),
      hp: sum(query(world, [Hp]), Hp.value),
      tagged: tagged.reduce((size, terms) => size + query(world, terms).length, 0),
    }),
  }
}

function sum(ids, store) {
  return ids.reduce((total, id) => total + store[id], 0)
}

export function spawn(count) {
  const world = createWorld()
  const [A, B] = [0, 1].map(() => ({ value: new Int32Array(2 * count) }))
  const both = [A, B]
  const ids = []
  query(world, both)
  return () => {
    for (let i = 0; i < count; i++) {
      const id = (ids[i] = addEntity(world))
      addComponent(world, id, A)
      addComponent(world, id, B)
      A.value[id] = B.value[id] = i
    }
    const full = query(world, both).length
    for (let i = 0; i < count; i++) removeEntity(world, ids[i])
    return full - query(world, both).length
  }
}

export function toggle(count) {
  const world = createWorld()
  const [A, B] = [0, 1].map(() => ({ value: new Int32Array(2 * count) }))
  const both = [A, B]
  const ids = Array.from({ length: count }, () => addEntity(world))
  for (const id of ids) addComponent(world, id, A)
  query(world, both)
  return () => {
    for (let i = 0; i < count; i++) {
      addComponent(world, ids[i], B)
      B.value[ids[i]] = i
    }
    const full = query(world, both).length
    for (let i = 0; i < count; i++) removeComponent(world, ids[i], B)
    return full - query(world, both).length
  }
}

export function loops(kind, shapes, count) {
  const world = createWorld()
  const stores = {}
  for (const name of shapes.flat()) stores[name] ??= new Int32Array(shapes.length * count + 1)
  for (const names of shapes) {
    for (let i = 0; i < count; i++) {
      const id = addEntity(world)
      for (const name of names) addComponent(world, id, stores[name])
    }
  }

  function bump(target) {
    const ids = query(world, [target])
    for (let i = 0; i < ids.length; i++) target[ids[i]]++
  }
  function add(target, source) {
    const ids = query(world, [target, source])
    for (let i = 0; i < ids.length; i++) target[ids[i]] += source[ids[i]] + 1
  }

  const { a, b, c, d, e, data } = stores
  const steps = {
    packed: () => [a, b, c, d, e].forEach(bump),
    mixed() {
      add(a, b)
      add(c, d)
      add(c, e)
    },
    fragmented: () => bump(data),
  }
  return {
    step: steps[kind],
    total: () =>
      Object.values(stores).reduce((n, store) => n + sum(query(world, [store]), store), 0),
  }
}
