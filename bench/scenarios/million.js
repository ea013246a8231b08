import { createColumns, World } from "@troupe-ecs/core"
import { addComponent, addEntity, createWorld, query, removeEntity } from "bitecs"
import { check, hash, heapInUse, median } from "../harness/measure.js"

export const title = "a million moving entities in typed arrays; 20 are replaced each frame"
export const maxRounds = 3

const [COUNT, CAPACITY, FRAMES] = [1_000_000, 1_000_100, 200]

function move({ position, velocity }, rows) {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]
    position.x[row] += velocity.x[row]
    position.y[row] += velocity.y[row]
    position.z[row] += velocity.z[row]
  }
}

function play(create) {
  const before = globalThis.gc && heapInUse()
  const { arrays, rows, spawn, remove, endFrame } = create()
  const entities = Array.from({ length: COUNT }, spawn)
  const bornAt = new Map()
  move(arrays, rows())
  const times = Array.from({ length: FRAMES }, (_, frame) => {
    const start = performance.now()
    for (let i = 0; i < 20; i++) {
      const at = hash(frame * 20 + i) % COUNT
      remove(entities[at])
      entities[at] = spawn()
      bornAt.set(at, frame + 1)
    }
    move(arrays, rows())
    endFrame?.()
    return performance.now() - start
  }).slice(10)
  const memory = before && { "bytes an entity": (heapInUse() - before) / entities.length }
  const missed = [...bornAt.values()].reduce((a, b) => a + b)
  check(
    rows().reduce((sum, row) => sum + arrays.position.x[row], 0),
    COUNT * (FRAMES + 1) - missed,
  )
  return { ms: median(times), "ms at worst": Math.max(...times), ...memory }
}

export const cases = {
  troupe: () =>
    play(() => {
      const world = new World()
      const xyz = { x: Float32Array, y: Float32Array, z: Float32Array }
      const columns = createColumns(world, { position: xyz, velocity: xyz }, { capacity: CAPACITY })
      const moving = world.with("position", "velocity")
      return {
        arrays: columns.arrays,
        rows: () => columns.rows(moving),
        spawn: () => world.add({ position: { x: 0, y: 0, z: 0 }, velocity: { x: 1, y: 2, z: 3 } }),
        remove: world.remove,
        endFrame: () => world.sync(),
      }
    }),
  bitecs: () =>
    play(() => {
      const world = createWorld()
      const floats = () => new Float32Array(CAPACITY)
      const [position, velocity] = [0, 1].map(() => ({ x: floats(), y: floats(), z: floats() }))
      const moving = [position, velocity]
      return {
        arrays: { position, velocity },
        rows: () => query(world, moving),
        spawn() {
          const id = addEntity(world)
          addComponent(world, id, position)
          addComponent(world, id, velocity)
          position.x[id] = position.y[id] = position.z[id] = 0
          velocity.x[id] = 1
          velocity.y[id] = 2
          velocity.z[id] = 3
          return id
        },
        remove: (id) => removeEntity(world, id),
      }
    }),
}

export const ratios = [
  { of: "troupe", to: "bitecs", atMost: 1.2 },
  { of: "troupe", to: "bitecs", unit: "ms at worst" },
  { of: "troupe", to: "bitecs", unit: "bytes an entity", atMost: 1.2 },
]
