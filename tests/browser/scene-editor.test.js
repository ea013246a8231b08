// The canvas shows 10 by 10 units from the front, at 40 pixels each.
import { fileURLToPath } from "node:url"
import { chromium } from "playwright-core"
import { build } from "vite"
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest"
import { launchOptions } from "../../scripts/chromium.js"

let browser
let script

beforeAll(async () => {
  const entry = fileURLToPath(new URL("scene-editor-page.jsx", import.meta.url))
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    oxc: { jsx: { development: false } },
    build: { write: false, minify: false, lib: { entry, name: "page", formats: ["iife"] } },
  })
  script = output[0].code
  browser = await chromium.launch(launchOptions())
}, 120_000)
afterAll(() => browser?.close())

const pixelOf = (x, y) => [200 + 40 * x, 200 - 40 * y]
const near = (x, y) => ({ x: expect.closeTo(x, 2), y: expect.closeTo(y, 2), z: expect.closeTo(0) })

async function open(hash = "", options = {}) {
  const page = await browser.newPage({ viewport: { width: 800, height: 420 }, ...options })
  const errors = []
  page.on("pageerror", (error) => errors.push(error.stack))
  onTestFinished(async () => {
    await page.context().close()
    expect(errors).toEqual([])
  })
  await page.goto(`about:blank${hash}`)
  await page.setContent('<!doctype html><body style="margin: 0">')
  await page.addScriptTag({ content: script })
  await page.waitForFunction(() => window.game)
  const frames = () =>
    page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    )
  await frames()
  return {
    page,
    frames,
    get: (label) => page.getByLabel(label, { exact: true }),
    ask: async (read) => (await page.evaluateHandle("window.game")).evaluate(read),
    subject: () => page.locator(".subject").allTextContents(),
    click: async (x, y) => {
      await page.mouse.click(...pixelOf(x, y))
      await frames()
    },
    drag: async (from, to) => {
      await page.mouse.move(...pixelOf(...from))
      await page.mouse.down()
      await page.mouse.move(...pixelOf(...to), { steps: 3 })
      await page.mouse.up()
      await frames()
    },
  }
}

test("a click selects and marks an entity, and reaches the game only with the panel closed", async () => {
  const { click, subject, ask, get, frames } = await open()
  const marked = ({ get }) => {
    const marker = get().scene.getObjectByName("selection")
    return marker?.parent.visible && { ...marker.position }
  }
  for (const [name, x, y] of [
    ["#1crate", -3, 2],
    ["#2ship", 2, 2],
    ["#4turret", 0, -2],
    ["#5waypoint", -3, -2],
  ]) {
    await click(x - 0.2, y - 0.2)
    expect([await subject(), await ask(marked)]).toEqual([[name], near(x, y)])
  }
  await click(4, -4)
  expect([await subject(), await ask(marked), await ask(({ clicks }) => clicks)]).toEqual([
    [],
    false,
    0,
  ])
  await get("Close").click()
  await frames()
  await click(-3, 2)
  expect(await ask(({ clicks }) => clicks)).toBe(1)
})

test.each(["", "#columns"])("a drag is one undo step, and turns no camera %s", async (hash) => {
  const { page, click, drag, ask } = await open(hash)
  const state = () => ask(({ crate, get }) => [{ ...crate.position }, get().camera.position.x])
  await click(-3, 2)
  await drag([-2.2, 2], [-1.2, 3])
  await drag([-2, 2.8], [-2, 1.8])
  expect(await state()).toEqual([near(-2, 1), expect.closeTo(0)])
  await page.keyboard.press("Control+z")
  expect((await state())[0]).toEqual(near(-2, 2))
  await page.keyboard.press("Control+z")
  expect((await state())[0]).toEqual(near(-3, 2))
  await drag([4, -4], [3, -4])
  expect((await state())[1]).toBeGreaterThan(1)
  expect(await page.locator(".subject").textContent()).toBe("#1crate")
})

test("a child is moved in the space of its turned and scaled parent", async () => {
  const { click, drag, ask } = await open()
  await click(0, -2)
  await drag([0.8, -2], [2.8, -2])
  const places = await ask(({ turret }) => [turret.local.position, turret.position])
  expect(places).toEqual([near(0.5, -1), near(2, -2)])
})

test("turning and scaling keep an entity's forms, and add a part that it lacks", async () => {
  const { page, click, drag, ask, frames, get } = await open()
  async function choose(tool) {
    await page.getByRole("button", { name: tool, exact: true }).click()
    await frames()
  }
  await click(2, 2)
  await choose("Turn")
  await drag([2.84, 2.84], [1.16, 2.84])
  await choose("Scale")
  await drag([2, 3], [2, 4])
  const { rotation, scale } = await ask(({ ship }) => ship)
  expect([rotation, scale]).toEqual([expect.closeTo(Math.PI / 2, 1), expect.closeTo(2, 1)])

  await click(-3, 2)
  await drag([-2, 2], [0, 2])
  expect(await ask(({ crate }) => crate.scale)).toBeCloseTo(3, 1)
  await get("Undo").click()
  expect(await ask(({ crate }) => crate.scale)).toBeUndefined()
})

test("a finger drags a handle", async () => {
  const { page, ask, frames } = await open("", { hasTouch: true })
  await page.touchscreen.tap(...pixelOf(-3, 2))
  await frames()
  const session = await page.context().newCDPSession(page)
  const touch = (type, ...points) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: points.map(([x, y]) => ({ x, y })),
    })
  await touch("touchStart", pixelOf(-3, 2.8))
  await touch("touchMove", pixelOf(-3, 3.8))
  await touch("touchEnd")
  expect(await ask(({ crate }) => crate.position)).toEqual(near(-3, 3))
})

test.each(["#view", "#portal"])(
  "it selects and moves an entity where %s shows it",
  async (hash) => {
    const { click, drag, subject, ask } = await open(hash)
    const shown = (x, y) => [2.5 + x / 2, y / 2 - 2.5]
    for (const [name, x, y] of [
      ["#5waypoint", -3, -2],
      ["#2ship", 2, 2],
      ["#1crate", -3, 2],
    ]) {
      await click(...shown(x - 0.2, y - 0.2))
      expect(await subject()).toEqual([name])
    }
    await drag(shown(-1.8, 2.1), shown(0.2, 1.5))
    expect(await ask(({ crate }) => crate.position)).toEqual(near(-1, 2))
  },
)
