import { createColumns, createSchema, pluck, World } from "@troupe-ecs/core"
import { createEntity, forOf, objectGame } from "./objects.js"
import { DELTA } from "./rules.js"
import { perField, typedSystems } from "./typed.js"

export const literals = forOf(World)

export function prefabs(kinds) {
  const game = literals(kinds)
  const schema = createSchema(game.world, {})
  const list = kinds.map((names) => schema.prefab({ components: createEntity(names) }))
  return { ...game, spawn: (kind) => list[kind].spawn() }
}

export function plucked(kinds) {
  const game = objectGame(new World(), kinds)
  const { queries } = game
  const systems = [
    () => {
      const pos = pluck(queries.moving, "pos")
      const vel = pluck(queries.moving, "vel")
      for (let i = 0; i < pos.length; i++) {
        pos[i].x += vel[i].x * DELTA
        pos[i].y += vel[i].y * DELTA
      }
    },
    () => {
      for (const health of pluck(queries.health, "health")) health.now += health.regen * DELTA
    },
    () => {
      for (const mana of pluck(queries.mana, "mana")) mana.now += mana.regen * DELTA
    },
    () => {
      for (const heat of pluck(queries.heat, "heat")) heat.level -= heat.cooling * DELTA
    },
    () => {
      for (const spin of pluck(queries.spin, "spin")) spin.angle += spin.rate * DELTA
    },
    () => {
      for (const age of pluck(queries.age, "age")) age.seconds += age.speed * DELTA
    },
    () => {
      for (const fade of pluck(queries.fade, "fade")) fade.alpha -= fade.rate * DELTA
    },
    () => {
      for (const fuel of pluck(queries.fuel, "fuel")) fuel.left -= fuel.burn * DELTA
    },
    () => {
      for (const charge of pluck(queries.charge, "charge")) charge.level += charge.rate * DELTA
    },
  ]
  return { ...game, systems: () => systems.forEach((system) => system()) }
}

export function columns(kinds, count) {
  const world = new World()
  const layout = perField(() => Float64Array)
  const { arrays, rows } = createColumns(world, layout, { capacity: count + 100 })
  const game = objectGame(world, kinds)
  return { ...game, systems: typedSystems(arrays, game.queries, rows) }
}
