// What a player can do, and the order of the rules. None of it needs a browser.
import { createHistory, createLevel, type With } from "@troupe-ecs/core"
import island from "./island.json?raw"
import { CREEPS, MODELS, type TowerKind, TOWERS } from "./prefabs"
import { build, buildQueue, connect, sites } from "./rules/building"
import { clearRubble, creeps, sendCreeps, walk, waves } from "./rules/creeps"
import { flyShells, shells, shoot } from "./rules/guns"
import { road } from "./rules/road"
import { type Entity, family, newRun, run, schedule, schema, transforms, world } from "./world"

export const pads = world.with("pad", "position")
export const history = createHistory(world, { schema, schedule, filter: (e) => !e.rubble })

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

/** Takes back the newest order that is not built yet. Undo would turn the whole fight back. */
export function cancelOrder(): void {
  const tower = sites.entities.at(-1)
  if (!tower) return
  run.value.gold += TOWERS[tower.model as TowerKind].cost
  world.remove(tower)
  history.commit(`Cancel ${tower.model}`)
}

export function buildFirst(tower: With<Entity, "site">): void {
  if (tower === buildQueue.first) return
  world.update(tower, "site", { ...tower.site, ticket: buildQueue.first!.site.ticket - 1 })
  history.commit(`Hurry ${tower.model}`)
}

// These refuse a bad value from a file and from the inspector alike.
world.guard("model", (_, model) => expectOneOf(MODELS, model, "model"))
world.guard("scale", (_, scale) => {
  if (typeof scale !== "number") throw new Error("A scale is one number, such as 1.5.")
})
world.guard("wave", (_, wave) => {
  if (typeof wave.creeps !== "string") throw new Error('Write creeps as text: "beetle moth".')
  for (const kind of wave.creeps.split(" ")) expectOneOf([...CREEPS.keys()], kind, "creep")
})

function expectOneOf(names: string[], name: string, what: string): void {
  if (names.includes(name)) return
  throw new Error(`There is no ${what} "${name}". Choose from ${names.join(", ")}.`)
}

/** The level holds only the map. Towers and creeps are not its own, so an export has none. */
export const level = createLevel(schema, island, {
  name: "island",
  schedule,
  setup() {
    if (road.size < 2 || waves.size < 1) throw new Error("A map needs two waypoints and a wave.")
    // Not in a clean-up, which a map that is refused could not take back.
    world.removeAll(world.withAny("tower", "creep", "shell", "rubble"))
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
  history.clear()
}
