// The levels, and the ways from one screen to another. Nothing here needs React.
import { createLevel, type Level, type System } from "@troupe-ecs/core"
import arenaJson from "./rules/levels/arena.json?raw"
import castJson from "./rules/levels/cast.json?raw"
import titleJson from "./rules/levels/title.json?raw"
import { schema } from "./rules/prefabs"
import { context, schedule } from "./rules/game"
import { die, hitEnemies, hitPlayer } from "./rules/systems/combat"
import { drift } from "./rules/systems/crowd"
import { fade } from "./rules/systems/effects"
import { chase, home, lunge, shoot } from "./rules/systems/enemies"
import { scatter, steerFlock } from "./rules/systems/flocking"
import { confine, expire, index, move, orbit } from "./rules/systems/motion"
import { collect } from "./rules/systems/pickups"
import { fire, fly } from "./rules/systems/pilot"
import { direct } from "./rules/systems/waves"
import { type Entity, run, world } from "./rules/entity"

const rules: Record<string, System<Entity, typeof context>> = {
  ...{ fly, move, confine, orbit, index, fire, chase, lunge, shoot, home, steerFlock },
  ...{ hitEnemies, hitPlayer, collect, die, expire, direct, fade, drift },
}

// The levels say which of these run, and in what order.
const systems = Object.fromEntries(
  Object.entries(rules).map(([name, system]) => [name, { system, phase: "fixed" as const }]),
)

let nextSeed = 1

function defineLevel(json: string, populate: (level: Level<Entity>) => void): Level<Entity> {
  return createLevel(schema, [castJson, json], {
    schedule,
    systems,
    setup(level) {
      context.spawn = level.spawn
      populate(level)
      // What the pools and the resource made is not the level's own.
      return () => world.removeAll(world.withAny("life", "run"))
    },
  })
}

export const title = defineLevel(titleJson, (level) => {
  for (let i = 0; i < 1500; i++) level.spawn("dust", scatter())
})

export const arena = defineLevel(arenaJson, () => {
  run.value.seed = nextSeed
})

export function showTitle(): Promise<void> {
  arena.stop()
  schedule.resume()
  return title.start()
}

/** Starts a new game. The same seed and the same input give the same game. */
export function play(seed = Math.floor(Math.random() * 2 ** 32)): Promise<void> {
  nextSeed = seed
  title.stop()
  const started = arena.restart()
  resume()
  return started
}

/** The inspector pauses the schedule, and that is a pause of the game too. */
export function isPaused(): boolean {
  return schedule.paused
}

/** Does nothing unless a game is under way. */
export function pause(): void {
  if (arena.state === "running" && !run.value.over) arena.pause()
}

export function resume(): void {
  schedule.resume()
}
