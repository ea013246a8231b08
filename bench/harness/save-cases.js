// The cases of the scenarios about saves, and the plain JSON that they are compared with.
import { restore, snapshot, World } from "@troupe-ecs/core"
import { check, hash, heapInUse, time } from "./measure.js"

export function createEntities(count) {
  const random = (seed) => (hash(seed) / 2 ** 30) * Math.PI * 100
  const vector = (seed) => ({ x: random(seed), y: random(seed + 1), z: random(seed + 2) })
  return Array.from({ length: count }, (_, i) => ({
    position: vector(6 * i),
    velocity: vector(6 * i + 3),
    health: i % 100,
    name: `unit ${i}`,
  }))
}

function checkEntities(actual, count) {
  check([actual.length, actual.at(-1)], [count, createEntities(count).at(-1)])
}

/** Times `step`, and weighs what it returns. The figures are also given for one entity. */
function measure(count, step, timing) {
  const before = heapInUse()
  const result = step()
  const bytes = heapInUse() - before
  const { ms } = time(step, timing)
  return [result, { ms, "µs an entity": (1000 * ms) / count, "bytes an entity": bytes / count }]
}

export function saveCase(way, count, timing) {
  const entities = createEntities(count)
  const world = new World(entities)
  const step = () => JSON.stringify(way === "troupe" ? snapshot(world) : entities)
  const [text, figures] = measure(count, step, timing)
  const data = JSON.parse(text)
  checkEntities(way === "troupe" ? data.entities.map((saved) => saved.components) : data, count)
  return figures
}

export function restoreCase(way, count, timing) {
  const write = (entities) => (way === "troupe" ? snapshot(new World(entities)) : entities)
  const text = JSON.stringify(write(createEntities(count)))
  const step = () => {
    const world = new World()
    if (way === "troupe") restore(world, text)
    else for (const entity of JSON.parse(text)) world.add(entity)
    return world
  }
  const [world, figures] = measure(count, step, timing)
  checkEntities(world.entities, count)
  return figures
}
