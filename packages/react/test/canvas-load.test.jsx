// Without `act`, so that the page's root and the canvas's commit in the order in which they really do.
import { Canvas } from "@react-three/fiber"
import { restore, snapshot } from "@troupe-ecs/core"
import { useEffect, useState } from "react"
import { createRoot } from "react-dom/client"
import { expect, onTestFinished, test, vi } from "vitest"
import { setUp } from "./support/index.jsx"

const gl = { render() {}, setSize() {}, setPixelRatio() {} }

/** The test's DOM lays nothing out, so its own ResizeObserver never reports. */
class MeasureOnce {
  constructor(report) {
    this.observe = () => setTimeout(() => report())
  }

  disconnect() {}
}

test("a level that the page switches after a load finds the saved values in its canvas", async () => {
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false)
  vi.spyOn(Element.prototype, "getBoundingClientRect").mockReturnValue(new DOMRect(0, 0, 80, 60))
  const { world, Entity, Component } = setUp()
  const page = {}
  function App() {
    const [level, setLevel] = useState("town")
    useEffect(() => void Object.assign(page, { setLevel }), [])
    return (
      <Canvas gl={gl} resize={{ polyfill: MeasureOnce, scroll: false }} frameloop="never">
        <Entity key={level} saveAs="hero">
          <Component name="hp" initial={3} />
          <Component name="level">
            <group name={level} />
          </Component>
        </Entity>
      </Canvas>
    )
  }
  const root = createRoot(document.createElement("div"))
  onTestFinished(async () => {
    root.unmount()
    await expect.poll(() => world.size).toBe(0)
    vi.unstubAllGlobals()
  })
  root.render(<App />)
  await expect.poll(() => world.first?.level.name).toBe("town")

  world.first.hp = 1
  restore(world, snapshot(world))
  page.setLevel("cave")
  await expect.poll(() => world.first?.level.name).toBe("cave")
  expect(world.entities.map(({ hp }) => hp)).toEqual([1])
})
