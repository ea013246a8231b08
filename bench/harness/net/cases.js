// A library's `open(bodies, views)` returns:
//   objects              the server's own object for each body.
//   encode(moved, seen)  writes the new values into the server's state, makes each client's message,
//                        and returns the bytes. The writes count, since Colyseus tracks changes there.
//   apply()              gives the first client its message.
//   read()               that client's bodies, as [index, x, y, z, health].
import { spatialIndex, World } from "@troupe-ecs/core"
import { check } from "../measure.js"
import { advance, createBodies, SIGHT } from "./workload.js"

const WARM_UP = 400
const DURATION = 600

/** The host keeps what it has sent, and its past, in typed arrays. */
function weighBuffers() {
  for (let i = 0; i < 2; i++) globalThis.gc()
  return process.memoryUsage().arrayBuffers / 2 ** 20
}

/** With `views`, each client sees what is near one body. That search is not timed. */
export async function replicate(library, { every = 1, views = 0, weigh = false, ...options } = {}) {
  const { open } = await import(`./${library}.js`)
  const bodies = createBodies()
  const grid = spatialIndex(new World(bodies).with("position"), { cellSize: SIGHT })
  const pilots = bodies.filter(({ position: p }) => Math.hypot(p.x, p.y) < 200).slice(0, views)
  const game = open(bodies, views, options)
  let tick = 0
  let seen

  function run(ms, leastTicks) {
    const sum = { ticks: 0, encode: 0, apply: 0, bytes: 0, sent: 0 }
    for (const end = performance.now() + ms; sum.ticks < leastTicks || performance.now() < end;) {
      const moved = advance(bodies, tick++, every)
      if (views > 0) grid.rebuild()
      seen = pilots.map(({ position }) => grid.near(position, SIGHT))
      const visible = seen.map((list) => list.map(({ index }) => game.objects[index]))
      const start = performance.now()
      sum.bytes += game.encode(moved, visible)
      const encoded = performance.now()
      game.apply()
      sum.apply += performance.now() - encoded
      sum.encode += encoded - start
      sum.sent += views > 0 ? seen.reduce((count, list) => count + list.length, 0) : moved.length
      sum.ticks++
    }
    return sum
  }
  run(WARM_UP, 8)
  const { ticks, encode, apply, bytes, sent } = run(DURATION, 10)

  const shown = game.read()
  const isRight = ([index, x, y, z, health]) => {
    const { position: p, health: wanted } = bodies[index]
    return health === wanted && [x - p.x, y - p.y, z - p.z].every((d) => Math.abs(d) < 0.0051)
  }
  const indices = (list) => list.toSorted((a, b) => a - b)
  const wanted = indices((seen[0] ?? bodies).map(({ index }) => index))
  check(indices(shown.filter(isRight).map(([index]) => index)), wanted)
  check(shown.length, wanted.length)
  const figures = { "encode ms": encode / ticks, "bytes each": bytes / sent }
  if (weigh) figures["buffers MB"] = weighBuffers()
  return views > 0
    ? figures
    : { ...figures, "apply ms": apply / ticks, "bytes a tick": bytes / ticks }
}
