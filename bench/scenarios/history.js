import { createHistory } from "@troupe-ecs/core"
import { check } from "../harness/measure.js"
import { createTravellers, move } from "../harness/travellers.js"

export const title = "a checkpoint and a rewind, with every entity moved before each"
export const maxRounds = 3

/** The mean of what `round` returns, which leaves the moving out of the time. */
function measure(count, round) {
  const rounds = count > 1000 ? 5 : 200
  for (let i = 0; i < rounds / 2; i++) round()
  let ms = 0
  for (let i = 0; i < rounds; i++) ms += round()
  return { ms: ms / rounds }
}

function timed(action) {
  const start = performance.now()
  action()
  return performance.now() - start
}

function travel(count, inColumns) {
  const world = createTravellers(count, inColumns)
  const history = createHistory(world)
  const last = world.entities.at(-1)
  return measure(count, () => {
    let checkpoint
    world.entities.forEach(move)
    const wanted = JSON.stringify(last)
    const saving = timed(() => (checkpoint = history.checkpoint()))
    world.entities.forEach(move)
    const rewinding = timed(() => history.rewind(checkpoint))
    check(JSON.stringify(last), wanted)
    return saving + rewinding
  })
}

function json(count) {
  const { entities } = createTravellers(count, false)
  return measure(count, () => {
    entities.forEach(move)
    return timed(() => check(JSON.parse(JSON.stringify(entities)).length, count))
  })
}

const COUNTS = { "1,000": 1000, "100,000": 100_000 }

export const cases = Object.fromEntries(
  Object.entries(COUNTS).flatMap(([name, count]) => [
    [`JSON ${name}`, () => json(count)],
    [`objects ${name}`, () => travel(count, false)],
    [`columns ${name}`, () => travel(count, true)],
  ]),
)

export const ratios = [
  { of: "objects 1,000", to: "JSON 1,000", atMost: 0.5 },
  { of: "objects 1,000", to: "columns 1,000" },
  { of: "columns 1,000", to: "JSON 1,000", atMost: 0.1 },
  { of: "objects 100,000", to: "JSON 100,000" },
  { of: "objects 100,000", to: "columns 100,000", atLeast: 5 },
  { of: "columns 100,000", to: "JSON 100,000", atMost: 0.1 },
]
