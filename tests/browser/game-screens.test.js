import { expect, test } from "vitest"
import { PHONE, shows, startQuietGame, withBrowser, withServer } from "./demo.js"

const open = withBrowser()
const address = withServer()
const start = async (options = { viewport: { width: 760, height: 420 } }) =>
  startQuietGame(await open(address(), options))

const heading = (page) => page.locator(".screen h1").allTextContents()
const destroyShip = ({ arena }) => void (arena.find("player").health = 0)
const centreOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2]
const faded = (page) => page.locator(".over menu:not([inert])").waitFor()

test("what was meant for the game, or for the last screen, presses no button", async () => {
  const { page, ask, press, step, button, load } = await start()
  await page.keyboard.press("Escape")
  await button("Resume").waitFor()
  await page.keyboard.press("Space")
  await page.mouse.click(380, 210)
  expect(await heading(page)).toEqual(["Paused"])
  await press("Save")

  for (const exit of ["Restart", "Quit"]) {
    await button(exit).dblclick()
    expect(await heading(page)).toEqual([`${exit}?`])
    await page.keyboard.down("Enter")
    await page.keyboard.down("Enter")
    await page.keyboard.up("Enter")
    expect(await heading(page)).toEqual(["Paused"])
  }

  await load()
  await button("Continue").dblclick()
  expect([await heading(page), await ask(({ run }) => run.value.clock)]).toEqual([
    ["Paused"],
    Infinity,
  ])
  // Wherever the second click of a pair lands.
  await page.mouse.move(...centreOf(await button("Resume").boundingBox()))
  await page.mouse.down({ clickCount: 2 })
  await page.mouse.up({ clickCount: 2 })
  expect(await heading(page)).toEqual(["Paused"])

  await press("Resume")
  await page.addStyleTag({ content: ".screen.over { animation-play-state: paused }" })
  await ask(destroyShip)
  await step(2)
  await page.mouse.click(...centreOf(await page.getByText("Play again").boundingBox()))
  expect(await heading(page)).toEqual(["Game over"])
  await page.locator(".over").evaluate((screen) => screen.getAnimations()[0].finish())
  await page.locator(".over button:focus").waitFor()
  await page.keyboard.press("Space")
  expect(await heading(page)).toEqual(["Game over"])
  await page.keyboard.press("Enter")
  await expect.poll(() => heading(page)).toEqual([])
})

test("arrows leave the Stress list alone, losing focus pauses, and a new game starts clean", async () => {
  const { page, ask, hold, press, step, button } = await start()
  const stress = page.getByLabel("Stress")
  for (const key of ["ArrowDown", "Escape", "ArrowRight", "Escape"]) {
    await stress.focus()
    await page.keyboard.press(key)
  }
  expect(await stress.inputValue()).toBe("0")

  await hold("KeyW", 60)
  for (let frame = 0; frame < 3; frame++) await step(1)
  const camera = ({ get }) => get().camera.position.y
  expect(await ask(camera)).toBeGreaterThan(1)
  await page.keyboard.press("Shift")
  await page.keyboard.down("KeyD")
  await page.evaluate(() => window.dispatchEvent(new Event("blur")))
  await button("Restart").click()
  await press("Yes, restart")
  const velocity = await ask(({ arena }) => ({ ...arena.find("player").velocity }))
  expect([await ask(camera), velocity]).toEqual([0, { x: 0, y: 0 }])
})

test("the game shares the inspector's pause, and never takes its focus", async () => {
  const { page, ask, press, step } = await start()
  await press("Inspector")
  const panel = page.getByRole("region", { name: "Inspector" })
  const inPanel = (name) => panel.getByRole("button", { name, exact: true })
  const inGame = (name) => page.locator("main").getByRole("button", { name, exact: true })
  const focused = () => page.evaluate(() => document.activeElement.localName)
  async function moves() {
    const before = await ask(({ run }) => run.value.step)
    await step(2)
    return (await ask(({ run }) => run.value.step)) > before
  }

  await inPanel("Pause").press("Enter")
  await inGame("Resume").waitFor()
  expect([await moves(), await focused()]).toEqual([false, "troupe-inspector"])
  await inGame("Resume").click()
  expect(await moves()).toBe(true)

  await inGame("Pause").click()
  await inPanel("Resume").click()
  expect([await moves(), await heading(page)]).toEqual([true, []])

  await panel.getByLabel("Search entities").focus()
  await ask(destroyShip)
  await step(2)
  await faded(page)
  await page.keyboard.press("Enter")
  expect([await focused(), await heading(page)]).toEqual(["troupe-inspector", ["Game over"]])
})

