import { createHistory, World } from "@troupe-ecs/core"
import { check, heapInUse } from "../harness/measure.js"
import { createEntities } from "../harness/save-cases.js"

export const title = "the first checkpoint of 100,000 entities"
export const maxRounds = 3

const COUNT = 100_000

/** Times and weighs one call, before the engine has warmed up. `undo` gets back what it kept. */
function measure(keep, undo) {
  const world = new World(createEntities(COUNT))
  const last = world.entities.at(-1)
  const { x } = last.position
  const before = heapInUse()
  const start = performance.now()
  const kept = keep(world)
  const ms = performance.now() - start
  const MB = (heapInUse() - before) / 1e6
  last.position.x++
  check(undo(kept).at(-1).position.x, x)
  return { ms, MB }
}

function undoStep(history) {
  history.commit()
  history.undo()
  return history.world.entities
}

export const cases = {
  checkpoint: () => measure(createHistory, undoStep),
  "JSON.stringify": () => measure((world) => JSON.stringify(world.entities), JSON.parse),
}

export const ratios = [
  { of: "checkpoint", to: "JSON.stringify", atMost: 3 },
  // The text takes 20 MB.
  { of: "checkpoint", to: "JSON.stringify", unit: "MB", atMost: 2 },
]
