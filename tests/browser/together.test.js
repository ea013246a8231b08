// Two pages and the server of `npm run serve`.
import { expect, test } from "vitest"
import { enter } from "../../apps/demo/test/player.js"
import { serve } from "../../apps/demo/test/serve.js"
import { PHONE, shows, withBrowser } from "./demo.js"

const open = withBrowser()
const SMALL = { viewport: { width: 720, height: 420 } }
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
  await expect
    .poll(async () => parseInt(await ann.page.getByLabel("Latency").textContent()))
    .toBeGreaterThan(140)

  const bob = await open(link, { ...PHONE, viewport: { width: 360, height: 500 } })
  await bob.ask(keepTime)
  await expect.poll(() => players(bob)).toEqual([`${name} `, "Pilot 2 you"])
  await expect.poll(() => players(ann)).toEqual([`${name} you`, "Pilot 2 "])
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
  await expect.poll(async () => (await bob.ask(places))[0]).toBeLessThan(-3)
  await ann.page.keyboard.up("KeyA")
  await bob.page.keyboard.down("Space")
  for (const { page } of [ann, bob])
    await expect.poll(() => page.getByLabel("Score").textContent()).not.toBe("0")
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
  await expect.poll(() => players(bob)).toEqual([`${name} `, "Pilot 2 you"])

  await bob.page.getByText("Menu").click()
  await bob.button("Leave").click()
  await expect.poll(() => players(ann)).toEqual([`${name} you`])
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
  await button("Yes, join").click()
  await shows(page.getByRole("alert")).toBe("That arena has closed.")
  expect(await loaded()).toMatch(/matchmake/)
  await button("New arena").click()
  await expect.poll(() => new URL(page.url()).hash).toMatch(/^#.{9}$/)
  await page.getByText("Menu").click()
  await button("Leave").click()

  server.kill()
  await button("Play together").click()
  await shows(page.getByRole("alert")).toContain("cannot be reached")
  await button("Quit").click()
  await press("Play")
  await page.getByLabel("Hull").waitFor()
  expect(problems.splice(0).filter((problem) => !/Failed to load resource/.test(problem))).toEqual(
    [],
  )
})

/** Opens an arena, and gives the page that has and its link. */
async function host(server, options = SMALL) {
  const ann = await open(server.url, options)
  await ann.ask(keepTime)
  await ann.button("Play together").click()
  await shows(status(ann)).toContain("when a friend opens this link")
  return [ann, await ann.page.locator(".invitation a").getAttribute("href")]
}

async function afterLoad(player) {
  await player.page.waitForFunction(() => window.game, null, { timeout: 90_000 })
  await player.ask(keepTime)
}

const ownPlace = ({ world }) => world.with("mine").first?.position.x

test("a reload or Back returns a player to their ship, alone or in a full arena", async (context) => {
  const server = await serve(context)
  const [ann, link] = await host(server)
  await ann.page.keyboard.down("KeyA")
  await expect.poll(() => ann.ask(ownPlace)).toBeLessThan(-31)
  await ann.page.keyboard.up("KeyA")

  await ann.page.reload()
  await afterLoad(ann)
  await expect.poll(() => players(ann)).toEqual(["Pilot 1 you"])
  expect(await ann.ask(ownPlace)).toBeLessThan(-31)
  // The first wave would come after a second.
  await ann.page.waitForTimeout(2000)
  expect(await ann.ask(({ run }) => run.value.wave)).toBe(0)

  for (const name of ["Bob", "Cy", "Di"]) await enter(server, name, new URL(link).hash.slice(1))
  await ann.page.goto("about:blank")
  await ann.page.goBack()
  await afterLoad(ann)
  await expect
    .poll(async () => (await players(ann)).map((text) => text.split(" ")[0]))
    .toEqual(["Pilot", "Bob", "Cy", "Di"])
  await expect.poll(() => ann.ask(ownPlace)).toBeLessThan(-10)
})

test("a pasted invitation asks before it ends a game for one, and Back leaves the arena", async (context) => {
  const server = await serve(context)
  const { room } = await enter(server, "Bob")
  const ann = await open(server.url, SMALL)
  const { page, button, press, ask } = ann
  const paste = () => page.goto(`${server.url}?manual#${room.roomId}`)
  await press("Play")
  await ask(({ run }) => void (run.value.score = 123))

  await paste()
  await button("Cancel").click()
  await press("Resume")
  expect([await page.getByLabel("Score").textContent(), new URL(page.url()).hash]).toEqual([
    "123",
    "",
  ])

  await paste()
  await button("Yes, join").click()
  await ask(keepTime)
  await expect.poll(() => players(ann)).toEqual(["Bob ", "Pilot 2 you"])
  await page.goBack()
  await button("Play together").waitFor()
  await page.goForward()
  await expect.poll(() => players(ann)).toEqual(["Bob ", "Pilot 2 you"])
})

test("Play together says so when its code cannot be loaded, or the server does not answer", async (context) => {
  const server = await serve(context)
  const { page, button, press, load, problems } = await open(server.url, SMALL)
  await page.route("**/party*", (route) => route.abort())
  await button("Play together").click()
  await shows(page.getByRole("alert")).toContain("cannot be reached")
  await button("Cancel").click()
  await press("Play")
  await page.getByLabel("Hull").waitFor()
  expect(problems.splice(0).filter((text) => !/Failed to load resource/.test(text))).toEqual([])

  await page.unroute("**/party*")
  await page.route("**/matchmake/**", () => {})
  await load()
  await button("Play together").click()
  await expect.poll(() => page.getByRole("alert").textContent()).toContain("cannot be reached")
})

test("the arrows change the delay, and on a phone the menu makes way for Game over", async (context) => {
  const server = await serve(context)
  const [ann, link] = await host(server, { ...PHONE, viewport: { width: 320, height: 568 } })
  const { page, ask } = ann
  await page.getByText("Menu").click()
  const delay = page.getByLabel("Simulated delay")
  await delay.focus()
  for (const key of ["ArrowDown", "ArrowDown"]) await page.keyboard.press(key)
  expect([await delay.inputValue(), await ask(ownPlace)]).toEqual(["150", 0])
  await expect
    .poll(async () => parseInt(await page.getByLabel("Latency").textContent()))
    .toBeGreaterThan(140)

  for (const name of ["Bob", "Cy", "Di"]) {
    // Each takes a line in the list, and then hides their tab.
    const { hide } = await enter(server, name, new URL(link).hash.slice(1))
    hide()
  }
  await ann.button("Play again").click({ trial: true, timeout: 90_000 })
  const boxes = await Promise.all(
    [".party", ".over h1"].map((part) => page.locator(part).boundingBox()),
  )
  expect(boxes[0].y + boxes[0].height).toBeLessThan(boxes[1].y)
})

test("each game's title screen links to the other", async (context) => {
  const { page } = await open((await serve(context)).url, SMALL)
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly
    WebAssembly.instantiate = (...args) => (window.physics = instantiate(...args))
  })
  await page.getByRole("link", { name: "Beacon" }).click()
  await expect.poll(() => page.title()).toContain("Beacon")
  // Rapier starts in the background. What it prints would otherwise count only now and then.
  await page.waitForFunction(() => "physics" in window, null, { timeout: 90_000 })
  await page.getByRole("link", { name: "Murmur" }).click()
  await expect.poll(() => page.title()).toContain("Murmur")
})
