import { fileURLToPath } from "node:url"
import { chromium } from "playwright-core"
import { preview } from "vite"
import { afterAll, beforeAll, expect, onTestFinished } from "vitest"
import { launchOptions } from "../../scripts/chromium.js"

export const DEMO = fileURLToPath(new URL("../../apps/demo", import.meta.url))

/** What r3f and the software renderer say about themselves, whatever the page. */
const NOT_OURS = /THREE\.Clock|CONTEXT_LOST_WEBGL|GPU stall due to ReadPixels/

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true }

export const shows = (locator) => expect.poll(() => locator.textContent())

/** Serves the built demo for a test file. Returns the function that gives its address. */
export function withServer() {
  let server
  beforeAll(async () => {
    server = await preview({
      root: DEMO,
      logLevel: "error",
      preview: { host: "127.0.0.1", port: 0 },
    })
  })
  afterAll(() => server?.close())
  return () => server.resolvedUrls.local[0]
}

/** Starts a seeded game in which no wave comes. */
export async function startQuietGame(game) {
  await game.press("Play")
  await game.ask(({ run }) => void Object.assign(run.value, { seed: 1, clock: Infinity }))
  return game
}

/** Starts Chromium for a test file. Returns the function that opens the demo, stepped by hand. */
export function withBrowser() {
  let browser
  beforeAll(async () => void (browser = await chromium.launch(launchOptions())))
  afterAll(() => browser?.close())

  return async function open(address, options) {
    const { origin, pathname, hash } = new URL(address)
    const url = origin + pathname
    const page = await browser.newPage({ viewport: { width: 1000, height: 640 }, ...options })
    const problems = []
    const requests = []
    page.on("pageerror", (error) => problems.push(error.stack))
    page.on("console", (message) => {
      const isProblem = ["error", "warning"].includes(message.type())
      if (isProblem && !NOT_OURS.test(message.text())) problems.push(message.text())
    })
    page.on("request", (request) => {
      requests.push(request.url())
      if (!request.url().startsWith(url)) problems.push(`A request for ${request.url()}`)
    })
    onTestFinished(async () => {
      await page.context().close()
      expect(problems).toEqual([])
    })

    const button = (name) => page.getByRole("button", { name, exact: true })
    const step = (frames) => page.evaluate((count) => window.game.step(count), frames)
    const load = async () => {
      await page.goto(`${url}?manual${hash}`)
      await page.waitForFunction(() => window.game, null, { timeout: 90_000 })
    }
    await load()
    return {
      page,
      button,
      step,
      load,
      problems,
      requests,
      /** Returns `touch(type, ...points)`, which can put several fingers on the screen. */
      fingers: async () => {
        const session = await page.context().newCDPSession(page)
        return (type, ...touchPoints) =>
          session.send("Input.dispatchTouchEvent", { type, touchPoints })
      },
      /** Runs `read(game, argument)` in the page. */
      ask: async (read, argument) =>
        (await page.evaluateHandle("window.game")).evaluate(read, argument),
      press: async (name) => {
        await button(name).click()
        await step(1)
      },
      hold: async (key, frames) => {
        await page.keyboard.down(key)
        await step(frames)
        await page.keyboard.up(key)
      },
    }
  }
}
