import { fireEvent } from "@testing-library/react"
import { World } from "@troupe-ecs/core"
import { expect, test, vi } from "vitest"
import { change } from "../support/index.jsx"
import { inspect, withFakeTimers } from "./support.jsx"

withFakeTimers()

const W = { key: "w", code: "KeyW", keyCode: 87, charCode: 119 }
const EVENTS = [
  "keyDown keyPress keyUp pointerDown mouseDown pointerMove mouseMove pointerUp mouseUp",
  "click dblClick contextMenu wheel touchStart touchMove touchEnd",
].flatMap((line) => line.split(" "))

/** Sends events to a node, and returns those that a game's listeners hear. */
async function heardOf(node, names, init = W) {
  const heard = []
  for (const name of names) {
    const listener = () => heard.push(name)
    window.addEventListener(name.toLowerCase(), listener)
    await change(() => fireEvent[name](node, { composed: true, ...init }))
    window.removeEventListener(name.toLowerCase(), listener)
  }
  return heard
}

test("no key or pointer event of the panel reaches the window", async () => {
  const ui = await inspect(new World())
  expect(await heardOf(document.body, EVENTS)).toEqual(EVENTS)
  expect(await heardOf(ui.get("Search entities"), EVENTS)).toEqual([])
})

test("nor does one reach a React handler around the inspector", async () => {
  const handler = vi.fn()
  const Game = ({ children }) => (
    <div onKeyDown={handler} onPointerDown={handler}>
      {children}
    </div>
  )
  const ui = await inspect(new World(), {}, Game)
  await heardOf(ui.get("Search entities"), EVENTS)
  expect(handler).not.toHaveBeenCalled()
})

test("a key or a button that went down in the game comes up in the game", async () => {
  const box = (await inspect(new World())).get("Search entities")
  const releases = ["keyUp", "pointerUp", "mouseUp"]
  expect(await heardOf(box, ["keyDown"], { ...W, repeat: true })).toEqual([])
  expect(await heardOf(box, releases)).toEqual(releases)
})

test("it does so too after an earlier press in the panel was released elsewhere", async () => {
  const box = (await inspect(new World())).get("Search entities")
  await heardOf(box, ["keyDown"])
  await heardOf(document.body, ["keyUp", "keyDown"])
  await change(() => box.focus())
  expect(await heardOf(box, ["keyUp"])).toEqual(["keyUp"])
})

test("the closed button keeps only the keys that press it", async () => {
  const button = (await inspect(new World(), { open: false })).get("Inspector")
  const stroke = ["keyDown", "keyUp"]
  expect(await heardOf(button, stroke)).toEqual(stroke)
  expect(await heardOf(button, stroke, { key: " ", code: "Space" })).toEqual([])
})
