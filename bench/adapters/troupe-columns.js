// Troupe, with every component of numbers in columns.
import { createColumns, World } from "@troupe-ecs/core"
import * as rules from "../harness/frame-rules.js"
import { hash } from "../harness/measure.js"
import { maintained } from "../harness/object-world.js"

const { BURN_FRAMES, COOL_FRAMES, DELTA, TAGS, createEntity, nextSeed } = rules

export function frame({ count, tags = TAGS }) {
  const world = new World()
  const xy = { x: Float64Array, y: Float64Array }
  const layout = {
    pos: xy,
    vel: xy,
    life: { left: Int32Array, seed: Int32Array },
    hp: { value: Int32Array, cool: Int32Array },
    burning: { left: Int32Array },
  }
  const columns = createColumns(world, layout, { capacity: 2 * count })
  const { pos, vel, life, hp, burning: fire } = columns.arrays
  const moving = world.with("pos", "vel").without("frozen")
  const living = world.with("life")
  const burning = world.with("burning", "hp")
  const healthy = world.with("hp").without("burning")
  const tagged = tags.flatMap((tag) => [
    maintained(world.with(tag, "pos")),
    maintained(world.with(tag, "hp").without("burning")),
  ])
  for (let i = 0; i < count; i++) world.add(createEntity(hash(i)))

  function move() {
    const rows = columns.rows(moving)
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i]
      pos.x[row] += vel.x[row] * DELTA
      pos.y[row] += vel.y[row] * DELTA
    }
  }
  function age() {
    const rows = columns.rows(living)
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i]
      if (--life.left[row] > 0) continue
      world.remove(columns.entityAt(row))
      world.add(createEntity(nextSeed(life.seed[row])))
    }
  }
  function burn() {
    const rows = columns.rows(burning)
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i]
      hp.value[row] -= 2
      if (--fire.left[row] === 0) world.removeComponent(columns.entityAt(row), "burning")
    }
  }
  function ignite() {
    const rows = columns.rows(healthy)
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i]
      if (--hp.cool[row] > 0) continue
      hp.cool[row] = COOL_FRAMES
      world.addComponent(columns.entityAt(row), "burning", { left: BURN_FRAMES })
    }
  }

  return {
    step() {
      move()
      age()
      burn()
      ignite()
      world.sync()
    },
    totals: () =>
      rules.totalsOf(
        world,
        tagged.reduce((sum, query) => sum + query.size, 0),
      ),
  }
}
