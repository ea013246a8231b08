// A short game that uses each part of the core, and nothing of a browser or of Node.
import * as troupe from "@troupe-ecs/core"

const names = (entities) => Array.from(entities, (entity) => entity.name).join()

export async function play() {
  const world = new troupe.World()
  const family = troupe.defineRelation(world, "parent", { cascade: true })
  const definitions = { position: { defaults: { x: 0, y: 0 } } }
  const schema = troupe.createSchema(world, definitions, { hierarchy: family })
  const schedule = troupe.createSchedule(world, { fixedStep: 0.25, maxDelta: 1 })
  const layout = { velocity: { x: Float32Array } }
  const columns = troupe.createColumns(world, layout, { capacity: 8 })
  troupe.createTransforms(family, { schedule })

  const moving = world.with("position", "velocity")
  schedule.add(
    ({ delta }) => {
      const rows = columns.rows(moving)
      troupe.pluck(moving, "position").forEach((position, index) => {
        position.x += columns.arrays.velocity.x[rows[index]] * delta
      })
    },
    { phase: "fixed" },
  )
  schedule.defineTimer("die", (entity) => world.remove(entity))

  const pool = schema.prefab({ components: { name: "", team: "red", position: {} } }).pool()
  const tank = world.add({
    name: "tank",
    team: "blue",
    position: { x: 0, y: 0 },
    velocity: { x: 8 },
  })
  const turret = world.add({ name: "turret", parent: tank, local: { position: { x: 1, y: 0 } } })
  pool.spawn({ name: "mine", position: { x: 3 } })
  schedule.delay(1, "die", { entity: tank })
  schedule.run(0.5)

  const placed = world.with("position")
  const grid = troupe.spatialIndex(placed, { cellSize: 2 })
  grid.rebuild()
  const seen = {
    turret: turret.position.x,
    blue: names(world.groupBy((entity) => entity.team).get("blue")),
    leftToRight: names(troupe.sortBy(placed, (entity) => entity.position.x)),
    nearest: grid.nearest({ x: 0, y: 0 }).name,
  }

  const save = JSON.stringify(troupe.snapshot(world, { schema, schedule }))
  const history = troupe.createHistory(world, { schema, schedule })
  schedule.run(1)
  history.commit()
  seen.later = names(world)
  history.undo()
  seen.undone = [names(world), world.first === tank]
  troupe.restore(world, save, { schema, schedule })
  seen.restored = [names(world), world.first.position.x, schedule.elapsed]

  const document =
    '{ "version": 1, "entities": [{ "name": "gate", "components": { "position": { "y": 2 } } }] }'
  const level = troupe.createLevel(schema, document, { schedule })
  await level.start()
  return { ...seen, gate: level.find("gate").position }
}
