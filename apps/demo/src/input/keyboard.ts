import { isPaused, pause, resume } from "../game"
import { buttons, releaseButtons } from "./devices"

const BINDINGS: Record<string, keyof typeof buttons> = {
  KeyW: "up",
  KeyA: "left",
  KeyS: "down",
  KeyD: "right",
  ArrowUp: "up",
  ArrowLeft: "left",
  ArrowDown: "down",
  ArrowRight: "right",
  Space: "fire",
  ShiftLeft: "dash",
  ShiftRight: "dash",
  KeyR: "rewind",
}

const held = new Set<string>()

/** False while the focus is in a text field, or beside the game, as in the inspector. */
export function gameHasKeyboard(): boolean {
  return document.activeElement?.matches("body, .game :not(input)") ?? true
}

/** Returns the function that stops listening. */
export function listenToKeys(): () => void {
  const stop = new AbortController()
  const { signal } = stop
  window.addEventListener("keydown", onKeyDown, { signal })
  // In the capture phase, because a key may come up in a panel that keeps its events to itself.
  window.addEventListener("keyup", onKeyUp, { signal, capture: true })
  window.addEventListener("blur", leave, { signal })
  document.addEventListener("visibilitychange", () => document.hidden && leave(), { signal })
  return () => {
    stop.abort()
    letGo()
  }
}

function onKeyDown(event: KeyboardEvent): void {
  const { code, repeat, target } = event
  if (event.ctrlKey || event.metaKey || event.altKey || target instanceof HTMLInputElement) return
  if (code.startsWith("Arrow") && document.activeElement?.matches("[data-takes-arrows]")) return
  const pauses = code === "Escape" || code === "KeyP"
  const steers = code in BINDINGS && BINDINGS[code] !== "dash"
  // The inspector lets keys through only from its closed button, which Space would then press.
  if ((pauses || steers) && !gameHasKeyboard()) (target as HTMLElement).blur()
  if (pauses && !repeat) {
    if (isPaused()) resume()
    else pause()
  }
  if (!steers) return setKey(code, true)
  // Even in a pause, a key that flies or fires works no button or list: the player may still hold it.
  event.preventDefault()
  if (target instanceof HTMLSelectElement) target.blur()
  setKey(code, true)
}

function onKeyUp(event: KeyboardEvent): void {
  // Firefox presses a button when Space comes up, whatever became of its going down.
  if (event.code === "Space" && gameHasKeyboard()) event.preventDefault()
  setKey(event.code, false)
}

function setKey(code: string, down: boolean): void {
  const name = BINDINGS[code]
  if (!name) return
  if (down) held.add(code)
  else held.delete(code)
  buttons[name].set([...held].some((other) => BINDINGS[other] === name))
}

function letGo(): void {
  held.clear()
  releaseButtons()
}

function leave(): void {
  letGo()
  pause()
}
