import { World } from "@troupe-ecs/core"
import { check, time } from "../harness/measure.js"

export const title = "reading 10,000 of bucket.entities by index, beside an ordinary array"

const create = () => Array.from({ length: 10_000 }, () => ({ n: 1 }))

function sum(list) {
  let total = 0
  for (let i = 0; i < list.length; i++) total += list[i].n
  return total
}

function play(read) {
  let total = 0
  const { ms, steps } = time(() => (total += sum(read())), { warmUp: 150, duration: 250 })
  check(total, 10_000 * steps)
  return { ms }
}

export const cases = {
  troupe() {
    const query = new World(create()).with("n")
    return play(() => query.entities)
  },
  array() {
    const list = create()
    return play(() => list)
  },
}

export const ratios = [{ of: "troupe", to: "array", atMost: 1.2 }]
