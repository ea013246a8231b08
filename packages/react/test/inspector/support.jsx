import { fireEvent, within } from "@testing-library/react"
import { StrictMode } from "react"
import { afterEach, beforeEach, vi } from "vitest"
import { Inspector } from "../../src/inspector/index.js"
import { change, mount } from "../support/index.jsx"

const ROW = "[role=option], [role=treeitem]"

/** Puts the inspector's timer in the test's hands. */
export function withFakeTimers() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }))
  afterEach(() => void vi.useRealTimers())
}

/** Makes a change, and lets the inspector take its next sample. */
export function tick(run = () => {}) {
  return change(() => {
    run()
    vi.advanceTimersToNextTimer()
  })
}

/** Mounts an open inspector, and returns what a user can do with it. */
export async function inspect(world, props, wrapper = StrictMode) {
  const element = (more) => <Inspector world={world} defaultOpen {...more} />
  const view = await mount(element(props), { wrapper })
  const root = view.container.querySelector("troupe-inspector").shadowRoot
  const frame = root.firstElementChild
  const all = (selector) => [...frame.querySelectorAll(selector)]
  const texts = (selector) => all(selector).map((node) => node.textContent.replace(/ +/g, " "))
  const get = (label) => within(frame).getByLabelText(label, { selector: ":not([role=tabpanel])" })
  const press = (node, key, more) => change(() => fireEvent.keyDown(node, { key, ...more }))
  const type = (label, value) => change(() => fireEvent.change(get(label), { target: { value } }))
  return {
    root,
    frame,
    all,
    get,
    press,
    type,
    unmount: view.unmount,
    setProps: (next) => view.rerender(element(next)),
    has: (label) => within(frame).queryByLabelText(label) !== null,
    cursor: () => texts(".cursor")[0],
    rows: () => texts(ROW),
    ids: () => texts(ROW).map((text) => Number.parseInt(text.slice(1))),
    alerts: () => texts("[role=alert]"),
    details: () => get("Selected entity").textContent,
    click: (label) => change(() => fireEvent.click(get(label))),
    clickText: (text) => change(() => fireEvent.click(within(frame).getByText(text))),
    pick: (index) => change(() => fireEvent.mouseDown(all(ROW)[index])),
    async enter(label, value) {
      await type(label, value)
      await press(get(label), "Enter")
    },
  }
}
