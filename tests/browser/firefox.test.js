import { expect, test } from "vitest"
import { withServer } from "./demo.js"
import { openFirefox } from "./firefox.js"

const address = withServer()

test("the game plays in Firefox: it draws, flies, shoots, pauses, and opens the inspector", async () => {
  const page = await openFirefox()
  const errors = []
  page.on("pageerror", (error) => errors.push(error.message))
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()))
  await page.goto(`${address()}?manual`)
  await page.waitForFunction(() => window.game, { timeout: 90_000 })
  const game = await page.evaluateHandle(() => window.game)
  const step = (frames) => game.evaluate(({ step }, count) => step(count), frames)

  await page.click(".title button")
  await page.waitForSelector(".hud")
  await game.evaluate(({ run, arena }) => {
    run.value.clock = Infinity
    arena.spawn("drone", { position: { x: 14, y: 0 } })
  })
  await page.focus(".stress select")
  for (const key of ["ArrowRight", " "]) await page.keyboard.down(key)
  await step(60)
  for (const key of ["ArrowRight", " "]) await page.keyboard.up(key)
  expect(await game.evaluate(({ arena }) => arena.find("player").position.x)).toBeGreaterThan(5)
  await expect.poll(() => page.$eval(".score output", (score) => score.value)).toBe("50")
  expect(await page.$eval(".stress select", (list) => list.value)).toBe("0")

  const colours = await game.evaluate(async ({ step, gl }) => {
    await step()
    const context = gl.getContext()
    const pixels = new Uint8Array(4 * 640 * 400)
    context.readPixels(0, 0, 640, 400, context.RGBA, context.UNSIGNED_BYTE, pixels)
    return new Set(new Uint32Array(pixels.buffer)).size
  })
  expect(colours).toBeGreaterThan(100)

  await page.keyboard.press("Escape")
  await page.waitForSelector(".paused button:focus")
  await page.keyboard.press(" ")
  expect(await game.evaluate(({ arena }) => arena.state)).toBe("paused")

  await page.click("troupe-inspector >>> [aria-label=Inspector]")
  await page.waitForSelector("troupe-inspector >>> [aria-label='Search entities']")
  expect(errors).toEqual([])
})
