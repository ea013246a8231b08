import { createHistory } from "@troupe-ecs/core"
import { check, hash, heapInUse } from "../harness/measure.js"
import { createTravellers, move } from "../harness/travellers.js"

export const title = "the memory of checkpoints of 10,000 entities, of which 1% move each frame"
export const maxRounds = 1

function weigh(count, inColumns) {
  const world = createTravellers(10_000, inColumns)
  const { entities } = world
  const start = JSON.stringify(entities[hash(0) % 10_000])
  const before = heapInUse()
  const history = createHistory(world)
  const checkpoints = [history.checkpoint()]
  for (let frame = 0; frame < count - 1; frame++) {
    for (let i = 0; i < 100; i++) move(entities[hash(frame * 100 + i) % 10_000])
    checkpoints.push(history.checkpoint())
  }
  const MB = (heapInUse() - before) / 1e6
  history.rewind(checkpoints[0])
  check(JSON.stringify(entities[hash(0) % 10_000]), start)
  return { MB }
}

export const cases = {
  one: () => weigh(1, false),
  600: () => weigh(600, false),
  "one in columns": () => weigh(1, true),
  "600 in columns": () => weigh(600, true),
}

export const ratios = [
  { of: "600", to: "one", unit: "MB", atMost: 20 },
  { of: "600 in columns", to: "one in columns", unit: "MB", atMost: 20 },
]
