// koota with cached queries and its raw stores.
import { COOL_FRAMES, DELTA, nextSeed } from "../harness/frame-rules.js"
import * as shared from "../harness/koota-world.js"

const { Burning, burning, create, healthy, living, moving } = shared

function move(world) {
  world.query(moving).useStores(([pos, vel], entities) => {
    for (let i = 0; i < entities.length; i++) {
      const id = entities[i].id()
      pos.x[id] += vel.x[id] * DELTA
      pos.y[id] += vel.y[id] * DELTA
    }
  })
}

function age(world) {
  world.query(living).useStores(([life], entities) => {
    for (let i = 0; i < entities.length; i++) {
      const id = entities[i].id()
      if (--life.left[id] > 0) continue
      const seed = nextSeed(life.seed[id])
      entities[i].destroy()
      create(world, seed)
    }
  })
}

function burn(world) {
  world.query(burning).useStores(([fire, hp], entities) => {
    for (let i = 0; i < entities.length; i++) {
      const id = entities[i].id()
      hp.value[id] -= 2
      if (--fire.left[id] === 0) entities[i].remove(Burning)
    }
  })
}

function ignite(world) {
  world.query(healthy).useStores(([hp], entities) => {
    for (let i = 0; i < entities.length; i++) {
      const id = entities[i].id()
      if (--hp.cool[id] > 0) continue
      hp.cool[id] = COOL_FRAMES
      entities[i].add(Burning)
    }
  })
}

export const frame = (options) => shared.frameOf(options, [move, age, burn, ignite])

export const loops = (kind, shapes, count) =>
  shared.loopsOf(kind, shapes, count, {
    bump: (result) =>
      result.useStores(([target], entities) => {
        for (let i = 0; i < entities.length; i++) target.value[entities[i].id()]++
      }),
    add: (result) =>
      result.useStores(([to, from], entities) => {
        for (let i = 0; i < entities.length; i++) {
          const id = entities[i].id()
          to.value[id] += from.value[id] + 1
        }
      }),
  })
