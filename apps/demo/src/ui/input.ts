// Turns keys, the mouse and fingers into the schedule's `input`.
import { arena } from "../game"
import { context } from "../schedule"
import type { Vec } from "../world"

const { input } = context
const MOVES: Record<string, Vec> = {
  KeyW: { x: 0, y: 1 },
  KeyA: { x: -1, y: 0 },
  KeyS: { x: 0, y: -1 },
  KeyD: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowLeft: { x: -1, y: 0 },
  ArrowDown: { x: 0, y: -1 },
  ArrowRight: { x: 1, y: 0 },
}

const keys = new Set<string>()
/** How far a finger pushes the stick, while there is one on the screen. */
let stick: Vec | undefined
/** Where the mouse is over the canvas, from -1 to 1, and whether its button is down. */
export const cursor = { x: 0, y: 0, aiming: false }

export function moveCursor(x: number, y: number, aiming: boolean): void {
  Object.assign(cursor, { x, y, aiming })
  publish()
}

export function pushStick(push: Vec | undefined): void {
  stick = push
  publish()
}

export function dash(): void {
  input.dash = true
}

/** Returns the function that stops listening. */
export function listenToKeys(): () => void {
  const stop = new AbortController()
  const { signal } = stop
  window.addEventListener("keydown", onKeyDown, { signal })
  window.addEventListener("keyup", onKeyUp, { signal })
  window.addEventListener("blur", letGo, { signal })
  document.addEventListener("visibilitychange", () => document.hidden && arena.pause(), { signal })
  return () => {
    stop.abort()
    letGo()
  }
}

function onKeyDown(event: KeyboardEvent): void {
  const { code, repeat } = event
  if (event.ctrlKey || event.metaKey || event.altKey) return
  if (!repeat && (code === "Escape" || code === "KeyP")) {
    if (arena.state === "paused") arena.resume()
    else arena.pause()
  }
  if (arena.state !== "running") return
  if (code in MOVES || code === "Space") event.preventDefault()
  if (!repeat && code.startsWith("Shift")) dash()
  keys.add(code)
  publish()
}

function onKeyUp({ code }: KeyboardEvent): void {
  keys.delete(code)
  publish()
}

function letGo(): void {
  keys.clear()
  publish()
}

function publish(): void {
  let { x, y } = stick ?? { x: 0, y: 0 }
  for (const key of keys) {
    x += MOVES[key]?.x ?? 0
    y += MOVES[key]?.y ?? 0
  }
  const length = Math.max(1, Math.hypot(x, y))
  input.move = { x: x / length, y: y / length }
  input.fire = keys.has("Space") || cursor.aiming || stick !== undefined
}
