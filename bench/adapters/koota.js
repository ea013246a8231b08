// koota with cached queries and `updateEach`, its change detection off.
import { createQuery, createWorld, trait } from "koota"
import { COOL_FRAMES, DELTA, nextSeed } from "../harness/frame-rules.js"
import * as shared from "../harness/koota-world.js"

const { Burning, burning, create, healthy, living, moving } = shared
const FAST = { changeDetection: "never" }

function move(world) {
  world.query(moving).updateEach(([pos, vel]) => {
    pos.x += vel.x * DELTA
    pos.y += vel.y * DELTA
  }, FAST)
}

function age(world) {
  world.query(living).updateEach(([life], entity) => {
    if (--life.left > 0) return
    entity.destroy()
    create(world, nextSeed(life.seed))
  }, FAST)
}

function burn(world) {
  world.query(burning).updateEach(([fire, hp], entity) => {
    hp.value -= 2
    if (--fire.left === 0) entity.remove(Burning)
  }, FAST)
}

function ignite(world) {
  world.query(healthy).updateEach(([hp], entity) => {
    if (--hp.cool > 0) return
    hp.cool = COOL_FRAMES
    entity.add(Burning)
  }, FAST)
}

export const frame = ({ count }) => shared.frameOf(count, [move, age, burn, ignite])

export const loops = (kind, shapes, count) =>
  shared.loopsOf(kind, shapes, count, {
    bump: (result) => result.updateEach(([target]) => void (target.value += 1), FAST),
    add: (result) => result.updateEach(([to, from]) => void (to.value += from.value + 1), FAST),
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
