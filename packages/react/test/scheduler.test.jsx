// Outside `act`: React's own scheduler slices the renders, and the game goes on between the slices.
import fc from "fast-check"
import { startTransition, StrictMode, useLayoutEffect, useState } from "react"
import { createRoot } from "react-dom/client"
import { beforeEach, expect, test, vi } from "vitest"
import { useOnEntityAdded, useOnEntityRemoved } from "../src/index.js"
import { AtCommit, AtLayout, HIDERS, setUp } from "./support/index.jsx"

const nextTask = () => new Promise((resolve) => setImmediate(resolve))

const step = fc.record({
  kind: fc.constantFrom(
    ...["add", "add", "remove", "revive", "strip", "disable", "write", "wait", "wait"],
    ...["paint", "paint", "hide", "show", "rekey", "swap"],
  ),
  n: fc.nat(60),
  inTransition: fc.boolean(),
})

const clock = { now: 0 }

/** React yields when its clock has moved on by 5 ms. */
function useUpSlice() {
  clock.now += 3
}

function createGame() {
  const api = setUp(Array.from({ length: 6 }, (_, x) => ({ p: { x } })))
  const { world, Entity, Entities, Component, useEntities, useEntityValue } = api
  const queries = [world.with("p"), world.with("p").where((e) => e.p.x % 3)]
  const container = document.createElement("div")
  const faults = []
  const report = (fault) => void faults.push(String(fault))
  const controls = {}

  function Row({ entity }) {
    "use no memo"
    useUpSlice()
    return (
      <Component name="node">
        <li>{`${world.id(entity)}:${useEntityValue(entity, (e) => e.p?.x)}`}</li>
      </Component>
    )
  }

  function Panel({ index, query, paint }) {
    "use no memo"
    const { size } = useEntities(query)
    const [seen] = useState(() => new Set(world))
    useOnEntityAdded(world, (e) => (seen.has(e) ? report("added twice") : seen.add(e)))
    useOnEntityRemoved(world, (e) => seen.delete(e) || report("removed twice"))
    useLayoutEffect(() => {
      const rows = container.querySelector(`#panel${index}`).children.length
      if (rows !== size) report(`torn: ${rows} rows of ${size}`)
    })
    return (
      <ul id={`panel${index}`}>
        <Entity>
          <Component name="p" initial={{ x: 1 }} />
          <Component name="owned" />
        </Entity>
        <Entities in={query} as={Row} paint={paint} />
      </ul>
    )
  }

  function App() {
    "use no memo"
    const [panels, setPanels] = useState([0, 1].map(() => ({ key: 0, paint: 0, query: 0 })))
    useLayoutEffect(() => void Object.assign(controls, { panels, setPanels }), [panels])
    return Object.values(HIDERS).map((Hider, index) => {
      const { key, hidden, paint, query } = panels[index]
      return (
        <Hider key={`${index} ${key}`} hidden={hidden}>
          <Panel index={index} query={queries[query]} paint={paint} />
        </Hider>
      )
    })
  }
  const root = createRoot(container, { onUncaughtError: report, onRecoverableError: report })
  root.render(
    <StrictMode>
      <App />
    </StrictMode>,
  )
  return { world, queries, container, root, controls, faults }
}

const PANEL_CHANGES = {
  paint: ({ paint }) => ({ paint: paint + 1 }),
  hide: () => ({ hidden: true }),
  show: () => ({ hidden: false }),
  rekey: ({ key }) => ({ key: key + 1 }),
  swap: ({ query }) => ({ query: 1 - query }),
}

function take({ world, controls }, { kind, n }) {
  const entity = world.entities[n % world.size]
  if (kind === "add") world.add({ p: { x: n } })
  if (kind in PANEL_CHANGES) {
    const at = n % 2
    controls.setPanels((all) => all.with(at, { ...all[at], ...PANEL_CHANGES[kind](all[at]) }))
  }
  if (!entity) return
  if (kind === "remove") world.remove(entity)
  if (kind === "revive" && !entity.owned)
    world.add(world.removeComponent(world.remove(entity), "node"))
  if (kind === "strip") world.removeComponent(entity, "p")
  if (kind === "disable") world[world.isEnabled(entity) ? "disable" : "enable"](entity)
  if (kind === "write") world.update(entity, "p", { x: n })
}

async function play(steps) {
  const game = createGame()
  const { world, queries, container, root, controls, faults } = game
  while (!controls.setPanels) await nextTask()
  for (const one of steps) {
    if (one.inTransition) startTransition(() => take(game, one))
    else take(game, one)
    if (one.kind === "wait" || one.n % 3 === 0) await nextTask()
  }
  controls.setPanels((all) => all.map((panel) => ({ ...panel, hidden: false, isLast: true })))
  for (let i = 0; i < 100; i++) await nextTask()

  for (const [index, { query }] of controls.panels.entries()) {
    const rows = container.querySelector(`#panel${index}`).children
    expect(Array.from(rows, (row) => row.textContent)).toEqual(
      queries[query].entities.map((entity) => `${world.id(entity)}:${entity.p.x}`),
    )
  }
  root.unmount()
  await nextTask()
  expect(faults).toEqual([])
  expect(world.entities.filter((entity) => entity.owned || entity.node)).toEqual([])
}

beforeEach(() => {
  clock.now = performance.now()
  vi.spyOn(performance, "now").mockImplementation(() => clock.now)
  globalThis.IS_REACT_ACT_ENVIRONMENT = false
  return () => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true)
})

test("no commit is torn, and no event repeats, while the game runs between time slices", async () => {
  const scripts = fc.array(step, { maxLength: 30, size: "max" })
  await fc.assert(fc.asyncProperty(scripts, play), { seed: 2026, numRuns: 10 })
})

test("a list that has lost a row, and is hidden in a paused transition, shows none twice", () =>
  play([
    { kind: "disable", n: 0 },
    { kind: "rekey", n: 21, inTransition: true },
    { kind: "wait", n: 0 },
    { kind: "hide", n: 0 },
    { kind: "add", n: 0 },
  ]))

test("a change between render and subscription is on screen before the browser can paint", async () => {
  const { world, Entities } = setUp([{ name: "a" }, { name: "b" }])
  const container = document.createElement("div")
  const root = createRoot(container)
  const painted = await new Promise((resolve) =>
    root.render(
      <>
        <AtCommit run={() => world.remove(world.first)} />
        <Entities in={world}>{(e) => e.name}</Entities>
        <AtLayout run={() => queueMicrotask(() => resolve(container.textContent))} />
      </>,
    ),
  )
  root.unmount()
  expect(painted).toBe("b")
})
