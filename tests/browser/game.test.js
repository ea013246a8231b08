import { readFileSync } from "node:fs"
import { expect, test } from "vitest"
import { PHONE, shows, startQuietGame, withBrowser, withServer } from "./demo.js"

const open = withBrowser()
const address = withServer()
const start = async (options) => startQuietGame(await open(address(), options))

const shipPosition = ({ arena }) => arena.find("player").position
const spawn = ({ arena }, [prefab, x, y]) => void arena.spawn(prefab, { position: { x, y } })

/** Draws a frame, and returns the colour of the canvas where the ship is, and in how many others. */
async function look({ step, gl, get, scene }) {
  await step()
  const context = gl.getContext()
  const { drawingBufferWidth: width, drawingBufferHeight: height } = context
  const pixels = new Uint8Array(4 * width * height)
  context.readPixels(0, 0, width, height, context.RGBA, context.UNSIGNED_BYTE, pixels)
  const { x, y } = scene.getObjectByName("ship").position.clone().project(get().camera)
  const at = 4 * (Math.round(((y + 1) / 2) * height) * width + Math.round(((x + 1) / 2) * width))
  return {
    ship: [...pixels.slice(at, at + 3)],
    colours: new Set(new Uint32Array(pixels.buffer)).size,
  }
}

test("it plays: move, shoot, score, pause, die and restart", async () => {
  const { page, ask, hold, press, step, button } = await start()
  const score = page.getByLabel("Score")

  await hold("KeyD", 30)
  await step(60)
  const moved = await ask(shipPosition)
  expect([moved.x > 4, moved.y]).toEqual([true, 0])

  await ask(spawn, ["drone", moved.x + 10, 0])
  await shows(page.locator(".score small")).toContain("1 enemy")
  await hold("Space", 60)
  await shows(score).toBe("50")
  await shows(page.locator(".score small")).toContain("0 enemies")

  await page.keyboard.press("Escape")
  const steps = ({ run }) => run.value.step
  const paused = await ask(steps)
  await step(30)
  expect(await ask(steps)).toBe(paused)
  await press("Resume")
  expect(await ask(steps)).toBeGreaterThan(paused)

  await ask(spawn, ["brute", moved.x, 3])
  await step(1500)
  await shows(page.getByRole("region", { name: "Game over" })).toContain("50 points")
  await press("Play again")
  await shows(score).toBe("0")
  expect([await ask(shipPosition), await button("Play again").count()]).toEqual([{ x: 0, y: 0 }, 0])
})

test("one click fires at the cursor, and a held button follows it", async () => {
  const { page, ask, step } = await start()
  const velocities = ({ world }) =>
    world.with("shot").entities.map((shot) => ({ ...shot.velocity }))
  const towards = (x, y) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) })
  await page.mouse.click(100, 320)
  await step(15)
  expect(await ask(velocities)).toEqual([towards(-36, 0)])

  await page.mouse.down()
  await page.mouse.move(500, 100)
  await step(15)
  expect((await ask(velocities)).at(-1)).toEqual(towards(0, 36))
})

test("on a phone, a finger flies and fires, and a second dashes, pauses and resumes", async () => {
  const { page, ask, step, button, fingers } = await start(PHONE)
  const touch = await fingers()
  const thumb = { id: 0, x: 100, y: 650 }
  await touch("touchStart", { ...thumb, x: 200 })
  await touch("touchMove", thumb)
  await expect.poll(() => page.locator(".stick i").getAttribute("style")).toContain("-100%")
  await step(30)
  expect((await ask(shipPosition)).x).toBeLessThan(-3)
  expect(await ask(({ world }) => world.with("shot").size)).toBeGreaterThan(0)

  async function tap({ x, y, width = 0, height = 0 }) {
    const finger = { id: 1, x: x + width / 2, y: y + height / 2 }
    await touch("touchStart", thumb, finger)
    await touch("touchEnd", finger)
    await step(2)
    return ask(({ arena }) => [arena.state, arena.find("player").player.dash > 0])
  }
  expect(await tap(await button("Pause").boundingBox())).toEqual(["paused", false])
  expect(await tap(await button("Resume").boundingBox())).toEqual(["running", false])
  expect(await tap({ x: 300, y: 500 })).toEqual(["running", true])
})

