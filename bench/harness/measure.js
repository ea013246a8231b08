// What a case uses to take its figures. It runs in Node and in the browser.

/**
 * Calls `step` for a warm-up and then for the measurement. Returns the mean time of a step, which
 * includes garbage collection, and how many steps ran in all, so that the result can be checked.
 */
export function time(step, { warmUp = 1000, duration = 1000 } = {}) {
  const warm = repeat(step, warmUp)
  const timed = repeat(step, duration)
  return { ms: timed.elapsed / timed.steps, steps: warm.steps + timed.steps }
}

function repeat(step, duration) {
  const start = performance.now()
  let steps = 0
  let elapsed = 0
  // Batches grow, so that reading the clock is no part of a short step's time.
  for (let batch = 1; elapsed < duration; batch = 1 + (steps >> 4)) {
    for (let i = 0; i < batch; i++) step()
    steps += batch
    elapsed = performance.now() - start
  }
  return { steps, elapsed }
}

/** The bytes in use after a full collection. Node only. */
export function heapInUse() {
  for (let i = 0; i < 3; i++) globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

export function check(actual, expected) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)]
  if (got !== wanted) throw new Error(`Wrong result: got ${got}, expected ${wanted}`)
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** A whole number in [0, 2^30) that depends only on `seed`. */
export function hash(seed) {
  let h = Math.imul(seed + 1, 0x9e3779b1)
  h = Math.imul(h ^ (h >>> 15), 0x85ebca6b)
  return (h ^ (h >>> 13)) >>> 2
}

/** One case for each library, which loads that library's adapter and no other. */
export function perLibrary(libraries, run) {
  const load = (library) => import(`../adapters/${library}.js`)
  return Object.fromEntries(libraries.map((name) => [name, async () => run(await load(name))]))
}