test("on a phone, nothing covers anything else or leaves the safe area", async () => {
  const { page, ask, press, step } = await start(PHONE)
  const session = await page.context().newCDPSession(page)
  const hull = async () => (await page.getByLabel("Hull").boundingBox()).width
  const width = await hull()
  await ask(({ run, arena }) => {
    Object.assign(run.value, { score: 888_888, wave: 18 })
    for (let i = 0; i < 1000; i++) arena.spawn("mote", { position: { x: 20, y: i / 100 } })
  })
  await step(1)
  await shows(page.locator(".score")).toContain("1,000 enemies")
  expect([await hull(), width > 100]).toEqual([width, true])
  await page.getByLabel("Stress").selectOption("1000")
  await shows(page.locator(".stress")).toContain("drift")

  const flaws = (inset) => {
    const parts = [
      ...document.querySelectorAll(
        ".vitals, .score, .pause, .rewind, .banner, .stress, .screen > *",
      ),
    ].filter((part) => part.checkVisibility({ visibilityProperty: true }))
    return parts.flatMap((part, i) => {
      const a = part.getBoundingClientRect()
      const name = (element) => element.className || element.localName
      if (a.width === 0) return []
      const covered = parts.slice(0, i).filter((other) => {
        const b = other.getBoundingClientRect()
        return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
      })
      const outside =
        a.left < inset || a.right > innerWidth - inset ? [`${name(part)} is outside`] : []
      return [...outside, ...covered.map((other) => `${name(part)} covers ${name(other)}`)]
    })
  }
  async function checkEachWayUp() {
    for (const [width, height, inset] of [
      [780, 360, 47],
      [320, 568, 0],
    ]) {
      await page.setViewportSize({ width, height })
      await session.send("Emulation.setSafeAreaInsetsOverride", {
        insets: { left: inset, right: inset },
      })
      expect(await page.evaluate(flaws, inset)).toEqual([])
    }
  }
  await press("Pause")
  await checkEachWayUp()
  await press("Inspector")
  await checkEachWayUp()
  await page.locator("main").getByText("Resume").click()
  await ask(destroyShip)
  await step(2)
  await faded(page)
  await checkEachWayUp()
  await press("Close")
  await checkEachWayUp()
  await press("Quit")
  await checkEachWayUp()
})

test("a lost context pauses with a message until it is back, and no WebGL gives a message", async () => {
  const { page, ask, press, problems } = await start()
  await ask(({ gl }) => gl.forceContextLoss())
  await shows(page.getByRole("alert")).toContain("taken the graphics away")
  await page.keyboard.press("Escape")
  expect(await ask(({ arena }) => arena.state)).toBe("paused")
  await ask(({ gl }) => gl.forceContextRestore())
  await press("Resume")
  expect(await ask(({ gl }) => gl.info.render.calls)).toBeGreaterThan(5)

  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null))
  await page.reload()
  await shows(page.getByRole("alert")).toContain("needs WebGL 2")
  expect(problems.splice(0).filter((problem) => !problem.includes("WebGL context"))).toEqual([])
})

test("after Escape closes the inspector, the keys fly, fire and pause again", async () => {
  const { page, ask, hold, button } = await start()
  await button("Inspector").press("Enter")
  await page.getByRole("tab", { name: "Entities" }).press("Escape")
  await page.locator(".launcher:focus").waitFor()
  await hold("KeyD", 10)
  await hold("Space", 2)
  const seen = ({ arena, world }) => [arena.find("player").position.x > 0, world.with("shot").size]
  expect(await ask(seen)).toEqual([true, 1])
  await button("Inspector").press("Escape")
  await page.locator(".paused button:focus").waitFor()
})

test("a recording goes on through a restart, and can be scrubbed back into the game before", async () => {
  const { page, ask, press, step } = await start()
  await ask(({ run }) => void (run.value.score = 77))
  for (const name of ["Inspector", "Record"]) await press(name)
  await page.locator(".pause").click()
  for (const name of ["Restart", "Yes, restart"]) await press(name)
  await step(5)
  const score = ({ run }) => run.value.score
  expect(await ask(score)).toBe(0)
  await page.getByLabel("Recorded time").press("Home", { timeout: 10_000 })
  expect(await ask(score)).toBe(77)
})
