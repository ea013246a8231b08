import { check, heapInUse, perLibrary } from "../harness/measure.js"
import { maintained } from "../harness/object-world.js"

export const title = "the world's own heap, for 100,000 entities in six queries each"
export const maxRounds = 1

const COUNT = 100_000
const NAMES = ["a", "b", "c", "d", "e", "f"]

// koota and bitECS store the components themselves, so they have no such figure.
export const cases = perLibrary(["troupe", "miniplex"], ({ World }) => {
  const entities = Array.from({ length: COUNT }, () => ({ a: 1, b: 1, c: 1, d: 1, e: 1, f: 1 }))
  const before = heapInUse()
  const world = new World()
  const queries = NAMES.map((name) => maintained(world.with(name)))
  for (const entity of entities) world.add(entity)
  const bytes = heapInUse() - before
  check(
    [world, ...queries].map((bucket) => bucket.size),
    Array(7).fill(entities.length),
  )
  return { "bytes an entity": bytes / COUNT }
})

export const ratios = [{ of: "troupe", to: "miniplex", unit: "bytes an entity", atMost: 0.8 }]