test("it saves, reloads and continues", async () => {
  const { page, ask, hold, press, load, step } = await start()
  await ask(spawn, ["boss", 20, 10])
  await hold("KeyW", 40)
  await press("Pause")
  await press("Save")
  await shows(page.getByRole("status").last()).toBe("Game saved.")
  const state = ({ world }) =>
    world.without("unsaved").entities.map((e) => [e.name, e.position, e.health, e.parent?.name])
  const saved = await ask(state)

  await load()
  await press("Continue")
  expect(await ask(state)).toEqual(saved)
  await press("Resume")
  await step(5)
  const names = await ask(({ scene }) => scene.children.map(({ name }) => name))
  const count = (name) => names.filter((other) => other === name).length
  expect(["ship", "boss", "turret", "pylon"].map(count)).toEqual([1, 1, 4, 4])
})

test("a damaged save and a full store each give a message and a playable game", async () => {
  const { page, ask, hold, press, load } = await start()
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1; size /= 2) {
      try {
        for (;;) localStorage.setItem(String(key++), "x".repeat(size))
      } catch {}
    }
  })
  await press("Pause")
  await press("Save")
  await shows(page.getByRole("status").last()).toContain("could not be saved")

  await page.evaluate(() => [localStorage.clear(), localStorage.setItem("murmur.save", "1\n{")])
  await load()
  await press("Continue")
  await shows(page.getByRole("status").last()).toContain("damaged")
  await press("Resume")
  await hold("KeyA", 30)
  expect((await ask(shipPosition)).x).toBeLessThan(-3)
})

test("an edit in the inspector changes what is drawn, and typing there does not steer", async () => {
  const { page, ask, press, step } = await start()
  const before = await ask(look)
  expect(before.colours).toBeGreaterThan(100)
  expect(before.ship.map((channel) => channel > 220)).toEqual([false, true, true])

  await press("Inspector")
  // The canvas makes room for the panel a moment later, and the ship is then in its new middle.
  const box = () => page.locator("canvas").boundingBox()
  const { width } = page.viewportSize()
  await expect.poll(async () => (await box()).width).toBeLessThan(width)
  const canvas = await box()
  await page.mouse.click(canvas.x + canvas.width / 2, canvas.y + canvas.height / 2)
  const field = (name) =>
    page.getByRole("region", { name: "Inspector" }).getByLabel(name, { exact: true })
  await field("color").fill("#ff0000")
  await page.keyboard.press("Enter")
  await field("position.x").fill("5")
  await page.keyboard.press("Enter")
  await field("Search entities").focus()
  await page.keyboard.down("KeyW")
  await step(30)
  // The editor's handles cover the middle of the ship.
  await page.keyboard.up("KeyW")
  await page.getByRole("button", { name: /^Close/ }).click()

  expect((await ask(look)).ship.map((channel) => channel > 220)).toEqual([true, false, false])
  expect(await ask(({ scene }) => scene.getObjectByName("ship").position.toArray())).toEqual([
    5, 0, 0,
  ])
})

test("holding R or the round button turns time back, with a tint and a meter", async () => {
  const { page, ask, hold, step, button, fingers } = await start({
    ...PHONE,
    viewport: { width: 390, height: 500 },
  })
  const meter = () => page.getByLabel("Time", { exact: true }).evaluate(({ position }) => position)
  const tints = () => page.locator(".rewinding").count()
  await hold("KeyD", 120)
  await ask(({ arena }) => void (arena.find("player").health = 0))
  await step(2)
  await page.getByText("Game over").waitFor()
  await expect.poll(meter).toBeCloseTo(0.5, 1)

  await hold("KeyR", 30)
  expect([await meter(), await tints(), await page.getByText("Game over").count()]).toEqual([
    expect.closeTo(0.25, 1),
    1,
    0,
  ])
  const { x } = await ask(shipPosition)
  expect([x > 9, x < 12]).toEqual([true, true])
  expect(await ask(({ scene }) => scene.getObjectByName("ship").position.x)).toBeCloseTo(x, 0)
  await step(1)
  await expect.poll(tints).toBe(0)

  const touch = await fingers()
  const box = await button("Rewind").boundingBox()
  await touch("touchStart", { x: box.x + 30, y: box.y + 30 })
  await step(60)
  expect([await meter(), await tints(), (await ask(shipPosition)).x]).toEqual([
    0,
    1,
    expect.closeTo(0, 0),
  ])
  await touch("touchEnd")
  await step(30)
  expect([(await meter()) > 0.1, await tints()]).toEqual([true, 0])
})

