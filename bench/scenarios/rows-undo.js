import { createHistory, restore, snapshot, World } from "@troupe-ecs/core"
import { createReactAPI } from "@troupe-ecs/react"
import { createElement as h } from "react"
import { openCanvas, settle } from "../harness/canvas.js"
import { check, hash, median } from "../harness/measure.js"

export const title = "10,000 r3f rows; one edit is undone"
export const inBrowser = true

const SIZE = 10_000

/** `remember(world)` returns a function that makes an edit, and returns the one that undoes it. */
async function undoEdits(remember, times) {
  const world = new World(Array.from({ length: SIZE }, (_, x) => ({ position: { x, y: 0 } })))
  const { Entities, useEntityValue } = createReactAPI(world)
  const rendered = []
  function Row({ entity }) {
    rendered.push(entity)
    return h("group", { "position-y": useEntityValue(entity, (e) => e.position.y) })
  }
  const canvas = await openCanvas()
  canvas.show(h(Entities, { in: world, as: Row }))
  await settle()

  const edit = remember(world)
  const undos = Array.from({ length: times }, (_, i) => {
    const move = () => world.update(world.entities[hash(i) % SIZE], "position", { x: 0, y: 1 })
    const undo = canvas.commit(() => edit(move))
    rendered.length = 0
    const start = performance.now()
    canvas.commit(undo)
    return { ms: performance.now() - start, rows: rendered.length }
  })
  check(canvas.scene.children.filter((row) => row.position.y === 0).length, SIZE)
  return { ms: median(undos.map(({ ms }) => ms)), rows: Math.max(...undos.map(({ rows }) => rows)) }
}

function withHistory(world) {
  const history = createHistory(world)
  return (change) => {
    change()
    history.commit()
    return () => history.undo()
  }
}

const withSaves = (world) => (change) => {
  const save = snapshot(world)
  change()
  return () => restore(world, save)
}

export const cases = {
  history: () => undoEdits(withHistory, 40),
  restore: () => undoEdits(withSaves, 3),
}

export const ratios = [
  { of: "restore", to: "history" },
  { of: "history", to: "restore", unit: "rows", atMost: 1 / SIZE },
]
