import { once } from "node:events"
import { Worker } from "node:worker_threads"
import { createColumns, World } from "@troupe-ecs/core"
import { check } from "../harness/measure.js"

export const title = "a costly system over 100,000 shared rows: alone, or half of it in a worker"

const [COUNT, FRAMES] = [100_000, 150]

/** Its source is also the worker's. */
function swirl({ position: { x, y } }, rows) {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]
    x[row] += Math.sin(y[row]) * Math.cos(x[row])
    y[row] += 1
  }
}

async function play(createStep) {
  const world = new World(Array.from({ length: COUNT }, (_, i) => ({ position: { x: i, y: 0 } })))
  const layout = { position: { x: Float32Array, y: Float32Array } }
  const columns = createColumns(world, layout, { capacity: COUNT, shared: true })
  const step = createStep(columns.arrays)
  let start = 0
  for (let frame = -20; frame < FRAMES; frame++) {
    if (frame === 0) start = performance.now()
    await step(columns.rows(world))
    world.sync()
  }
  const ms = (performance.now() - start) / FRAMES
  check(
    world.entities.every(({ position }) => position.y === FRAMES + 20),
    true,
  )
  return { ms }
}

export const cases = {
  alone: () => play((arrays) => (rows) => swirl(arrays, rows)),
  async "with a worker"() {
    const source = `const { parentPort, workerData } = require("node:worker_threads")
      const swirl = ${swirl.toString()}
      parentPort.on("message", (rows) => parentPort.postMessage(swirl(workerData, rows)))`
    let worker
    const result = await play((arrays) => {
      worker = new Worker(source, { eval: true, workerData: arrays })
      return async (rows) => {
        worker.postMessage(rows.slice(0, COUNT / 2))
        swirl(arrays, rows.subarray(COUNT / 2))
        await once(worker, "message")
      }
    })
    await worker.terminate()
    return result
  },
}

export const ratios = [{ of: "alone", to: "with a worker" }]