test("the inspector spawns the level's prefabs, undoes that, and downloads the level", async () => {
  const { page, ask, hold, press, button } = await start()
  await hold("Space", 20)
  await press("Inspector")
  await button("Spawn").click()
  await page.getByLabel("Prefab", { exact: true }).fill("brute")
  await page.getByLabel("Overrides").fill('{ "position": { "x": 20, "y": 0 } }')
  await page.keyboard.press("Enter")
  const enemies = ({ world }) => world.with("enemy").size
  expect(await ask(enemies)).toBe(1)

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button("Download level").click(),
  ])
  const { entities } = JSON.parse(readFileSync(await download.path(), "utf8"))
  expect(entities.map(({ prefab }) => prefab)).toEqual(["ship", undefined, "brute"])
  await press("Undo")
  expect([await ask(enemies), await button("Record").count()]).toEqual([0, 1])
})

test("a pylon that the inspector duplicates is drawn, and one that it removes is not", async () => {
  const { page, ask, press, step } = await start()
  const drawn = ({ scene }) => scene.getObjectsByProperty("name", "pylon").length
  await press("Inspector")
  await page.getByLabel("Search entities").fill("pylon")
  await page.keyboard.press("Enter")
  await page.keyboard.press("Enter")
  for (const [action, count] of [
    ["Duplicate entity", 5],
    ["Remove entity", 4],
    ["Undo", 5],
    ["Undo", 4],
  ]) {
    await press(action)
    await step(1)
    expect(await ask(drawn)).toBe(count)
  }
  await ask(({ world }) => void world.remove(world.with("solid").first))
  await step(2)
  expect(await ask(drawn)).toBe(3)
})

test("the stress setting shows its entities, in a pause too, and the time of each system", async () => {
  const { page, ask, step } = await start({ viewport: { width: 400, height: 500 } })
  await page.keyboard.press("Escape")
  await page.getByLabel("Stress").selectOption("100000")
  await step(2)
  expect(await ask(({ scene }) => scene.getObjectByName("crowd").count)).toBe(100_000)
  await shows(page.locator(".stress table")).toMatch(/^100,00\d entities.*drift\d+\.\d\d ms/)

  // Whatever would draw a speck from its entity reads one of these.
  await page.keyboard.press("Escape")
  const [reads, drawn, place] = await ask(async ({ world, scene, step }) => {
    const speck = world.with("stress").first
    const { position } = speck
    let reads = 0
    for (const name of ["position", "rotation", "quaternion", "scale", "color"]) {
      const value = speck[name]
      Object.defineProperty(speck, name, { get: () => (reads++, value), configurable: true })
    }
    Object.assign(position, { x: 20, y: 10 })
    await step(3)
    return [reads, scene.getObjectByName("crowd").instanceMatrix.array[12], position.x]
  })
  expect([reads, drawn]).toEqual([0, expect.closeTo(place, 0.5)])
})

test("after twenty restarts, the counts are back where they began", async () => {
  const { page, ask, hold, press, step, button } = await start({
    viewport: { width: 500, height: 400 },
  })
  const counts = async ({ step, world, scene, gl }) => {
    await step()
    let objects = 0
    scene.traverse(() => objects++)
    return { entities: world.size, objects, ...gl.info.memory }
  }
  async function playAndRestart() {
    await ask(({ arena }) => {
      const cast = ["boss", "brute", "gunner", "dart", "mote", "repair"]
      cast.forEach((prefab, i) => arena.spawn(prefab, { position: { x: 3 * i - 8, y: 7 } }))
      arena.find("player").player.power = 4
    })
    await step(1)
    await hold("Space", 130)
    const busy = await ask(counts)
    await page.keyboard.press("Escape")
    await button("Restart").click()
    await press("Yes, restart")
    await page.keyboard.press("Escape")
    return busy
  }

  // A geometry counts once it has been drawn, and the crowds keep theirs, so one game comes first.
  const busy = await playAndRestart()
  // r3f disposes when the browser is idle.
  await page.waitForTimeout(500)
  const first = await ask(counts)
  expect(busy.geometries).toBeGreaterThan(first.geometries)
  for (let game = 0; game < 20; game++) {
    await press("Resume")
    await playAndRestart()
  }
  await expect.poll(() => ask(counts)).toEqual(first)
})
