// The same objects in bare arrays, with no query to keep up: the limit for a library of objects.
import * as rules from "../harness/frame-rules.js"
import { hash } from "../harness/measure.js"
import * as objects from "../harness/object-world.js"

const { BURN_FRAMES, COOL_FRAMES, DELTA, createEntity, nextSeed } = rules

export function frame({ count, tags = rules.TAGS }) {
  const entities = Array.from({ length: count }, (_, i) => createEntity(hash(i)))

  function move() {
    for (const { pos, vel } of entities) {
      pos.x += vel.x * DELTA
      pos.y += vel.y * DELTA
    }
  }
  function age() {
    for (let i = 0; i < count; i++) {
      const { life } = entities[i]
      if (--life.left === 0) entities[i] = createEntity(nextSeed(life.seed))
    }
  }
  function burnAndIgnite() {
    for (const entity of entities) {
      const { hp } = entity
      if (!hp) continue
      const { burning } = entity
      if (burning) {
        hp.value -= 2
        if (--burning.left > 0) continue
        entity.burning = undefined
      }
      if (--hp.cool > 0) continue
      hp.cool = COOL_FRAMES
      entity.burning = { left: BURN_FRAMES }
    }
  }

  return {
    step() {
      move()
      age()
      burnAndIgnite()
    },
    totals: () =>
      rules.totalsOf(
        entities,
        tags.length && count + entities.filter((e) => e.hp && !e.burning).length,
      ),
  }
}

export function loops(kind, shapes, count) {
  const entities = []
  const world = {
    add: (entity) => entities.push(entity),
    with: (...names) => entities.filter((entity) => names.every((name) => name in entity)),
    [Symbol.iterator]: () => entities.values(),
  }
  const { packed, mixed, fragmented } = objects
  return { packed, mixed, fragmented }[kind](objects.populate(world, shapes, count))
}
