// What a fake DOM cannot show: real focus, real clicks, layout and downloads.
import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { chromium } from "playwright-core"
import { build } from "vite"
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest"
import { launchOptions } from "../../scripts/chromium.js"

const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true }

let browser
let script

beforeAll(async () => {
  const entry = fileURLToPath(new URL("inspector-page.js", import.meta.url))
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    build: { write: false, minify: false, lib: { entry, name: "page", formats: ["iife"] } },
  })
  script = output[0].code
  browser = await chromium.launch(launchOptions())
}, 120_000)
afterAll(() => browser?.close())

async function open(options) {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 }, ...options })
  const errors = []
  page.on("pageerror", (error) => errors.push(error.stack))
  onTestFinished(async () => {
    await page.context().close()
    expect(errors).toEqual([])
  })
  await page.setContent('<!doctype html><meta name="viewport" content="width=device-width">')
  await page.addScriptTag({ content: script })
  await page.getByRole("tree").waitFor()
  return {
    page,
    get: (label) => page.getByLabel(label, { exact: true }),
    row: (id) => page.locator(`#row-${id}`),
    ask: async (read) => (await page.evaluateHandle("window.game")).evaluate(read),
    press: async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    },
  }
}

test("when a drone dies under the Down key, the keys still do not reach the game", async () => {
  const { get, row, ask, press } = await open()
  await row(5).click()
  await get("health").focus()
  await press("ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "Space")
  expect(await ask(({ world, keys }) => [!!world.entity(5), keys])).toEqual([false, []])
  await press("Control+z")
  expect(await get("health").inputValue()).toBe("1")
})

test("a click selects a number to be typed over, and a drag changes it as one step", async () => {
  const { page, get, row, ask, press } = await open()
  const health = () => ask(({ world }) => world.entity(5).health)
  await row(5).click()
  await get("health").click()
  await press("7", "Enter")
  expect([await health(), await get("health").getAttribute("inputmode")]).toEqual([7, "decimal"])

  await get("Search entities").click()
  const { x, y } = await get("health").boundingBox()
  await page.mouse.move(x + 10, y + 10)
  await page.mouse.down()
  await page.mouse.move(x + 50, y + 40, { steps: 5 })
  await page.mouse.up()
  expect([await health(), await get("health").inputValue()]).toEqual([17, "17"])
  await press("Control+z")
  expect(await health()).toBe(7)
})

test("on a phone, a number can be made negative without a minus key", async () => {
  const { page, get, row, ask } = await open(PHONE)
  await row(5).tap()
  await get("speed").tap()
  await page.locator(".sign:visible").tap()
  expect(await ask(({ world }) => world.entity(5).speed)).toBe(-1)
})

test("a double click on a bin removes one component", async () => {
  const { get, row, ask } = await open()
  await row(5).click()
  await get("Remove position").dblclick({ delay: 30 })
  const left = ({ world }) => ["position", "health", "speed"].filter((key) => world.entity(5)[key])
  expect(await ask(left)).toEqual(["health", "speed"])
})

test("the keyboard alone spawns a prefab and downloads the level with it", async () => {
  const { page, get, press } = await open()
  await get("Search entities").focus()
  await press("Tab", "Enter", "t", "o", "Enter")
  expect(await get("health").inputValue()).toBe("9")
  const download = page.waitForEvent("download")
  await press("Shift+Tab", "Shift+Tab", "Enter")
  const file = await download
  const { entities } = JSON.parse(readFileSync(await file.path(), "utf8"))
  const towers = entities.filter(({ prefab }) => prefab === "tower")
  expect([file.suggestedFilename(), towers.length]).toEqual(["keep.json", 3])
})

test("dragging the timeline pauses the game and turns it back", async () => {
  const { page, get, ask } = await open()
  // Frames are recorded less often if that is slow, as it may be on a busy machine.
  await page.evaluate(() => void (performance.now = () => 0))
  await get("Record").click()
  await ask(({ schedule }) => Array.from({ length: 120 }, () => schedule.run(1 / 60)))
  const { x, y, width, height } = await get("Recorded time").boundingBox()
  await page.mouse.move(x + width - 5, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 4 })
  await page.mouse.up()
  const now = await ask(({ schedule, world }) => [schedule.paused, world.entity(5).position.x])
  expect(now).toEqual([true, expect.closeTo(1, 1)])
})

test("on a phone, targets fit a finger, bins stand apart, and nothing is cut off", async () => {
  const { page, get, row } = await open(PHONE)
  await row(1).tap()
  await get("Add component").tap()
  const boxes = await page.locator("button, [role=treeitem], .field").evaluateAll((controls) =>
    controls.map((control) => {
      const { left, right, width, height } = control.getBoundingClientRect()
      return { name: control.ariaLabel ?? control.textContent, left, right, width, height }
    }),
  )
  expect(boxes.length).toBeGreaterThan(25)
  expect(boxes.filter(({ width, height }) => Math.min(width, height) < 40)).toEqual([])
  expect(boxes.filter(({ left, right }) => left < 0 || right > 360)).toEqual([])
  const named = (wanted) => boxes.find(({ name }) => name === wanted)
  for (const subject of ["entity", "health"]) {
    const gap = named(`Remove ${subject}`).left - named(`Disable ${subject}`).right
    expect(gap).toBeGreaterThanOrEqual(8)
  }
})

test("on the narrowest phone no bar wraps, and a picker does not call up the keyboard", async () => {
  const { page, get, row } = await open({ ...PHONE, viewport: { width: 320, height: 568 } })
  await row(5).tap()
  await get("Add component").tap()
  const heights = await page
    .locator("header, .tabs, .details > .bar, .timeline")
    .evaluateAll((bars) => bars.map((bar) => bar.offsetHeight))
  expect(Math.max(...heights)).toBeLessThan(60)
  expect(await page.locator("input:focus").count()).toBe(0)
})

test("a system that threw is in view, however many come before it", async () => {
  const { page, ask } = await open()
  await ask(({ schedule }) => {
    for (let i = 0; i < 50; i++) schedule.add(() => {})
    schedule.add(() => JSON.parse("{"))
    try {
      schedule.step()
    } catch {}
  })
  await page.getByRole("tab", { name: "Systems" }).click()
  const { y, height } = await page.getByText("Threw:").boundingBox()
  expect(y + height).toBeLessThan(600)
})

test("Escape ends the change of a reference, and writes nothing", async () => {
  const { get, row, ask, press } = await open()
  await row(1).click()
  await press("ArrowRight", "ArrowRight", "Enter")
  await get("Change parent").click()
  await get("parent").fill("#3")
  await press("Escape", "a")
  const seen = await ask(({ world, keys }) => [world.id(world.entity(2).parent), keys])
  expect([await get("parent").count(), ...seen]).toEqual([0, 1, []])
})
