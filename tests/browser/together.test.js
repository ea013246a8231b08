// Two pages and the server of `npm run serve`.
import { expect, test } from "vitest"
import { serve } from "../../apps/demo/test/serve.js"
import { PHONE, shows, withBrowser } from "./demo.js"

const open = withBrowser()
const SMALL = { viewport: { width: 720, height: 420 } }
const soon = (read) => expect.poll(read, { timeout: 20_000 })
const players = ({ page }) => page.locator(".party li").allTextContents()
const status = ({ page }) => page.locator(".news [role=status]")
const places = ({ world }) => world.with("player").entities.map(({ position }) => position.x)

/** The server keeps real time, so the page must too. It draws only when a test steps it. */
function keepTime({ schedule }) {
  let last = performance.now()
  setInterval(() => schedule.run(-(last - (last = performance.now())) / 1000), 16)

  WebSocket.prototype.send = new Proxy(Reflect.get(WebSocket.prototype, "send"), {
    apply: (send, socket, args) => send.apply((window.socket = socket), args),
  })
}

test("two pages play in one arena, at 150 ms, through a drop, until the server is gone", async (context) => {
  const server = await serve(context)
  const ann = await open(server.url, SMALL)
  await ann.ask(keepTime)
  await ann.button("Play together").click()
  await shows(status(ann)).toContain("when a friend opens this link")
  const link = await ann.page.locator(".invitation a").getAttribute("href")

  const name = "<img src=x>"
  await ann.page.getByText("Menu").click()
  await ann.page.getByLabel("Name").pressSequentially(name)
  await ann.page.getByLabel("Simulated delay").selectOption("150")
  await ann.page.getByLabel("Name").press("Enter")
  await soon(async () =>
    parseInt(await ann.page.getByLabel("Latency").textContent()),
  ).toBeGreaterThan(140)

  const bob = await open(link, { ...PHONE, viewport: { width: 360, height: 500 } })
  await bob.ask(keepTime)
  await soon(() => players(bob)).toEqual([`${name} `, "Pilot 2 you"])
  await soon(() => players(ann)).toEqual([`${name} you`, "Pilot 2 "])
  expect(await bob.page.locator(".party img").count()).toBe(0)

  // One step after the key, long before the server can have answered, the ship moves and fires.
  const atOnce = await ann.ask(({ world, schedule }) => {
    for (const code of ["KeyA", "Space"])
      window.dispatchEvent(new KeyboardEvent("keydown", { code }))
    schedule.step()
    schedule.step()
    return [world.with("mine").first.velocity.x < 0, world.with("shot").size]
  })
  expect(atOnce).toEqual([true, 1])
  await soon(async () => (await bob.ask(places))[0]).toBeLessThan(-3)
  await ann.page.keyboard.up("KeyA")
  await bob.page.keyboard.down("Space")
  for (const { page } of [ann, bob])
    await soon(() => page.getByLabel("Score").textContent()).not.toBe("0")
  await bob.step(1)
  expect(await bob.ask(({ scene }) => scene.getObjectsByProperty("name", "ship").length)).toBe(2)

  const onDrop = await ann.ask(async ({ world }) => {
    window.ship = world.with("mine").first
    const line = document.querySelector(".news [role=status]")
    window.socket.close(4010)
    await new Promise((resolve) =>
      new MutationObserver(resolve).observe(line, { attributes: true }),
    )
    return line.textContent
  })
  expect(onDrop).toContain("Reconnecting")
  await shows(status(ann)).toBe("")
  expect(await ann.ask(({ world }) => world.with("mine").first === window.ship)).toBe(true)

  // A network that fails tells nobody.
  await ann.ask(() => {
    window.held = []
    window.socket.send = (bytes) => window.held.push(bytes.slice())
  })
  await shows(status(ann)).toContain("Connection lost")
  await ann.ask(() => {
    delete window.socket.send
    for (const bytes of window.held) window.socket.send(bytes)
  })
  await shows(status(ann)).toBe("")

  // A closed connection is not tried again until the player asks.
  await bob.ask(() => window.socket.close(4000))
  await bob.page.getByRole("region", { name: "Connection lost" }).waitFor()
  await bob.button("Try again").click()
  await soon(() => players(bob)).toEqual([`${name} `, "Pilot 2 you"])

  await bob.page.getByText("Menu").click()
  await bob.button("Leave").click()
  await soon(() => players(ann)).toEqual([`${name} you`])
  await bob.button("Play").click()
  expect([await bob.ask(places), new URL(bob.page.url()).hash]).toEqual([[0], ""])

  expect([server.errors, ann.problems]).toEqual(["", []])
  server.kill()
  await shows(status(ann)).toBe("Connection lost. Reconnecting…")
  await ann.page.goto("about:blank")
  expect(ann.problems.splice(0).filter((problem) => !/WebSocket/.test(problem))).toEqual([])
})

test("playing alone loads none of the network's code, and a stale link or no server gives a message", async (context) => {
  const server = await serve(context)
  const { page, press, hold, button, requests, problems } = await open(server.url, SMALL)
  const loaded = async () =>
    (await Promise.all(requests.map(async (url) => (await fetch(url)).text()))).join()
  await press("Play")
  await hold("Space", 60)
  expect(await loaded()).not.toMatch(/colyseus|matchmake/i)

  await page.evaluate(() => (location.hash = "stale"))
  await shows(page.getByRole("alert")).toBe("That arena has closed.")
  expect(await loaded()).toMatch(/matchmake/)
  server.kill()
  await button("Try again").click()
  await shows(page.getByRole("alert")).toContain("cannot be reached")
  await button("Quit").click()
  await press("Play")
  await page.getByLabel("Hull").waitFor()
  expect(problems.splice(0).filter((problem) => !/Failed to load resource/.test(problem))).toEqual(
    [],
  )
})

test("each game's title screen links to the other", async (context) => {
  const { page } = await open((await serve(context)).url, SMALL)
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly
    WebAssembly.instantiate = (...args) => (window.physics = instantiate(...args))
  })
  await page.getByRole("link", { name: "Beacon" }).click()
  await soon(() => page.title()).toContain("Beacon")
  // Rapier starts in the background. What it prints would otherwise count only now and then.
  await page.waitForFunction(() => "physics" in window, null, { timeout: 90_000 })
  await page.getByRole("link", { name: "Murmur" }).click()
  await soon(() => page.title()).toContain("Murmur")
})
