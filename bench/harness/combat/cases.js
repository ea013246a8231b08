import { readFileSync } from "node:fs"
import { openCanvas } from "../canvas.js"
import { check, hash } from "../measure.js"
import { line, openNetwork, pass } from "./network.js"
import { shots, sounds } from "./rules.js"

const IDLE = { x: 0, z: 0, yaw: 0, fire: false, lob: false }

/** Opens a screen for a library's views. Returns the function that draws a game on it, once a frame. */
async function openScreen(library, draw) {
  const { views } = await import(`./${library}-views.js`)
  if (library === "colyseus") return (game) => views(game, draw)

  globalThis.document ??= { createElement: () => ({}) }
  const canvas = await openCanvas()
  let element
  return (game) => {
    if (!element) canvas.show((element = views(game)))
    canvas.frame()
    for (const { name, id, position } of canvas.scene.children)
      draw(name, id, position.x, position.z)
  }
}

/** Joins a library's game at 60 frames a second. `frames` has what each of them drew. */
async function join(library, readControls) {
  const frames = []
  const render = await openScreen(library, (kind, id, x, z) =>
    frames.at(-1).push({ kind, id, x, z }),
  )
  const { client, game } = await openNetwork(() => import(`./${library}.js`))
  const callbacks = []

  async function wait(ms) {
    for (let i = 0; i < ms; i++) {
      await pass()
      const time = (frames.length * 1000) / 60
      if (performance.now() < time) continue
      frames.push([])
      for (const callback of callbacks) callback(time)
    }
  }
  const playing = game.play(client, readControls, (callback) => callbacks.push(callback))
  await wait(1000)
  const joined = await playing
  callbacks.push(() => render(joined))
  // Both libraries adapt to the line first.
  await wait(5000)
  return { frames, wait }
}

const targetIn = (frame) => frame.find(({ kind }) => kind === "target")

/** Shoots 50 times, from where the hero stands, straight at where the last frame drew the target. */
export async function hitscan(library) {
  const aims = []
  let isPressed = false
  const { frames, wait } = await join(library, () => {
    if (!isPressed) return IDLE
    isPressed = false
    const { x, z } = targetIn(frames.at(-2))
    aims.push(frames.length - 2)
    return { ...IDLE, fire: true, yaw: Math.atan2(x, z) }
  })
  for (let shot = 0; shot < 50; shot++) {
    isPressed = true
    await wait(200 + (hash(shot) % 300))
  }
  await wait(1000)
  check([shots.length, sounds.length], [50, 50])

  const errorsFrom = (offset) =>
    shots.map((shot, i) => {
      const drawn = targetIn(frames[aims[i] + offset])
      return 1000 * Math.hypot(shot.x - drawn.x, shot.z - drawn.z)
    })
  // A library may mean the frame that the player saw, or the one that sends the input. It gets the nearer.
  const mean = (errors) => errors.reduce((sum, error) => sum + error) / errors.length
  const [errors] = [errorsFrom(0), errorsFrom(1)].toSorted((a, b) => mean(a) - mean(b))
  return {
    hits: shots.filter(({ isHit }) => isHit).length,
    "mm mean error": mean(errors),
    "mm worst error": Math.max(...errors),
    "mm from the frame aimed at": mean(errorsFrom(0)),
  }
}

/** Taps 1,000 times on the move, each for a shot and a grenade. A tap's number is its aim. */
export async function taps(library) {
  const readAt = []
  let pressed = 0
  const { frames, wait } = await join(library, () => {
    const input = { ...IDLE, x: Math.sin(performance.now() / 700) }
    if (readAt.length === pressed) return input
    return { ...input, fire: true, lob: true, yaw: readAt.push(performance.now()) - 1 }
  })
  let droppedAt
  for (; pressed < 1000; pressed++) {
    await wait(40 + (hash(pressed) % 120))
    if (pressed % 50 === 25) line.stall(200 + (hash(pressed) % 1300))
    if (pressed !== 500) continue
    droppedAt = performance.now()
    line.drop(1000)
  }
  await wait(5000)
  check(readAt.length, 1000)

  const fired = new Set(shots.map(({ yaw }) => yaw))
  const lost = readAt.filter((_, tap) => !fired.has(tap))
  // From the taps that were under way when the line broke, to the first that arrived after it.
  const backAt = readAt.find((time, tap) => time > droppedAt && fired.has(tap))
  check(backAt < droppedAt + 3000, true)
  const lostInDrop = lost.filter((time) => time > droppedAt - 300 && time < backAt).length
  const grenades = frames.flat().filter(({ kind }) => kind === "grenade")
  return {
    "once or lost in the drop":
      readAt.filter((_, tap) => shots.filter(({ yaw }) => yaw === tap).length === 1).length +
      lostInDrop,
    doubled: shots.length - fired.size,
    "lost while connected": lost.length - lostInDrop,
    "lost in the drop": lostInDrop,
    "sounds heard": sounds.length,
    "grenades drawn": new Set(grenades.map(({ id }) => id)).size,
  }
}

/** Blank lines and comments do not count. Both games import the same rules. */
export function lines(library) {
  const count = (name) =>
    readFileSync(new URL(`${name}.js`, import.meta.url), "utf8")
      .split("\n")
      .filter((text) => !/^\s*($|\/\/|\/\*)/.test(text)).length
  const withViews = count(library) + count(`${library}-views`)
  return {
    lines: count(library),
    "with views": withViews,
    "with rules too": withViews + count("rules"),
  }
}
