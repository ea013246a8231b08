// What a player can do, and the order of the rules. None of it needs a browser.
import { createHistory, createLevel, type With } from "@troupe-ecs/core"
import island from "./island.json?raw"
import { type TowerKind, TOWERS } from "./prefabs"
import { build, buildQueue, connect, orders } from "./rules/building"
import { clearRubble, creeps, sendCreeps, walk, waves } from "./rules/creeps"
import { flyShells, shells, shoot } from "./rules/guns"
import { expectWinnable } from "./rules/map"
import { type Entity, family, newRun, run, schedule, schema, transforms, world } from "./world"

/** It leaves the map out, so that taking back an order takes back no edit. */
export const history = createHistory(world, { filter: (e) => !e.rubble && !e.madeByLevel })

// Between waves nothing moves, so undo takes back an order and nothing else.
const when = () => run.value.phase === "fight"
const fight = { build, sendCreeps, walk, shoot, flyShells, judge }
for (const [name, system] of Object.entries(fight)) {
  schedule.add(system, { name, phase: "fixed", when })
}
schedule.add(connect, { name: "connect" })
schedule.add(clearRubble, { name: "clearRubble" })

function judge(): void {
  const state = run.value
  const isOver = state.sent >= (waves.entities[state.beaten]?.wave.count ?? 0)
  if (state.lives === 0) state.phase = "lost"
  else if (isOver && creeps.size === 0 && shells.size === 0) {
    state.phase = ++state.beaten >= waves.size ? "won" : "plan"
    state.gold += 25
    history.clear()
  }
}

export function startWave(): void {
  if (run.value.phase === "plan") Object.assign(run.value, { phase: "fight", sent: 0, wait: 1.5 })
}

/** Pays for a tower on a free pad, and puts it last in the build queue. */
export function order(kind: TowerKind, pad: Entity): boolean {
  const { cost, prefab } = TOWERS[kind]
  if (run.value.gold < cost || family.sources(pad).size > 0) return false
  run.value.gold -= cost
  prefab.spawn({
    parent: pad,
    site: { ticket: (buildQueue.entities.at(-1)?.site.ticket ?? 0) + 1 },
  })
  transforms.update()
  connect()
  history.commit(`Build ${kind}`)
  return true
}

/** Takes back the last step of the plan, or else the newest order that is not built yet. */
export function undo(): void {
  // In a wave, the history would turn the whole fight back.
  if (run.value.phase === "plan" && history.canUndo) return history.undo()
  const tower = orders.entities.at(-1)
  if (!tower) return
  run.value.gold += TOWERS[tower.model as TowerKind].cost
  world.remove(tower)
  history.clear()
}

export function buildFirst(tower: With<Entity, "site">): void {
  if (tower === buildQueue.first) return
  world.update(tower, "site", { ...tower.site, ticket: buildQueue.first!.site.ticket - 1 })
  history.commit(`Hurry ${tower.model}`)
}

export const level = createLevel(schema, island, {
  name: "island",
  setup() {
    expectWinnable()
    // Not in a clean-up, which a map that is refused could not take back.
    world.removeAll(world.withAny("tower", "creep", "shell", "rubble").without("madeByLevel"))
    run.value = newRun()
  },
})

import.meta.hot?.accept("./island.json?raw", (file) => {
  level.reload(file?.default, { keepState: true }).then(history.clear, console.error)
})

/** Starts a new game on a map, which by default is the present one with its edits. */
export async function newGame(map: unknown = level.state === "stopped" ? island : level.export()) {
  await level.reload(map)
  await level.start()
  schedule.timeScale = 1
  schedule.resume()
  history.clear()
}

/** Starts a new game on the map that the game comes with. */
export const backToIsland = (): Promise<void> => newGame(island)

/** Whether the map has been edited, or is another. */
export function hasLeftIsland(): boolean {
  try {
    return JSON.stringify(level.export()) !== JSON.stringify(JSON.parse(island))
  } catch {
    // An edit that no file can hold.
    return true
  }
}
