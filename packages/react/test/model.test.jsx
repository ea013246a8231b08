import { createHistory, restore, snapshot } from "@troupe-ecs/core"
import fc from "fast-check"
import { startTransition, StrictMode } from "react"
import { expect, test } from "vitest"
import { useOnEntityRemoved } from "../src/index.js"
import { change, HIDERS, mount, setUp } from "./support/index.jsx"

const PANELS = 3
const step = fc.record({
  kind: fc.constantFrom(
    ...["mount", "mount", "unmount", "hide", "show", "rekey"],
    ...["add", "burst", "remove", "revive", "tag", "disable", "write", "clear"],
    ...["keep", "keep", "restore", "restore", "rewind", "rewind"],
  ),
  n: fc.nat(60),
  inTransition: fc.boolean(),
  settle: fc.boolean(),
})

function createGame() {
  const { world, Entity, Entities, Component, useEntities, useEntityValue, useSpawnMany } = setUp()
  const query = world.with("hp").without("off")
  let watching = 0
  world.watch = (...args) => {
    const stop = Object.getPrototypeOf(world).watch.apply(world, args)
    let live = ++watching
    return () => {
      if (live) watching--
      live = 0
      stop()
    }
  }

  function Row({ entity }) {
    if (!query.has(entity)) throw new Error("A row was rendered after its entity had left")
    return (
      <Component name="node">
        <li>{`${world.id(entity)}:${useEntityValue(entity, (e) => e.hp)}`}</li>
      </Component>
    )
  }

  function Panel({ index }) {
    useSpawnMany(index, () => ({ hp: 1, owned: true }))
    useOnEntityRemoved(query, () => {})
    return (
      <ul id={`panel${index}`} title={useEntities(query).size}>
        <Entity>
          <Component name="hp" initial={2} />
          <Component name="owned" />
        </Entity>
        <Entities in={query} as={Row} />
      </ul>
    )
  }

  const app = (panels) =>
    panels.map(({ mounted, hidden, key }, index) => {
      const Hider = Object.values(HIDERS)[index % 2]
      return (
        mounted && (
          <Hider key={`${index} ${key}`} hidden={hidden}>
            <Panel index={index} />
          </Hider>
        )
      )
    })

  const { onEntityAdded, onEntityRemoved, onMembersChanged } = query
  const signals = [onEntityAdded, onEntityRemoved, onMembersChanged, world.onSync]
  const subscriptions = () => signals.reduce((sum, signal) => sum + signal.size, watching)
  const [history, kept] = [createHistory(world), []]
  const loads = {
    keep: () => kept.push({ save: snapshot(world), checkpoint: history.checkpoint() }),
    restore: (n) => kept.length > 0 && restore(world, kept[n % kept.length].save),
    rewind: (n) => kept.length > 0 && history.rewind(kept[n % kept.length].checkpoint),
  }
  return { world, query, app, subscriptions, loads }
}

function changeWorld(world, { kind, n }) {
  const entity = world.entities[n % world.size]
  if (kind === "add") world.add({ hp: n })
  if (kind === "burst") for (let i = 0; i < n / 2; i++) world.add({ hp: i })
  if (kind === "clear" && n < 20) world.clear()
  if (!entity) return
  if (kind === "remove") world.remove(entity)
  if (kind === "revive" && !entity.owned) world.add(world.remove(entity))
  if (kind === "tag") world.update(entity, "off", entity.off ? undefined : true)
  if (kind === "disable") world[world.isEnabled(entity) ? "disable" : "enable"](entity)
  if (kind === "write") world.update(entity, "hp", n)
}

const PANEL_CHANGES = {
  mount: () => ({ mounted: true }),
  unmount: () => ({ mounted: false }),
  hide: () => ({ hidden: true }),
  show: () => ({ hidden: false }),
  rekey: ({ key }) => ({ key: key + 1 }),
}

async function play(steps) {
  const { world, query, app, subscriptions, loads } = createGame()
  let panels = Array.from({ length: PANELS }, (_, i) => ({ mounted: i === 0, key: 0 }))
  const view = await mount(app(panels), { wrapper: StrictMode })

  for (let at = 0; at < steps.length;) {
    const before = panels
    await change(() => {
      for (let settle = false; !settle && at < steps.length; settle = steps[at++].settle) {
        const { kind, n, inTransition } = steps[at]
        const panel = panels[n % PANELS]
        const run = () => changeWorld(world, steps[at])
        if (kind in PANEL_CHANGES) {
          panels = panels.with(n % PANELS, { ...panel, ...PANEL_CHANGES[kind](panel) })
        } else if (kind in loads) loads[kind](n)
        else if (inTransition) startTransition(run)
        else run()
      }
      if (panels !== before) view.render(app(panels))
    })

    const rows = query.entities.map((entity) => `${world.id(entity)}:${entity.hp}`)
    for (const [index, { mounted, hidden }] of panels.entries()) {
      if (!mounted || hidden) continue
      const list = view.container.querySelector(`#panel${index}`)
      expect(Array.from(list.children, (row) => row.textContent)).toEqual(rows)
      expect(list.title).toBe(String(rows.length))
      expect(query.entities.every((entity) => entity.node)).toBe(true)
    }
  }

  await view.unmount()
  // A rewind waits for two frames for the owners of what it has brought back.
  world.sync()
  world.sync()
  expect(world.entities.filter((entity) => entity.owned)).toEqual([])
  expect(subscriptions()).toBe(0)
}

test("rows equal the bucket through any mounts, hides, changes and loads, and nothing is left", async () => {
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 30, size: "max" }), play), {
    seed: 2026,
    numRuns: Number(process.env.RUNS ?? 60),
  })
})
