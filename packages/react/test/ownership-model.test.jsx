// D3 against a naive model: a table of each owner's number, and copies of that table.
import { createHistory, restore, snapshot } from "@troupe-ecs/core"
import fc from "fast-check"
import { StrictMode } from "react"
import { expect, test } from "vitest"
import { change, HIDERS, mount, setUp } from "./support/index.jsx"

const PANELS = ["named", "unnamed", "hook"]
const KINDS = [
  ...["toggle", "hide", "addTank", "addTank", "removeTank", "arm", "arm", "hit", "hit", "hit"],
  ...["save", "save", "restore", "restore", "checkpoint", "rewind", "rewind", "restart"],
]
const steps = fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.nat(59)), {
  maxLength: 30,
  size: "max",
})

/** Each owner's entity has its name as `who`, and a number that starts at 0. */
function createGame() {
  const { world, Entity, Entities, Component, useSpawn } = setUp()
  const armed = world.with("tank", "armed")
  const Owner = ({ who, kind, saveAs }) => (
    <Entity saveAs={saveAs}>
      <Component name={kind} />
      <Component name="who" data={who} />
      <Component name="n" initial={0} />
      <Component name="node">
        <i id={who} />
      </Component>
    </Entity>
  )
  function Hook() {
    useSpawn(() => ({ who: "hook", n: 0 }))
    return null
  }
  const Turret = ({ entity }) => <Owner who={entity.tank} kind="turret" />
  const panels = {
    named: <Owner who="named" kind="panel" saveAs="named" />,
    unnamed: <Owner who="unnamed" kind="panel" />,
    hook: <Hook />,
  }
  const app = ({ mounted, hidden }) => (
    <>
      <Entities in={armed} as={Turret} />
      {PANELS.map((name, i) => {
        const Hider = Object.values(HIDERS)[i % 2]
        return (
          <Hider key={name} hidden={hidden}>
            {mounted.has(name) && panels[name]}
          </Hider>
        )
      })}
    </>
  )
  return { world, armed, app, history: createHistory(world), checkpoints: [] }
}

async function play(program) {
  const ui = { mounted: new Set(PANELS), hidden: false }
  let game = createGame()
  let view = await mount(game.app(ui), { wrapper: StrictMode })
  /** The number of each owner that is mounted. */
  let numbers = new Map(PANELS.map((who) => [who, 0]))
  /** What the last load had for owners that were away. */
  let waiting = new Map()
  /** A save holds them too, unless that load was a rewind. */
  let isWaitingSaved = true
  let serial = 0
  const saves = []
  const entityOf = (who) => game.world.entities.find((entity) => entity.who === who)
  const owners = () => [...ui.mounted, ...game.armed.entities.map(({ tank }) => tank)]

  function load(table, isRestore) {
    isWaitingSaved = isRestore
    waiting = new Map(table)
    // A rewind takes an owner that came later back to its start, and a restore leaves it as it is.
    for (const [who, n] of numbers) {
      if (!table.has(who) && isRestore && ui.mounted.has(who)) waiting.set(who, n)
    }
    numbers = new Map()
  }

  const ACTIONS = {
    toggle(n) {
      const name = PANELS[n % PANELS.length]
      // One that has not been shown since a load hands its values on.
      if (ui.hidden) ui.hidden = false
      else if (!ui.mounted.delete(name)) ui.mounted.add(name)
    },
    hide: () => (ui.hidden = !ui.hidden),
    addTank: (n) => game.world.add({ tank: `t${++serial}`, armed: n % 2 ? true : undefined }),
    removeTank(n) {
      const { entities } = game.world.with("tank")
      if (entities.length > 0) game.world.remove(entities[n % entities.length])
    },
    arm(n) {
      const { entities } = game.world.with("tank").without("armed")
      if (entities.length > 0) game.world.update(entities[n % entities.length], "armed", true)
    },
    hit(n) {
      const who = owners()[n % owners().length]
      if (who) numbers.set(who, (entityOf(who).n = ++serial))
    },
    save() {
      const fans = game.world.with("likes")
      game.world.removeAll(fans)
      for (const who of owners()) game.world.add({ likes: entityOf(who), of: who })
      const text = JSON.stringify(snapshot(game.world))
      saves.push({ text, table: new Map([...(isWaitingSaved ? waiting : []), ...numbers]) })
      game.world.removeAll(fans)
    },
    restore(n) {
      const save = saves[n % saves.length]
      if (!save) return
      restore(game.world, save.text)
      load(save.table, true)
    },
    checkpoint() {
      // Whom a rewind finds later than its checkpoint is the subject of the core's own tests.
      if (ui.mounted.size < PANELS.length) return
      game.checkpoints.push({ checkpoint: game.history.checkpoint(), table: new Map(numbers) })
    },
    rewind(n) {
      const one = game.checkpoints[n % game.checkpoints.length]
      if (!one) return
      game.history.rewind(one.checkpoint)
      load(one.table, false)
    },
  }

  for (const [kind, n] of program) {
    if (kind === "restart") {
      if (saves.length === 0) continue
      await view.unmount()
      game = createGame()
      Object.assign(ui, { mounted: new Set(PANELS), hidden: false })
      numbers = new Map()
      if (n % 2) ACTIONS.restore(n)
      view = await mount(game.app(ui), { wrapper: StrictMode })
      if (n % 2 === 0) await change(() => ACTIONS.restore(n))
    } else {
      await change(() => {
        ACTIONS[kind](n)
        view.render(game.app(ui))
      })
    }

    const { world } = game
    numbers = new Map(owners().map((who) => [who, numbers.get(who) ?? waiting.get(who) ?? 0]))
    for (const who of owners()) waiting.delete(who)
    const actual = world.with("who").entities.map(({ who, n }) => `${who}=${n}`)
    expect(actual.sort()).toEqual(Array.from(numbers, ([who, n]) => `${who}=${n}`).sort())
    for (const { who, node } of world.with("who")) {
      if (who !== "hook" && !ui.hidden) expect(node).toBe(view.container.querySelector(`#${who}`))
    }
    if (kind !== "restore" && kind !== "restart") continue
    for (const { likes, of } of world.with("likes")) {
      if (numbers.has(of)) expect(likes).toBe(entityOf(of))
    }
  }
  await view.unmount()
  expect(game.world.with("who").size).toBe(0)
}

test("each owner has one entity with the right number, through any loads and restarts", async () => {
  await fc.assert(fc.asyncProperty(steps, play), {
    seed: 21,
    numRuns: Number(process.env.RUNS ?? 80),
  })
})
