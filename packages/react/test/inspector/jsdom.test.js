// In a process of its own, since these tests share theirs, and with it one fake DOM.
import { execFileSync } from "node:child_process"
import { expect, test } from "vitest"

const PROGRAM = `
import { JSDOM } from "jsdom"
const { window } = new JSDOM()
const errors = []
window.addEventListener("error", ({ message }) => errors.push(message))
for (const name of ["document", "navigator", "MutationObserver", "getComputedStyle"]) {
  Object.defineProperty(globalThis, name, { value: window[name] })
}
Object.assign(globalThis, { window, IS_REACT_ACT_ENVIRONMENT: true })
const { createElement } = await import("react")
const { fireEvent, render, within } = await import("@testing-library/react")
const { createSchedule, World } = await import("@troupe-ecs/core")
const { Inspector } = await import("@troupe-ecs/react/inspector")

const world = new World([{ health: 3, color: "red" }])
createSchedule(world).add(function move() {})
const view = render(createElement(Inspector, { world }))
const ui = within(view.container.firstChild.shadowRoot.firstChild)
fireEvent.click(ui.getByLabelText("Inspector"))
for (const key of ["ArrowDown", "Enter"]) fireEvent.keyDown(ui.getByRole("listbox", { hidden: true }), { key })
fireEvent.pointerDown(ui.getByLabelText("health"))
fireEvent.keyDown(ui.getByLabelText("health"), { key: "ArrowUp" })
for (const tab of ["Queries", "Systems"]) fireEvent.click(ui.getByText(tab))
console.log(world.first.health, ui.getByText("move").textContent, errors)
view.unmount()
`

test("it opens and edits in jsdom, which Jest uses", () => {
  const cwd = `${import.meta.dirname}/../..`
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", PROGRAM], { cwd })
  expect(String(output)).toBe("4 move []\n")
})
