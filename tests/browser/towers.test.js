// Beacon, played through its page. Its rules are tested in apps/towers/test.
import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { chromium } from "playwright-core"
import { preview } from "vite"
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest"
import { winningPlan } from "../../apps/towers/test/winning-plan.js"
import { launchOptions } from "../../scripts/chromium.js"
import { PHONE, shows, withBrowser } from "./demo.js"

const openPage = withBrowser()
let server
const url = () => server.resolvedUrls.local[0]

beforeAll(async () => {
  server = await preview({
    root: fileURLToPath(new URL("../../apps/towers", import.meta.url)),
    // Where `npm start` serves it.
    base: "/towers/",
    logLevel: "error",
    preview: { host: "127.0.0.1", port: 0 },
  })
})
afterAll(() => server?.close())

async function open(options = { viewport: { width: 800, height: 520 } }) {
  const game = await openPage(url(), options)
  const { page, ask, button, step } = game
  await button("Play").click()
  // The ground can be picked once it has mounted, and a frame has placed it.
  await page.waitForFunction(() => window.game.get().internal.interaction.length > 0)
  await step(1)

  /** Where a pad is on the page. */
  const padAt = (index, height = 0) =>
    ask(
      ({ world, get }, [i, up]) => {
        const { camera, size } = get()
        const { x, y } = world.with("pad").entities[i].position.clone().setY(up).project(camera)
        return [((1 + x) / 2) * size.width, ((1 - y) / 2) * size.height]
      },
      [index, height],
    )

  return {
    ...game,
    padAt,
    status: page.getByRole("status"),
    queue: () =>
      page
        .getByRole("list", { name: "Build queue" })
        .getByRole("listitem")
        .allTextContents()
        .then((texts) => texts.map((text) => text.trim())),
    order: async (kind, pad) => {
      await page.locator("footer").getByRole("button", { name: kind }).click()
      await page.mouse.click(...(await padAt(pad)))
      await ask(({ schedule }) => schedule.step())
    },
    /** Runs the rules without drawing, until `isDone(game)` or the end of the wave. */
    runUntil: (isDone = () => false) =>
      page.evaluate(
        `while (game.run.value.phase === "fight" && !(${String(isDone)})(game)) game.schedule.run(1 / 60)`,
      ),
    count: (name) =>
      ask(({ get }, wanted) => get().scene.getObjectsByProperty("name", wanted).length, name),
  }
}

test("a player orders towers, takes one back, and wins", async () => {
  const { page, button, order, queue, status, runUntil, ask } = await open()
  await order("cannon", 2)
  await order("prism", 3)
  await shows(status).toBe("Lives 10 Gold 30 Wave 1/6")
  await page.getByRole("list").getByRole("button", { name: "prism" }).click()
  await expect.poll(queue).toEqual(["prism", "cannon"])

  await button("Undo").click()
  await expect.poll(queue).toEqual(["cannon", "prism"])
  await button("Undo").click()
  await page.locator("li.leaving").waitFor({ state: "detached" })
  await expect.poll(queue).toEqual(["cannon"])
  await shows(status).toContain("Gold 80")
  await button("Redo").click()
  await shows(status).toContain("Gold 30")

  const plan = winningPlan().slice(2)
  for (let wave = 0; wave < 6; wave++) {
    while (plan.length > 0 && (await ask(({ run }) => run.value.gold >= 60)))
      await order(...plan.shift())
    await button("Start wave").click()
    await runUntil()
  }
  await shows(page.getByRole("heading")).toBe("The light holds")
  await button("New game").click()
  await shows(status).toBe("Lives 10 Gold 120 Wave 1/6")
  expect(await page.locator("footer :focus").count()).toBe(1)
})

