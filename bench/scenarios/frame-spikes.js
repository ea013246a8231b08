import { checkFrame } from "../harness/frame-rules.js"
import { median, perLibrary, time } from "../harness/measure.js"

export const title = "the worst of a thousand frames, and the median one"

const FRAMES = 1000
const PEERS = ["miniplex", "bitecs"]

export const cases = perLibrary(["troupe", ...PEERS], async (adapter) => {
  const options = { count: 10_000 }
  const game = adapter.frame(options)
  const { steps } = time(game.step, { duration: 1 })
  const times = Array.from({ length: FRAMES }, () => {
    const start = performance.now()
    game.step()
    return performance.now() - start
  })
  await checkFrame(game, options, steps + FRAMES)
  return { "ms at worst": Math.max(...times), "ms as a rule": median(times) }
})

export const ratios = ["ms at worst", "ms as a rule"].flatMap((unit) =>
  PEERS.map((of) => ({ of, to: "troupe", unit })),
)
