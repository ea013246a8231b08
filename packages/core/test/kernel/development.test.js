import { expect, onTestFinished, test, vi } from "vitest"

test.each([
  ["production", false],
  ["development", true],
  [undefined, true],
])("with NODE_ENV %s, the checks of development are on: %s", async (value, isOn) => {
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv("NODE_ENV", value)
  vi.resetModules()
  const { World } = await import("../../src/kernel/index.js")
  expect(Object.isFrozen(new World().entities)).toBe(isOn)
})