test("the keyboard alone builds, starts a wave, and takes an order back during it", async () => {
  const { page, status, queue, runUntil, step, ask } = await open()
  const focus = page.locator(":focus")
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key)
    await step(1)
  }
  const markedX = () => ask(({ get }) => get().scene.getObjectByName("range")?.position.x)
  await shows(focus).toContain("cannon")
  await press("Tab", "Enter", "Tab", "Tab", "ArrowRight")
  await shows(focus).toContain("Pad 2 of 11")
  await expect.poll(markedX).toBe(-6.5)
  await press("Enter", "ArrowLeft", "ArrowLeft", "Enter")
  const built = await ask(({ world }) =>
    world.with("tower").entities.map((e) => [e.model, e.position.x]),
  )
  expect(built).toEqual([
    ["prism", -6.5],
    ["prism", 7.3],
  ])

  await press("Tab", "Tab", "Tab", "Enter")
  await shows(focus).toBe("Fast forward")
  await expect.poll(markedX).toBeUndefined()
  await runUntil(({ world }) => world.with("creep").size > 0)
  await press("Shift+Tab", "Shift+Tab", "Enter")
  await shows(status).toContain("Gold 70")
  await expect.poll(queue).toEqual(["prism"])
  expect(await ask(({ world }) => world.with("creep").size)).toBe(1)
})

test("a hit shows as a flash, a beam and a bar, and a kill as a death and rubble", async () => {
  const { button, order, runUntil, step, ask, count } = await open()
  await order("prism", 0)
  await order("relay", 2)
  await button("Start wave").click()
  await runUntil(({ world }) => world.with("creep").first?.flash === 1)
  await expect.poll(() => count("beam")).toBe(2)

  const seen = await ask(async ({ step, get, world }) => {
    await step(1)
    const { gl, scene, camera } = get()
    const creep = world.with("creep").first
    const point = creep.position.clone().setY(0.45).project(camera)
    const [context, pixel] = [gl.getContext(), new Uint8Array(4)]
    const [x, y] = [(1 + point.x) * gl.domElement.width, (1 + point.y) * gl.domElement.height]
    function green() {
      context.readPixels(x / 2, y / 2, 1, 1, context.RGBA, context.UNSIGNED_BYTE, pixel)
      return pixel[1]
    }
    const lit = green()
    creep.flash = 0
    await step(1)
    const bar = scene.getObjectByName("health bar")
    return {
      lit,
      unlit: green(),
      bar: bar.visible && bar.position.clone().sub(creep.position).toArray(),
    }
  })
  expect(seen.lit).toBeGreaterThan(240)
  expect(seen.unlit).toBeLessThan(160)
  expect(seen.bar).toEqual([0, 0.95, 0].map((value) => expect.closeTo(value, 1)))

  await runUntil(({ world }) => world.with("rubble").size > 0)
  const dying = () =>
    ask(({ get, world }) => get().scene.getObjectByName("beetle").count - world.with("creep").size)
  await step(1)
  expect(await dying()).toBe(1)

  await expect.poll(() => count("rubble")).toBe(3)
  const height = () => ask(({ get }) => get().scene.getObjectByName("rubble").parent.position.y)
  await step(15)
  expect(await height()).toBeGreaterThan(1)
  await step(150)
  expect(await height()).toBeCloseTo(0.1, 0)
  expect(await dying()).toBe(0)
})

test("the forest is drawn only where it is in view, in more than one level of detail", async () => {
  const { ask } = await open()
  const counts = await ask(({ get }) => {
    const drawn = []
    get()
      .scene.getObjectByName("forest")
      .traverseVisible(({ count }) => count > 0 && drawn.push(count))
    return drawn
  })
  expect(counts.length).toBeGreaterThan(1)
  expect(counts.reduce((sum, count) => sum + count)).toBeLessThan(1000)
})

test("the map is edited in the inspector, downloaded and loaded again", async () => {
  const { page, button, padAt, step, ask, load, status } = await open()
  const get = (label) => page.getByLabel(label, { exact: true })
  const padX = () => ask(({ world }) => world.with("pad").entities[2].position.x)
  await page.locator("troupe-inspector").getByRole("button").click()
  await expect.poll(() => ask(({ get }) => get().size.width)).toBe(420)
  await step(1)
  await page.mouse.click(...(await padAt(2)))
  await get("position.x").fill("-4.25")
  await page.keyboard.press("Enter")
  const download = page.waitForEvent("download")
  await get("Download level").click()
  const map = readFileSync(await (await download).path(), "utf8")

  await load()
  const choose = (text) =>
    page
      .getByLabel("Load a map")
      .setInputFiles({ name: "mine.json", mimeType: "application/json", buffer: Buffer.from(text) })
  await choose(map.replace('"prefab": "pine"', '"prefab": "<b>pine"'))
  await shows(page.getByRole("alert")).toMatch(
    /^mine.json cannot be played.*line \d+.*no prefab "<b>pine"/,
  )
  await choose('{ "version": 1 }')
  await shows(page.getByRole("alert")).toContain("A map needs two waypoints and a wave.")
  expect(await padX()).toBe(-3.5)

  await choose(map)
  await button("Start wave").waitFor()
  await shows(status).toContain("Wave 1/6")
  expect(await padX()).toBe(-4.25)

  await button("Menu").click()
  await button("Back to the island").click()
  await expect.poll(padX).toBe(-3.5)
})

