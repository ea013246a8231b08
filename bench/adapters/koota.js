// koota with cached queries and `updateEach`, its change detection off and its callbacks made once.
import { createQuery, createWorld, trait } from "koota"
import { COOL_FRAMES, DELTA, nextSeed } from "../harness/frame-rules.js"
import * as shared from "../harness/koota-world.js"

const { Burning, burning, create, healthy, living, moving } = shared
const FAST = { changeDetection: "never" }

function move([pos, vel]) {
  pos.x += vel.x * DELTA
  pos.y += vel.y * DELTA
}

function age(world, life, entity) {
  if (--life.left > 0) return
  entity.destroy()
  create(world, nextSeed(life.seed))
}

function burn([fire, hp], entity) {
  hp.value -= 2
  if (--fire.left === 0) entity.remove(Burning)
}

function ignite([hp], entity) {
  if (--hp.cool > 0) return
  hp.cool = COOL_FRAMES
  entity.add(Burning)
}

export function frame(options) {
  let ageHere
  return shared.frameOf(options, [
    (world) => world.query(moving).updateEach(move, FAST),
    (world) => {
      ageHere ??= ([life], entity) => age(world, life, entity)
      world.query(living).updateEach(ageHere, FAST)
    },
    (world) => world.query(burning).updateEach(burn, FAST),
    (world) => world.query(healthy).updateEach(ignite, FAST),
  ])
}

const bump = ([target]) => void (target.value += 1)
const add = ([to, from]) => void (to.value += from.value + 1)

export const loops = (kind, shapes, count) =>
  shared.loopsOf(kind, shapes, count, {
    bump: (result) => result.updateEach(bump, FAST),
    add: (result) => result.updateEach(add, FAST),
  })

const A = trait({ value: 0 })
const B = trait({ value: 0 })
const both = createQuery(A, B)

export function spawn(count) {
  const world = createWorld()
  const entities = []
  return () => {
    for (let i = 0; i < count; i++) entities[i] = world.spawn(A({ value: i }), B({ value: i }))
    const full = world.query(both).length
    for (let i = 0; i < count; i++) entities[i].destroy()
    return full - world.query(both).length
  }
}

export function toggle(count) {
  const world = createWorld()
  const entities = Array.from({ length: count }, () => world.spawn(A))
  return () => {
    for (let i = 0; i < count; i++) entities[i].add(B({ value: i }))
    const full = world.query(both).length
    for (let i = 0; i < count; i++) entities[i].remove(B)
    return full - world.query(both).length
  }
}
