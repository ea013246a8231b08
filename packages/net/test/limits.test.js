import { execFileSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"

const script = fileURLToPath(new URL("support/at-the-limits.js", import.meta.url))

test.each([
  ["a flood of inputs", /too frequent/, 0],
  ["a client that never answers", /^open$/, 1],
  ["a world too large to send", /too large to send\. LIMIT_EXCEEDED/, 70],
  ["a flood of ticks", /more than it may/, 0],
  ["a tick that is too large", /too large/, 0],
  ["a text that claims a gigabyte", /cut short/, 0],
  ["a slot far away", /too many entities/, 0],
  ["endless entities", /too many entities/, 0],
  ["endless events", /too many events/, 0],
  ["deep data", /nests too deep/, 0],
  ["long data", /too long/, 0],
])("%s ends within 128 MB of heap", (name, outcome, entities) => {
  const flags = ["--max-old-space-size=128", "--expose-gc"]
  const result = JSON.parse(execFileSync(process.execPath, [...flags, script, name]).toString())
  expect(result.outcome).toMatch(outcome)
  expect(result.entities).toBe(entities)
  expect(result.buffersMB).toBeLessThan(64)
})