test("a click on a tower buys nothing on the pad behind it", async () => {
  const { page, order, padAt, step, ask } = await open()
  await order("cannon", 2)
  await step(1)
  await page.mouse.click(...(await padAt(2, 1.6)))
  const towers = () => ask(({ world }) => world.with("tower").size)
  expect(await towers()).toBe(1)
  await page.mouse.click(...(await padAt(3)))
  expect(await towers()).toBe(2)
})

test("a tower is spawned in the inspector, and a pause that the panel leaves shows", async () => {
  const { page, button, step, ask } = await open()
  const get = (label) => page.getByLabel(label, { exact: true })
  await get("Inspector").click()
  for (const prefab of ["relay", "cannon"]) {
    await get("Spawn").click()
    await get("New entity").getByRole("button", { name: prefab, exact: true }).click()
  }
  await step(2)
  expect(await ask(({ world }) => world.with("powers").first.powers.size)).toBe(1)
  await get("Pause").click()
  await get("Close").click()
  await step(1)
  expect(await get("Inspector").getAttribute("title")).toBe("Inspector (paused)")
  await button("Go on").click()
  expect(await ask(({ schedule }) => schedule.paused)).toBe(false)
})

test.each([
  [320, 568],
  [568, 320],
])("at %i by %i pixels, no button or text covers a pad", async (width, height) => {
  const { page, padAt, queue } = await open({ ...PHONE, viewport: { width, height } })
  const pads = await Promise.all(Array.from({ length: 11 }, (_, i) => padAt(i)))
  for (const index of [0, 5, 9]) await page.touchscreen.tap(...pads[index])
  await expect.poll(queue).toHaveLength(3)
  const boxes = await page
    .locator(".game :is(p, button:not(.pads))")
    .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().toJSON()))
  const isCovered = ([x, y]) =>
    boxes.some(
      ({ left, right, top, bottom }) =>
        x > left - 12 && x < right + 12 && y > top - 12 && y < bottom + 12,
    )
  expect([boxes.length, pads.filter(isCovered)]).toEqual([12, []])
})

test("on a phone, a tap builds, a drag orbits, and a weak defence loses", async () => {
  const { page, button, padAt, fingers, step, queue, runUntil, ask } = await open({
    ...PHONE,
    viewport: { width: 360, height: 640 },
  })
  const pads = await Promise.all(Array.from({ length: 11 }, (_, i) => padAt(i)))
  const under = (points) => points.map(([x, y]) => document.elementFromPoint(x, y)?.tagName)
  expect(await page.evaluate(under, pads)).toEqual(pads.map(() => "CANVAS"))
  const rows = (buttons) => new Set(buttons.map((one) => one.offsetTop)).size
  expect(await page.locator("footer div button").evaluateAll(rows)).toBe(2)
  await page.touchscreen.tap(pads[10][0] + 12, pads[10][1])
  await expect.poll(queue).toEqual(["cannon"])

  const [touch, [x, y]] = [await fingers(), pads[3]]
  await touch("touchStart", { x, y })
  await touch("touchMove", { x: x + 120, y })
  await touch("touchEnd")
  await step(1)
  expect(Math.abs(await ask(({ get }) => get().camera.position.z))).toBeGreaterThan(0.5)
  expect(await queue()).toEqual(["cannon"])

  while (await ask(({ run }) => run.value.phase === "plan")) {
    await button("Start wave").tap()
    await runUntil()
  }
  await shows(page.getByRole("heading")).toBe("The light is out")
})

test("without WebGL, the page says so", async () => {
  const options = launchOptions()
  const browser = await chromium.launch({
    ...options,
    args: [...options.args, "--disable-3d-apis"],
  })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(url())
  await shows(page.getByRole("alert")).toContain("needs WebGL 2")
})
