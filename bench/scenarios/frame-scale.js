import * as array from "../adapters/array.js"
import * as troupe from "../adapters/troupe.js"
import { check, heapInUse } from "../harness/measure.js"

export const title = "the frame from 10,000 to 1,000,000 entities, beside a bare array"
export const maxRounds = 3

function play(adapter, count, frames) {
  const before = heapInUse()
  const game = adapter.frame({ count })
  const warmUp = frames >> 3
  for (let i = 0; i < warmUp; i++) game.step()
  const start = performance.now()
  for (let i = warmUp; i < frames; i++) game.step()
  const ns = ((performance.now() - start) * 1e6) / (frames - warmUp) / count
  return { ns, bytes: (heapInUse() - before) / count, totals: game.totals() }
}

// The array shows what the work itself costs as the entities outgrow the processor's caches.
function compare(count, frames) {
  const [world, bare] = [troupe, array].map((adapter) => play(adapter, count, frames))
  check(world.totals, bare.totals)
  return {
    "ns an entity": world.ns,
    "times the array": world.ns / bare.ns,
    "bytes an entity": world.bytes,
  }
}

// Each plays long enough to replace as many entities as it has.
export const cases = {
  "10,000": () => compare(10_000, 1000),
  "100,000": () => compare(100_000, 100),
  "1,000,000": () => compare(1_000_000, 72),
}

export const ratios = ["100,000", "1,000,000"].flatMap((of) => [
  { of, to: "10,000", unit: "ns an entity" },
  { of, to: "10,000", unit: "times the array", atMost: 1 },
  { of, to: "10,000", unit: "bytes an entity", atMost: 1 },
])
