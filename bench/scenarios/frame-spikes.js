import { checkFrame } from "../harness/frame-rules.js"
import { median, perLibrary } from "../harness/measure.js"

export const title = "the worst of a thousand frames, and the median one"
export const maxRounds = 1

const [WARM_UP, FRAMES] = [300, 1000]
const PEERS = ["miniplex", "koota-stores", "bitecs"]

export const cases = perLibrary(["troupe", ...PEERS], async (adapter) => {
  const options = { count: 10_000 }
  const game = adapter.frame(options)
  const times = Array.from({ length: WARM_UP + FRAMES }, () => {
    const start = performance.now()
    game.step()
    return performance.now() - start
  }).slice(WARM_UP)
  await checkFrame(game, options, WARM_UP + FRAMES)
  return { "ms at worst": Math.max(...times), "ms as a rule": median(times) }
})

export const ratios = ["ms at worst", "ms as a rule"].flatMap((unit) =>
  PEERS.map((of) => ({ of, to: "troupe", unit })),
)
