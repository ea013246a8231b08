// A ranking of r3f <group> rows, in which one score changes in each frame.
import { createReactAPI } from "@troupe-ecs/react"
import { sortBy, World } from "@troupe-ecs/core"
import { createElement as h, memo, useState } from "react"
import { openCanvas, settle } from "./canvas.js"
import { check, hash } from "./measure.js"

const Row = memo(({ entity }) => h("group", { renderOrder: entity.n }))
const byScore = (a, b) => b.score - a.score || a.n - b.n

/** A component that renders `rows()` after each change, of which `hear` is told first. */
function byHand(rows, hear) {
  const control = {}
  function Ranking() {
    // oxlint-disable-next-line react/immutability -- the benchmark stands in for an event handler
    control.rerender = useState()[1]
    return rows()
  }
  const setScore = (entity, score) => {
    entity.score = score
    hear?.(entity)
    control.rerender({})
  }
  return { element: h(Ranking), setScore }
}

const rowOf = (entity) => h(Row, { key: entity.n, entity })

const RANKINGS = {
  sortBy: (world) => ({
    element: h(createReactAPI(world).Entities, {
      in: sortBy(world, (e) => -e.score, { poll: false }),
      as: Row,
    }),
    setScore: (entity, score) => world.update(entity, "score", score),
  }),
  "sort-again": (world) => byHand(() => world.entities.toSorted(byScore).map(rowOf)),
  // The least that React can be asked to do: the same elements, of which one has been moved.
  "move-one": (world) => {
    const order = world.entities.toSorted(byScore)
    const rows = order.map(rowOf)
    const move = (entity) => {
      const from = order.indexOf(entity)
      let to = from
      while (to > 0 && byScore(entity, order[to - 1]) < 0) to--
      while (to >= from && to + 1 < order.length && byScore(entity, order[to + 1]) > 0) to++
      for (const list of [order, rows]) list.splice(to, 0, ...list.splice(from, 1))
    }
    return byHand(() => rows.slice(), move)
  },
}

/** The scores lie about 1 apart, so a row moves by up to `reach` places, either way. */
export async function changeScores(way, { size, reach, steps }) {
  const world = new World(Array.from({ length: size }, (_, n) => ({ n, score: hash(n) % size })))
  const { element, setScore } = RANKINGS[way](world)
  const canvas = await openCanvas()
  canvas.show(element)
  await settle()

  let seed = size
  const step = () =>
    canvas.commit(() => {
      const entity = world.entities[hash(seed++) % size]
      setScore(entity, entity.score + (hash(seed++) % (2 * reach + 1)) - reach)
    })
  // A move's cost depends on its way and its length, so every case makes the very same moves.
  for (let i = 0; i < steps / 2; i++) step()
  const start = performance.now()
  for (let i = 0; i < steps; i++) step()
  const ms = (performance.now() - start) / steps
  check(
    canvas.scene.children.map((row) => row.renderOrder),
    world.entities.toSorted(byScore).map((entity) => entity.n),
  )
  return { ms }
}
